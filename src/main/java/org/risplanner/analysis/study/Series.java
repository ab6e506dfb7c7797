package org.risplanner.analysis.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** The recipe for one curve: its values at each x in any one realization. */
record Series(String panel, String name, List<Double> xs, Sampler sampler) {
  /** Gives one value for each x. */
  interface Sampler {
    double[] sample(int realization, Task task);
  }

  /** The sum rate of the plan at each x. Equal plans are solved once. */
  static Series ofRates(String panel, String name, List<Double> xs, DoubleFunction<Plan> planAt) {
    return of(panel, name, xs, planAt, Rates::sumRate);
  }

  static Series of(
      String panel,
      String name,
      List<Double> xs,
      DoubleFunction<Plan> planAt,
      ToDoubleFunction<Rates> value) {
    List<Plan> plans = xs.stream().map(planAt::apply).toList();
    return new Series(
        panel,
        name,
        xs,
        (realization, task) -> {
          ChannelGenerator model = new ChannelGenerator();
          Map<Plan, Double> known = new HashMap<>();
          double[] values = new double[plans.size()];
          // Each realization begins at another point, so that threads do not wait for the same
          // fixed setting.
          for (int i = 0; i < values.length && !task.stopped(); i++) {
            int point = (i + realization) % values.length;
            values[point] =
                known.computeIfAbsent(
                    plans.get(point),
                    plan ->
                        value.applyAsDouble(
                            PhaseControl.of(plan, task)
                                .solve(
                                    model.acrossBand(
                                        Network.of(
                                            plan,
                                            realization,
                                            Simulation.of(plan).association(task))),
                                    realization,
                                    task)
                                .rates()));
          }
          return values;
        });
  }

  /** The sum rate after each iteration. A solver that has stopped keeps its last value. */
  static Series ofTrace(String panel, String name, Plan plan) {
    int last = plan.solver().iterations();
    return new Series(
        panel,
        name,
        Study.steps(0, last, 1),
        (realization, task) -> {
          double[] trace =
              PhaseControl.of(plan, task)
                  .solve(new ChannelGenerator().channels(plan, realization), realization, task)
                  .trace();
          return IntStream.rangeClosed(0, last)
              .mapToDouble(i -> trace[Math.min(i, trace.length - 1)])
              .toArray();
        });
  }
}
