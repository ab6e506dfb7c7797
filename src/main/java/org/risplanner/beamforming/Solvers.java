package org.risplanner.beamforming;

import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.SolverSettings;

/** The solvers that are installed. */
@API(status = API.Status.INTERNAL)
public final class Solvers {
  private static final List<Solver> ALL =
      ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Solvers() {}

  public static Solver of(SolverSettings settings) {
    return Keyed.parse("The solver", settings.method().key(), ALL.toArray(Solver[]::new));
  }
}
