package org.risplanner.channel.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/**
 * One realization of a plan as cells.
 *
 * @param serving each user's base station
 * @param members the cells that send to anyone, each with the users whose channel it overlaps
 */
public record Network(
    Plan plan, List<Node.Receiver> receivers, List<Integer> serving, List<Member> members) {
  /**
   * A cell with its place in the whole.
   *
   * @param firstAntenna among those of all base stations that are on
   * @param users the indices of its receivers
   * @param overlaps for each of those, the share of the cell's channel that lies in the user's
   */
  public record Member(Cell cell, int firstAntenna, List<Integer> users, List<Double> overlaps) {}

  /** A base station with nobody to send to is silent, and so is left out. */
  public static Network of(Plan plan, int realization, Association association) {
    return of(plan, realization, association, false);
  }

  /** With {@code silentToo}, every base station that some user could hear has its cell. */
  public static Network of(Plan plan, int realization, Association association, boolean silentToo) {
    Layout layout = plan.layout();
    List<Node.Receiver> receivers = receivers(plan, realization);
    List<Integer> on = BaseStations.indicesOn(layout);
    List<Integer> serving =
        on.size() == 1
            ? Collections.nCopies(receivers.size(), on.get(0))
            : List.copyOf(association.serving(plan, realization));
    List<BaseStation> stations = layout.baseStations();
    List<Member> members = new ArrayList<>();
    int firstAntenna = 0;
    for (int b : on) {
      List<Double> overlaps =
          serving.stream()
              .map(own -> BaseStations.overlap(stations.get(b), stations.get(own), plan.radio()))
              .toList();
      List<Integer> users =
          IntStream.range(0, serving.size()).filter(k -> overlaps.get(k) > 0).boxed().toList();
      if (serving.contains(b)
          || (plan.solver().cooperation() == Cooperation.JOINT && overlaps.contains(1.0))
          || (silentToo && !users.isEmpty())) {
        members.add(
            new Member(
                Cell.of(plan, b, realization, users.stream().map(receivers::get).toList()),
                firstAntenna,
                users,
                users.stream().map(overlaps::get).toList()));
      }
      firstAntenna += stations.get(b).antennas();
    }
    return new Network(plan, receivers, serving, List.copyOf(members));
  }

  /** The cell of each base station that is on, with all the users. */
  public static List<Cell> candidates(Plan plan, int realization) {
    List<Node.Receiver> receivers = receivers(plan, realization);
    return BaseStations.indicesOn(plan.layout()).stream()
        .map(b -> Cell.of(plan, b, realization, receivers))
        .toList();
  }

  private static List<Node.Receiver> receivers(Plan plan, int realization) {
    List<User> users = UserPlacement.users(plan, realization);
    return IntStream.range(0, users.size())
        .mapToObj(k -> Node.Receiver.of(plan.layout().ids().users().get(k), users.get(k)))
        .toList();
  }
}
