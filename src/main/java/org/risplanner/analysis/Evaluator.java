package org.risplanner.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Solves plans from scratch. The result depends on the plan alone, whatever the threads. */
public final class Evaluator {
  private static final int BRIEF_ITERATIONS = 30;

  private Evaluator() {}

  /** Every realization of the plan. */
  public static Evaluation evaluate(Plan plan, int threads) {
    return Simulation.of(plan).evaluate(Task.on(threads));
  }

  /**
   * Every realization of the plan, or nothing if cancelled. {@code progress} hears of the
   * realizations so far a few times a second, on the calling thread.
   */
  public static Optional<Evaluation> evaluate(
      Plan plan, int threads, Cancellation cancellation, Consumer<Evaluation> progress) {
    try {
      return Optional.of(
          Simulation.of(plan)
              .evaluate(
                  new ChannelGenerator(),
                  Task.on(threads).stoppedBy(cancellation::requested),
                  progress));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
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
    Plan fast = plan.withSolver(solver -> solver.withFastMethod());
    Fidelity brief =
        Fidelity.of(fast)
            .withRealizations(1)
            .withStarts(1)
            .withIterations(BRIEF_ITERATIONS, fast.solver().tolerance());
    try {
      return Simulation.of(fast, brief).evaluate(task.quiet()).first().warnings();
    } catch (CancellationException stopped) {
      return List.of();
    }
  }
}
