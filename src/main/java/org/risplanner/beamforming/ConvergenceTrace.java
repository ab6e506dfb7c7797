package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** The objective after each iteration, and the rule for when to stop. */
@API(status = API.Status.INTERNAL)
public final class ConvergenceTrace {
  /** The gain is judged over this many iterations, since a single one can be short by chance. */
  private static final int WINDOW = 4;

  private final SolverSettings settings;
  private final Task task;
  private double[] values = new double[256];
  private int count;
  private int stageStart;
  private int stageEnd;
  private StopReason reason = StopReason.CONVERGED;

  public ConvergenceTrace(SolverSettings settings, Task task) {
    this.settings = settings;
    this.task = task;
    stageEnd = settings.iterations();
  }

  /** Begins a run on a changed objective, with an equal share of the iterations that are left. */
  public void beginStage(int stagesLeft) {
    // The new stage's first value takes the place of the old one's last: they are the same point.
    count = Math.max(0, count - 1);
    stageStart = count;
    stageEnd = count + (settings.iterations() - count) / stagesLeft;
    reason = StopReason.CONVERGED;
  }

  /** Notes the value at the start or after an iteration, and says whether to take another. */
  public boolean goesOn(double value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
    double tolerance = settings.tolerance();
    if (tolerance > 0
        && count - stageStart > WINDOW
        && value - values[count - 1 - WINDOW] <= WINDOW * tolerance * Math.abs(value)) {
      return false;
    }
    if (count > stageEnd) {
      reason = StopReason.ITERATION_LIMIT;
    } else if (task.stopped()) {
      reason = StopReason.CANCELLED;
    }
    return reason == StopReason.CONVERGED;
  }

  /** Two runs as one. */
  public static double[] joined(double[] first, double... second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  public double[] values() {
    return Arrays.copyOf(values, count);
  }

  public StopReason reason() {
    return reason;
  }
}
