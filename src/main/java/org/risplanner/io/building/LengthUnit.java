package org.risplanner.io.building;

import java.util.Locale;
import java.util.stream.Stream;
import org.risplanner.plan.Keyed;

/** The unit of a drawing's coordinates. */
public enum LengthUnit implements Keyed {
  METRE("m", "metres", 1),
  CENTIMETRE("cm", "centimetres", 0.01),
  MILLIMETRE("mm", "millimetres", 0.001),
  INCH("in", "inches", 0.0254),
  FOOT("ft", "feet", 0.3048);

  private final String key;
  private final String plural;
  private final double metres;

  LengthUnit(String key, String plural, double metres) {
    this.key = key;
    this.plural = plural;
    this.metres = metres;
  }

  /** By its symbol or its name, in either spelling. */
  public static LengthUnit named(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace("meter", "metre");
    return Stream.of(values())
        .filter(unit -> plain.equals(unit.plural) || plain.equalsIgnoreCase(unit.name()))
        .findFirst()
        .orElseGet(() -> Keyed.parse("The unit", name, values()));
  }

  public double metres() {
    return metres;
  }

  public String plural() {
    return plural;
  }

  @Override
  public String key() {
    return key;
  }
}
