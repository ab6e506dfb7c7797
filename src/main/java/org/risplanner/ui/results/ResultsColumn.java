package org.risplanner.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.zones.CoverageTraining;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.advice.VerdictModel;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.BeamPatternModel;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * The right column: the sum rate, each user's part in it, the convergence, and the phases or a
 * beam. A presentation shows one of the last three.
 */
public final class ResultsColumn extends VBox {
  private final VerdictModel verdict;
  private final UserBars users = new UserBars();
  private final ConvergenceChart convergence = new ConvergenceChart();
  private final BandChart band = new BandChart();
  private final PhaseMaps heatmaps;

  public ResultsColumn(Session session, SumRateHeadline headline) {
    ResultsModel results = session.results();
    verdict = session.verdict();
    heatmaps =
        new PhaseMaps(
            session
                .editor()
                .planProperty()
                .map(plan -> plan.solver().phases())
                .map(GivenPhases::source)
                .orElse(""),
            session.imports()::loadPhases,
            session.imports()::loadPhases,
            () -> session.editor().edit(Texts.get("phases.release"), Plan::withoutGivenPhases));
    setId("results");
    getStyleClass().add("results-column");
    VBox trace = traceOrBand();
    VBox phases = phases(session.patterns());
    for (VBox section : List.of(trace, phases)) {
      section.setMinHeight(0);
      section.setPrefHeight(0);
      setVgrow(section, Priority.ALWAYS);
    }
    phases.maxHeightProperty().bind(widthProperty().multiply(0.85));
    List<Node> charts = List.of(users, trace, phases);
    ObjectProperty<Integer> single = new SimpleObjectProperty<>(1);
    List<String> keys = List.of("present.users", "present.trace", "present.phases");
    HBox choice = Nodes.styled(Nodes.pills(List.of(0, 1, 2), keys::get, single), "slim", "section");
    Runnable arrange =
        () -> {
          boolean presenting = session.appearance().presenting().get();
          Nodes.show(choice, presenting);
          charts.forEach(
              chart -> Nodes.show(chart, !presenting || chart.equals(charts.get(single.get()))));
        };
    single.subscribe(chosen -> arrange.run());
    session.appearance().presenting().subscribe(presenting -> arrange.run());
    getChildren()
        .addAll(
            new ZoneHeadline(session.editor(), session.zones()),
            headline,
            choice,
            users,
            trace,
            phases);
    OutdatedMarker.mark(this, results);
    verdict
        .helpedByFairness()
        .subscribe(user -> Optional.ofNullable(results.latest().get()).ifPresent(this::show));
    results
        .latest()
        .subscribe(
            result -> {
              if (result != null) {
                show(result);
              }
            });
  }

  private VBox traceOrBand() {
    ObjectProperty<Boolean> byFrequency = new SimpleObjectProperty<>(false);
    StackPane body = new StackPane();
    body.setMinSize(0, 0);
    setVgrow(body, Priority.ALWAYS);
    byFrequency.subscribe(wanted -> body.getChildren().setAll(wanted ? band : convergence));
    return Nodes.styled(
        new VBox(
            Nodes.styled(
                Nodes.pills(
                    List.of(false, true),
                    wanted -> wanted ? "results.band" : "results.trace",
                    byFrequency),
                "slim"),
            body),
        "section");
  }

  private VBox phases(BeamPatternModel patterns) {
    StackPane body = new StackPane();
    body.setMinSize(0, 0);
    setVgrow(body, Priority.ALWAYS);
    Supplier<Node> pattern = Nodes.lazily(() -> new PatternPlot(patterns));
    patterns
        .wanted()
        .subscribe(wanted -> body.getChildren().setAll(wanted ? pattern.get() : heatmaps));
    return Nodes.styled(
        new VBox(
            Nodes.styled(
                Nodes.pills(
                    List.of(false, true),
                    beam -> beam ? "results.beam" : "results.phases",
                    patterns.wanted()),
                "slim"),
            body),
        "section");
  }

  private void show(Evaluation result) {
    boolean stepping = result.stage() == Evaluation.Stage.STEP;
    // The charts keep their height under several zones.
    users.giveUpRows(Math.max(0, ZoneHeadline.mostLines(result.plan().layout()) - 1));
    users.nameStations(result);
    users.show(
        result.averages(),
        result.plan().solver(),
        result.plan().radio(),
        stepping ? OptionalInt.empty() : verdict.helpedByFairness().get());
    convergence.countSteps(stepping);
    convergence.showShares(
        !stepping
            && PhaseControl.needsTraining(result.plan())
            && CoverageTraining.applies(result.plan()));
    convergence.explainBaseline(result.plan());
    band.show(result);
    convergence.show(
        stepping ? SolverSettings.of(Method.FP) : result.plan().solver(),
        result.first().solution(),
        result.baseline(),
        result.stage() == Evaluation.Stage.PREVIEW);
    heatmaps.show(
        result.plan().layout().surfaces().stream().map(Surface::grid).toList(),
        result.first().solution(),
        SurfaceUse.of(result));
  }
}
