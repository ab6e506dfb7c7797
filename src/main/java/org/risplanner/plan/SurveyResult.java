package org.risplanner.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;

/**
 * How well a plan's building matched a survey when it was calibrated.
 *
 * @param source the survey's file name
 * @param rmsBeforeDb of the residuals without the calibration
 * @param heldOutRmsDb of each point's residual under a fit that left it out
 * @param building the {@link #fingerprint} of the calibrated plan
 * @param stations those of a survey of several, and any other that had an offset
 */
public record SurveyResult(
    String source,
    List<Point> points,
    double rmsBeforeDb,
    double heldOutRmsDb,
    String building,
    List<Station> stations) {
  /** The most points in a survey. */
  public static final int MOST_POINTS = 5000;

  /**
   * Of the logarithm of a frequency. A base station's channel may move by a fifth and stay in the
   * plan's band.
   */
  private static final double BAND_STEP = 0.4;

  /** A receiver's position, with measured less predicted under the fit. */
  public record Point(Vec3 position, double residualDb) {}

  /**
   * A base station as the calibration left it.
   *
   * @param offsetDb its own, beside the plan's
   * @param points how many of the survey's points were measured from it
   * @param rmsDb of their residuals under the fit; 0 if there are none
   */
  public record Station(String name, double offsetDb, int points, double rmsDb) {}

  /** Of a base station with no offset of its own. */
  public SurveyResult(
      String source, List<Point> points, double rmsBeforeDb, double heldOutRmsDb, String building) {
    this(source, points, rmsBeforeDb, heldOutRmsDb, building, List.of());
  }

  public SurveyResult {
    points = List.copyOf(points);
    stations = List.copyOf(stations);
    Range.counting(1, MOST_POINTS).check("The number of survey points", points.size());
  }

  /** Of the residuals under the fit. */
  public double rmsDb() {
    return Math.sqrt(
        points.stream()
            .mapToDouble(point -> point.residualDb * point.residualDb)
            .average()
            .orElseThrow());
  }

  /** One point for each position, with the mean of its residuals. */
  public List<Point> byPosition() {
    return points.stream()
        .collect(
            Collectors.groupingBy(
                point -> point.position.withZ(0),
                LinkedHashMap::new,
                Collectors.averagingDouble(Point::residualDb)))
        .entrySet()
        .stream()
        .map(each -> new Point(each.getKey(), each.getValue()))
        .toList();
  }

  /** Whether a plan still has the building, the frequency and the offsets that were calibrated. */
  public boolean holdsFor(Plan plan) {
    return building.equals(fingerprint(plan))
        && IntStream.range(0, plan.layout().baseStations().size())
            .allMatch(b -> hasItsOffset(plan.layout(), b));
  }

  /**
   * One with a new name may have no offset, or that of the one which it was copied or renamed from.
   */
  private boolean hasItsOffset(Layout layout, int index) {
    double offsetDb = layout.baseStations().get(index).offsetDb();
    List<Station> namesakes =
        stations.stream()
            .filter(each -> each.name.equals(BaseStations.name(layout, index)))
            .toList();
    return (namesakes.isEmpty() && offsetDb == 0)
        || (namesakes.isEmpty() ? stations : namesakes)
            .stream().anyMatch(each -> each.offsetDb == offsetDb);
  }

  /**
   * It changes with whatever the fit depended on but the base stations' own offsets, and is the
   * same on every machine.
   */
  public static String fingerprint(Plan plan) {
    Environment environment = plan.environment();
    List<Object> parts =
        new ArrayList<>(
            List.of(
                plan.model().key(),
                plan.radio().frequencyHz(),
                environment.clutterDbPerMetre(),
                environment.offsetDb(),
                environment.extraLossDb(),
                environment.diffraction(),
                environment.reflections().orElse(-1)));
    BiConsumer<RadioMaterial, Double> slab =
        (material, thickness) -> {
          RadioMaterial.Band band = material.bands().get(0);
          Collections.addAll(parts, material.key(), band.a(), band.c(), thickness);
        };
    for (LevelSlab level : Arrays.asList(environment.floor(), environment.ceiling())) {
      if (level != null) {
        slab.accept(level.material(), level.thickness());
        parts.add(level.height());
      }
    }
    for (Wall wall : plan.layout().walls()) {
      slab.accept(wall.radioMaterial(), wall.thickness());
      wall.ends().forEach(end -> Collections.addAll(parts, end.x(), end.y()));
      Collections.addAll(parts, wall.height(), wall.lossDb().orElse(-1));
      for (Opening each : wall.openings()) {
        slab.accept(each.material(), each.thickness());
        Collections.addAll(
            parts, each.offset(), each.width(), each.sill(), each.height(), each.open());
      }
    }
    plan.layout().baseStations().stream()
        .map(
            station ->
                Math.round(
                    StrictMath.log(
                            BaseStations.frequencyHz(station, plan.radio())
                                / plan.radio().frequencyHz())
                        / BAND_STEP))
        .filter(band -> band != 0)
        .distinct()
        .sorted()
        .forEach(parts::add);
    // The hash codes of lists, maps, strings and boxed numbers are fixed by their specifications.
    return Integer.toHexString(parts.hashCode());
  }
}
