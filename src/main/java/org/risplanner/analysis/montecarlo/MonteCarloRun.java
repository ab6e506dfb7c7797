package org.risplanner.analysis.montecarlo;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Findings;
import org.risplanner.analysis.FirstDraw;
import org.risplanner.analysis.concurrent.ParallelJobs;
import org.risplanner.analysis.concurrent.Stopwatch;
import org.risplanner.analysis.diagnostics.BandWarnings;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;

/** Numbered realizations, from a plan or from a file, and the way to solve them. */
public final class MonteCarloRun {
  private static final long REPORT_EVERY_NANOS = 150_000_000;

  /** Describes the first realization. */
  private interface Details {
    FirstDraw of(Channels channels, Solution solution, Cancellation cancellation);
  }

  private final int count;
  private final IntFunction<Channels> channels;
  private final BeamformingMethod design;
  private final Details details;
  private final IntUnaryOperator threadsThatFit;

  private MonteCarloRun(
      int count,
      IntFunction<Channels> channels,
      BeamformingMethod design,
      Details details,
      IntUnaryOperator threadsThatFit) {
    this.count = count;
    this.channels = channels;
    this.design = design;
    this.details = details;
    this.threadsThatFit = threadsThatFit;
  }

  public static MonteCarloRun of(Plan plan) {
    return of(plan, new ChannelModel());
  }

  /**
   * The first realization comes from a model that may already hold its links; the rest reuse its
   * geometry.
   */
  public static MonteCarloRun of(Plan plan, ChannelModel model) {
    // The model goes on to other work, so the other realizations get their geometry from a copy.
    AtomicReference<ChannelModel> afterFirst = new AtomicReference<>(new ChannelModel());
    return new MonteCarloRun(
        plan.realizations(),
        realization -> {
          if (realization > 0) {
            return Objects.requireNonNull(afterFirst.get())
                .sharingGeometry()
                .acrossBand(plan, realization);
          }
          Channels first = model.acrossBand(plan, 0);
          afterFirst.set(model.sharingGeometry());
          return first;
        },
        BeamformingMethod.of(plan),
        (first, solution, stop) ->
            FirstDraw.of(first, solution, Findings.of(plan, first, TraceAccuracy.FULL))
                .withWarnings(BandWarnings.about(plan, solution, model.sharingGeometry(), stop)),
        threads -> MemoryEstimate.threadsThatFit(plan, threads));
  }

  /** Given channels are often normalised, so a link's gain above one is no cause for a warning. */
  public static MonteCarloRun of(ChannelSet set, BeamformingMethod design) {
    return new MonteCarloRun(
        set.count(),
        set::realization,
        design.trainedOn(set),
        (first, solution, stop) -> FirstDraw.of(first, solution, Findings.of(set.notes()), false),
        threads -> MemoryEstimate.threadsThatFit(40 * set.realization(0).coefficients(), threads));
  }

  public int count() {
    return count;
  }

  public BeamformingMethod design() {
    return design;
  }

  /**
   * Every realization, or nothing if cancelled. On the calling thread, {@code each} gets every
   * solution in order, and {@code progress} hears of the unfinished outcome a few times a second.
   */
  public Optional<MonteCarloResult> solve(
      int threads,
      Cancellation cancellation,
      Consumer<Solution> each,
      Consumer<MonteCarloResult> progress) {
    Stopwatch watch = new Stopwatch();
    int usable = threadsThatFit.applyAsInt(threads);
    FirstDraw first = first(cancellation);
    if (cancellation.requested()) {
      return Optional.empty();
    }
    each.accept(first.solution());
    Averages.Builder sums = new Averages.Builder(first.solution().rates());
    Supplier<MonteCarloResult> soFar =
        () -> new MonteCarloResult(first, sums.build(), watch.seconds());
    if (count > 1) {
      progress.accept(soFar.get());
    }
    ParallelJobs.run(
        1,
        count,
        usable,
        cancellation,
        (realization, stop) -> design.solve(channels.apply(realization), realization, stop),
        solution -> {
          each.accept(solution);
          sums.add(solution.rates());
          if (sums.count() < count && watch.lapped(REPORT_EVERY_NANOS)) {
            progress.accept(soFar.get());
          }
        });
    return sums.count() < count ? Optional.empty() : Optional.of(soFar.get());
  }

  private FirstDraw first(Cancellation cancellation) {
    Channels first = channels.apply(0);
    return details.of(first, design.solve(first, 0, cancellation), cancellation);
  }

  /** As many of the wanted threads as can each hold a realization; refuses if not even one can. */
  public int threadsThatFit(int wanted) {
    return threadsThatFit.applyAsInt(wanted);
  }
}
