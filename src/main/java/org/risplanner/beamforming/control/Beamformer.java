package org.risplanner.beamforming.control;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solver;
import org.risplanner.beamforming.Solvers;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.dual.DualSolver;
import org.risplanner.beamforming.dual.RandomSolver;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Control;
import org.risplanner.plan.InputException;
import org.risplanner.task.Task;

/**
 * Gives a problem to the solver that its settings name, completes what that leaves undone, and has
 * the result scored.
 */
public final class Beamformer {
  /** What a solver can be spared, with the words for having been. */
  private static final Map<Feature, String> SIMPLIFICATIONS =
      new EnumMap<>(
          Map.of(
              Feature.SUBCARRIERS, "the carrier frequency alone",
              Feature.DISCRETE_PHASES, "continuous phases",
              Feature.REAL_ELEMENTS, "ideal elements",
              Feature.PRACTICAL_THROUGHPUT, "Shannon's rate"));

  private static final String ASSUMING = " assuming ";

  private Beamformer() {}

  /** Says so if a solution's solver was spared a part of its problem. */
  public static Optional<String> warning(Solution solution) {
    return Optional.of(solution.solvedBy())
        .filter(words -> words.contains(ASSUMING))
        .map(
            words ->
                "The solver cannot take the whole problem. The rates are true of the plan, but its phases come from "
                    + words
                    + ".");
  }

  /** For a problem of one realization. */
  public static Solution solve(Problem problem, Task task) {
    Solver solver = solver(problem);
    Set<Feature> spared = spared(solver, problem);
    Configuration found = solver.solve(spared.isEmpty() ? problem : problem.without(spared), task);
    return spared.isEmpty() && found.hasPrecoders()
        ? Scorer.score(problem, found).solvedBy(solver.key(), List.of())
        : codebook(solver, problem, spared, List.of(found)).solve(problem, task);
  }

  /** For a problem under fixed or codebook control. */
  public static Codebook train(Problem problem, Task task) {
    Solver solver = solver(problem);
    Set<Feature> spared = spared(solver, problem);
    Problem given = spared.isEmpty() ? problem : problem.without(spared);
    return codebook(
        solver,
        problem,
        spared,
        problem.settings().control() == Control.CODEBOOK
            ? solver.solveCodebook(given, task)
            : List.of(solver.solve(given, task)));
  }

  private static Solver solver(Problem problem) {
    Solver solver = Solvers.of(problem.settings());
    return problem.settings().plugin().isEmpty() ? solver : new CheckedSolver(solver);
  }

  private static Set<Feature> spared(Solver solver, Problem problem) {
    Set<Feature> missing = problem.features();
    missing.removeAll(solver.features());
    if (missing.contains(Feature.SEVERAL_BASE_STATIONS)) {
      throw new InputException(
          "The solver "
              + solver.key()
              + " takes one base station, and here there are several. Choose the solver dual, or switch the others off.");
    }
    if (!SIMPLIFICATIONS.keySet().containsAll(missing)) {
      throw new InputException(
          "The solver "
              + solver.key()
              + (missing.contains(Feature.FAIR_OBJECTIVE)
                  ? " maximises only the sum rate. Choose the objective sumRate"
                  : " cannot choose phases under the control "
                      + problem.settings().control().key()
                      + ". Set the phases for each realization (perDraw)")
              + ", or choose the solver dual.");
    }
    return missing;
  }

  private static Codebook codebook(
      Solver solver, Problem problem, Set<Feature> spared, List<Configuration> found) {
    Channels channels = problem.channels();
    if (spared.contains(Feature.REAL_ELEMENTS) || spared.contains(Feature.DISCRETE_PHASES)) {
      found =
          found.stream()
              .map(
                  each ->
                      Configuration.of(
                              channels, CascadedChannel.nearestSettings(channels, each.angles()))
                          .withTrace(each.trace(), each.stopReason()))
              .toList();
    }
    return new Codebook(
        found,
        solver.key()
            + (spared.isEmpty()
                ? ""
                : spared.stream()
                    .map(SIMPLIFICATIONS::get)
                    .collect(Collectors.joining(" and ", ASSUMING, "")))
            + (solver instanceof DualSolver || solver instanceof RandomSolver
                ? ""
                : ", with the precoder from dual"));
  }
}
