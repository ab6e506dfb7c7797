package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * One quantity of one plan, ready to be read at any point. The antenna there is like the first
 * zone's, or else the first user's.
 */
public final class Coverage {
  public static final int DEFAULT_CELLS = 200;

  /** The same in the window and in reports, where each cell is traced. */
  public static final int TRACED_CELLS = 80;

  /** The gain where the surfaces bring all there is, in dB. */
  static final double MOST_GAIN_DB = 100;

  /** An SNR below this is no signal, so that the gain is not a ratio of two nothings. */
  private static final double LEAST_SNR_DB = -60;

  /** A further base station's paths are followed down to this share of what there is already. */
  private static final double NEGLIGIBLE = 1e-3;

  private final CoverageArea floor;

  private final Supplier<ToDoubleFunction<Vec3>> fields;

  private Coverage(Plan plan, Supplier<ToDoubleFunction<Vec3>> fields) {

    this.fields = fields;

    floor = new CoverageArea(plan);
  }

  /** {@code solution} is that of the first realization. The bounds do not ask for it. */
  public static Coverage of(Plan plan, CoverageQuantity quantity, Supplier<Solution> solution) {
    if (quantity.isInstalled()) {
      return ofInstalled(
          plan, quantity, SignalField.installed(plan, solution.get().storedSettings()));
    }
    if (quantity != CoverageQuantity.POWER) {
      return ofBound(
          plan,
          quantity == CoverageQuantity.GAIN
              ? Coverage::gainDb
              : snr -> Decibels.of(snr.withSurfaces()));
    }
    Solution solved = solution.get();
    List<Supplier<PropagationModel.Receiver>> cells =
        new ChannelGenerator()
                .atCarrier(Network.of(plan, 0, Association.of(solved.rates().serving())))
                .cells()
                .members()
                .stream()
                .map(
                    cell -> {
                      Cell alone = Cell.of(plan, cell.station());
                      return PropagationModel.of(alone, TraceAccuracy.MAP)
                          .receivedWatts(
                              List.of(solved.leaving(cell).stream().map(Emission::of).toList()),
                              Subcarrier.carrier(alone.plan().radio()),
                              user(plan));
                    })
                .toList();
    return new Coverage(
        plan,
        () -> {
          List<PropagationModel.Receiver> own = cells.stream().map(Supplier::get).toList();
          return point -> {
            double watts = 0;
            for (PropagationModel.Receiver cell : own) {
              watts += cell.at(point, NEGLIGIBLE * watts)[0];
            }
            return Decibels.of(1000 * watts);
          };
        });
  }

  /** A quantity that {@link CoverageQuantity#isInstalled is installed}. */
  public static Coverage ofInstalled(Plan plan, CoverageQuantity quantity, SignalField field) {
    if (quantity == CoverageQuantity.MARGIN && plan.layout().hasRequirements()) {
      return new Coverage(plan, marginsInZones(plan, field));
    }

    ToDoubleFunction<Signal> read =
        switch (quantity) {
          case LEVEL -> Signal::levelDbm;
          case MARGIN -> signal -> signal.marginDb(plan.layout().requirement(), plan);
          case SETTING -> signal -> signal.setting() < 0 ? Double.NaN : signal.setting() + 1;
          case SERVER -> signal -> signal.server() < 0 ? Double.NaN : signal.server() + 1;
          case UPLINK -> signal -> CoverageQuantity.inUnit(plan, signal.uplinkRate());
          case RATE -> signal -> CoverageQuantity.inUnit(plan, signal.rate());
          default -> Signal::sinrDb;
        };
    return new Coverage(plan, reading(field.forAntenna(user(plan)), read));
  }

