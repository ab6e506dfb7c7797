package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.analysis.montecarlo.MonteCarloRun;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelSet;
import org.risplanner.plan.Plan;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * Several plans solved on the same realizations, one realization at a time, so that a stop leaves
 * them comparable.
 */
public final class PairedRealizations {
  /** How long solving goes on after a stop, in seconds. */
  private static final double GRACE_SECONDS = 1;

  private PairedRealizations() {}

  /**
   * For each plan its rates in each realization, of which there is at least one. After a stop, that
   * one may not have converged.
   */
  public static List<List<Rates>> solve(List<Plan> plans, int realizations, Task task) {
    AtomicReference<@Nullable Stopwatch> sinceStop = new AtomicReference<>();
    Task late =
        task.quiet()
            .stoppedBy(
                () ->
                    task.stopped()
                        && Objects.requireNonNull(
                                    sinceStop.updateAndGet(
                                        watch -> watch == null ? new Stopwatch() : watch))
                                .seconds()
                            > GRACE_SECONDS);
    Map<Plan, ChannelSet> channels =
        plans.stream().distinct().collect(Collectors.toMap(plan -> plan, ChannelSet::of));
    BiFunction<Integer, Task, Map<Plan, Rates>> solveAll =
        (realization, stop) -> {
          Map<Plan, Rates> rates = new HashMap<>();
          channels.forEach(
              (plan, set) -> {
                if (realization < set.count()) {
                  rates.put(
                      plan,
                      BeamformingMethod.of(plan)
                          .solve(set.realization(realization), realization, stop)
                          .rates());
                }
              });
          return rates;
        };
    int threads =
        plans.stream()
            .mapToInt(plan -> MonteCarloRun.of(plan).threadsThatFit(task.threads()))
            .min()
            .orElseThrow();
    List<Map<Plan, Rates>> solved = new ArrayList<>(List.of(solveAll.apply(0, late)));
    late.withThreads(threads)
        .forEach(realizations - 1, (r, each) -> solveAll.apply(r + 1, each), solved::add);
    return plans.stream()
        .map(
            plan ->
                solved.stream()
                    .filter(rates -> rates.containsKey(plan))
                    .map(rates -> Objects.requireNonNull(rates.get(plan)))
                    .toList())
        .toList();
  }
}
