package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.probe.LineOfSightProbe;
import org.risplanner.channel.probe.MultipathProbe;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.PathSet;

/**
 * The power of all streams at a point, with the first realization's precoder, phases and links up
 * to the last reflection. The last leg's scattering and the phases of its paths count at their
 * mean, since a point has no realization of its own.
 */
final class ReceivedPower {
  /** What leaves the base station and each surface, one stream to a row. */
  private final List<ComplexMatrix> leaving;

  private final double[] powers;
  private final double scatteredShare;

  ReceivedPower(Plan plan, Solution solution) {
    leaving = solution.leaving(new ChannelModel().channels(plan, 0));
    powers = leaving.stream().mapToDouble(ComplexMatrix::power).toArray();
    scatteredShare = 1 / (plan.radio().ricianFactor() + 1);
  }

  /** Under the multipath model. Any thread may use the result. */
  ToDoubleFunction<Vec3> watts(List<MultipathProbe> probes) {
    List<ToDoubleFunction<PathSet>> beams =
        IntStream.range(0, probes.size())
            .mapToObj(end -> probes.get(end).radiating(leaving.get(end)))
            .toList();
    return point -> {
      double watts = 0;
      for (int end = 0; end < probes.size(); end++) {
        PathSet paths = probes.get(end).to(point);
        watts +=
            (1 - scatteredShare) * beams.get(end).applyAsDouble(paths)
                + scatteredShare * powers[end] * probes.get(end).meanPower(paths);
      }
      return watts;
    };
  }

  double watts(List<LineOfSightProbe> probes, Vec3 point) {
    ComplexMatrix streams = new ComplexMatrix(leaving.get(0).rows(), 1);
    double scattered = 0;
    for (int end = 0; end < probes.size(); end++) {
      ComplexMatrix row = probes.get(end).to(point);
      if (row != null) {
        Products.addProductTransposed(leaving.get(end), row, streams);
        scattered += scatteredShare > 0 ? powers[end] * row.power() / row.columns() : 0;
      }
    }
    return (1 - scatteredShare) * streams.power() + scatteredShare * scattered;
  }
}
