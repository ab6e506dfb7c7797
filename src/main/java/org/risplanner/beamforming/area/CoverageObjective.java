package org.risplanner.beamforming.area;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Products;
import org.risplanner.task.Task;

/**
 * A smooth stand-in for the weighted share of points that pass, as a function of every surface's
 * angles end to end. It is the mean logarithm of their {@link PointScore}, which lifts even the
 * darkest point, or the mean of that itself, which gives those up. It belongs to one thread.
 */
final class CoverageObjective implements Lbfgs.Function {
  /** {@code sharpness} is that of {@link SoftElements}. */
  record Stage(double widthDb, boolean logarithmic, double sharpness) {}

  /** A base station whose signal the surfaces pass on, by its place among those that are on. */
  record Feed(int cell, MeanField field) {}

  private final List<AreaPoint> points;
  private final List<Feed> feeds;
  private final PointScore score;
  private final Task task;

  /** By feed, and then by surface. */
  private final List<List<LastLinks>> lastLinks;

  private List<List<Emission>> leaving = List.of();

  /** By cell, and then by point. */
  private final double[][] direct;

  private final double[][] powers;
  private final double[][] slopes;

  /** By feed, since an element's reflection may differ from channel to channel. */
  private final List<List<SoftElements>> elements;

  private final List<List<ComplexMatrix>> coefficients;
  private final List<List<ComplexMatrix>> derivatives;
  private Stage stage = new Stage(1, false, 1);

  CoverageObjective(List<Feed> feeds, CellCoupling coupling, List<AreaPoint> points, Task task) {
    this.task = task;
    this.points = points;
    this.feeds = feeds;
    score = new PointScore(coupling);
    direct =
        IntStream.range(0, coupling.count())
            .mapToObj(
                b ->
                    points.stream()
                        .mapToDouble(point -> point.cells().get(b).directGain(coupling.antennas(b)))
                        .toArray())
            .toArray(double[][]::new);
    powers = direct.clone();
    slopes = new double[coupling.count()][points.size()];
    double reach =
        feeds.stream()
            .flatMapToDouble(
                feed ->
                    samples(feed).stream()
                        .mapToDouble(
                            sample -> feed.field().mostReflected(sample) / sample.leastGain()))
            .max()
            .orElse(1);
    lastLinks = feeds.stream().map(feed -> lastLinks(feed, coupling, Math.min(1, reach))).toList();
    elements =
        feeds.stream()
            .map(
                feed ->
                    feed.field().channels().reflections().stream().map(SoftElements::new).toList())
            .toList();
    coefficients = rows();
    derivatives = rows();
  }

  private List<List<ComplexMatrix>> rows() {
    return feeds.stream()
        .map(
            feed ->
                feed.field().channels().elements().stream()
                    .map(count -> new ComplexMatrix(1, count))
                    .toList())
        .toList();
  }

  private List<AreaSample> samples(Feed feed) {
    return points.stream().map(point -> point.cells().get(feed.cell())).toList();
  }

  /** A ray of an interferer matters as soon as it rises over the noise. */
  private List<LastLinks> lastLinks(Feed feed, CellCoupling coupling, double reach) {
    double atNoise = 1 / (coupling.transmitSnr(feed.cell()) * coupling.mostLeakage(feed.cell()));
    List<AreaSample> samples =
        samples(feed).stream()
            .map(sample -> new AreaSample(sample.links(), Math.min(atNoise, sample.leastGain()), 0))
            .toList();
    double[] mostWatts = feed.field().mostArrivingWatts();
    return IntStream.range(0, mostWatts.length)
        .mapToObj(
            l ->
                new LastLinks(
                    samples, l, feed.field().channels().elements().get(l), mostWatts[l], reach))
        .toList();
  }

  void setStage(Stage value) {
    stage = value;
  }

  /** As the first feed has them. */
  SoftElements elements(int surface) {
    return elements.get(0).get(surface);
  }

  /** Each base station's ‖h‖² at a point, at the last evaluation. */
  double[] gains(int point) {
    return Arrays.stream(powers).mapToDouble(cell -> cell[point]).toArray();
  }

  /** The weighted share of the points that passed at the last evaluation. */
  double share() {
    return IntStream.range(0, points.size())
        .filter(s -> score.passes(points.get(s), gains(s)))
        .mapToDouble(s -> points.get(s).weight())
        .sum();
  }

  /** With no gradient. */
  double valueAt(double[] angles) {
    leaving = IntStream.range(0, feeds.size()).mapToObj(f -> reflect(f, angles)).toList();
    double value = 0;
    double[] own = new double[powers.length];
    for (int s = 0; s < points.size(); s++) {
      AreaPoint point = points.get(s);
      value += point.weight() * score.value(point, gains(s), stage, own);
      for (int b = 0; b < own.length; b++) {
        slopes[b][s] = point.weight() * own[b];
      }
    }
    return value;
  }

  /** Sets one feed's powers, and returns what leaves each surface. */
  private List<Emission> reflect(int feed, double[] angles) {
    List<ComplexMatrix> rows = coefficients.get(feed);
    for (int l = 0, offset = 0; l < rows.size(); offset += rows.get(l++).columns()) {
      elements
          .get(feed)
          .get(l)
          .fill(angles, offset, stage.sharpness(), rows.get(l), derivatives.get(feed).get(l));
    }
    List<Emission> emissions = feeds.get(feed).field().emissions(rows).subList(1, 1 + rows.size());
    int cell = feeds.get(feed).cell();
    powers[cell] = direct[cell].clone();
    IntStream.range(0, rows.size())
        .forEach(l -> lastLinks.get(feed).get(l).addPowers(emissions.get(l), powers[cell], task));
    return emissions;
  }

  @Override
  public double evaluate(double[] angles, double[] gradient) {
    double value = valueAt(angles);
    Arrays.fill(gradient, 0);
    IntStream.range(0, feeds.size()).forEach(feed -> addGradient(feed, gradient));
    return value;
  }

  private void addGradient(int feed, double[] gradient) {
    List<ComplexMatrix> inCoefficients =
        feeds
            .get(feed)
            .field()
            .slopesInCoefficients(
                IntStream.range(0, leaving.get(feed).size())
                    .mapToObj(
                        l ->
                            lastLinks
                                .get(feed)
                                .get(l)
                                .backward(
                                    leaving.get(feed).get(l), slopes[feeds.get(feed).cell()], task))
                    .toList(),
                coefficients.get(feed));
    for (int l = 0, at = 0; l < inCoefficients.size(); l++) {
      ComplexMatrix slope = inCoefficients.get(l);
      Products.scaleColumns(slope, derivatives.get(feed).get(l), slope);
      for (int n = 0; n < slope.columns(); n++) {
        gradient[at++] += 2 * slope.real(0)[n];
      }
    }
  }
}
