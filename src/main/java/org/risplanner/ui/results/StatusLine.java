package org.risplanner.ui.results;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.Model;
import org.risplanner.plan.SiteEdits;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.LongWork;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * The solver, its time, its progress and the warnings. Only the warnings stay on other pages than
 * the plan.
 */
public final class StatusLine extends StatusBar {
  private final ResultsModel results;
  private final Label state = Nodes.output("status", "muted");
  private final Label warning = Nodes.output("warnings", "caution");
  private final HBox jobs = Nodes.row();
  private List<String> warnings = List.of();
  private final List<Node> bars = new ArrayList<>();

  public StatusLine(PlanEditor editor, ResultsModel results, ObservableValue<String> page) {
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
    getStyleClass().add("status-line");
    setText("");
    setFocusTraversable(false);
    state.setMinWidth(USE_PREF_SIZE);
    warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    warning.setFocusTraversable(true);
    warning.setOnMouseClicked(event -> listWarnings());
    warning.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
            listWarnings();
          }
        });
    Nodes.explain(warning, Texts.get("status.warnings.tip"));
    Button resume = new UserAction("status.resume", Feather.PLAY, results::request).button();
    results.stopped().subscribe(stopped -> Nodes.show(resume, stopped));
    HBox parts =
        Nodes.styled(Nodes.row(state, resume, jobs, warning, reorder, multipath), "status-parts");
    getLeftItems().add(parts);
    page.subscribe(
        now -> {
          boolean onPlanPage = now.equals("page.plan");
          List.of(state, reorder, multipath).forEach(part -> part.setOpacity(onPlanPage ? 1 : 0));
          warning.setOpacity(now.equals("page.channels") ? 0 : 1);
          show();
        });
    results.latest().subscribe(result -> show());
    results.outdated().subscribe(outdated -> show());
    results.failure().subscribe(failure -> show());
  }

  /** Shows this work here once it takes long, unless work that was added before it is showing. */
  public void watch(LongWork work, String key) {
    JobBar bar = new JobBar(work, Texts.get(key) + ": ");
    bar.setId(Nodes.id(key));
    HBox place = new HBox(bar);
    List<Node> earlier = List.copyOf(bars);
    bars.add(bar);
    Runnable show =
        () -> Nodes.show(place, bar.isVisible() && earlier.stream().noneMatch(Node::isVisible));
    bars.forEach(each -> each.visibleProperty().subscribe(visible -> show.run()));
    jobs.getChildren().add(place);
  }

  private void show() {
    Evaluation result = results.latest().get();
    warnings = result == null ? List.of() : result.first().warnings();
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
              first.solvedBy().equals(result.plan().solver().solverKey())
                  ? Solvers.label(first.solvedBy())
                  : Texts.get("status.solvedBy", first.solvedBy()),
              Texts.get("status." + first.stopReason().key(), first.iterations()),
              result.averages().draws(),
              Math.max(result.plan().realizations(), result.averages().draws()),
              result.seconds() < 1
                  ? Texts.get("unit.ms", 1000 * result.seconds())
                  : Texts.get("unit.s", result.seconds())));
    }
    warning.setVisible(!warnings.isEmpty());
    warning.setText(
        warnings.size() > 1
            ? Texts.get("status.warnings", warnings.size(), warnings.get(0))
            : String.join("", warnings));
  }

  private void listWarnings() {
    VBox list = Nodes.styled(new VBox(), "roomy", "warning-list");
    list.setId("warning-list");
    warnings.forEach(text -> list.getChildren().add(Nodes.styled(new Label(text), "wrapping")));
    PopOver popOver = new PopOver(list);
    popOver.setArrowLocation(PopOver.ArrowLocation.BOTTOM_CENTER);
    popOver.setDetachable(false);
    popOver.setAnimated(false);
    // With no compositor, whatever is transparent around a pop-up shows as white.
    popOver.setArrowSize(0);
    popOver.setCornerRadius(0);
    popOver.show(warning);
  }

  private static List<Integer> betterOrder(ResultsModel results) {
    Evaluation result = results.latest().get();
    return result == null || results.outdated().get()
        ? List.of()
        : result.first().findings().betterOrder();
  }
}
