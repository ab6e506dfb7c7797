package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.Workload;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelSet;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * Several plans solved on the same realizations, one realization at a time, so that a stop leaves
 * them comparable.
 */
final class PairedRealizations {
  /** How long solving goes on after a stop, in seconds. */
  private static final double GRACE_SECONDS = 1;

  private PairedRealizations() {}

  /**
   * For each plan its rates in the realizations of the first, of which at least one is solved.
   * After a stop, that one may not have converged.
   */
  static List<Averages> solve(List<Plan> plans, Task task) {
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
    List<Plan> distinct = plans.stream().distinct().toList();

    List<PhaseControl> controls =
        distinct.stream().map(plan -> PhaseControl.of(plan, late)).toList();
    List<ChannelSet> sets = distinct.stream().map(plan -> channels(plan, task)).toList();
    BiFunction<Integer, Task, List<Rates>> solveAll =
        (r, stop) ->
            IntStream.range(0, sets.size())
                .mapToObj(
                    i ->
                        controls
                            .get(i)
                            .solve(
                                sets.get(i).realization(Math.min(r, sets.get(i).count() - 1)),
                                Math.min(r, sets.get(i).count() - 1),
                                stop)
                            .rates())
                .toList();
    List<List<Rates>> solved = new ArrayList<>(List.of(solveAll.apply(0, late)));
    late.withThreads(
            plans.stream()
                .mapToInt(plan -> Workload.threadsThatFit(plan, task.threads()))
                .min()
                .orElseThrow())
        .forEach(
            plans.get(0).realizations() - 1, (r, stop) -> solveAll.apply(r + 1, stop), solved::add);
    return plans.stream()
        .map(
            plan ->
                Averages.of(
                    solved.stream()
                        .limit(plan.realizations())
                        .map(rates -> rates.get(distinct.indexOf(plan)))
                        .toList()))
        .toList();
  }

  /**
   * With users where the window has them. After a stop they go by link budgets, which need no
   * trained setting.
   */
  private static ChannelSet channels(Plan plan, Task task) {
    try {
      return BaseStations.several(plan.layout())
          ? Simulation.of(plan).channels(false, task.quiet())
          : ChannelSet.of(plan);
    } catch (CancellationException stopped) {
      Task.checkAbandoned();
      return ChannelSet.of(plan);
    }
  }
}
