package org.risplanner.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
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

  /** What {@link #interference} shows. */
  public static final String INTERFERENCE =
      "The strongest other base stations at each user in the first realization, within its channel and while it is served. Direct and Reflected are each taken alone, and add up as fields to the total. So the surfaces add interference where their change is positive, and cancel it where it is negative.";

  private BudgetTables() {}

  /**
   * The objective, and whom it serves with and without the surfaces, and which base stations are
   * silent.
   */
  public static String basis(LinkBudget budget, Plan plan) {
    int users = budget.gains().size();
    return AdviceText.format(
            "Solved for the %s. Users served: %s with the surfaces, %s without.",
            AdviceText.objective(plan.solver().objective()),
            AdviceText.served(budget.servedWith(), users),
            AdviceText.served(budget.servedWithout(), users))
        + (" " + silent(budget, plan)).stripTrailing();
  }

  /**
   * A sentence on the base stations with no user in the first realization; empty if there are none.
   */
  public static String silent(LinkBudget budget, Plan plan) {
    return StationText.silent(
        plan, budget.receptions().stream().map(LinkBudget.Reception::station).toList());
  }

  /** What each user receives of other base stations. It has no rows if none is heard. */
  public static Table interference(LinkBudget budget, Plan plan) {
    Layout layout = plan.layout();
    boolean surfaces = !layout.surfaces().isEmpty();
    return Columns.of(budget.interference())
        .text("User", each -> each.user() + 1)
        .text("Interference from", each -> StationText.label(layout, each.station()))
        .text("Sent (dBm)", each -> power(each.sentDbm()))
        .text("Direct (dBm)", each -> power(each.directDbm()))
        .textIf(surfaces, "Reflected (dBm)", each -> power(each.reflectedDbm()))
        .textIf(surfaces, "Mostly", each -> each.via().isEmpty() ? "none" : route(each.via()))
        .text("Total (dBm)", each -> power(each.totalDbm()))
        .textIf(surfaces, "Change by surfaces (dB)", BudgetTables::change)
        .table();
  }

  private static String change(LinkBudget.Interference each) {
    String figure = Table.figure(each.totalDbm() - each.directDbm(), 1);
    return Math.min(each.totalDbm(), each.directDbm()) <= Decibels.FLOOR
        ? "–"
        : figure.matches("−.*|0\\.0") ? figure : "+" + figure;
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
  public static Table receptions(LinkBudget budget, Plan plan) {
    RateUnit unit = new RateUnit(plan.radio());
    return Columns.of(budget.receptions())
        .text("User", each -> each.user() + 1)
        .textIf(
            BaseStations.several(plan.layout()),
            "Base station",
            each -> StationText.label(plan.layout(), each.station()))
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

  public static Table paths(LinkBudget budget, Plan plan) {
    return Columns.of(budget.lines())
        .text("User", line -> line.user() + 1)
        .textIf(
            BaseStations.several(plan.layout()),
            "From",
            line -> StationText.label(plan.layout(), line.station()))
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
  public static Table legs(LinkBudget budget, Plan plan) {
    return PathTables.links(
        plan.layout(), budget.legs(), budget.legs().size() > MANY_LEGS ? 1 : PATHS_OF_A_LEG);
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
