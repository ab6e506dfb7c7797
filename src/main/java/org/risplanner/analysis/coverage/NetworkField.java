package org.risplanner.analysis.coverage;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/**
 * The signal of all base stations together. The strongest serves a point, and the others interfere
 * as far as their channels overlap, each with its power spread evenly over its antennas. Under
 * joint transmission those on the server's channel send with it, in phase.
 */
final class NetworkField implements SignalField {
  /** Where all settings are within this of the best, none of them is said to serve the point. */
  private static final double ALIKE_DB = 1;

  /** Among several base stations, no path is followed below this SNR. */
  private static final double DEEPEST = 3e-4;

  /**
   * To see whether a base station is stronger than the best so far, its paths are followed down to
   * this share of that.
   */
  private static final double RIVAL = 0.03;

  /** If they come to this share, it is traced in full. */
  private static final double CLOSE = 0.3;

  /** An interferer's are followed down to this share of the noise and the interference so far. */
  private static final double INTERFERER = 0.01;

  /** And a joint sender's to this share of the best, since amplitudes add. */
  private static final double PARTNER = 1e-4;

  private final Plan plan;
  private final List<Cell> cells;
  private final List<CellField> fields;
  private final CellCoupling coupling;

  /** By the server and another cell: see {@link CellField#focusedBeside}. */
  private final double[][][] focused;

  private final Map<User, Supplier<Function<Vec3, Signal>>> byAntenna = new HashMap<>();

  NetworkField(Plan plan, Function<Cell, CellField> field) {
    this.plan = plan;
    cells = Cell.all(plan);
    fields = cells.stream().map(field).toList();
    coupling = CellCoupling.of(plan);
    focused = new double[cells.size()][cells.size()][0];
    for (int server = 0; server < focused.length; server++) {
      for (int b = 0; b < focused.length; b++) {
        if (b != server && (coupling.leakage(server, b) > 0 || coupling.sendsWith(server, b))) {
          focused[server][b] = fields.get(b).focusedBeside(fields.get(server));
        }
      }
    }
  }

  @Override
  public synchronized Supplier<Function<Vec3, Signal>> forAntenna(User user) {
    return byAntenna.computeIfAbsent(
        user.withPosition(Vec3.ZERO),
        antenna -> {
          List<Supplier<CellField.Probe>> shared =
              fields.stream().map(field -> field.forAntenna(antenna)).toList();
          return () -> {
            List<CellField.Probe> probes = shared.stream().map(Supplier::get).toList();
            return point ->
                best(
                    probes.size() == 1
                        ? List.of(probes.get(0).at(point, 0))
                        : new Readings(probes, point).all());
          };
        });
  }

  /** Each base station's signal at one point, traced only as deep as it can matter. */
  private final class Readings {
    private final List<CellField.Probe> probes;
    private final Vec3 point;
    private final CellField.Snr[] snr;
    private final double[] depths;

    Readings(List<CellField.Probe> probes, Vec3 point) {
      this.probes = probes;
      this.point = point;
      snr = new CellField.Snr[probes.size()];
      depths = new double[probes.size()];
      Arrays.fill(depths, Double.POSITIVE_INFINITY);
    }

