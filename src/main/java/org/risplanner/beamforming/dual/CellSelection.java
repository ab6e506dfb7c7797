package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.precoder.ParametricPrecoder;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vectors;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;

/** Picks users among several base stations that work together. It belongs to one thread. */
final class CellSelection implements UserSelection {
  private final ComplexMatrix effective;
  private final ParametricPrecoder precoder;
  private final Throughput throughput;
  private final double[] alone;

  CellSelection(Channels channels, ComplexMatrix effective, SolverSettings settings) {
    this.effective = effective;
    precoder = ParametricPrecoder.of(channels, settings.cooperation());
    precoder.setStage(precoder.stages() - 1);
    throughput = settings.throughput();
    alone =
        IntStream.range(0, channels.users()).mapToDouble(k -> of(List.of(k)).rates()[k]).toArray();
  }

  /** From the user who is worth most alone on, it takes each who raises the sum. */
  @Override
  public Group best(double[] weights) {
    Group best = of(List.of());
    for (int next :
        IntStream.range(0, weights.length)
            .filter(k -> weights[k] * alone[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -weights[k] * alone[k]))
            .toList()) {
      Group larger = of(Stream.concat(best.users().stream(), Stream.of(next)).toList());
      best =
          Vectors.dot(weights, larger.rates()) > Vectors.dot(weights, best.rates()) ? larger : best;
    }
    return best;
  }

  @Override
  public Group of(List<Integer> users) {
    load(users);
    return new Group(
        users,
        Arrays.stream(precoder.quickRates(effective))
            .map(shannon -> throughput.rate(Throughput.SHANNON.sinrFor(shannon)))
            .toArray());
  }

  @Override
  public ComplexMatrix beams(List<Integer> users) {
    load(users);
    return precoder.beams(effective);
  }

  private void load(List<Integer> users) {
    double[] amplitudes = new double[effective.rows()];
    users.forEach(k -> amplitudes[k] = 1);
    precoder.load(
        users.isEmpty() ? new double[precoder.size()] : precoder.variables(amplitudes), 0);
  }
}
