package org.risplanner.beamforming;

import org.apache.commons.text.CaseUtils;
import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * One beamforming method, with its scratch space, bound to one realization of the channels. A
 * constant NAME of {@code plan.Method} is solved by the class NameSolver of this package, whose
 * constructor takes the channels, the settings and a key for random numbers.
 */
interface Solver {
  /** Optimises from {@code start} with continuous phases. */
  Solution solve(InitialPoint start, Task task);

  /** How its result is brought to discrete phases. */
  default PhaseQuantiser quantiser(Channels channels, SolverSettings settings) {
    return new DiscreteSearch(channels, settings);
  }

  /** Finds the class by its name, so that a new method needs no entry in a list. */
  static Solver of(Channels channels, SolverSettings settings, long key) {
    String name =
        Solver.class.getPackageName()
            + "."
            + CaseUtils.toCamelCase(settings.method().name(), true, '_')
            + "Solver";
    try {
      return Class.forName(name)
          .asSubclass(Solver.class)
          .getDeclaredConstructor(Channels.class, SolverSettings.class, long.class)
          .newInstance(channels, settings, key);
    } catch (ReflectiveOperationException failure) {
      if (failure.getCause() instanceof RuntimeException refusal) {
        throw refusal;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(
          name + " must implement Solver, with its constructor.", failure);
    }
  }
}
