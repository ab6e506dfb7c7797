package org.risplanner.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.risplanner.beamforming.Beamformer;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Plan;

/** Solves plans from scratch. The result depends on the plan alone, whatever the threads. */
public final class Evaluator {
  private static final long REPORT_EVERY_NANOS = 150_000_000;

  private Evaluator() {}

  /** Every draw of the plan. */
  public static Evaluation evaluate(Plan plan, int threads) {
    return evaluate(plan, threads, Cancellation.NEVER, progress -> {}).orElseThrow();
  }

  /**
   * Every draw of the plan, or nothing if cancelled. {@code progress} hears of the draws so far a
   * few times a second, on the calling thread.
   */
  public static Optional<Evaluation> evaluate(
      Plan plan, int threads, Cancellation cancellation, Consumer<Evaluation> progress) {
    return evaluate(plan, new ChannelModel(), threads, cancellation, progress);
  }

  /** The same, with the first draw's channels from a model that may already hold them. */
  static Optional<Evaluation> evaluate(
      Plan plan,
      ChannelModel model,
      int threads,
      Cancellation cancellation,
      Consumer<Evaluation> progress) {
    Stopwatch watch = new Stopwatch();
    int usable = Memory.threadsThatFit(plan, threads);
    Channels channels = model.channels(plan, 0);
    Solution solution = beamformer(plan, channels, 0).solve(cancellation);
    if (cancellation.requested()) {
      return Optional.empty();
    }
    FirstDraw first = FirstDraw.of(plan, channels, solution);
    Averages.Builder sums = new Averages.Builder(solution.rates());
    int draws = plan.realizations();
    Function<Evaluation.Stage, Evaluation> soFar =
        stage -> new Evaluation(plan, stage, first, null, sums.build(), watch.seconds());
    if (draws > 1) {
      progress.accept(soFar.apply(Evaluation.Stage.SETTLING));
    }
    Workers.run(
        1,
        draws,
        usable,
        cancellation,
        (draw, stop) ->
            beamformer(plan, new ChannelModel().channels(plan, draw), draw).solve(stop).rates(),
        rates -> {
          sums.add(rates);
          if (sums.count() < draws && watch.lapped(REPORT_EVERY_NANOS)) {
            progress.accept(soFar.apply(Evaluation.Stage.SETTLING));
          }
        });
    return sums.count() < draws
        ? Optional.empty()
        : Optional.of(soFar.apply(Evaluation.Stage.COMPLETE));
  }

  static Beamformer beamformer(Plan plan, Channels channels, int draw) {
    return new Beamformer(channels, plan.solver(), plan.sampling().seed(), draw);
  }
}