  /**
   * Each zone at its own height and with its own antenna; the least where they overlap, and NaN
   * outside them.
   */
  private static Supplier<ToDoubleFunction<Vec3>> marginsInZones(Plan plan, SignalField field) {
    List<Zone> zones = plan.layout().zones();

    List<Supplier<ToDoubleFunction<Vec3>>> each =
        IntStream.range(0, zones.size())
            .filter(z -> !zones.get(z).excluded())
            .<Supplier<ToDoubleFunction<Vec3>>>mapToObj(
                z -> {
                  Zone zone = zones.get(z);
                  Supplier<ToDoubleFunction<Vec3>> margins =
                      reading(
                          field.forAntenna(zone.userAt(Vec3.ZERO)),
                          signal -> signal.marginDb(zone.requirement(), plan));
                  return () -> {
                    ZoneArea area = new ZoneArea(plan.layout(), z);
                    ToDoubleFunction<Vec3> own = margins.get();
                    return point ->
                        area.contains(point)
                            ? own.applyAsDouble(point.withZ(zone.height()))
                            : Double.NaN;
                  };
                })
            .toList();
    return () -> {
      List<ToDoubleFunction<Vec3>> own = each.stream().map(Supplier::get).toList();
      return point ->
          own.stream()
              .mapToDouble(margin -> margin.applyAsDouble(point))
              .filter(margin -> !Double.isNaN(margin))
              .min()
              .orElse(Double.NaN);
    };
  }

  /** The bound on the SNR, which needs no solution. */
  public static Coverage ofSnr(Plan plan) {
    return ofBound(plan, snr -> Decibels.of(snr.withSurfaces()));
  }

  /** With several base stations, each bound is that of the best one. */
  private static Coverage ofBound(Plan plan, ToDoubleFunction<SingleUserSnr.Snr> read) {
    List<Supplier<SingleUserSnr>> cells =
        Cell.all(plan).stream()
            .map(
                cell ->
                    SingleUserSnr.of(
                        cell,
                        new AimedRoutes(cell, TraceAccuracy.MAP, Double.POSITIVE_INFINITY),
                        user(plan)))
            .toList();
    return new Coverage(
        plan,
        () -> {
          List<SingleUserSnr> own = cells.stream().map(Supplier::get).toList();
          return point -> {
            double with = 0;
            double direct = 0;
            for (SingleUserSnr cell : own) {
              SingleUserSnr.Snr snr =
                  cell.at(point, NEGLIGIBLE * Math.max(own.size() > 1 ? 1 : 0, direct));
              with = Math.max(with, snr.withSurfaces());
              direct = Math.max(direct, snr.direct());
            }
            return read.applyAsDouble(new SingleUserSnr.Snr(with, direct, direct, new double[0]));
          };
        });
  }

  private static User user(Plan plan) {
    return RouteEstimator.targets(plan.layout()).get(0);
  }

  private static <T> Supplier<ToDoubleFunction<Vec3>> reading(
      Supplier<Function<Vec3, T>> fields, ToDoubleFunction<T> read) {
    return () -> {
      Function<Vec3, T> own = fields.get();
      return point -> read.applyAsDouble(own.apply(point));
    };
  }

  private static double gainDb(SingleUserSnr.Snr snr) {
    double best = Decibels.of(snr.withSurfaces());
    return best < LEAST_SNR_DB
        ? 0
        : Math.min(MOST_GAIN_DB, Math.max(0, best - Decibels.of(snr.direct())));
  }

  public CoverageArea floor() {
    return floor;
  }

  public double at(Vec3 point) {
    return fields.get().applyAsDouble(point);
  }

  public FloorMap map(CoverageGrid cells, Task task) {
    return FloorMap.measure(cells, floor.mask(cells), fields, task);
  }

  /** Says where a map of a plan shows more power than the base stations send. */
  public static List<String> warnings(Plan plan, CoverageQuantity quantity, FloorMap map) {
    double excess =
        switch (quantity) {
              case SNR, SINR -> map.quantile(1) + plan.radio().noiseDbm();
              case POWER, LEVEL -> map.quantile(1);
              default -> Double.NEGATIVE_INFINITY;
            }
            - sentDbm(plan);
    return excess <= 0.05 || map.shareAbove(Double.NEGATIVE_INFINITY) == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "At its strongest point, the map shows %.1f dB more power than is sent. Antennas there are too close to a panel or the base station for their gain.",
                excess));
  }

  private static double sentDbm(Plan plan) {
    return Decibels.of(
        BaseStations.on(plan.layout()).stream()
            .mapToDouble(station -> Decibels.toRatio(station.powerDbm()))
            .sum());
  }

  /** The cells along the longer side of a map that is made again and again. */
  public static int finestCells(Plan plan) {
    return plan.model().isTraced() ? TRACED_CELLS : DEFAULT_CELLS;
  }
}
