package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.Plan;

/** A verdict in one or two sentences, as far as it is known. */
public final class VerdictText {
  private VerdictText() {}

  public static String of(Verdict verdict, Plan plan) {
    if (plan.layout().hasRequirements()) {
      return ofZones(verdict, plan);
    }
    RateUnit unit = new RateUnit(plan.radio());
    String assumptions = AdviceText.assumptions(plan.solver(), plan.radio());
    int users = plan.layout().userCount();
    String objective = AdviceText.objective(plan.solver().objective());
    String rate = unit.text(verdict.with().objective());
    if (plan.layout().surfaces().isEmpty()) {
      return "This plan has no surfaces, and gives a " + objective + " of " + rate + ".";
    }
    boolean counting = verdict.countsUsers(plan);
    DoubleFunction<String> figure =
        value -> (value > 0 ? "+" : "") + (counting ? Table.figure(value, 1) : unit.figure(value));
    String before = unit.figure(verdict.without().objective());
    return (counting
            ? verdict.gain(plan) > 0 ? "Surfaces help here" : "Surfaces are not worth it here"
            : verdict.benefit().opening())
        + ": with "
        + assumptions
        + ", they "
        + (counting
            ? "serve "
                + AdviceText.served(verdict.with().served(), users)
                + " users, against "
                + AdviceText.served(verdict.without().served(), users)
                + " with none"
            : "take the " + objective + " from " + before + " to " + rate)
        + (users > 1 && verdict.gain(plan) > 0
            ? ", most of all for user " + (verdict.user() + 1)
            : "")
        + range(verdict, plan, figure, "")
        + remedies(verdict, plan, side -> unit.text(side.objective()));
  }

  private static String ofZones(Verdict verdict, Plan plan) {
    ZoneCheck with = verdict.with().zones();
    ZoneCheck without = verdict.without().zones();
    if (plan.layout().surfaces().isEmpty()) {
      return "This plan has no surfaces, and " + AdviceText.zones(with) + ".";
    }
    return AdviceText.benefit(with, without)
        + ": with "
        + AdviceText.assumptions(plan.solver(), plan.radio())
        + ", "
        + AdviceText.zones(with)
        + ", against "
        + AdviceText.percent(without.share())
        + " with none"
        + range(
            verdict,
            plan,
            value -> Table.figure(100 * Math.min(value, 1 - without.share()), 0),
            " points")
        + (failsAtWorst(verdict) ? " In the worst of those cases, not every zone passes." : "")
        + remedies(verdict, plan, side -> AdviceText.percent(side.zones().share()));
  }

  private static String range(
      Verdict verdict, Plan plan, DoubleFunction<String> figure, String unit) {
    Verdict.Range range = verdict.range();
    return range == null
        ? "."
        : " (a gain of "
            + Stream.of(range.least(), range.most())
                .map(figure::apply)
                .distinct()
                .collect(Collectors.joining(" to "))
            + unit
            + (plan.activeWalls().isEmpty() ? " with" : " with other wall and clutter losses,")
            + " panels that lose 5 dB more, or mounting errors).";
  }

  private static String remedies(
      Verdict verdict, Plan plan, Function<Verdict.Side, String> figure) {
    List<Verdict.Remedy> remedies = verdict.remedies();
    if (remedies == null || remedies.isEmpty()) {
      return "";
    }
    List<String> clauses = new ArrayList<>();
    for (Verdict.Remedy remedy : remedies) {
      String would = verdict.doesAsWell(remedy, plan) ? " would" : " would not";
      clauses.add(name(remedy) + would + " do as well (" + figure.apply(remedy.result()) + ")");
    }
    String sentence = String.join(", and ", clauses);
    return " " + Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1) + ".";
  }

  private static String name(Verdict.Remedy remedy) {
    int plates = remedy.equipment().surfaces().size();
    return remedy.role() == PlanComparison.Role.METAL_PLATE
        ? plates == 1 ? "a metal plate" : "metal plates"
        : "moving the base station to "
            + AdviceText.position(remedy.equipment().baseStation().position());
  }

  /** It is certain once less of the zones' area is covered than they require together. */
  private static boolean failsAtWorst(Verdict verdict) {
    List<ZoneResult> zones = verdict.with().zones().zones();
    Verdict.Range range = verdict.range();
    return range != null
        && verdict.with().zones().passes()
        && zones.stream()
                .mapToDouble(
                    zone ->
                        zone.squareMetres()
                            * (verdict.without().zones().share()
                                + range.least()
                                - zone.zone().requirement().share()))
                .sum()
            < 0;
  }
}
