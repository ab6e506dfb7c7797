package org.risplanner.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;

/** A link budget as tables. */
public final class BudgetTables {
  private static final int PATHS_OF_A_LEG = 3;

  /** With more legs than this, each shows its strongest path alone. */
  private static final int MANY_LEGS = 24;

  private BudgetTables() {}

  /** The objective, and whom it serves with and without the surfaces. */
  public static String basis(LinkBudget budget, Plan plan) {
    int users = budget.gains().size();
    return "Solved for the "
        + AdviceText.objective(plan.solver().objective())
        + ". Users served: "
        + AdviceText.served(budget.servedWith(), users)
        + " with the surfaces, "
        + AdviceText.served(budget.servedWithout(), users)
        + " without.";
  }

  /** In Mbit/s if the plan has a bandwidth. */
  public static Table gains(LinkBudget budget, Radio radio) {
    RateUnit unit = new RateUnit(radio);
    return new Table(
        List.of(
            "User",
            unit.heading("With surfaces"),
            unit.heading("Without"),
            "Power of all streams (dBm)"),
        budget.gains().stream()
            .map(
                gain ->
                    List.of(
                        String.valueOf(gain.user() + 1),
                        unit.figure(gain.with()),
                        unit.figure(gain.without()),
                        power(gain.powerDbm())))
            .toList());
  }

  public static Table paths(LinkBudget budget) {
    return new Table(
        List.of(
            "User",
            "Route",
            "Links (m)",
            "Sent (dBm)",
            "Free-space path loss (dB)",
            "Walls (dB)",
            "Reflection (dB)",
            "Array gain (dB)",
            "Received (dBm)"),
        budget.lines().stream()
            .map(
                line ->
                    List.of(
                        String.valueOf(line.user() + 1),
                        route(line.via()),
                        line.metres().stream()
                            .map(leg -> Table.figure(leg, 1))
                            .collect(Collectors.joining(" + ")),
                        power(line.sentDbm()),
                        Table.figure(-line.freeSpaceLossDb(), 1),
                        line.wallsDb() >= -Decibels.FLOOR
                            ? "opaque"
                            : Table.figure(-line.wallsDb(), 1),
                        Table.figure(-line.reflectionDb(), 1),
                        line.receivedDbm() > Decibels.FLOOR
                            ? Table.figure(line.arrayGainDb(), 1)
                            : "–",
                        power(line.receivedDbm())))
            .toList());
  }

  /** What the strongest propagation paths of each link meet. */
  public static Table legs(LinkBudget budget) {
    return PathTables.links(budget.legs(), budget.legs().size() > MANY_LEGS ? 1 : PATHS_OF_A_LEG);
  }

  private static String route(List<Integer> via) {
    return via.isEmpty()
        ? "direct"
        : via.stream()
            .map(surface -> "S" + (surface + 1))
            .collect(Collectors.joining(" › ", "via ", ""));
  }

  private static String power(double dbm) {
    return dbm > Decibels.FLOOR ? Table.figure(dbm, 1) : "none";
  }
}
