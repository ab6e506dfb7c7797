package org.risplanner.analysis.coverage;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.channel.model.LineOfSightModel;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vec3;
import org.risplanner.math.Vectors;

/**
 * The best SNR for one user at a point, in line of sight. It belongs to one thread.
 *
 * <p>At a point, a route's last surface adds all its elements in phase, and routes that share no
 * surface are combined with the direct path by the best beam. Discrete phases count at their mean
 * loss, less what the last surface wins back by the best choice of a common phase.
 */
record LineOfSightSnr(AimedRoutes routes, List<LineOfSightModel.Probe> probes)
    implements SingleUserSnr {

  @Override
  public Snr at(Vec3 point, double leastSnr) {
    double scattered = 0;
    List<AimedRoutes.Offer> offers = new ArrayList<>();
    int last = -1;
    double[] sizes = {};
    RoundingHarmonics onward = null;
    for (AimedRoutes.Route route : routes.all()) {
      if (route.last() != last) {
        last = route.last();
        ComplexMatrix row = probes.get(last + 1).to(point);
        scattered += row == null ? 0 : routes.fedPower(last) * row.power() / row.columns();
        sizes = new double[row == null ? 0 : row.columns()];
        onward =
            row == null || routes.phaseBits(last) == 0
                ? null
                : RoundingHarmonics.of(row, routes.phaseBits(last));
        for (int n = 0; row != null && n < sizes.length; n++) {
          sizes[n] = Math.sqrt(row.power(0, n));
        }
      }
      double wonBack =
          onward == null ? 0 : routes.coherence(last) * route.harmonics().amplitudeGain(onward);
      offers.add(
          new AimedRoutes.Offer(
              route,
              routes.keptAmplitude(route) * (Vectors.dot(sizes, route.sizes().real(0)) + wonBack),
              0));
    }
    ComplexMatrix direct = probes.get(0).to(point);
    double directPower = direct == null ? 0 : direct.power();
    return new Snr(
        routes.snr(routes.channelPower(direct, offers)),
        routes.snr(directPower),
        routes.snr(directPower + scattered),
        routes.byFirstSurface(offers));
  }
}
