package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * The mean objective over some realizations that share their phases. Within a realization, a user's
 * rate is the mean over the subcarriers. A point holds the phases, and then the variables of the
 * precoder for each subcarrier of each realization.
 */
final class MeanObjective implements Lbfgs.Function {
  private final List<Realization> realizations = new ArrayList<>();
  private final int phases;
  private final int users;
  private final int size;
  private Task task = Task.on(1);
  private final Throughput throughput;
  private SmoothThroughput curve;

  /**
   * Surfaces that are not {@code adjustable} keep their phases. {@code utilities} has one for each
   * realization.
   */
  MeanObjective(List<Channels> set, List<RateUtility> utilities, IntPredicate adjustable) {
    phases = set.get(0).totalElements();
    users = set.get(0).users();

    throughput = utilities.get(0).settings().throughput();
    curve = new SmoothThroughput(throughput, 0);
    int offset = phases;
    for (int r = 0; r < set.size(); r++) {
      realizations.add(new Realization(set.get(r), utilities.get(r), adjustable, offset));
      offset += subcarriers(r).stream().mapToInt(each -> each.precoder.size()).sum();
    }
    size = offset;
  }

  /** Later evaluations share the realizations out among a task's threads. */
  void runIn(Task value) {
    task = value;
  }

  List<SubcarrierRates> subcarriers(int realization) {
    return realizations.get(realization).subcarriers;
  }

  /** The length of a point. */
  int size() {
    return size;
  }

  int stages() {
    return Math.max(
        SmoothThroughput.stages(throughput),
        realizations.stream()
            .mapToInt(
                each -> Math.max(each.utility.stages(), each.subcarriers.get(0).precoder.stages()))
            .max()
            .orElseThrow());
  }

  void setStage(int stage) {
    curve = new SmoothThroughput(throughput, stage);
    realizations.forEach(each -> each.utility.setStage(stage));
    realizations.forEach(each -> each.subcarriers.forEach(rates -> rates.precoder.setStage(stage)));
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    // The first realization writes straight to the gradient. The others are added in order, so that
    // the threads leave no mark.
    if (realizations.size() == 1) {
      return realizations.get(0).evaluate(point, gradient, gradient);
    }
    task.runAll(
        realizations.size(),
        r ->
            realizations
                .get(r)
                .evaluate(point, r == 0 ? gradient : realizations.get(r).phaseGradient, gradient));
    double value = realizations.get(0).value;
    for (Realization each : realizations.subList(1, realizations.size())) {
      value += each.value;
      add(each.phaseGradient, gradient);
    }
    return value / realizations.size();
  }

  /** Each realization's own value at the last evaluation. */
  double[] values() {
    return realizations.stream().mapToDouble(each -> each.value).toArray();
  }

  /** The first realization's precoder on each subcarrier. */
  List<ComplexMatrix> beams(double[] point) {
    return realizations.get(0).subcarriers.stream().map(each -> each.beams(point)).toList();
  }

  private void add(double[] ofPhases, double[] sum) {
    for (int n = 0; n < phases; n++) {
      sum[n] += ofPhases[n];
    }
  }

  private final class Realization {
    private final RateUtility utility;
    private final List<SubcarrierRates> subcarriers;
    private final double[] phaseGradient;
    private final double[] subcarrierGradient;
    private final double[] rates = new double[users];
    private final double[] utilitySlopes = new double[users];
    private final double[][] slopes;
    private double value;

    Realization(Channels channels, RateUtility utility, IntPredicate adjustable, int offset) {
      this.utility = utility;
      List<Channels> band = channels.subcarriers();
      subcarriers = new ArrayList<>();
      for (Channels each : band) {
        subcarriers.add(
            new SubcarrierRates(
                each,
                utility.settings().cooperation(),
                adjustable,
                offset + subcarriers.stream().mapToInt(earlier -> earlier.precoder.size()).sum()));
      }
      phaseGradient = new double[realizations.isEmpty() ? 0 : phases];
      subcarrierGradient = new double[band.size() == 1 ? 0 : phases];
      slopes = new double[subcarriers.size()][users];
    }

    double evaluate(double[] point, double[] ofPhases, double[] gradient) {
      int count = subcarriers.size();

      Arrays.fill(rates, 0);
      for (int c = 0; c < count; c++) {

        double[] shannon = subcarriers.get(c).rates(point);
        for (int k = 0; k < users; k++) {
          rates[k] += curve.rate(shannon[k], slopes[c], k) / count;
        }
      }
      value = utility.smooth(rates, utilitySlopes);

      for (int c = 0; c < count; c++) {
        for (int k = 0; k < users; k++) {
          slopes[c][k] *= utilitySlopes[k] / count / realizations.size();
        }
        subcarriers
            .get(c)
            .gradient(point, slopes[c], c == 0 ? ofPhases : subcarrierGradient, gradient);
        if (c > 0) {
          add(subcarrierGradient, ofPhases);
        }
      }
      return value;
    }
  }
}
