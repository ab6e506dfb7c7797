package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.risplanner.channel.Channels;
import org.risplanner.math.Lbfgs;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * The mean objective over some realizations that share their phases. Within a realization, a user's
 * rate is the mean over the subcarriers. A point holds the phases, and then K uplink amplitudes for
 * each subcarrier of each realization.
 */
final class JointObjective implements Lbfgs.Function {
  private final List<Realization> realizations = new ArrayList<>();
  private final int phases;
  private final int users;
  private final int size;
  private final Task task;
  private final Throughput throughput;
  private SmoothThroughput curve;

  /**
   * Surfaces that are not {@code adjustable} keep their phases. {@code utilities} has one for each
   * realization.
   */
  JointObjective(
      List<Channels> set, List<RateUtility> utilities, IntPredicate adjustable, Task task) {
    phases = set.get(0).totalElements();
    users = set.get(0).users();
    this.task = task;
    throughput = utilities.get(0).settings().throughput();
    curve = new SmoothThroughput(throughput, 0);
    int offset = phases;
    for (int r = 0; r < set.size(); r++) {
      realizations.add(new Realization(set.get(r), utilities.get(r), adjustable, offset));
      offset += users * set.get(r).subcarriers().size();
    }
    size = offset;
  }

  /** The length of a point. */
  int size() {
    return size;
  }

  int stages() {
    return Math.max(
        SmoothThroughput.stages(throughput),
        realizations.stream().mapToInt(each -> each.utility.stages()).max().orElseThrow());
  }

  void setStage(int stage) {
    curve = new SmoothThroughput(throughput, stage);
    realizations.forEach(each -> each.utility.setStage(stage));
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    task.runAll(realizations.size(), r -> realizations.get(r).evaluate(point, gradient));
    // Summed in order, so that the threads leave no mark.
    Arrays.fill(gradient, 0, phases, 0);
    double value = 0;
    for (Realization each : realizations) {
      value += each.value;
      for (int n = 0; n < phases; n++) {
        gradient[n] += each.phaseGradient[n];
      }
    }
    return value / realizations.size();
  }

  /** Each realization's own value at the last evaluation. */
  double[] values() {
    return realizations.stream().mapToDouble(each -> each.value).toArray();
  }

  private final class Realization {
    private final RateUtility utility;
    private final List<DualObjective> subcarriers;
    private final int offset;
    private final double[] local = new double[phases + users];
    private final double[] localGradient = new double[phases + users];
    private final double[] phaseGradient = new double[phases];
    private final double[] rates = new double[users];
    private final double[] utilitySlopes = new double[users];
    private final double[][] slopes;
    private double value;

    Realization(Channels channels, RateUtility utility, IntPredicate adjustable, int offset) {
      this.utility = utility;
      this.offset = offset;
      subcarriers =
          channels.subcarriers().stream()
              .map(each -> new DualObjective(each, new DualUplink(each, utility), adjustable))
              .toList();
      slopes = new double[subcarriers.size()][users];
    }

    void evaluate(double[] point, double[] gradient) {
      int count = subcarriers.size();
      System.arraycopy(point, 0, local, 0, phases);
      Arrays.fill(rates, 0);
      for (int c = 0; c < count; c++) {
        System.arraycopy(point, offset + c * users, local, phases, users);
        double[] shannon = subcarriers.get(c).rates(local);
        for (int k = 0; k < users; k++) {
          rates[k] += curve.rate(shannon[k], slopes[c], k) / count;
        }
      }
      value = utility.smooth(rates, utilitySlopes);
      Arrays.fill(phaseGradient, 0);
      for (int c = 0; c < count; c++) {
        for (int k = 0; k < users; k++) {
          slopes[c][k] *= utilitySlopes[k] / count / realizations.size();
        }
        subcarriers.get(c).gradient(local, slopes[c], localGradient);
        System.arraycopy(localGradient, phases, gradient, offset + c * users, users);
        for (int n = 0; n < phases; n++) {
          phaseGradient[n] += localGradient[n];
        }
      }
    }
  }
}
