package org.risplanner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Zone;
import org.risplanner.report.text.ZoneText;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ZonesModel;

/**
 * Whether the zones pass, and the share of each. It takes no room in a plan with no requirement.
 */
final class ZoneHeadline extends VBox {
  /**
   * More would take the charts' room. Of more, it shows the worst, and the tooltip has them all.
   */
  static final int MOST_ROWS = 3;

  private final Label outcome = Nodes.output("zones-outcome", "change", "outcome");
  private final Label basis = Nodes.output("zones-basis", "muted");
  private final VBox list = new VBox();
  private final List<VBox> rows = new ArrayList<>();
  private final Tooltip all = Nodes.tooltip("");

  ZoneHeadline(PlanEditor editor, ZonesModel zones) {
    setId("zones");
    getStyleClass().addAll("section", "zones");
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(Nodes.row(outcome, Nodes.spacer(), basis), list);
    Tooltip.install(this, all);
    editor
        .planProperty()
        .map(plan -> plan.layout().hasRequirements())
        .subscribe(any -> Nodes.show(this, any));
    zones.result().subscribe(this::show);
  }

  /** The most lines that a plan's zones take. */
  static int mostLines(Layout layout) {
    List<Zone> zones = layout.zones().stream().filter(zone -> !zone.excluded()).toList();
    long noted =
        zones.stream()
            .filter(
                zone -> BaseStations.several(layout) || zone.requirement().uplinkMbps().isPresent())
            .count();
    return (int) (Math.min(MOST_ROWS, zones.size()) + Math.min(MOST_ROWS, noted));
  }

  private void show(ZonesModel.@Nullable Checked checked) {
    ZoneCheck check = checked == null ? new ZoneCheck(List.of()) : checked.check();
    List<ZoneResult> zones = check.zones();
    outcome.setText(
        zones.isEmpty()
            ? Texts.get("zones.pending")
            : zones.size() == 1
                ? Texts.get(check.passes() ? "zones.onePasses" : "zones.oneFails")
                : check.passes()
                    ? Texts.get("zones.allPass")
                    : Texts.get("zones.someFail", zones.size() - check.passing(), zones.size()));
    outcome.pseudoClassStateChanged(Styles.STATE_SUCCESS, !zones.isEmpty() && check.passes());
    outcome.pseudoClassStateChanged(Styles.STATE_DANGER, !check.passes());
    basis.setText(
        checked != null && checked.draft()
            ? Texts.get("zones.draft")
            : zones.size() > MOST_ROWS ? Texts.get("zones.worst", MOST_ROWS) : "");
    List<ZoneResult> shown =
        zones.size() <= MOST_ROWS
            ? zones
            : zones.stream()
                .sorted(Comparator.comparingDouble(ZoneResult::marginDb))
                .limit(MOST_ROWS)
                .toList();
    Nodes.resize(rows, list.getChildren(), shown.size(), ZoneHeadline::row);
    for (int i = 0; i < shown.size(); i++) {
      fill(rows.get(i), shown.get(i));
    }
    all.setText(zones.stream().map(ZoneHeadline::sentence).collect(Collectors.joining("\n")));
  }

  private static VBox row() {
    Label figure = Nodes.styled(new Label(), "change");
    figure.setMinWidth(USE_PREF_SIZE);
    return new VBox(
        Nodes.row(new Label(), Nodes.spacer(), figure), Nodes.styled(new Label(), "muted"));
  }

  private static void fill(VBox lines, ZoneResult zone) {
    Label cause = (Label) lines.getChildren().get(1);
    cause.setId("zone-limit-" + (zone.index() + 1));
    cause.setText(limit(zone));
    Nodes.show(cause, !cause.getText().isEmpty());
    HBox row = (HBox) lines.getChildren().get(0);
    ((Label) row.getChildren().get(0)).setText(zone.zone().name());
    Label figure = (Label) row.getChildren().get(2);
    figure.setId("zone-share-" + (zone.index() + 1));
    figure.setText(
        zone.fault().isEmpty()
            ? Texts.get(
                "zones.share",
                ZoneText.outcome(zone),
                AdviceText.percent(zone.share()),
                NumberFormats.show(100 * zone.zone().requirement().share()))
            : ZoneText.outcome(zone));
    figure.setAccessibleHelp(sentence(zone));
    figure.pseudoClassStateChanged(Styles.STATE_SUCCESS, zone.passes());
    figure.pseudoClassStateChanged(Styles.STATE_DANGER, !zone.passes());
  }

  private static String sentence(ZoneResult zone) {
    return zone.fault().isEmpty()
        ? Texts.get(
                "zones.sentence",
                zone.zone().name(),
                ZoneText.outcome(zone),
                AdviceText.percent(zone.share()),
                ZoneText.requirement(zone.zone().requirement()))
            + (" " + limit(zone)).stripTrailing()
        : zone.fault();
  }

  /** Empty unless interference has a large part in failing it, or it has an uplink requirement. */
  private static String limit(ZoneResult zone) {
    if (!zone.fault().isEmpty()) {
      return "";
    }
    if (!zone.passes()
        && zone.limit() == ZoneResult.Direction.DOWNLINK
        && zone.interferenceDb() >= Math.min(-zone.marginDb(), ZoneResult.INTERFERED_DB)) {
      return Texts.get("zones.limit.interference", zone.interferenceDb());
    }
    return zone.zone().requirement().uplinkMbps().isPresent()
        ? Texts.get("zones.limit." + zone.limit().key())
        : "";
  }
}
