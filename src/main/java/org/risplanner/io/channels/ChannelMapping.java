package org.risplanner.io.channels;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Limits;

/**
 * How to read a file whose variables have other names than ours.
 *
 * @param sources by the name of a link, or by power_w, noise_w, weights or serving
 * @param powerDbm of each base station, in place of power_w
 */
public record ChannelMapping(
    Map<String, Source> sources, Axis axis, OptionalDouble powerDbm, OptionalDouble noiseDbm) {
  /** The names say what they mean, or follow a usual layout. */
  public static final ChannelMapping AUTOMATIC =
      new ChannelMapping(Map.of(), Axis.AUTO, OptionalDouble.empty(), OptionalDouble.empty());

  static final List<String> SETTINGS = List.of("power_w", "noise_w", "weights", "serving");

  /** Which dimension counts the realizations. */
  public enum Axis implements Keyed {
    AUTO,
    FIRST,
    LAST;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What is done to each realization's matrix, with MATLAB's sign for it. */
  public enum Transpose {
    NONE(""),
    PLAIN(".'"),
    CONJUGATE("'");
    private final String sign;

    Transpose(String sign) {
      this.sign = sign;
    }
  }

  /** A variable, as it is or transposed. */
  public record Source(String variable, Transpose transpose) {
    /** As in MATLAB: G, G' or G.'. */
    public static Source parse(String text) {
      String plain = text.strip().replace('’', '\'');
      Transpose transpose =
          plain.endsWith(".'")
              ? Transpose.PLAIN
              : plain.endsWith("'") ? Transpose.CONJUGATE : Transpose.NONE;
      return new Source(plain.substring(0, plain.length() - transpose.sign.length()), transpose);
    }

    String text() {
      return variable + transpose.sign;
    }
  }

  public ChannelMapping {
    sources = Collections.unmodifiableMap(new LinkedHashMap<>(sources));
    for (String name : sources.keySet()) {
      if (LinkNames.parse(name).isEmpty() && !SETTINGS.contains(name)) {
        throw new InputException(
            "\""
                + name
                + "\" is not the name of a link. "
                + NameSuggestions.advice(name, LinkNames.like(name, 2)));
      }
    }
    powerDbm.ifPresent(dbm -> Limits.POWER.check("The power", dbm));
    noiseDbm.ifPresent(dbm -> Limits.NOISE.check("The noise", dbm));
  }

  ChannelMapping with(Map<String, Source> newSources, Axis newAxis) {
    return new ChannelMapping(newSources, newAxis, powerDbm, noiseDbm);
  }

  /** Its sources and its axis as options of the command line, quoted for a shell. */
  String options() {
    return sources.entrySet().stream()
            .map(
                entry -> {
                  String pair = entry.getKey() + "=" + entry.getValue().text();
                  return "--link " + (pair.matches("[\\w=]+") ? pair : "\"" + pair + "\"");
                })
            .collect(Collectors.joining(" "))
        + (axis == Axis.AUTO ? "" : " --realizations-axis " + axis.key());
  }
}
