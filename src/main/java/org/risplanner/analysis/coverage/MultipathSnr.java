package org.risplanner.analysis.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.risplanner.channel.model.MultipathProbe;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;

/**
 * The best SNR for one user at a point, as a mean over the paths' phases. It needs only the powers
 * and directions of the paths to the point, and no pass over the elements. Any thread may use it.
 */
final class MultipathSnr implements SingleUserSnr {
  /** The mean magnitude of a Rayleigh coefficient, over its root mean square: √π/2. */
  private static final double RAYLEIGH = 0.886;

  /**
   * A route that adds less than this share of the direct amplitude changes the SNR by under 0.01
   * dB.
   */
  private static final double NEGLIGIBLE = 1e-3;

  private final AimedRoutes routes;
  private final List<MultipathProbe> probes;
  private final int antennas;
  private final double[] strengths;

  /** For each surface, the square of the greatest strength of a route that ends there. */
  private final double[] strongest;

  private final List<ToDoubleFunction<PathSet>> alongBeams;

  MultipathSnr(Plan plan, AimedRoutes routes, List<MultipathProbe> probes) {
    this.routes = routes;
    this.probes = probes;
    antennas = plan.layout().baseStation().antennas();
    strengths = routes.all().stream().mapToDouble(AimedRoutes.Route::strength).toArray();
    strongest = new double[probes.size()];
    routes
        .all()
        .forEach(
            route ->
                strongest[route.last()] =
                    Math.max(strongest[route.last()], Math.pow(route.strength(), 2)));
    alongBeams =
        routes.all().stream()
            .map(route -> probes.get(0).radiating(route.beam(), plan.radio().wavelength()))
            .toList();
  }

  @Override
  public Snr at(Vec3 point, double leastSnr) {
    double least = leastSnr / routes.snr(1);
    double scattered = 0;
    PathSet direct = probes.get(0).to(point, least / antennas);
    double directPower = antennas * probes.get(0).meanPower(direct);
    List<AimedRoutes.Offer> offers = new ArrayList<>();
    int last = -1;
    double magnitude = 0;
    for (int r = 0; r < strengths.length; r++) {
      AimedRoutes.Route route = routes.all().get(r);
      if (route.last() != last) {
        last = route.last();
        PathSet paths = probes.get(last + 1).to(point, least / strongest[last]);
        scattered += routes.fedPower(last) * probes.get(last + 1).meanPower(paths);
        magnitude = meanMagnitude(probes.get(last + 1).meanPower(paths), paths);
      }
      double amplitude = strengths[r] * magnitude;
      if (amplitude > NEGLIGIBLE * Math.sqrt(directPower)) {
        offers.add(
            new AimedRoutes.Offer(
                route, amplitude, meanMagnitude(alongBeams.get(r).applyAsDouble(direct), direct)));
      }
    }
    return new Snr(
        routes.snr(directPower + routes.channelPower(null, offers)),
        routes.snr(directPower),
        routes.snr(directPower + scattered),
        routes.byFirstSurface(offers));
  }

  /**
   * It lies between the root of the power, for one path, and Rayleigh's mean, for many equal ones.
   */
  private static double meanMagnitude(double power, PathSet paths) {
    double sum = 0;
    double squares = 0;
    for (PropagationPath path : paths.paths()) {
      sum += path.patternedGain();
      squares += path.patternedGain() * path.patternedGain();
    }
    return sum == 0 ? 0 : Math.sqrt(power) * (RAYLEIGH + (1 - RAYLEIGH) * squares / (sum * sum));
  }
}
