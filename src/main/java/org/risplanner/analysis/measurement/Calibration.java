package org.risplanner.analysis.measurement;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/**
 * A panel's loss, fitted to measured path gains by least squares in dB.
 *
 * @param lossDb the mean of ideal less measured; negative if the measurements beat a lossless panel
 * @param rmsDb of the residuals about the fit
 */
public record Calibration(double lossDb, double rmsDb, List<Point> points) {
  /** The reference phases tried for a panel with discrete phases. */
  private static final int REFERENCES = 64;

  /**
   * Under the multipath model, the gain is a mean over so many realizations of the paths' phases.
   */
  private static final int REALIZATIONS = 8;

  /**
   * The gain from one antenna to another by way of the panel, set for that pair, with the antennas'
   * own gains in it.
   *
   * @param row its place in its file, for messages
   */
  public record Measurement(int row, Vec3 transmitter, Vec3 receiver, double gainDb) {}

  /** A measurement beside the model with the fitted loss. */
  public record Point(Measurement measurement, double modelDb) {
    /** Measured less modelled. */
    public double residualDb() {
      return measurement.gainDb() - modelDb;
    }
  }

  /**
   * The plan gives the frequency, the walls, the panel, and the antennas of its first base station
   * that is on and of its first user. Directional ones are taken to be aimed at the panel.
   */
  public static Calibration fit(Plan plan, int surface, List<Measurement> measurements) {
    if (!plan.model().hasWalls()) {
      throw new InputException(
          "Calibration needs a plan with the multipath or the site model, in which a panel has a direction.");
    }
    Range.counting(1, plan.layout().surfaces().size())
        .check("The surface to calibrate", surface + 1);
    Plan alone = BaseStations.alone(plan, BaseStations.indicesOn(plan.layout()).get(0));
    double[] ideal =
        measurements.stream()
            .mapToDouble(measurement -> idealDb(alone, surface, measurement))
            .toArray();
    double loss =
        IntStream.range(0, ideal.length)
            .mapToDouble(i -> ideal[i] - measurements.get(i).gainDb())
            .average()
            .orElseThrow();
    List<Point> points =
        IntStream.range(0, ideal.length)
            .mapToObj(i -> new Point(measurements.get(i), ideal[i] - loss))
            .toList();
    double squares =
        points.stream().mapToDouble(point -> point.residualDb() * point.residualDb()).sum();
    return new Calibration(loss, Math.sqrt(squares / points.size()), points);
  }

  /** The plan with the fitted loss, to a hundredth of a dB, on a surface. */
  public Plan applyTo(Plan plan, int surface) {
    double rounded = Math.rint(100 * lossDb) / 100 + 0.0;
    if (!Limits.LOSS.contains(rounded)) {
      throw new InputException(
          "The fitted loss is %s dB, and a panel's must be %s. Check the antennas' gains and the frequency."
              .formatted(rounded, Limits.LOSS.describe()));
    }
    return plan.withLayout(
        layout ->
            layout.withSurface(
                surface, old -> old.withHardware(old.hardware().withLossDb(rounded))));
  }

  private static double idealDb(Plan plan, int index, Measurement measurement) {
    Layout layout = plan.layout();
    Surface surface = layout.surfaces().get(index);
    User receiver = RouteEstimator.targets(layout).get(0).withPosition(measurement.receiver());
    receiver =
        receiver.withAntenna(
            receiver.antenna().aimed(surface.position().minus(receiver.position())));
    BaseStation station =
        layout.baseStation().withAntennas(1).withPosition(measurement.transmitter());
    station =
        station.withAntenna(station.antenna().aimed(surface.position().minus(station.position())));
    Surface lossless = surface.withHardware(surface.hardware().withLossDb(0));
    Layout pair =
        new Layout(station, List.of(lossless), List.of(receiver), List.of(), layout.walls());
    Plan alone =
        plan.withLayout(old -> pair)
            .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY));
    ChannelGenerator model = new ChannelGenerator();
    return Decibels.of(
        IntStream.range(0, plan.model().isTraced() ? REALIZATIONS : 1)
            .mapToDouble(
                realization -> idealGain(model.channels(alone, realization), index, measurement))
            .average()
            .orElseThrow());
  }

  private static double idealGain(Channels channels, int index, Measurement measurement) {
    ComplexMatrix terms = new ComplexMatrix(1, channels.elements(0));
    Products.scaleColumns(
        Objects.requireNonNull(channels.link(Link.BASE_STATION, 0)),
        Objects.requireNonNull(channels.link(0, Link.USERS)),
        terms);
    if (terms.power() == 0) {
      throw new InputException(
          "Row %s: the model has no path, because an antenna is behind surface %s or behind an opaque wall. Check the surface's position and azimuth."
              .formatted(measurement.row(), index + 1));
    }
    ElementReflection element = channels.reflection(0);
    if (!element.isIdeal()) {
      return Math.pow(element.coherence() * alignedSum(terms, 0, 0), 2);
    }
    int bits = channels.phaseBits(0);
    return Math.pow(
        IntStream.range(0, bits == 0 ? 1 : REFERENCES)
            .mapToDouble(i -> alignedSum(terms, bits, (double) i / REFERENCES))
            .max()
            .orElseThrow(),
        2);
  }

  /**
   * |Σ| with each term turned as near to a reference as its states allow. The reference is a share
   * of one step.
   */
  private static double alignedSum(ComplexMatrix terms, int bits, double reference) {
    double step = 2 * Math.PI / (1 << bits);
    double re = 0;
    double im = 0;
    for (int n = 0; n < terms.columns(); n++) {
      double phase = Math.atan2(terms.imag(0)[n], terms.real(0)[n]);
      double error = bits == 0 ? 0 : Math.IEEEremainder(phase - reference * step, step);
      re += Math.sqrt(terms.power(0, n)) * Math.cos(error);
      im += Math.sqrt(terms.power(0, n)) * Math.sin(error);
    }
    return Math.hypot(re, im);
  }
}
