package org.risplanner.analysis.study;

import java.util.List;
import java.util.stream.Collectors;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;

/**
 * The article's experiments: one for each of its result figures, and one for its table of costs.
 */
public final class Studies {
  private Studies() {}

  /** Every study, on the realizations of this seed. */
  public static List<Study> all(long seed) {
    MethodStudies methods = new MethodStudies(seed);
    LayoutStudies layouts = new LayoutStudies(seed);
    return List.of(
        methods.convergence("convergence-2", 1, 9),
        methods.convergence("convergence-3", 1, 5, 9),
        methods.convergenceByMethod(),
        methods.snr(),
        methods.bits(),
        methods.elements(),
        methods.estimationError(),
        layouts.split(),
        layouts.distance(),
        layouts.placement(),
        layouts.surfaces(),
        TimingStudy.of(seed));
  }

  public static Study named(String name, long seed) {
    List<Study> all = all(seed);
    return all.stream()
        .filter(study -> study.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no study \""
                        + name
                        + "\". Choose all, or one of "
                        + all.stream().map(Study::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The article's set-up with equal surfaces above these points, solved from one start. */
  static Plan plan(long seed, int elementsEach, double... xs) {
    return Examples.alongTheAxis("", elementsEach, xs)
        .withSampling(sampling -> sampling.withSeed(seed))
        .withSolver(solver -> solver.withStarts(1));
  }

  static String label(Method method) {
    return label(method.key());
  }

  /** The two names of their own are those that saved studies have for their curves. */
  static String label(String solver) {
    return switch (solver) {
      case "dual" -> "Fast solver (dual)";
      case "fp" -> "Algorithm 1";
      default -> Solvers.label(solver);
    };
  }
}
