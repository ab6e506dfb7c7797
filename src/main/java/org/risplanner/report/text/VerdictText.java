package org.risplanner.report.text;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;

/** A verdict in a few sentences, as far as it is known. */
public final class VerdictText {
  private VerdictText() {}

  /** What the user switched off comes first, since that is then the question. */
  public static String of(Verdict verdict, Plan plan) {
    return Stream.of(
            StationLossText.outage(verdict.outage(), plan),
            verdict.outage() != null && plan.layout().surfaces().isEmpty()
                ? ""
                : ofSurfaces(verdict, plan),
            StationLossText.replacement(verdict, plan))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String ofSurfaces(Verdict verdict, Plan plan) {
    if (plan.layout().hasRequirements()) {
      return ofZones(verdict, plan);
    }
    RateUnit unit = new RateUnit(plan.radio());
    String assumptions = AdviceText.assumptions(plan.solver(), plan.radio());
    int users = plan.layout().userCount();
    String objective = AdviceText.objective(plan.solver().objective());
    String inReach =
        Stream.of(verdict.with(), verdict.without())
                .flatMap(side -> Stream.ofNullable(side.rates()))
                .anyMatch(rates -> rates.outOfReach() > 0)
            ? " for the users in reach"
            : "";
    String rate = unit.text(verdict.with().objective());
    if (plan.layout().surfaces().isEmpty()) {
      return "This plan has no surfaces, and gives a " + objective + " of " + rate + inReach + ".";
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
            : "take the " + objective + " from " + before + " to " + rate + inReach)
        + (users > 1 && verdict.gain(plan) > 0
            ? ", most of all for user " + (verdict.user() + 1)
            : "")
        + range(verdict, plan, figure, counting ? " users" : " " + unit.name())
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

  /** Each is printed in the measure that it was judged by, with its cost if the plan has prices. */
  private static String remedies(
      Verdict verdict, Plan plan, Function<Verdict.Side, String> figure) {
    List<Verdict.Remedy> remedies = verdict.remedies();
    if (remedies == null || remedies.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (Verdict.Remedy remedy : remedies) {
      Function<Verdict.Side, String> measure =
          !plan.layout().hasRequirements() && verdict.with().differsInUsers(remedy.result(), plan)
              ? side -> AdviceText.served(side.served(), plan.layout().userCount()) + " users"
              : figure;
      Verdict.Standing standing = verdict.standing(remedy, plan);
      text.append(" ")
          .append(remedy.words())
          .append(
              switch (standing) {
                case BETTER -> " would do better";
                case AS_GOOD -> " would do as well";
                case NOT_KNOWN -> " may do as well";
                case WORSE -> " would not do as well";
              })
          .append(" (")
          .append(measure.apply(remedy.result()))
          .append(
              measure.equals(figure) && !verdict.countsUsers(plan)
                  ? ""
                  : ", against " + measure.apply(verdict.with()))
          .append(standing == Verdict.Standing.WORSE ? "" : cost(remedy, plan))
          .append(").");
    }
    return text.toString();
  }

  private static String cost(Verdict.Remedy remedy, Plan plan) {
    Prices prices = plan.attachments().prices();

    return prices.equals(Prices.NONE)
        ? ""
        : "; it costs "
            + Table.figure(prices.of(remedy.equipment(), plan.layout()), 0)
            + ", and the surfaces "
            + Table.figure(prices.of(Alternative.of("Present", plan), plan.layout()), 0);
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
