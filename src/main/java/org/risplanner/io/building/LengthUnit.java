package org.risplanner.io.building;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/** The unit of a drawing's coordinates. One that has no name has its length in its key. */
public record LengthUnit(String key, String plural, double metres) {
  public static final LengthUnit METRE = new LengthUnit("m", "metres", 1);
  public static final LengthUnit DECIMETRE = new LengthUnit("dm", "decimetres", 0.1);
  public static final LengthUnit CENTIMETRE = new LengthUnit("cm", "centimetres", 0.01);
  public static final LengthUnit MILLIMETRE = new LengthUnit("mm", "millimetres", 0.001);
  public static final LengthUnit INCH = new LengthUnit("in", "inches", 0.0254);
  public static final LengthUnit FOOT = new LengthUnit("ft", "feet", 0.3048);
  public static final LengthUnit YARD = new LengthUnit("yd", "yards", 0.9144);

  /** Those that users choose from. */
  public static final List<LengthUnit> USUAL =
      List.of(METRE, DECIMETRE, CENTIMETRE, MILLIMETRE, INCH, FOOT, YARD);

  /** Of the metres in one unit. */
  public static final Range SCALE = Range.of(1e-9, 1e6, "m");

  /** One of the usual ones, by its symbol or its name in either spelling. */
  public static LengthUnit named(String name) {
    String plain =
        name.strip().toLowerCase(Locale.ROOT).replace("meter", "metre").replace("foot", "feet");
    return USUAL.stream()
        .filter(
            unit ->
                plain.equals(unit.key)
                    || List.of(plain, plain + "s", plain + "es").contains(unit.plural))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.of(
                    "The unit must be one of %s, not \"%s\". For any other, give the scale.",
                    USUAL.stream().map(LengthUnit::key).collect(Collectors.joining(", ")), name));
  }

  /** The unit that is so many metres long. */
  public static LengthUnit ofMetres(double metres) {
    SCALE.check("The scale", metres);
    String length =
        BigDecimal.valueOf(metres).round(new MathContext(6)).stripTrailingZeros().toPlainString()
            + " m";
    return USUAL.stream()
        .filter(unit -> Math.abs(unit.metres / metres - 1) < 1e-9)
        .findFirst()
        .orElse(new LengthUnit(length, "units of " + length, metres));
  }
}
