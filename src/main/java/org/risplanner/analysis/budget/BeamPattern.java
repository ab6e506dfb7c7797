package org.risplanner.analysis.budget;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.model.LineOfSightModel;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Network;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.task.Task;

/**
 * The far field of one surface, with all streams, in two cuts through its strongest direction.
 * Angles are from the normal: across is along a row, and up is towards the first row.
 *
 * @param across in dB below the peak, by the angle across
 */
public record BeamPattern(
    double peakAcrossDeg,
    double peakUpDeg,
    SortedMap<Double, Double> across,
    SortedMap<Double, Double> up) {
  static final double FLOOR_DB = -40;
  private static final double FAR_METRES = 1e5;
  private static final int COARSE_DEG = 2;

  /** Empty if cancelled, or if nothing leaves the surface. */
  public static Optional<BeamPattern> of(Plan plan, Solution solution, int index, Task task) {
    List<DoubleBinaryOperator> cells =
        new ChannelGenerator()
                .atCarrier(Network.of(plan, 0, Association.of(solution.rates().serving())))
                .cells()
                .members()
                .stream()
                .map(
                    cell ->
                        power(
                            BaseStations.alone(plan, cell.station()),
                            index,
                            solution.leaving(cell).get(index + 1)))
                .toList();
    DoubleBinaryOperator power =
        (across, up) -> cells.stream().mapToDouble(cell -> cell.applyAsDouble(across, up)).sum();
    double[] peak = {0, 0, 0};
    BiConsumer<Double, Double> offer =
        (across, up) -> {
          double value =
              Math.abs(across) < 90 && Math.abs(up) < 90 && !task.stopped()
                  ? power.applyAsDouble(across, up)
                  : 0;
          if (value > peak[2]) {
            System.arraycopy(new double[] {across, up, value}, 0, peak, 0, 3);
          }
        };
    scan(offer, 0, 0, COARSE_DEG, 90 / COARSE_DEG);
    scan(offer, peak[0], peak[1], COARSE_DEG / 8.0, 8);
    scan(offer, peak[0], peak[1], COARSE_DEG / 64.0, 8);
    if (task.stopped() || peak[2] == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new BeamPattern(
            peak[0],
            peak[1],
            cut(peak[0], angle -> power.applyAsDouble(angle, peak[1]) / peak[2]),
            cut(peak[1], angle -> power.applyAsDouble(peak[0], angle) / peak[2])));
  }

  private static void scan(
      BiConsumer<Double, Double> visit, double across, double up, double step, int reach) {
    for (int i = -reach; i <= reach; i++) {
      for (int j = -reach; j <= reach; j++) {
        visit.accept(across + i * step, up + j * step);
      }
    }
  }

  /** A degree apart, and through the peak. */
  private static SortedMap<Double, Double> cut(double peak, DoubleUnaryOperator share) {
    SortedMap<Double, Double> cut = new TreeMap<>();
    IntStream.range(-90, 90)
        .mapToDouble(degree -> degree + peak - Math.floor(peak))
        .forEach(
            angle ->
                cut.put(
                    angle,
                    Math.max(FLOOR_DB, Math.min(0, Decibels.of(share.applyAsDouble(angle))))));
    return Collections.unmodifiableSortedMap(cut);
  }

  /** The article's level panels are seen from below, where their users are. */
  private static DoubleBinaryOperator power(Plan plan, int index, ComplexMatrix leaving) {
    Surface surface = plan.layout().surfaces().get(index);
    boolean onSite = plan.model().hasWalls();
    Vec3 right = onSite ? surface.mounting().right() : new Vec3(1, 0, 0);
    Vec3 down = onSite ? surface.mounting().down() : new Vec3(0, 1, 0);
    Plan open = plan.withLayout(layout -> layout.withWalls(List.of()));
    LineOfSightModel.Probe probe =
        (onSite
                ? new LineOfSightModel.ThroughWalls(open, Obstacles.of(open.withModel(Model.SITE)))
                : new LineOfSightModel.OpenSpace(open))
            .probes(User.at(Vec3.ZERO).withGainDbi(0))
            .get(index + 1);
    ComplexMatrix streams = new ComplexMatrix(leaving.rows(), 1);
    return (acrossDeg, upDeg) -> {
      double across = Math.toRadians(acrossDeg);
      double up = Math.toRadians(upDeg);
      Vec3 way =
          down.cross(right)
              .times(Math.cos(across))
              .plus(right.times(Math.sin(across)))
              .times(Math.cos(up))
              .minus(down.times(Math.sin(up)));
      ComplexMatrix row = probe.to(surface.position().plus(way.times(FAR_METRES)));
      streams.clear();
      if (row != null) {
        Products.addProductTransposed(leaving, row, streams);
      }
      return streams.power();
    };
  }
}
