package org.risplanner.io.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.dxf.Polyline.Segment;
import org.risplanner.math.Vec3;

/**
 * Decides a drawing's unit. Room labels are believed first, and then the header, unless it makes
 * the doors or the building absurd. Only then does the walls' thickness decide.
 */
final class UnitGuess {
  private static final int LONGEST_LINES = 500;

  /** One unit is clearly better than another if it is so much likelier, as a logarithm. */
  private static final double CLEARLY = 4;

  private static final List<LengthUnit> GUESSED =
      List.of(
          LengthUnit.METRE,
          LengthUnit.CENTIMETRE,
          LengthUnit.MILLIMETRE,
          LengthUnit.INCH,
          LengthUnit.FOOT);

  /** Medians, in the drawing's unit. They are 0 where the drawing has none. */
  private final double thickness;

  private final double door;

  /** The longer side of the building. */
  private final double size;

  private final RoomLabels.@Nullable Scale labels;

  UnitGuess(List<Polyline> walls, List<Swing> doors, Stream<DxfTexts.Text> texts, double size) {
    thickness = median(thicknesses(walls));
    door = median(doors.stream().mapToDouble(Swing::radius).toArray());
    labels =
        RoomLabels.scale(texts, walls.stream().flatMap(Polyline::segments), 2 * size).orElse(null);
    this.size = size;
  }

  /** {@code claimed} is the header's. The summary hears the reason, and any doubt. */
  LengthUnit decide(@Nullable LengthUnit claimed, ImportSummary summary) {
    List<LengthUnit> ranked =
        GUESSED.stream().sorted(Comparator.comparingDouble(unit -> -likelihood(unit))).toList();
    LengthUnit best = ranked.get(0);
    String header =
        claimed == null ? "The file gives no unit." : "The file claims " + claimed.plural() + ".";
    boolean believed = claimed != null && !isRefuted(claimed, best);
    LengthUnit labelled = labelled(claimed);
    int count = labels == null ? 0 : labels.labels();
    if (labelled != null
        && !labelled.equals(claimed)
        && (count > 1 || (!believed && !isRefuted(labelled, best)))
        && (claimed == null || !isDoor(claimed) || doorFit(labelled) >= doorFit(claimed))) {
      summary.take(
          "Lengths in %s, to fit %s. %s",
          labelled.plural(), AdviceText.count(count, "room label"), header);
      if (count == 1 && !labelled.equals(best)) {
        doubt(labelled, best, summary);
      }
      return labelled;
    }
    if (claimed != null && (believed || claimed.equals(labelled))) {
      summary.take("Lengths in %s, as the file says.", claimed.plural());
      if (labelled != null
          ? !labelled.equals(claimed)
          : likelihood(best) > likelihood(claimed) + CLEARLY) {
        doubt(claimed, Objects.requireNonNullElse(labelled, best), summary);
      }
      return claimed;
    }
    summary.assume(
        "Lengths are in %s, to judge by the walls, the doors and the size. %s",
        best.plural(), header);
    if (door == 0 || !isDoor(best) || likelihood(best) < likelihood(ranked.get(1)) + CLEARLY) {
      doubt(best, ranked.get(1), summary);
    }
    return best;
  }

  private void doubt(LengthUnit taken, LengthUnit other, ImportSummary summary) {
    summary.assume(
        "The unit is in doubt. The building is %,.1f m long in %s, and would be %,.1f m in %s. Check a length that you know, and set the unit or the scale.",
        size * taken.metres(), taken.plural(), size * other.metres(), other.plural());
  }

  /** The named unit that the labels come near, or else their own scale if several agree closely. */
  private @Nullable LengthUnit labelled(@Nullable LengthUnit claimed) {
    if (labels == null) {
      return null;
    }
    double metres = labels.metres();
    boolean exact = labels.exact() && LengthUnit.SCALE.contains(metres);
    return Stream.of(Stream.ofNullable(claimed), GUESSED.stream(), Stream.of(LengthUnit.DECIMETRE))
        .flatMap(units -> units)
        .filter(unit -> Math.abs(Math.log(unit.metres() / metres)) < (exact ? 0.12 : 0.25))
        .findFirst()
        .orElse(
            exact
                ? LengthUnit.ofMetres(new BigDecimal(metres, new MathContext(3)).doubleValue())
                : null);
  }

  /** Odd walls alone refute no unit: they may be thick, or their lines may not be their faces. */
  private boolean isRefuted(LengthUnit unit, LengthUnit best) {
    boolean byWalls =
        thickness > 0
            && !within(thickness, unit, 0.03, 3)
            && !within(size, unit, 6, 150)
            && within(thickness, best, 0.07, 0.5)
            && within(size, best, 5, 500);
    return likelihood(best) > likelihood(unit)
        && (wallFit(best) >= wallFit(unit) || !within(size, unit, 1, 20_000))
        && (isDoor(unit)
            ? !within(size, unit, 1, 20_000)
            : isDoor(best) || !within(size, unit, 2, 3000) || byWalls);
  }

  private double wallFit(LengthUnit unit) {
    return likelihood(thickness * unit.metres(), 0.17, 0.5, 6);
  }

  private double doorFit(LengthUnit unit) {
    return likelihood(door * unit.metres(), 0.85, 0.25, 8);
  }

  private boolean isDoor(LengthUnit unit) {
    return within(door, unit, 0.4, 1.8);
  }

  private static boolean within(double length, LengthUnit unit, double least, double most) {
    return length * unit.metres() >= least && length * unit.metres() <= most;
  }

  private double likelihood(LengthUnit unit) {
    return (unit.equals(LengthUnit.FOOT) ? -0.5 : 0)
        + wallFit(unit)
        + doorFit(unit)
        + likelihood(size * unit.metres(), 25, 1.1, 50);
  }

  /**
   * The logarithm of a log-normal density, down to a floor, so that one odd sign cannot outvote the
   * rest. It is 0 where there is no value.
   */
  private static double likelihood(double value, double typical, double spread, double floor) {
    return value > 0 ? -Math.min(floor, Math.pow(Math.log(value / typical) / spread, 2) / 2) : 0;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /**
   * Of the lines that have a width or a close parallel neighbour; none unless a third of the
   * longest lines do.
   */
  private static double[] thicknesses(List<Polyline> lines) {
    List<Segment> longest =
        lines.stream()
            .flatMap(Polyline::segments)
            .sorted(Comparator.comparingDouble(segment -> -segment.length()))
            .limit(LONGEST_LINES)
            .toList();
    List<Segment> tried = longest.subList(0, (longest.size() + 1) / 2);
    double[] found =
        DoubleStream.concat(
                lines.stream().mapToDouble(Polyline::width),
                tried.stream().mapToDouble(own -> nearestGap(own, longest)))
            .filter(gap -> gap > 0)
            .toArray();
    return 3 * found.length >= tried.size() ? found : new double[0];
  }

  private static double nearestGap(Segment own, List<Segment> others) {
    return others.stream()
        .mapToDouble(other -> gap(own, other))
        .filter(gap -> gap > 1e-3 * own.length() && gap < 0.2 * own.length())
        .min()
        .orElse(0);
  }

  /** 0 unless the other is parallel and has its middle beside the first. */
  private static double gap(Segment own, Segment other) {
    Vec3 along = own.direction();
    Vec3 middle = other.from().plus(other.to()).times(0.5).minus(own.from());
    return along.cross(other.direction()).length() < 0.02
            && middle.dot(along) > 0
            && middle.dot(along) < own.length()
        ? along.cross(middle).length()
        : 0;
  }
}
