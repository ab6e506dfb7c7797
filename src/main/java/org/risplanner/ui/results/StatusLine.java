package org.risplanner.ui.results;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Model;
import org.risplanner.plan.SiteEdits;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/** The solver, its time, the draws and the warnings. */
public final class StatusLine extends HBox {
  private final ResultsModel results;
  private final Label state = Nodes.output("status", "muted");
  private final Label warning = Nodes.output("warnings", "caution");
  private final Tooltip allWarnings = Nodes.tooltip("");

  public StatusLine(PlanEditor editor, ResultsModel results) {
    Button reorder =
        new UserAction(
                "status.reorder",
                Feather.LIST,
                () ->
                    editor.editLayout(
                        Texts.get("step.reorder"),
                        layout -> SiteEdits.reorder(layout, betterOrder(results))))
            .button();
    results.latest().subscribe(result -> Nodes.show(reorder, !betterOrder(results).isEmpty()));
    results.outdated().subscribe(outdated -> Nodes.show(reorder, !betterOrder(results).isEmpty()));
    Button multipath =
        new UserAction(
                "status.multipath",
                Feather.CORNER_UP_RIGHT,
                () ->
                    editor.edit(
                        Texts.get("status.multipath"),
                        plan -> SiteEdits.switchModel(plan, Model.MULTIPATH)))
            .button();
    multipath.setMinWidth(USE_PREF_SIZE);
    editor
        .planProperty()
        .subscribe(
            plan ->
                Nodes.show(multipath, plan.model() == Model.SITE && !plan.activeWalls().isEmpty()));
    this.results = results;
    getStyleClass().addAll("row", "status-line");
    state.setMinWidth(USE_PREF_SIZE);
    warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    warning.setTooltip(allWarnings);
    getChildren().addAll(state, warning, reorder, multipath);
    results.latest().subscribe(result -> show());
    results.outdated().subscribe(outdated -> show());
    results.failure().subscribe(failure -> show());
  }

  private void show() {
    Evaluation result = results.latest().get();
    List<String> warnings = result == null ? List.of() : result.first().warnings();
    if (!results.failure().get().isEmpty()) {
      state.setText(Texts.get("status.failed"));
      warnings = List.of(results.failure().get());
    } else if (result == null || results.outdated().get()) {
      state.setText(Texts.get("status.solving"));
    } else if (result.stage() == Evaluation.Stage.STEP) {
      state.setText(Texts.get("results.step"));
    } else {
      Solution first = result.first().solution();
      state.setText(
          Texts.get(
              "status.line",
              result.plan().solver().method().label(),
              Texts.get("status." + first.stopReason().key(), first.iterations()),
              result.averages().draws(),
              result.plan().realizations(),
              result.seconds() < 1
                  ? Texts.get("unit.ms", 1000 * result.seconds())
                  : Texts.get("unit.s", result.seconds())));
    }
    warning.setVisible(!warnings.isEmpty());
    warning.setText(
        warnings.size() > 1
            ? Texts.get("status.warnings", warnings.size(), warnings.get(0))
            : String.join("", warnings));
    allWarnings.setText(String.join("\n\n", warnings));
  }

  private static List<Integer> betterOrder(ResultsModel results) {
    Evaluation result = results.latest().get();
    return result == null || results.outdated().get()
        ? List.of()
        : result.first().findings().betterOrder();
  }
}
