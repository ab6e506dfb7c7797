package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.risplanner.Buildings;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.zones.RoomOutline;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Material;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.task.Task;

class SizingConfirmationTest {
  /** Two users in a wide cluster, judged on so few realizations that they are lucky. */
  private static final Plan LUCKY =
      PlanFiles.parse(
          """
     {"model": "site", "frequencyHz": 5.5e9, "realizations": 3, "seed": 1, "solver": {"starts": 1},
      "baseStation": {"position": [0, 0, 2], "antennas": 2, "powerDbm": -25}, "noiseDbm": -90,
      "surfaces": [{"position": [2, 1, 2], "columns": 4, "rows": 4, "azimuthDeg": -90}],
      "clusters": [{"center": [6, -5, 1], "radius": 4, "users": 2}]}""");

  private static double worstRate(Plan plan) {
    return Arrays.stream(Simulation.of(plan).averages(Task.on(2)).userRates()).min().orElseThrow();
  }

  @Test
  void aSizeHoldsOnRealizationsThatItNeverSaw() {
    Plan bare =
        LUCKY
            .withoutSurfaces()
            .orElseThrow()
            .withSolver(solver -> solver.withObjective(Objective.MAX_MIN));
    UnaryOperator<Plan> unseen = plan -> plan.withSampling(sampling -> new Sampling(99, 200));
    long lucky =
        LongStream.range(0, 20)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    seed -> worstRate(bare.withSampling(sampling -> sampling.withSeed(seed)))))
            .orElseThrow();
    double target = 0.99 * worstRate(bare.withSampling(sampling -> sampling.withSeed(lucky)));
    assertThat(worstRate(unseen.apply(bare))).isLessThan(0.9 * target);
    Sizing sizing =
        Sizing.fewestElements(
            LUCKY.withSampling(sampling -> sampling.withSeed(lucky)),
            new RateTarget(target, 0),
            Task.on(2));
    assertThat(sizing.plan().layout().surfaces()).isNotEmpty();
    assertThat(worstRate(unseen.apply(sizing.plan()))).isGreaterThan(target);
  }

  @Test
  void aRateBeyondPracticalThroughputIsRefusedForThatCause() {
    assertThatThrownBy(
            () ->
                Sizing.fewestElements(
                    LUCKY.withSolver(solver -> solver.withThroughput(Throughput.PRACTICAL)),
                    new RateTarget(6.5, 0),
                    Task.on(1)))
        .hasMessageContaining("stops at 5.98 bit/s/Hz");
  }

  @Test
  void aFixedSettingIsSizedForTheFloorWithinTheWallsAndPassesItsCheck() {
    Plan corner =
        ReleasedPlans.named("l-corridor")
            .withSolver(solver -> solver.withControl(Control.FIXED).withIterations(30));
    Plan sized = Sizing.fewestElements(corner, new RateTarget(0.1, 0.8), Task.on(2)).plan();
    ZoneResult floor = Simulation.of(sized).zones(Task.on(2)).zones().get(0);
    Region around = new CoverageArea(corner).area();
    assertThat(sized.layout().surfaces()).isNotEmpty();
    assertThat(floor.squareMetres()).isLessThan(0.5 * around.size().x() * around.size().y());
    assertThat(floor.share()).isGreaterThanOrEqualTo(0.8);
  }

  @Test
  void aFloorInTwoBuildingsHasTwoParts() {
    List<Wall> walls =
        Stream.of(0, 30)
            .flatMap(
                x ->
                    Buildings.walls(
                        Material.CONCRETE, 3, x, x, x + 10, x, x + 10, x + 8, x, x + 8, x, x)
                        .stream())
            .toList();
    Plan plan =
        LUCKY
            .withLayout(
                layout ->
                    layout
                        .withWalls(walls)
                        .withUsers(List.of(User.at(new Vec3(35, 35, 1))))
                        .withClusters(List.of()))
            .withBaseStation(station -> station.withPosition(new Vec3(2, 2, 2)));
    assertThat(RoomOutline.ofFloor(new CoverageArea(plan)))
        .hasSize(2)
        .allSatisfy(part -> assertThat(Region.around(part).size().x()).isBetween(9.0, 10.0));
  }
}
