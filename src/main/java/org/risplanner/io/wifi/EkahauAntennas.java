package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Limits;

/** Reads an Ekahau antenna type. Its two cuts are gains in dBi at any angles. */
final class EkahauAntennas {
  private static final int STEPS = 360;

  private EkahauAntennas() {}

  /** Whether it is made to hang on a ceiling. */
  private static boolean hangs(JsonNode type) {
    return type.path("defaultMounting")
        .asText(type.path("directional").asBoolean() ? "WALL" : "CEILING")
        .equals("CEILING");
  }

  static WifiAntenna of(JsonNode type, String mounting) {
    boolean directional = type.path("directional").asBoolean();
    OptionalDouble stated = Json.optionalNumber(type.path("maxGain"));
    double[] horizontal = cut(type.path("hplane"), 1);
    // Ekahau's elevation angles rise, and those of a plan fall.
    double[] vertical = cut(type.path("eplane"), -1);
    if (horizontal.length == 0 || vertical.length == 0) {
      return WifiAntenna.of(stated, directional);
    }
    if (!hangs(type) && directional) {
      horizontal = facingForward(horizontal);
      vertical = facingForward(vertical);
    } else if (hangs(type)
        && (power(vertical, 0) < power(vertical, STEPS / 2)) != mounting.equals("FLOOR")) {
      // Its stronger half looks down from a ceiling, and up from the floor.
      double[] given = vertical;
      vertical = IntStream.range(0, STEPS).mapToDouble(i -> given[(STEPS - i) % STEPS]).toArray();
    }
    double peak =
        DoubleStream.concat(Arrays.stream(horizontal), Arrays.stream(vertical)).max().orElseThrow();
    // Cuts that peak at exactly 0 are relative to the stated gain.
    double gain = Math.rint(100 * (Math.abs(peak) < 0.005 ? stated.orElse(0) : peak)) / 100;
    return new WifiAntenna(
        new AntennaPattern.Cuts(
            ImportSummary.shortened(type.path("name").asText()),
            gain,
            below(peak, horizontal),
            below(peak, vertical)),
        gain,
        "The pattern's horizontal angles run clockwise, seen from above.");
  }

  /**
   * The tilt of the type's own axes, which turn by 90° where it is not mounted as it was made to
   * be.
   */
  static double tiltDeg(JsonNode type, String mounting, double stated) {
    if (hangs(type)) {
      // A directional one with no cuts has its beam straight down.
      boolean beam = type.path("directional").asBoolean() && !type.has("eplane");
      return mounting.equals("WALL")
          ? stated + (beam ? 0 : 90)
          : beam && stated == 0 ? -90 : stated;
    }
    boolean turned = stated == 0 && type.has("defaultMounting");
    return turned && mounting.equals("CEILING")
        ? -90
        : turned && mounting.equals("FLOOR") ? 90 : stated;
  }

  /**
   * At each degree from the cut's alignment angle, in one sense or the other; empty if it has too
   * few.
   */
  private static double[] cut(JsonNode plane, int sense) {
    double alignment = Json.numberOr(plane, "alignmentAngle", 0);
    NavigableMap<Double, Double> gains = new TreeMap<>();
    for (JsonNode point : Json.entries(plane.path("gains")).toList()) {
      double angle =
          (sense
                      * (Json.requiredNumber(point, "angle", "A point of an antenna's pattern")
                          - alignment)
                      % 360
                  + 360)
              % 360;
      Json.optionalNumber(point.path("gain")).ifPresent(gain -> gains.put(angle, gain));
    }
    if (gains.size() < 2) {
      return new double[0];
    }
    Map.Entry<Double, Double> first = gains.firstEntry();
    gains.put(gains.lastKey() - 360, gains.lastEntry().getValue());
    gains.put(first.getKey() + 360, first.getValue());
    return IntStream.range(0, STEPS)
        .mapToDouble(
            angle -> {
              Map.Entry<Double, Double> before = gains.floorEntry((double) angle);
              Map.Entry<Double, Double> after = gains.higherEntry((double) angle);
              return before.getValue()
                  + (after.getValue() - before.getValue())
                      * (angle - before.getKey())
                      / (after.getKey() - before.getKey());
            })
        .toArray();
  }

  /** Data sheets draw the beam at any quarter of the circle. A built-in tilt of under 45° stays. */
  private static double[] facingForward(double[] cut) {
    int quarter = STEPS / 4;
    int peak =
        IntStream.range(0, STEPS)
            .boxed()
            .max(Comparator.comparingDouble(i -> cut[i]))
            .orElseThrow();
    int shift = cut[peak] - cut[0] < 6 ? 0 : (peak + quarter / 2) / quarter * quarter;
    return IntStream.range(0, STEPS).mapToDouble(i -> cut[(i + shift) % STEPS]).toArray();
  }

  /** In half a circle. */
  private static double power(double[] cut, int from) {
    return Arrays.stream(cut, from, from + STEPS / 2).map(Decibels::toRatio).sum();
  }

  private static double[] below(double peak, double[] cut) {
    return Arrays.stream(cut)
        .map(gain -> Limits.WALL_LOSS.clamp(Math.rint(100 * (peak - gain)) / 100))
        .toArray();
  }
}
