package org.risplanner.channel.network;

import java.util.Arrays;
import java.util.List;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Plan;

/**
 * How the base stations that are on act on a user who is alone. They count from 0, among those
 * alone.
 */
public final class CellCoupling {
  private final Plan plan;
  private final double[] transmitSnr;
  private final int[] antennas;
  private final double[][] leakage;
  private final boolean[][] together;

  private CellCoupling(Plan plan, List<BaseStation> stations) {
    this.plan = plan;
    int count = stations.size();
    transmitSnr =
        stations.stream()
            .mapToDouble(station -> Decibels.toRatio(station.powerDbm() - plan.radio().noiseDbm()))
            .toArray();
    antennas = stations.stream().mapToInt(BaseStation::antennas).toArray();
    leakage = new double[count][count];
    together = new boolean[count][count];
    for (int server = 0; server < count; server++) {
      for (int other = 0; other < count; other++) {
        double overlap =
            BaseStations.overlap(stations.get(server), stations.get(other), plan.radio());
        together[server][other] =
            other == server || (overlap == 1 && plan.solver().cooperation() == Cooperation.JOINT);
        leakage[server][other] = together[server][other] ? 0 : overlap / antennas[other];
      }
    }
  }

  public static CellCoupling of(Plan plan) {
    return new CellCoupling(plan, BaseStations.on(plan.layout()));
  }

  /** That of one of them by itself. */
  public CellCoupling alone(int cell) {
    return new CellCoupling(plan, List.of(BaseStations.on(plan.layout()).get(cell)));
  }

  public int count() {
    return antennas.length;
  }

  /** A base station's power over the noise. */
  public double transmitSnr(int cell) {
    return transmitSnr[cell];
  }

  public int antennas(int cell) {
    return antennas[cell];
  }

  /** Whether a base station sends the stream of another's user. Each sends with itself. */
  public boolean sendsWith(int server, int other) {
    return together[server][other];
  }

  /**
   * The interference that another base station causes, as a share of what its aimed beam would
   * bring.
   */
  public double leakage(int server, int other) {
    return leakage[server][other];
  }

  /** The most of that, over all servers. */
  public double mostLeakage(int cell) {
    return Arrays.stream(leakage).mapToDouble(row -> row[cell]).max().orElseThrow();
  }
}
