package org.risplanner.analysis.measurement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risplanner.analysis.diagnostics.PropagationWarnings;
import org.risplanner.analysis.routes.PathReport;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;
import org.risplanner.task.Task;

/**
 * Mean path gains between pairs of points, with no surfaces.
 *
 * @param predictedDb for each pair, with the antennas of its base station and of the first user;
 *     −300 where no path arrives
 */
public record PathGainPrediction(
    List<Pair> pairs, List<Double> predictedDb, List<String> warnings) {

  /**
   * Two points, and what was measured between them.
   *
   * @param row its place in its file, for messages
   * @param belowDb where nothing was heard, the least gain that could have been
   * @param station the index of the base station whose antennas and frequency sent it; −1 for the
   *     first that is on
   */
  public record Pair(
      int row,
      Vec3 transmitter,
      Vec3 receiver,
      OptionalDouble measuredDb,
      OptionalDouble belowDb,
      int station) {
    /** From the first base station that is on. */
    public Pair(
        int row,
        Vec3 transmitter,
        Vec3 receiver,
        OptionalDouble measuredDb,
        OptionalDouble belowDb) {
      this(row, transmitter, receiver, measuredDb, belowDb, -1);
    }

    /** One that was heard, or not tried. */
    public Pair(int row, Vec3 transmitter, Vec3 receiver, OptionalDouble measuredDb) {
      this(row, transmitter, receiver, measuredDb, OptionalDouble.empty());
    }

    public Pair withStation(int index) {
      return new Pair(row, transmitter, receiver, measuredDb, belowDb, index);
    }

    /** The index of its base station. */
    public int stationIn(Plan plan) {
      return station >= 0 ? station : BaseStations.indicesOn(plan.layout()).get(0);
    }
  }

  /** Every path between two points, from the strongest on, between 0 dBi antennas. */
  public record Paths(List<PathReport> paths, double meanGainDb, List<String> warnings) {}

  public static Paths paths(Plan plan, Vec3 from, Vec3 to) {
    PathSet found =
        PathSolver.of(plan, TraceAccuracy.FULL)
            .between(Terminal.isotropic(from), Terminal.isotropic(to));
    return new Paths(
        found.paths().stream().map(path -> PathReport.of(from, to, path)).toList(),
        Decibels.of(found.meanGain()),
        PropagationWarnings.about(
            plan,
            new TreeMap<>(Map.of("The first point", from, "The second point", to)),
            found.incomplete() ? 1 : 0));
  }

  public static PathGainPrediction of(Plan plan, List<Pair> pairs, Task task) {
    PairTracer tracer = new PairTracer(plan, pairs, TraceAccuracy.FULL);
    List<Double> gains = new ArrayList<>();
    int[] cutShort = {0};
    task.forEach(
        pairs.size(),
        (i, stop) -> tracer.trace(pairs.get(i)),
        paths -> {
          gains.add(Decibels.of(tracer.antennaGain(pairs.get(gains.size())) * paths.meanGain()));
          cutShort[0] += paths.incomplete() ? 1 : 0;
          task.progress((double) gains.size() / pairs.size());
        });
    Map<String, Vec3> points = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      points.put("The transmitter of row " + pair.row(), pair.transmitter());
      points.put("The receiver of row " + pair.row(), pair.receiver());
    }
    List<String> warnings =
        new ArrayList<>(
            PropagationWarnings.about(
                pairs.isEmpty() ? plan : tracer.alone(pairs.get(0)), points, cutShort[0]));
    long dark = gains.stream().filter(gain -> gain == Decibels.FLOOR).count();
    if (dark > 0) {
      warnings.add(
          "No path reaches the receiver of %s of the %s rows. Such a row counts as −300 dB."
              .formatted(dark, pairs.size()));
    }
    return new PathGainPrediction(List.copyOf(pairs), List.copyOf(gains), List.copyOf(warnings));
  }

  /** Measured less predicted; empty for a pair with no measurement. */
  public OptionalDouble residualDb(int pair) {
    return pairs.get(pair).measuredDb().stream()
        .map(measured -> measured - predictedDb.get(pair))
        .findFirst();
  }

  /** The mean residual; empty with no measurements. */
  public OptionalDouble biasDb() {
    return residuals().average();
  }

  /** The root mean square of the residuals, with the bias left in. */
  public OptionalDouble rmsDb() {
    return residuals().map(residual -> residual * residual).average().stream()
        .map(Math::sqrt)
        .findFirst();
  }

  private DoubleStream residuals() {
    return IntStream.range(0, pairs.size())
        .mapToObj(this::residualDb)
        .flatMapToDouble(OptionalDouble::stream);
  }
}
