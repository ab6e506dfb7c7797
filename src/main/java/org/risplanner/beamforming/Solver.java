package org.risplanner.beamforming;

import java.util.List;
import java.util.Set;
import org.risplanner.plan.Keyed;
import org.risplanner.task.Task;

/**
 * A way to set the surfaces. The planner finds solvers with {@link java.util.ServiceLoader}, and
 * calls one instance from many threads at once.
 */
public interface Solver extends Keyed {
  /** Its name for {@code --solver} and in plans. */
  @Override
  String key();

  /** Its name for people. */
  default String label() {
    return key();
  }

  /**
   * What it can take; it never sees a problem with any other feature. The planner leaves out
   * subcarriers, discrete phases, real elements and practical throughput, and says so in the
   * result. It refuses the rest.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /** After a stop, it should soon return its best so far. */
  Configuration solve(Problem problem, Task task);

  /**
   * The settings of a {@link Feature#CODEBOOK}, at most as many as the problem's settings ask for.
   */
  default List<Configuration> solveCodebook(Problem problem, Task task) {
    throw new UnsupportedOperationException(
        "A solver with the feature CODEBOOK must implement solveCodebook.");
  }
}
