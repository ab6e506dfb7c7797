package org.risplanner.analysis.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Findings;
import org.risplanner.analysis.FirstDraw;
import org.risplanner.analysis.diagnostics.BandWarnings;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/** Numbered realizations, from a plan or from a file, and the way to solve them. */
public final class MonteCarloRun {
  private static final long REPORT_EVERY_NANOS = 150_000_000;

  /** Describes the first realization. */
  private interface Details {
    FirstDraw of(Channels channels, Solution solution, Task task);
  }

  /** Work that the realizations share. */
  private interface Preparation {
    void run(Task task);
  }

  /** Only the first realization has details. */
  private record Solved(Solution solution, @Nullable FirstDraw details) {}

  private final int count;
  private final Preparation preparation;
  private final IntFunction<Channels> channels;
  private final BeamformingMethod design;
  private final Details details;
  private final IntUnaryOperator threadsThatFit;

  private MonteCarloRun(
      int count,
      Preparation preparation,
      IntFunction<Channels> channels,
      BeamformingMethod design,
      Details details,
      IntUnaryOperator threadsThatFit) {
    this.count = count;
    this.preparation = preparation;
    this.channels = channels;
    this.design = design;
    this.details = details;
    this.threadsThatFit = threadsThatFit;
  }

  public static MonteCarloRun of(Plan plan) {
    return of(plan, new ChannelGenerator());
  }

  /**
   * The first realization comes from a model that may already hold its links; the rest reuse its
   * geometry.
   */
  public static MonteCarloRun of(Plan plan, ChannelGenerator model) {
    // The model goes on to other work, so the other realizations get their geometry from a copy.
    AtomicReference<ChannelGenerator> shared = new AtomicReference<>(new ChannelGenerator());
    AtomicReference<@Nullable Channels> first = new AtomicReference<>();
    return new MonteCarloRun(
        plan.realizations(),
        stop -> {
          model.trace(Network.of(plan, 0), stop);
          if (!stop.stopped()) {
            first.set(model.acrossBand(plan, 0));
          }
          shared.set(model.sharingGeometry());
        },
        realization ->
            realization == 0
                ? Objects.requireNonNull(first.getAndSet(null))
                : Objects.requireNonNull(shared.get())
                    .sharingGeometry()
                    .acrossBand(plan, realization),
        BeamformingMethod.of(plan),
        (channels, solution, stop) ->
            FirstDraw.of(channels, solution, Findings.of(plan, channels, TraceAccuracy.FULL))
                .withWarnings(
                    BandWarnings.about(
                        plan,
                        solution,
                        Objects.requireNonNull(shared.get()).sharingGeometry(),
                        stop)),
        threads -> MemoryEstimate.threadsThatFit(plan, threads));
  }

  /** Given channels are often normalised, so a link's gain above one is no cause for a warning. */
  public static MonteCarloRun of(ChannelSet set, BeamformingMethod design) {
    return new MonteCarloRun(
        set.count(),
        stop -> {},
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
      Task task, Consumer<Solution> each, Consumer<MonteCarloResult> progress) {
    Stopwatch watch = new Stopwatch();
    Task usable = task.withThreads(threadsThatFit(task.threads()));
    preparation.run(usable);
    design.train(usable);
    List<FirstDraw> first = new ArrayList<>();
    List<Averages.Builder> sums = new ArrayList<>();
    Supplier<MonteCarloResult> soFar =
        () -> new MonteCarloResult(first.get(0), sums.get(0).build(), watch.seconds());
    DoubleAdder done = new DoubleAdder();
    DoubleConsumer advance =
        share -> {
          done.add(share / count);
          task.progress(done.sum());
        };
    usable.forEach(
        count,
        (realization, stop) -> solveOne(realization, stop, advance),
        solved -> {
          each.accept(solved.solution());
          if (solved.details() == null) {
            sums.get(0).add(solved.solution().rates());
          } else {
            first.add(solved.details());
            sums.add(new Averages.Builder(solved.solution().rates()));
          }
          if (sums.get(0).count() < count
              && (solved.details() != null || watch.lapped(REPORT_EVERY_NANOS))) {
            progress.accept(soFar.get());
          }
        });
    return sums.isEmpty() || sums.get(0).count() < count
        ? Optional.empty()
        : Optional.of(soFar.get());
  }

  /** {@code advance} hears of each further share of this realization's work. */
  private Solved solveOne(int realization, Task stop, DoubleConsumer advance) {
    double[] reported = {0};
    Task monitor =
        stop.reportingTo(
            share -> {
              advance.accept(share - reported[0]);
              reported[0] = share;
            });
    Channels given = channels.apply(realization);
    Solution solution = design.solve(given, realization, monitor);
    monitor.progress(1);
    return new Solved(
        solution, realization == 0 && !stop.stopped() ? details.of(given, solution, stop) : null);
  }

  /**
   * Each realization's rates alone, with no warnings worked out. After a cancellation there are
   * fewer.
   */
  public List<Rates> rates(Task task) {
    Task usable = task.withThreads(threadsThatFit(task.threads()));
    preparation.run(usable);
    design.train(usable);
    List<Rates> rates = new ArrayList<>();
    usable.forEach(
        count,
        (realization, stop) -> design.solve(channels.apply(realization), realization, stop).rates(),
        rates::add);
    return rates;
  }

  /** As many of the wanted threads as can each hold a realization; refuses if not even one can. */
  public int threadsThatFit(int wanted) {
    return threadsThatFit.applyAsInt(wanted);
  }
}
