package org.risplanner.math;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The means and intervals of several quantities sampled together, by Welford's updates. */
@API(status = API.Status.INTERNAL)
public final class RunningMeans {
  private final double[] means;
  private final double[] squares;
  private int count;

  public RunningMeans(int size) {
    means = new double[size];
    squares = new double[size];
  }

  public void add(double[] sample) {
    count++;
    for (int i = 0; i < means.length; i++) {
      double off = sample[i] - means[i];
      means[i] += off / count;
      squares[i] += off * (sample[i] - means[i]);
    }
  }

  /** Empty before the first sample. */
  public List<Estimate> estimates() {
    double factor = count > 1 ? Estimate.intervalFactor(count) : 0;
    return IntStream.range(0, count == 0 ? 0 : means.length)
        .mapToObj(
            i ->
                new Estimate(
                    means[i],
                    count > 1
                        ? OptionalDouble.of(factor * Math.sqrt(squares[i] / (count - 1)))
                        : OptionalDouble.empty(),
                    count))
        .toList();
  }
}
