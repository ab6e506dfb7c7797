package org.risplanner.beamforming.area;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.model.PointLink;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Products;
import org.risplanner.task.Task;

/**
 * A smooth stand-in for the weighted share of samples that pass, as a function of every surface's
 * angles end to end. With z a sample's margin in dB over a width, it is the mean of log σ(z), which
 * lifts even the darkest sample, or of σ(z), which gives those up. It belongs to one thread.
 */
final class CoverageObjective implements Lbfgs.Function {
  /** {@code sharpness} is that of {@link SoftElements}. */
  record Stage(double widthDb, boolean logarithmic, double sharpness) {}

  private static final double DB_PER_NEPER = 10 / Math.log(10);

  /** Far below any threshold, as a share of it. It keeps the logarithm finite. */
  private static final double DARKEST = 1e-12;

  private final List<AreaSample> samples;
  private final MeanField field;
  private final Task task;
  private List<Emission> leaving = List.of();
  private double[] slopes = {};
  private final double[] direct;
  private final List<LastLinks> lastLinks = new ArrayList<>();
  private final List<SoftElements> elements;
  private final List<ComplexMatrix> coefficients;
  private final List<ComplexMatrix> derivatives;
  private Stage stage = new Stage(1, false, 1);
  private double[] powers = {};

  CoverageObjective(MeanChannels channels, MeanField field, List<AreaSample> samples, Task task) {
    this.task = task;
    this.samples = samples;
    this.field = field;
    direct =
        samples.stream()
            .mapToDouble(sample -> channels.antennas() * sample.links().get(0).meanGain())
            .toArray();
    double[] mostWatts = field.mostArrivingWatts();
    double reach =
        samples.stream()
            .mapToDouble(
                sample ->
                    IntStream.range(0, mostWatts.length)
                            .mapToDouble(
                                l ->
                                    sample.links().get(l + 1).rays().stream()
                                            .mapToDouble(PointLink.Ray::gain)
                                            .max()
                                            .orElse(0)
                                        * channels.elements().get(l)
                                        * mostWatts[l])
                            .max()
                            .orElse(0)
                        / sample.leastGain())
            .max()
            .orElse(1);
    IntStream.range(0, channels.surfaces())
        .forEach(
            l ->
                lastLinks.add(
                    new LastLinks(
                        samples, l, channels.elements().get(l), mostWatts[l], Math.min(1, reach))));
    elements = channels.reflections().stream().map(SoftElements::new).toList();
    coefficients = channels.elements().stream().map(count -> new ComplexMatrix(1, count)).toList();
    derivatives = channels.elements().stream().map(count -> new ComplexMatrix(1, count)).toList();
  }

  void setStage(Stage value) {
    stage = value;
  }

  SoftElements elements(int surface) {
    return elements.get(surface);
  }

  /** Each sample's ‖h‖² at the last evaluation. */
  double[] powers() {
    return powers;
  }

  /** The weighted share of the samples that passed at the last evaluation. */
  double share() {
    return IntStream.range(0, powers.length)
        .filter(s -> powers[s] >= samples.get(s).leastGain())
        .mapToDouble(s -> samples.get(s).weight())
        .sum();
  }

  /** With no gradient. */
  double valueAt(double[] angles) {
    for (int l = 0, offset = 0; l < elements.size(); offset += coefficients.get(l++).columns()) {
      elements
          .get(l)
          .fill(angles, offset, stage.sharpness(), coefficients.get(l), derivatives.get(l));
    }
    leaving = field.emissions(coefficients).subList(1, 1 + elements.size());
    powers = direct.clone();
    IntStream.range(0, leaving.size())
        .forEach(l -> lastLinks.get(l).addPowers(leaving.get(l), powers, task));
    slopes = new double[powers.length];
    return value();
  }

  @Override
  public double evaluate(double[] angles, double[] gradient) {
    double value = valueAt(angles);
    List<ComplexMatrix> inCoefficients =
        field.slopesInCoefficients(
            IntStream.range(0, leaving.size())
                .mapToObj(l -> lastLinks.get(l).backward(leaving.get(l), slopes, task))
                .toList(),
            coefficients);
    for (int l = 0, at = 0; l < elements.size(); l++) {
      ComplexMatrix slope = inCoefficients.get(l);
      Products.scaleColumns(slope, derivatives.get(l), slope);
      for (int n = 0; n < slope.columns(); n++) {
        gradient[at++] = 2 * slope.real(0)[n];
      }
    }
    return value;
  }

  private double value() {
    double value = 0;
    for (int s = 0; s < powers.length; s++) {
      AreaSample sample = samples.get(s);
      double power = powers[s] + DARKEST * sample.leastGain();
      double margin = DB_PER_NEPER * Math.log(power / sample.leastGain()) / stage.widthDb();
      double step = 1 / (1 + Math.exp(-margin));
      value +=
          sample.weight()
              * (stage.logarithmic()
                  ? Math.min(0, margin) - Math.log1p(Math.exp(-Math.abs(margin)))
                  : step);
      slopes[s] =
          sample.weight()
              * (1 - step)
              * (stage.logarithmic() ? 1 : step)
              * DB_PER_NEPER
              / stage.widthDb()
              / power;
    }
    return value;
  }
}
