package org.risplanner.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.channel.ChannelModel;
import org.risplanner.plan.Plan;

/** Solves plans from scratch. The result depends on the plan alone, whatever the threads. */
public final class Evaluator {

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
    Function<Outcome, Evaluation> wrap =
        outcome ->
            new Evaluation(
                plan,
                outcome.averages().draws() < plan.realizations()
                    ? Evaluation.Stage.SETTLING
                    : Evaluation.Stage.COMPLETE,
                outcome.first(),
                null,
                outcome.averages(),
                outcome.seconds());
    return Batch.of(plan, model)
        .solve(threads, cancellation, solution -> {}, soFar -> progress.accept(wrap.apply(soFar)))
        .map(wrap);
  }
}
