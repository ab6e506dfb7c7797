package org.risplanner.analysis.coverage;

import java.util.function.Supplier;
import org.risplanner.channel.network.Cell;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;

/** One base station's signal with every surface aimed at each point. */
record AimedSurfaces(Cell cell, AimedRoutes routes) implements CellField {
  AimedSurfaces(Cell cell, TraceAccuracy accuracy) {
    this(cell, new AimedRoutes(cell, accuracy, cell.plan().radio().ricianFactor()));
  }

  @Override
  public Supplier<Probe> forAntenna(User user) {
    Supplier<SingleUserSnr> shared = SingleUserSnr.of(cell, routes, user);
    return () -> {
      SingleUserSnr own = shared.get();
      return (point, leastSnr) -> {
        SingleUserSnr.Snr snr = own.at(point, leastSnr);
        return new Snr(
            new double[][] {{snr.withSurfaces()}}, new double[][] {{snr.scattered()}}, snr.aimed());
      };
    };
  }

  @Override
  public double[] focusedBeside(CellField server) {
    return routes.focusedBeside(((AimedSurfaces) server).routes);
  }
}