    /** The nearest come first, since the likely server lets the others be traced least. */
    List<CellField.Snr> all() {
      List<Integer> order =
          IntStream.range(0, snr.length)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      b ->
                          Math.pow(cells.get(b).baseStation().position().distanceTo(point), 2)
                              / coupling.transmitSnr(b)))
              .toList();
      int server = order.get(0);
      read(server, 0);
      double disturbance = 1;
      for (int b : order.subList(1, order.size())) {
        // With fewer antennas, a weaker signal can still have the higher level.
        double toBeat =
            strength(server).getMin()
                * Math.min(1, (double) coupling.antennas(b) / coupling.antennas(server));
        read(b, Math.min(RIVAL * toBeat, depthBeside(server, b, disturbance)));
        if (strength(b).getMax() > CLOSE * toBeat) {
          read(b, 0);
        }
        if (strength(b).getMin() > strength(server).getMin()) {
          server = b;
          disturbance = 1;
        } else {
          disturbance += interference(server, b);
        }
      }
      disturbance = 1;
      for (int b : order) {
        read(b, depthBeside(server, b, disturbance));
        disturbance += interference(server, b);
      }
      return List.of(snr);
    }

    private double depthBeside(int server, int other, double disturbance) {
      return coupling.sendsWith(server, other)
          ? PARTNER * strength(server).getMin()
          : INTERFERER * disturbance / coupling.leakage(server, other);
    }

    private double interference(int server, int other) {
      return coupling.leakage(server, other) * means(snr[other].otherwise()).getMin();
    }

    private void read(int cell, double leastSnr) {
      double depth = Math.max(DEEPEST, leastSnr);
      if (depth < depths[cell]) {
        depths[cell] = depth;
        snr[cell] = probes.get(cell).at(point, depth);
      }
    }

    private DoubleSummaryStatistics strength(int cell) {
      return means(snr[cell].serving());
    }
  }

  private static DoubleSummaryStatistics means(double[][] bySetting) {
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    for (double[] band : bySetting) {
      means.accept(mean(band));
    }
    return means;
  }

  private static double mean(double[] band) {
    double sum = 0;
    for (double each : band) {
      sum += each;
    }
    return sum / band.length;
  }

  /** Under the setting that serves the point best. */
  private Signal best(List<CellField.Snr> snr) {
    List<Signal> underEach =
        IntStream.range(0, snr.get(0).serving().length)
            .mapToObj(setting -> under(setting, snr))
            .toList();
    Signal best =
        Collections.max(
            underEach,
            Comparator.comparingDouble(Signal::rate).thenComparingDouble(Signal::sinrDb));
    return underEach.size() > 1
            && underEach.stream().allMatch(other -> other.sinrDb() > best.sinrDb() - ALIKE_DB)
        ? best.withSetting(-1)
        : best;
  }

  private Signal under(int setting, List<CellField.Snr> all) {
    double[] strengths = all.stream().mapToDouble(each -> mean(each.serving()[setting])).toArray();
    int server = Vectors.indexOfLargest(strengths.length, b -> strengths[b]);
    double[] snr = all.get(server).serving()[setting].clone();
    double[] sinr = new double[snr.length];
    double[] uplink = new double[snr.length];
    double userSnr = Decibels.toRatio(plan.radio().userPowerDbm() - plan.radio().noiseDbm());
    for (int c = 0; c < snr.length; c++) {
      double amplitude = 0;
      double disturbance = 1;
      for (int b = 0; b < strengths.length; b++) {
        double[] band = (b == server ? all.get(b).serving() : all.get(b).otherwise())[setting];
        double own =
            band[c * band.length / snr.length]
                + Vectors.dot(focused[server][b], all.get(server).aimed());
        disturbance += coupling.leakage(server, b) * own;
        if (coupling.sendsWith(server, b)) {
          amplitude += Math.sqrt(own);
          uplink[c] += own * userSnr / coupling.transmitSnr(b);
        }
      }
      snr[c] = amplitude * amplitude;
      sinr[c] = snr[c] / disturbance;
    }
    double level =
        IntStream.range(0, strengths.length)
            .mapToDouble(b -> Decibels.of(strengths[b]) - Decibels.of(coupling.antennas(b)))
            .max()
            .orElseThrow();
    return new Signal(
        Decibels.of(mean(sinr)),
        Decibels.of(mean(snr)),
        rate(sinr),
        level + plan.radio().noiseDbm(),
        Decibels.of(mean(uplink)),
        rate(uplink),
        strengths[server] > 0 ? cells.get(server).station() : -1,
        setting);
  }

  private double rate(double[] band) {
    return Arrays.stream(band).map(plan.solver().throughput()::rate).average().orElseThrow();
  }
}
