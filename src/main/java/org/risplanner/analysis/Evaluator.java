package org.risplanner.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.risplanner.analysis.montecarlo.MonteCarloResult;
import org.risplanner.analysis.montecarlo.MonteCarloRun;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Solves plans from scratch. The result depends on the plan alone, whatever the threads. */
public final class Evaluator {

  private static final int BRIEF_ITERATIONS = 30;

  private Evaluator() {}

  /** Every realization of the plan. */
  public static Evaluation evaluate(Plan plan, int threads) {
    return evaluate(plan, threads, Cancellation.NEVER, progress -> {}).orElseThrow();
  }

  /**
   * Every realization of the plan, or nothing if cancelled. {@code progress} hears of the
   * realizations so far a few times a second, on the calling thread.
   */
  public static Optional<Evaluation> evaluate(
      Plan plan, int threads, Cancellation cancellation, Consumer<Evaluation> progress) {
    return evaluate(plan, Task.on(threads).stoppedBy(cancellation::requested), progress);
  }

  /** The same, within a task. */
  @API(status = API.Status.INTERNAL)
  public static Optional<Evaluation> evaluate(Plan plan, Task task, Consumer<Evaluation> progress) {
    return evaluate(plan, new ChannelGenerator(), task, progress);
  }

  /**
   * The warnings that solving gives, for work that does not solve the plan itself. It takes one
   * short climb on the first realization. None if cancelled.
   */
  public static List<String> warnings(Plan plan, Cancellation cancellation) {
    return warnings(plan, Task.on(1).stoppedBy(cancellation::requested));
  }

  /** The same, within a task. */
  @API(status = API.Status.INTERNAL)
  public static List<String> warnings(Plan plan, Task task) {
    Plan brief =
        plan.withSampling(sampling -> sampling.withRealizations(1))
            .withSolver(
                solver ->
                    solver
                        .withMethod(solver.method().alternates() ? Method.DUAL : solver.method())
                        .withStarts(1)
                        .withIterations(BRIEF_ITERATIONS));
    return evaluate(brief, task.quiet(), progress -> {})
        .map(result -> result.first().warnings())
        .orElse(List.of());
  }

  /** The same, with the first realization's channels from a model that may already hold them. */
  static Optional<Evaluation> evaluate(
      Plan plan, ChannelGenerator model, Task task, Consumer<Evaluation> progress) {
    Function<MonteCarloResult, Evaluation> wrap =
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
    return MonteCarloRun.of(plan, model)
        .solve(task, solution -> {}, soFar -> progress.accept(wrap.apply(soFar)))
        .map(wrap);
  }
}
