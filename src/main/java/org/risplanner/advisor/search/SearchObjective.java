package org.risplanner.advisor.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** What a search maximises, in about bit/s/Hz, or for zones in about percent of their area. */
public interface SearchObjective {
  /**
   * The plan's own objective. Each user who is out of reach cuts a fair one to a thousandth, or
   * cutting someone off would pay.
   */
  SearchObjective RATES = (plan, fidelity, task) -> ofRates(Simulation.of(plan, fidelity), task);

  /** The cover of the plan's zones if it has any, and otherwise {@link #RATES}. */
  SearchObjective OBJECTIVE =
      readingZones((plan, fidelity, task) -> of(Simulation.of(plan, fidelity), task));

  /** Rises with every user who is reached, so that it can rank plans that do not yet reach all. */
  SearchObjective REACH =
      (plan, fidelity, task) -> {
        Averages fair =
            Simulation.of(
                    plan.withSolver(solver -> solver.withObjective(Objective.PROPORTIONAL)),
                    fidelity)
                .averages(task);
        List<User> users = UserPlacement.users(plan, 0);
        return Math.exp(
            IntStream.range(0, fair.users())
                .filter(k -> users.get(k).weight() > 0)
                .mapToDouble(k -> Math.log(0.001 + fair.userRate(k)))
                .average()
                .orElse(0));
      };

  double value(Plan plan, Fidelity fidelity, Task task);

  /** Whether it checks this plan's zones, and so solves no realizations. */
  default boolean readsZones(Plan plan) {
    return false;
  }

  /** The same, for one that does so wherever there are any. */
  static SearchObjective readingZones(SearchObjective objective) {
    return new SearchObjective() {
      @Override
      public double value(Plan plan, Fidelity fidelity, Task task) {
        return objective.value(plan, fidelity, task);
      }

      @Override
      public boolean readsZones(Plan plan) {
        return plan.layout().hasRequirements();
      }
    };
  }

  /** See {@link #OBJECTIVE}. */
  static double of(Simulation simulation, Task task) {
    return simulation.plan().layout().hasRequirements()
        ? 100 * simulation.zones(task).merit()
        : ofRates(simulation, task);
  }

  private static double ofRates(Simulation simulation, Task task) {
    return Arrays.stream(simulation.averages(task).objectives(0.001)).average().orElseThrow();
  }

  /** For a trial on so many realizations: with fewer paths, and a small training set. */
  static Fidelity trial(Fidelity fidelity, int realizations) {
    return fidelity.withRealizations(realizations).draft(Math.max(12, 3 * realizations));
  }
}
