package org.risplanner.analysis.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

class LinkBudgetRatesTest {
  @ParameterizedTest
  @CsvSource({
    "shannon, sumRate, 1",
    "shannon, sumRate, 6",
    "practical, sumRate, 6",
    "practical, proportional, 1",
    "practical, maxMin, 6"
  })
  void eachUsersBudgetLeadsToItsRate(String throughput, String objective, int subcarriers) {
    Plan plan =
        PlanFiles.parse(
            """
      {"model": "multipath", "frequencyHz": 5.5e9, "bandwidthHz": 8e7, "subcarriers": %d, "realizations": 1,
       "solver": {"throughput": "%s", "objective": "%s", "starts": 1},
       "baseStation": {"position": [0, 0, 2.4], "antennas": 1, "powerDbm": -10}, "floor": {"material": "metal"}, "surfaces": [],
       "walls": [{"from": [-9, 9], "to": [19, 9], "height": 5, "material": "metal"}],
       "users": [{"position": [8, 1, 1.2]}, {"position": [7, -3, 1.2]}, {"position": [9, 3, 1.2]}]}"""
                .formatted(subcarriers, throughput, objective));
    Task task = Task.on(1);
    Evaluation result = Simulation.of(plan).evaluate(task);
    LinkBudget budget = LinkBudget.of(result, task);
    for (LinkBudget.Reception user : budget.receptions()) {
      LinkBudget.Line line = budget.lines().get(user.user());
      assertThat(user.airtime() * plan.solver().throughput().rate(Decibels.toRatio(user.sinrDb())))
          .isCloseTo(result.averages().userRate(user.user()), within(0.01));
      if (user.airtime() > 0) {
        assertThat(line.sentDbm())
            .as("a stream that serves has much of the power")
            .isBetween(-25.0, -9.99);
        assertThat(line.receivedDbm()).isCloseTo(user.signalDbm(), within(1e-6));
        assertThat(user.unusedDb()).isBetween(-0.5, 6.0);
      }
    }
    assertThat(budget.receptions()).anyMatch(user -> user.airtime() > 0);
  }
}
