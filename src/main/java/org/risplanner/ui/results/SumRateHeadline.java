package org.risplanner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.StopReason;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.ResultsModel;

/** The sum rate, with its interval and its change from the pinned plan. */
public final class SumRateHeadline extends VBox {
  /** A rate below this is rounding error. */
  private static final double NOTHING = 1e-12;

  private final ResultsModel results;
  private final Label rate = Nodes.output("sum-rate", "rate");
  private final Label interval = Nodes.output("sum-rate-interval", "interval");
  private final Label basis = Nodes.output("sum-rate-basis", "muted");
  private final Label fairness = Nodes.output("objective-value", "heading");
  private final Label megabits = Nodes.output("sum-rate-megabits", "heading");
  private final Label other = Nodes.output("other-throughput", "muted");
  private final Label served = Nodes.output("users-served", "muted");
  private final Label change = Nodes.output("sum-rate-change", "change");

  private final Label sides = Nodes.output("pinned-sides", "muted");

  public SumRateHeadline(ResultsModel results) {
    this.results = results;
    Nodes.show(sides, false);
    Nodes.show(served, false);
    sides.setMinHeight(USE_PREF_SIZE);
    HBox figures = Nodes.row(rate, interval, Nodes.label("unit.rate", "muted"));
    figures.getStyleClass().add("figures");
    Button pin = new UserAction("results.pin", Feather.BOOKMARK, results::pin).button();
    Button restore =
        new UserAction("results.restore", Feather.CORNER_UP_LEFT, results::restorePinned)
            .iconButton();
    getChildren()
        .add(
            Nodes.section(
                "results.sumRate",
                new VBox(figures, megabits, other, served, basis, fairness, change, sides),
                restore,
                Nodes.styled(pin, Styles.FLAT)));
    results.pinned().subscribe(pinned -> show());
    results.latest().subscribe(result -> show());
  }

  private void show() {
    Evaluation result = results.latest().get();
    if (result == null) {
      rate.setText("…");
      return;
    }
    Estimate estimate = result.averages().sumRate();
    rate.setText(figure(estimate.mean(), ""));
    interval.setText(plusMinus(estimate));
    Nodes.show(interval, estimate.halfWidth().isPresent());
    int wanted = result.plan().realizations();
    Radio radio = result.plan().radio();
    megabits.setText(
        radio.bandwidthHz() > 0 ? Texts.get("unit.megabits", radio.megabits(estimate.mean())) : "");
    Nodes.show(megabits, radio.bandwidthHz() > 0);
    basis.setText(
        switch (result.stage()) {
          case PREVIEW ->
              Texts.get(
                  result.plan().model() == Model.MULTIPATH
                      ? "results.fewerPaths"
                      : result.first().solution().stopReason() == StopReason.CANCELLED
                          ? "results.converging"
                          : wanted == 1 ? "results.onePreview" : "results.preview");
          case STEP -> Texts.get("results.step");
          case SETTLING -> Texts.get("results.settling", estimate.count(), wanted);
          case COMPLETE ->
              wanted == 1
                  ? Texts.get("results.oneRealization")
                  : Texts.get("results.complete", wanted);
        });
    showThroughput(result);
    Objective objective = result.plan().solver().objective();
    Nodes.show(
        fairness, objective != Objective.SUM_RATE && result.stage() != Evaluation.Stage.STEP);
    change.setVisible(result.stage() != Evaluation.Stage.STEP);
    Estimate value = result.averages().objective();
    fairness.setText(
        Texts.get("results.value." + objective.key())
            + " "
            + (figure(value.mean(), "") + " " + plusMinus(value)).strip()
            + " "
            + Texts.get("unit.rate"));
    showChange(result, results.pinned().get());
  }

  /** The other kind of throughput, for the same SINRs. */
  private void showThroughput(Evaluation result) {
    SolverSettings solver = result.plan().solver();
    boolean stepping = result.stage() == Evaluation.Stage.STEP;
    Throughput beside =
        solver.throughput() == Throughput.PRACTICAL && !stepping
            ? Throughput.SHANNON
            : Throughput.PRACTICAL;
    other.setText(
        Texts.get("results.other." + beside.key(), figure(result.averages().sumRate(beside), "")));
    served.setText(
        Texts.get(
            "results.served",
            AdviceText.served(result.averages().usersServed(), result.averages().users())));
    Nodes.show(served, solver.targetRate() > 0);
  }

  private void showChange(Evaluation result, @Nullable Averages pinned) {
    double sign = 0;
    if (results.isPinned(result.plan())) {
      change.setText(Texts.get("results.isPinned"));
    } else if (pinned == null) {
      change.setText(Texts.get("results.pinnedLater"));
    } else {
      boolean complete = result.stage() == Evaluation.Stage.COMPLETE;
      Estimate difference =
          complete
              ? result.averages().changeFrom(pinned)
              : result.averages().pairedChangeFrom(pinned);
      double mean = Math.abs(difference.mean()) > NOTHING ? difference.mean() : 0;
      sign = Math.abs(mean) > difference.halfWidth().orElse(0) ? Math.signum(mean) : 0;
      change.setText(
          Texts.get(
              complete ? "results.change" : "results.changeSoFar",
              (figure(mean, "+") + " " + plusMinus(difference)).strip()));
    }
    Nodes.show(
        sides,
        pinned != null
            && !results.isPinned(result.plan())
            && result.stage() != Evaluation.Stage.STEP);
    if (pinned != null) {
      sides.setText(
          Texts.get(
              "results.sides",
              side(result.plan().solver().objective(), result.averages()),
              side(results.pinnedObjective(), pinned)));
    }
    change.pseudoClassStateChanged(Styles.STATE_SUCCESS, sign > 0);
    change.pseudoClassStateChanged(Styles.STATE_DANGER, sign < 0);
  }

  private static String side(Objective objective, Averages averages) {
    return Texts.get(
        "results.side",
        AdviceText.objective(objective),
        AdviceText.served(averages.usersServed(), averages.users()));
  }

  static String plusMinus(Estimate estimate) {
    return estimate.halfWidth().isPresent()
        ? "± " + figure(estimate.halfWidth().getAsDouble(), "")
        : "";
  }

  /** Two decimals, or two digits of a rate too small for those. */
  static String figure(double value, String flag) {
    boolean tiny = Math.abs(value) < 0.01 && Math.abs(value) > NOTHING;
    return String.format(Locale.ROOT, "%" + flag + (tiny ? ".2g" : ".2f"), value)
        .replaceFirst("^-", "−");
  }
}
