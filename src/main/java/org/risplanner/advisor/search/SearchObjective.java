package org.risplanner.advisor.search;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * What a search maximises, in about bit/s/Hz. The plan says how many realizations and starts to
 * spend.
 */
public interface SearchObjective {
  /**
   * The plan's own objective. Each user who is out of reach cuts a fair one to a thousandth, or
   * cutting someone off would pay.
   */
  SearchObjective OBJECTIVE =
      (plan, stop) ->
          rates(plan, stop).stream()
              .mapToDouble(rates -> rates.objective() * Math.pow(0.001, rates.outOfReach().size()))
              .average()
              .orElse(0);

  /** Rises with every user who is reached, so that it can rank plans that do not yet reach all. */
  SearchObjective REACH =
      (plan, stop) -> {
        double[] means =
            userRates(
                plan.withSolver(solver -> solver.withObjective(Objective.PROPORTIONAL)), stop);
        List<User> users = UserPlacement.users(plan, 0);
        return Math.exp(
            IntStream.range(0, means.length)
                .filter(k -> users.get(k).weight() > 0)
                .mapToDouble(k -> Math.log(0.001 + means[k]))
                .average()
                .orElse(0));
      };

  double value(Plan plan, Task stop);

  static List<Rates> rates(Plan plan, Task stop) {
    ChannelGenerator model = new ChannelGenerator(TraceAccuracy.DRAFT);
    BeamformingMethod design = BeamformingMethod.draft(plan, Math.max(12, 3 * plan.realizations()));
    return IntStream.range(0, plan.realizations())
        .takeWhile(realization -> realization == 0 || !stop.stopped())
        .mapToObj(
            realization ->
                design.solve(model.acrossBand(plan, realization), realization, stop).rates())
        .toList();
  }

  static double[] objectives(List<Rates> realizations) {
    return realizations.stream().mapToDouble(Rates::objective).toArray();
  }

  /** Each user's mean rate. */
  static double[] userRates(Plan plan, Task stop) {
    List<Rates> realizations = rates(plan, stop);
    return IntStream.range(0, plan.layout().userCount())
        .mapToDouble(k -> userRate(realizations, k))
        .toArray();
  }

  static double userRate(List<Rates> realizations, int user) {
    return realizations.stream().mapToDouble(rates -> rates.rate(user)).average().orElseThrow();
  }
}
