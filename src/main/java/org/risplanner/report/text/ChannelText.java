package org.risplanner.report.text;

import java.util.List;
import org.risplanner.advisor.search.ChannelAssignment;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;

/** A channel assignment, before and after. */
public final class ChannelText {
  private ChannelText() {}

  /** A sentence a line. */
  public static String verdict(ChannelAssignment assignment) {
    ChannelAssignment.Figures before = assignment.before();
    ChannelAssignment.Figures after = assignment.after();
    boolean zoned = assignment.plan().layout().hasRequirements();
    String place = zoned ? "in the zones" : "on the floor";
    String channels = AdviceText.count(assignment.allowed().centresHz().size(), "channel");
    if (!assignment.changesAnything()) {
      return AdviceText.format(
          "The present channels stay: no better assignment of %s was found.\nOn average, interference takes %.1f dB %s.",
          channels, before.interferenceDb(), place);
    }
    int changed = changes(assignment).size();
    return AdviceText.count(changed, "base station")
        + (changed == 1 ? " gets" : " get")
        + " another channel"
        + (assignment.isBetter() ? "." : ", because only " + channels + " may be used.")
        + AdviceText.format(
            "\nMean loss to interference %s: %.1f → %.1f dB.\nMean SINR: %.1f → %.1f dB.",
            place, before.interferenceDb(), after.interferenceDb(), before.sinrDb(), after.sinrDb())
        + (zoned
            ? "\nThen "
                + AdviceText.zones(after.zones())
                + ", against "
                + AdviceText.percent(before.zones().share())
                + " now."
            : "");
  }

  /** Of each base station that is on. */
  public static Table table(ChannelAssignment assignment) {
    Layout layout = assignment.plan().layout();
    return Columns.of(BaseStations.indicesOn(layout))
        .text("Base station", b -> BaseStations.name(layout, b))
        .text("Before", b -> channel(assignment.original(), b))
        .text("After", b -> channel(assignment.plan(), b))
        .table();
  }

  /** A line for each base station that gets another channel. */
  public static List<String> changes(ChannelAssignment assignment) {
    return table(assignment).rows().stream()
        .filter(row -> !row.get(1).equals(row.get(2)))
        .map(row -> row.get(0) + ": " + row.get(1) + " → " + row.get(2))
        .toList();
  }

  private static String channel(Plan plan, int station) {
    return AdviceText.channel(
        BaseStations.frequencyHz(plan.layout().baseStations().get(station), plan.radio()));
  }
}
