package org.risplanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;

/** Small buildings under the multipath model, for tests. */
public final class Buildings {
  private Buildings() {}

  /** With no floor, no ceiling, no surfaces and no scattering, between 0 dBi antennas. */
  public static Plan of(double gigahertz, List<Wall> walls) {
    Layout layout =
        new Layout(
            new BaseStation(new Vec3(1, 1, 1), 1, 0, 0, 0),
            List.of(),
            List.of(new User(new Vec3(2, 2, 1), 1, 0)),
            List.of(),
            walls);
    return Plan.of("", Model.MULTIPATH, layout)
        .withRadio(
            radio ->
                radio.withFrequencyHz(gigahertz * 1e9).withRicianFactor(Double.POSITIVE_INFINITY));
  }

  /** From point to point, given as x and y in turn. */
  public static List<Wall> walls(Material material, double height, double... xy) {
    return IntStream.range(1, xy.length / 2)
        .mapToObj(
            i ->
                Wall.of(
                        new Vec3(xy[2 * i - 2], xy[2 * i - 1], 0),
                        new Vec3(xy[2 * i], xy[2 * i + 1], 0),
                        material)
                    .withHeight(height))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Concrete, 10 × 6 × 3 m, with a brick partition, at 5.5 GHz. */
  public static Plan room() {
    List<Wall> walls = walls(Material.CONCRETE, 3, 0, 0, 10, 0, 10, 6, 0, 6, 0, 0);
    walls.addAll(walls(Material.BRICK, 3, 6, 0, 6, 4));
    return of(5.5, walls).withEnvironment(environment -> environment.indoors(3));
  }

  /** A skewed room of about 10 × 8 × 3 m, with three partitions of any material and height. */
  public static Plan randomRoom(Random random) {
    double[] corners = {-1, -1, 11, -1, 11, 9, -1, 9, 0, 0};
    Arrays.setAll(corners, i -> i < 8 ? corners[i] + random.nextDouble() - 0.5 : corners[i - 8]);
    List<Wall> walls = walls(Material.CONCRETE, 3, corners);
    for (int i = 0; i < 3; i++) {
      Material material = Material.values()[random.nextInt(Material.values().length)];
      // Each has its own strip of the floor, so that none ends inside another.
      double x = 0.5 + 3.2 * i;
      walls.addAll(
          walls(
              material,
              i == 0 ? 1 + 1.5 * random.nextDouble() : 3,
              x + 2.5 * random.nextDouble(),
              0.5 + 3 * random.nextDouble(),
              x + 2.5 * random.nextDouble(),
              4.5 + 3 * random.nextDouble()));
    }
    return of(2 + 6 * random.nextDouble(), walls)
        .withEnvironment(environment -> environment.indoors(3));
  }

  /** Somewhere in a random room. */
  public static Vec3 randomPoint(Random random) {
    return new Vec3(
        10 * random.nextDouble(), 8 * random.nextDouble(), 0.5 + 2 * random.nextDouble());
  }

  public static Plan specular(Plan plan, int reflections) {
    return plan.withEnvironment(
        environment ->
            environment.withDiffraction(false).withReflections(OptionalInt.of(reflections)));
  }

  public static PathSet paths(Plan plan, Vec3 from, Vec3 to) {
    return PathSolver.of(plan, TraceAccuracy.FULL)
        .between(Terminal.isotropic(from), Terminal.isotropic(to));
  }

  public static double gainDb(Plan plan, Vec3 from, Vec3 to) {
    return Decibels.of(paths(plan, from, to).meanGain());
  }

  /** With phases for each realization, one frequency and Shannon's rates. */
  public static Plan idealised(Plan plan) {
    return plan.withRadio(radio -> radio.withSubcarriers(1))
        .withSolver(
            solver -> solver.withControl(Control.PER_DRAW).withThroughput(Throughput.SHANNON));
  }
}
