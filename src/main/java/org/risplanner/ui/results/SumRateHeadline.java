package org.risplanner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.beamforming.StopReason;
import org.risplanner.math.Estimate;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Throughput;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.advice.VerdictModel;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.NumberFormats;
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
  private final Label unit = Nodes.label("unit.rate", "muted");
  private final Label other = Nodes.output("other-throughput", "muted");
  private final Label served = Nodes.output("users-served", "heading");
  private final Label change = Nodes.output("sum-rate-change", "change");

  private final Label sides = Nodes.output("pinned-sides", "muted");

  private final Label gain = Nodes.output("gain-over-none", "heading");
  private final VerdictModel verdict;

  public SumRateHeadline(ResultsModel results, VerdictModel verdict) {
    this.results = results;
    this.verdict = verdict;
    basis.setWrapText(true);
    basis.setMinHeight(USE_PREF_SIZE);
    Nodes.show(sides, false);

    sides.setMinHeight(USE_PREF_SIZE);
    HBox figures = Nodes.row(rate, interval, unit);
    figures.getStyleClass().add("figures");
    Button pin = new UserAction("results.pin", Feather.BOOKMARK, results::pin).button();
    Button restore =
        new UserAction("results.restore", Feather.CORNER_UP_LEFT, results::restorePinned)
            .iconButton();
    VBox body = new VBox(figures, megabits, fairness, gain, served, other, basis, change, sides);
    getChildren()
        .add(Nodes.section("results.sumRate", body, restore, Nodes.styled(pin, Styles.FLAT)));

    Changes.follow(this::show, verdict.result(), results.pinned(), results.latest());
  }

  private void show() {
    Evaluation result = results.latest().get();
    if (result == null) {
      rate.setText("…");
      return;
    }
    Estimate estimate = result.averages().sumRate();
    boolean nothing = ServiceLevel.isNothing(estimate.mean());
    rate.setText(headline(estimate.mean()));
    Nodes.show(unit, !nothing);
    interval.setText(plusMinus(estimate));
    Nodes.show(interval, !nothing && estimate.halfWidth().isPresent());
    int wanted = Math.max(result.plan().realizations(), estimate.count());
    Radio radio = result.plan().radio();
    megabits.setText(
        radio.bandwidthHz() > 0 ? Texts.get("unit.megabits", radio.megabits(estimate.mean())) : "");
    Nodes.show(megabits, radio.bandwidthHz() > 0);
    basis.setText(
        switch (result.stage()) {
          case PREVIEW ->
              Texts.get(
                  result.plan().model().isTraced()
                      ? "results.fewerPaths"
                      : result.first().solution().stopReason() == StopReason.CANCELLED
                          ? "results.converging"
                          : wanted == 1 ? "results.onePreview" : "results.preview");
          case STEP -> Texts.get("results.step");
          case SETTLING ->
              Texts.get(
                  "results.settling", estimate.count(), Math.max(wanted, estimate.count() + 1));
          case COMPLETE ->
              !Confidence.doubt(result.averages()).isEmpty()
                  ? Confidence.doubt(result.averages())
                  : wanted == 1
                      ? Texts.get("results.oneRealization")
                      : Texts.get("results.complete", wanted);
        });
    showThroughput(result);
    showBenefit(
        result, result.stage() == Evaluation.Stage.COMPLETE ? verdict.result().get() : null);
    Objective objective = result.plan().solver().objective();
    Nodes.show(fairness, objective.isFair() && result.stage() != Evaluation.Stage.STEP);
    Nodes.show(change, result.stage() != Evaluation.Stage.STEP);
    Estimate value = result.averages().objective();
    String name = objective.isFair() ? Texts.get("results.value." + objective.key()) : "";
    String figures = (figure(value.mean(), "") + " " + plusMinus(value)).strip();
    fairness.setText(String.join(" ", name, figures, Texts.get("unit.rate")));
    showChange(result, results.pinned().get());
  }

  /** Another kind of throughput, for the same SINRs. */
  private void showThroughput(Evaluation result) {
    Throughput used =
        result.stage() == Evaluation.Stage.STEP
            ? Throughput.SHANNON
            : result.plan().solver().throughput();
    Throughput beside = used == Throughput.SHANNON ? Throughput.PRACTICAL : Throughput.SHANNON;
    other.setText(
        Texts.get("results.under." + used.key(), figure(result.averages().sumRate(beside), "")));
  }

  /** The gain is that of the plan's objective. */
  private void showBenefit(Evaluation result, @Nullable Verdict brief) {
    Plan plan = result.plan();
    Averages averages = result.averages();
    String now = AdviceText.served(averages.usersServed(), averages.users());
    boolean compared = !plan.layout().surfaces().isEmpty() && plan.links() == LinkSet.ALL;
    String words =
        Texts.get(plan.solver().targetRate() > 0 ? "results.served" : "results.anyRate", now);
    if (brief != null
        && compared
        && !now.equals(AdviceText.served(brief.without().served(), averages.users()))) {
      String without = NumberFormats.show(Math.rint(10 * brief.without().served()) / 10);
      words += " " + Texts.get("results.servedWithout", without);
    }
    served.setText(words);
    Nodes.show(gain, compared && result.stage() != Evaluation.Stage.STEP);
    double added = brief == null ? 0 : brief.with().objective() - brief.without().objective();
    gain.setText(
        brief == null
            ? Texts.get("results.gainLater")
            : ServiceLevel.isNothing(brief.without().objective())
                ? Texts.get("results.gainFromNothing")
                : Texts.get(
                    "results.gain",
                    figure(added, "+"),
                    String.format(Locale.ROOT, "%+.0f", 100 * added / brief.without().objective())
                        .replace("-0", "+0")
                        .replace('-', '−')));
  }

  static String headline(double rate) {
    return ServiceLevel.isNothing(rate) ? Texts.get("results.noService") : figure(rate, "");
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
            // The zones take these lines' room.
            && !result.plan().layout().hasRequirements()
            && result.stage() != Evaluation.Stage.STEP);
    if (pinned != null) {
      sides.setText(
          Texts.get(
              "results.sides",
              side(result.plan().solver().objective(), result.averages()),
              side(results.pinnedObjective(), pinned)));
    }
    change.pseudoClassStateChanged(Styles.STATE_SUCCESS, sign > 0);
    change.pseudoClassStateChanged(Styles.STATE_WARNING, sign < 0);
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

  /** With two decimals. */
  static String figure(double value, String flag) {
    return (flag.isEmpty() || value <= -0.005 ? "" : flag) + Table.figure(value, 2);
  }
}
