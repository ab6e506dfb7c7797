package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

class ConfidenceTest {
  /**
   * One user who is now near the base station and now far from it, with so many elements that the
   * plan starts with few realizations.
   */
  private static Plan scattered(double radius) {
    return PlanFiles.parse(
        """
      {"model": "site", "baseStation": {"position": [0, 0, 2], "antennas": 64, "powerDbm": -45}, "solver": {"method": "random"},
       "surfaces": [{"position": [0, 300, 2], "columns": 100, "rows": 100, "azimuthDeg": -90}],
       "clusters": [{"center": [60, 0, 1], "radius": %s, "users": 1}]}"""
            .formatted(radius));
  }

  @Test
  void aWideIntervalGetsMoreRealizationsAndSoDoesWhatItIsComparedWith() {
    Plan plan = scattered(59);
    Task task = Task.on(2);
    Averages averages = Simulation.of(plan).evaluate(task).averages();
    assertThat(averages.draws()).isGreaterThan(plan.realizations());
    assertThat(Confidence.doubt(averages)).isEmpty();
    assertThat(Simulation.of(plan).withoutSurfaces(task).orElseThrow().draws())
        .isEqualTo(averages.draws());
    assertThat(Simulation.of(plan).averages(Task.on(1)).sumRates())
        .containsExactly(averages.sumRates());
  }

  @Test
  void aNarrowOneGetsNoMore() {
    Plan plan = scattered(1);
    assertThat(Simulation.of(plan).averages(Task.on(2)).draws()).isEqualTo(plan.realizations());
  }

  @Test
  void aGivenNumberIsKeptToAndTheRateIsThenNotClaimed() {
    Averages averages =
        Simulation.of(scattered(59).withSampling(sampling -> sampling.withRealizations(3)))
            .averages(Task.on(2));
    assertThat(averages.draws()).isEqualTo(3);
    assertThat(Confidence.doubt(averages))
        .startsWith("The sum rate is not yet known: 3 realizations");
  }
}
