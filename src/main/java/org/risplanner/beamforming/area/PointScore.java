package org.risplanner.beamforming.area;

import java.util.Arrays;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Vectors;

/**
 * A smooth stand-in for whether a point passes, given each base station's ‖h‖² there. With z the
 * margin in dB over a width if a base station serves, it is the mean of σ(z) over the base
 * stations, each weighted by a softmax of the signals in the same unit.
 */
record PointScore(CellCoupling coupling) {
  private static final double DB_PER_NEPER = 10 / Math.log(10);

  /** Far below any threshold, as a share of it. It keeps the logarithm finite. */
  private static final double DARKEST = 1e-12;

  /** A base station with a smaller logarithm of its weight is left out as a server. */
  private static final double LEAST_LOG_WEIGHT = -25;

  boolean passes(AreaPoint point, double[] gains) {
    double[] snr = snr(point, gains);
    int server = Vectors.indexOfLargest(snr.length, b -> snr[b]);
    return logMargin(point.cells().get(server), server, snr, new double[snr.length]) >= 0;
  }

  /** Returns the stand-in or its logarithm, and writes its slope in each gain. */
  double value(AreaPoint point, double[] gains, CoverageObjective.Stage stage, double[] slopes) {
    double[] snr = snr(point, gains);
    double scale = DB_PER_NEPER / stage.widthDb();
    double[] logWeights =
        normalised(Arrays.stream(snr).map(each -> scale * Math.log(each)).toArray());
    double[] terms = new double[snr.length];
    double[][] inLogSnr = new double[snr.length][];
    for (int b = 0; b < snr.length; b++) {
      terms[b] = Double.NEGATIVE_INFINITY;
      if (logWeights[b] > LEAST_LOG_WEIGHT) {
        inLogSnr[b] = new double[snr.length];
        double margin = scale * logMargin(point.cells().get(b), b, snr, inLogSnr[b]);
        terms[b] = logWeights[b] + Math.min(0, margin) - Math.log1p(Math.exp(-Math.abs(margin)));
        Vectors.scale(1 / (1 + Math.exp(margin)), inLogSnr[b]);
        inLogSnr[b][b] += snr.length > 1 ? 1 : 0;
      }
    }
    double logValue = logSum(terms);
    double outer = stage.logarithmic() ? 1 : Math.exp(logValue);
    Arrays.setAll(slopes, c -> snr.length > 1 ? -Math.exp(logWeights[c]) : 0);
    for (int b = 0; b < snr.length; b++) {
      if (inLogSnr[b] != null) {
        Vectors.addScaled(Math.exp(terms[b] - logValue), inLogSnr[b], slopes);
      }
    }
    Arrays.setAll(slopes, c -> slopes[c] * outer * scale * coupling.transmitSnr(c) / snr[c]);
    return stage.logarithmic() ? logValue : outer;
  }

  private double[] snr(AreaPoint point, double[] gains) {
    double[] snr = new double[gains.length];
    Arrays.setAll(
        snr,
        b -> coupling.transmitSnr(b) * (gains[b] + DARKEST * point.cells().get(b).leastGain()));
    return snr;
  }

  /**
   * In nepers of power, if this base station serves. It writes the slope in each signal's
   * logarithm.
   */
  private double logMargin(AreaSample sample, int server, double[] snr, double[] slopes) {
    double amplitude = 0;
    double disturbance = 1;
    for (int c = 0; c < snr.length; c++) {
      amplitude += coupling.sendsWith(server, c) ? Math.sqrt(snr[c]) : 0;
      disturbance += coupling.leakage(server, c) * snr[c];
    }
    double downlink = amplitude * amplitude / disturbance / sample.downlinkGain();
    double other = snr[server] / sample.otherGain();
    for (int c = 0; c < snr.length; c++) {
      slopes[c] =
          other < downlink
              ? (c == server ? 1 : 0)
              : (coupling.sendsWith(server, c) ? Math.sqrt(snr[c]) / amplitude : 0)
                  - coupling.leakage(server, c) * snr[c] / disturbance;
    }
    return Math.log(Math.min(downlink, other) / coupling.transmitSnr(server));
  }

  private static double[] normalised(double[] logarithms) {
    double total = logSum(logarithms);
    Arrays.setAll(logarithms, i -> logarithms[i] - total);
    return logarithms;
  }

  private static double logSum(double[] logarithms) {
    double most = Double.NEGATIVE_INFINITY;
    for (double each : logarithms) {
      most = Math.max(most, each);
    }
    double sum = 0;
    for (double each : logarithms) {
      sum += Math.exp(each - most);
    }
    return most + Math.log(sum);
  }
}
