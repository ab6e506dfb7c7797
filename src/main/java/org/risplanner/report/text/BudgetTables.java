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

  /** What {@link #receptions} shows. */
  public static final String RECEPTIONS =
      "All is of the first realization, whose fading is part of the array gain. The routes add up as fields to the signal. The rate is the throughput at the effective SINR, times the airtime: the share of the time and the band in which the user is served.";

  private BudgetTables() {}

  /** The objective, and whom it serves with and without the surfaces. */
  public static String basis(LinkBudget budget, Plan plan) {
    int users = budget.gains().size();
    return AdviceText.format(
        "Solved for the %s. Users served: %s with the surfaces, %s without.",
        AdviceText.objective(plan.solver().objective()),
        AdviceText.served(budget.servedWith(), users),
        AdviceText.served(budget.servedWithout(), users));
  }

  /** In Mbit/s if the plan has a bandwidth. */
  public static Table gains(LinkBudget budget, Radio radio) {
    RateUnit unit = new RateUnit(radio);
    return Columns.of(budget.gains())
        .text("User", gain -> gain.user() + 1)
        .text(unit.heading("With surfaces"), gain -> unit.figure(gain.with()))
        .text(unit.heading("Without"), gain -> unit.figure(gain.without()))
        .text("Power of all streams (dBm)", gain -> power(gain.powerDbm()))
        .table();
  }

  /** Signal less interference and noise, less what is unused, is the SINR. */
  public static Table receptions(LinkBudget budget, Radio radio) {
    RateUnit unit = new RateUnit(radio);
    return Columns.of(budget.receptions())
        .text("User", each -> each.user() + 1)
        .text("Signal (dBm)", each -> power(each.signalDbm()))
        .text("Interference and noise (dBm)", each -> power(each.interferenceAndNoiseDbm()))
        .text(
            "Fading and cap (dB)",
            each -> each.airtime() > 0 ? Table.figure(-each.unusedDb(), 1) : "–")
        .text(
            "Effective SINR (dB)",
            each -> Table.isSignal(each.sinrDb()) ? Table.figure(each.sinrDb(), 1) : "no signal")
        .figure("Airtime (%)", 1, each -> 100 * each.airtime())
        .text(unit.heading("Rate"), each -> unit.figure(each.rate()))
        .table();
  }

  public static Table paths(LinkBudget budget) {
    return Columns.of(budget.lines())
        .text("User", line -> line.user() + 1)
        .text("Route", line -> route(line.via()))
        .text("Links (m)", line -> lengths(line.metres()))
        .text("Sent (dBm)", line -> power(line.sentDbm()))
        .figure("Free-space path loss (dB)", 1, line -> -line.freeSpaceLossDb())
        .text(
            "Walls (dB)",
            line -> line.wallsDb() >= -Decibels.FLOOR ? "opaque" : Table.figure(-line.wallsDb(), 1))
        .figure("Reflection (dB)", 1, line -> -line.reflectionDb())
        .text(
            "Array gain (dB)",
            line -> line.receivedDbm() > Decibels.FLOOR ? Table.figure(line.arrayGainDb(), 1) : "–")
        .text("Received (dBm)", line -> power(line.receivedDbm()))
        .table();
  }

  private static String lengths(List<Double> metres) {
    return metres.stream().map(leg -> Table.figure(leg, 1)).collect(Collectors.joining(" + "));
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
