package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * Numbered realizations, from a plan or from a file, and the way to solve them. The {@code fewest}
 * are always solved, and more of the set while {@link Confidence} asks for them. After a stop it
 * throws a {@link java.util.concurrent.CancellationException}.
 */
@API(status = API.Status.INTERNAL)
public record MonteCarloRun(
    ChannelSet set,
    int fewest,
    PhaseControl control,
    Details details,
    int mostThreads,
    Stopwatch watch) {
  private static final long REPORT_EVERY_NANOS = 150_000_000;

  /** Describes the first realization. */
  interface Details {
    FirstDraw of(Channels channels, Solution solution, Task task);
  }

  /** Only the first realization has details. */
  private record Solved(Solution solution, @Nullable FirstDraw details) {}

  /** Given channels are often normalised, so a link's gain above one is no cause for a warning. */
  public static MonteCarloRun of(ChannelSet set, PhaseControl control, Task task) {
    Stopwatch watch = new Stopwatch();
    int threads = Workload.threadsThatFit(set, 1, task.threads());
    return new MonteCarloRun(
        set,
        set.count(),
        control.trainedOn(set, task),
        (first, solution, stop) -> FirstDraw.of(first, solution, Findings.of(set.notes()), false),
        threads,
        watch);
  }

  /**
   * On the calling thread, {@code each} gets every solution in order, and {@code progress} hears of
   * the unfinished result a few times a second.
   */
  public SimulationResult solve(
      Task task, Consumer<Solution> each, Consumer<SimulationResult> progress) {
    List<FirstDraw> first = new ArrayList<>();
    Averages.Builder sums = new Averages.Builder();
    Supplier<SimulationResult> soFar =
        () -> new SimulationResult(first.get(0), sums.build(), watch.seconds());
    DoubleAdder done = new DoubleAdder();
    DoubleAccumulator reported = new DoubleAccumulator(Math::max, 0);
    inBatches(
        sums,
        (from, to) -> {
          DoubleConsumer advance =
              share -> {
                done.add(share);
                // More may follow, so the last tenth is kept for them.
                reported.accumulate(
                    fewest == set.count() ? done.sum() / to : 0.9 * done.sum() / to);
                task.progress(reported.get());
              };
          task.withThreads(mostThreads)
              .forEach(
                  to - from,
                  (number, stop) -> solveOne(from + number, stop, advance),
                  solved -> {
                    each.accept(solved.solution());
                    sums.add(solved.solution().rates());
                    Optional.ofNullable(solved.details()).ifPresent(first::add);
                    if (sums.count() < to
                        && (sums.count() == 1 || watch.lapped(REPORT_EVERY_NANOS))) {
                      progress.accept(soFar.get());
                    }
                  });
        });
    if (fewest < set.count()) {
      task.progress(1);
    }
    return soFar.get();
  }

  /** {@code advance} hears of each further share of this realization's work. */
  private Solved solveOne(int realization, Task task, DoubleConsumer advance) {
    double[] reported = {0};
    Task own =
        task.reportingTo(
            share -> {
              advance.accept(share - reported[0]);
              reported[0] = share;
            });
    Channels channels = set.realization(realization);
    Solution solution = control.solve(channels, realization, own);
    own.progress(1);
    return new Solved(
        solution,
        realization == 0 && !task.stopped()
            ? details
                .of(channels, solution, task)
                .withWarnings(control.warnings(solution, set.count()))
            : null);
  }

  Averages averages(Task task) {
    Averages.Builder sums = new Averages.Builder();
    inBatches(
        sums,
        (from, to) ->
            (from == 0 ? task : task.quiet())
                .withThreads(mostThreads)
                .all(
                    to - from,
                    (number, stop) ->
                        control.solve(set.realization(from + number), from + number, stop).rates())
                .forEach(sums::add));
    return sums.build();
  }

  /** {@code batch} adds the realizations from one number up to another. */
  private void inBatches(Averages.Builder sums, BiConsumer<Integer, Integer> batch) {
    for (int wanted = fewest;
        sums.count() < wanted;
        wanted = Math.min(set.count(), Confidence.nextCount(sums.build()))) {
      batch.accept(sums.count(), wanted);
      if (sums.count() < wanted) {
        throw new CancellationException();
      }
    }
  }
}
