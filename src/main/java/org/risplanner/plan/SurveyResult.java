package org.risplanner.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.risplanner.math.Vec3;

/**
 * How well a plan's building matched a survey when it was calibrated.
 *
 * @param source the survey's file name
 * @param rmsBeforeDb of the residuals without the calibration
 * @param heldOutRmsDb of each point's residual under a fit that left it out
 * @param building the {@link #fingerprint} of the calibrated plan
 */
public record SurveyResult(
    String source, List<Point> points, double rmsBeforeDb, double heldOutRmsDb, String building) {
  /** The most points in a survey. */
  public static final int MOST_POINTS = 5000;

  /** A receiver's position, with measured less predicted under the fit. */
  public record Point(Vec3 position, double residualDb) {}

  public SurveyResult {
    points = List.copyOf(points);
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

  /** Whether a plan still has the building and the frequency that were calibrated. */
  public boolean holdsFor(Plan plan) {
    return building.equals(fingerprint(plan));
  }

  /** It changes with whatever the fit depended on, and is the same on every machine. */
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
    // The hash codes of lists, maps, strings and boxed numbers are fixed by their specifications.
    return Integer.toHexString(parts.hashCode());
  }
}
