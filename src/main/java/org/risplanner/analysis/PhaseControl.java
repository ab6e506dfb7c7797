package org.risplanner.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solvers;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.EstimationError;
import org.risplanner.plan.Control;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * How each realization gets its phases and its precoder. Any thread may use it.
 *
 * @param estimationError the relative variance of the error in the channels that the solver sees
 * @param codebook the stored settings; null if each realization gets phases of its own
 */
@API(status = API.Status.INTERNAL)
public record PhaseControl(
    SolverSettings solver, long seed, double estimationError, @Nullable Codebook codebook) {
  /** With phases for each realization. */
  public PhaseControl(SolverSettings solver, long seed, double estimationError) {
    this(solver, seed, estimationError, null);
  }

  public static PhaseControl of(Plan plan, Task task) {
    return of(plan, Fidelity.of(plan), task);
  }

  /**
   * It chooses a fixed setting or a codebook, unless the task's cache has it. After a stop that is
   * the best so far.
   */
  public static PhaseControl of(Plan plan, Fidelity fidelity, Task task) {
    return of(
        plan,
        fidelity,
        set ->
            task.cached(
                () -> set.train(new ChannelGenerator(set.accuracy()), null, task.quiet()), set));
  }

  static PhaseControl of(Plan given, Fidelity fidelity, Function<TrainingSet, Codebook> trainer) {
    Plan plan = fidelity.applyTo(given);
    return new PhaseControl(
        plan.solver(),
        plan.sampling().seed(),
        plan.radio().estimationError(),
        needsTraining(plan) ? trainer.apply(TrainingSet.of(plan, fidelity.training())) : null);
  }

  /** Whether a plan's phases are chosen once, and then held. */
  public static boolean needsTraining(Plan plan) {
    return plan.solver().control() != Control.PER_DRAW
        && plan.solver().phases() == null
        && plan.layout().surfaces().stream().anyMatch(surface -> !surface.hardware().isPlate());
  }

  /** A file has no other realizations, so a fixed setting or a codebook is chosen on its own. */
  PhaseControl trainedOn(ChannelSet set, Task task) {
    if (solver.control() == Control.PER_DRAW
        || solver.phases() != null
        || set.realization(0).surfaces() == 0) {
      return this;
    }
    Workload.threadsThatFit(set, set.count(), 1);
    List<Channels> estimates =
        IntStream.range(0, set.count())
            .mapToObj(r -> EstimationError.add(set.realization(r), estimationError, seed, r))
            .toList();
    return new PhaseControl(
        solver,
        seed,
        estimationError,
        Beamformer.train(Problem.ofTraining(estimates, solver, seed), task.quiet()));
  }

  /** Designs on the estimate, and scores on the truth. */
  public Solution solve(Channels truth, int realization, Task task) {
    return resume(truth, realization, null, task);
  }

  /** The same, in one solver run from a solution for similar channels, if one is given. */
  public Solution resume(Channels truth, int realization, @Nullable Solution previous, Task task) {
    Problem problem =
        Problem.of(
                EstimationError.add(truth, estimationError, seed, realization),
                solver,
                seed,
                realization)
            .estimatedWith(estimationError);
    Codebook held =
        solver.phases() == null ? codebook : Codebook.of(solver.phases(), truth, realization);
    Solution solution =
        held == null
            ? Beamformer.solve(problem.resuming(previous), task)
            : held.solve(problem, task);
    return (estimationError == 0 ? solution : solution.appliedTo(truth))
        .solvedBy(solution.solvedBy(), storedSettings(() -> truth));
  }

  /**
   * The fixed setting or the codebook, for channels of these sizes; empty if each realization has
   * phases of its own.
   */
  List<Configuration> storedSettings(Supplier<Channels> sizes) {
    GivenPhases given = solver.phases();
    return given != null && !given.perRealization()
        ? Codebook.of(given, sizes.get(), 0).settings()
        : given == null && codebook != null ? codebook.settings() : List.of();
  }

  /** What the user should know of how the phases are set. */
  List<String> warnings(Solution first, int realizations) {
    GivenPhases given = solver.phases();
    if (given != null) {
      return given.realizations(realizations) == realizations
          ? List.of()
          : List.of(
              given.source()
                  + " has phases for "
                  + given.settings().size()
                  + " realizations, and there are "
                  + realizations
                  + ". The later ones get phases that were made for others.");
    }
    return Stream.concat(Beamformer.warning(first).stream(), Solvers.failures().stream()).toList();
  }

  /**
   * Algorithm 1 on a first realization, to compare with. It is no comparison for itself, nor for
   * any other problem than its own.
   */
  public static Optional<Solution> baseline(
      Channels first, SolverSettings solver, long seed, double estimationError, Task task) {
    return solver.method() == Method.FP
            || solver.control() != Control.PER_DRAW
            || !Set.of(Feature.DISCRETE_PHASES)
                .containsAll(Problem.of(first, solver, seed, 0).features())
        ? Optional.empty()
        : Optional.of(
            new PhaseControl(solver.withMethod(Method.FP), seed, estimationError)
                .solve(first, 0, task.quiet()));
  }
}
