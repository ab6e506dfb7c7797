package org.risplanner.ui.teaching;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.AlgorithmStepModel;

/** Over the scene: the present step of Algorithm 1, its equation, and the buttons that move on. */
public final class StepBand extends VBox {
  private static final Map<AlgorithmOneUpdates.Update, List<String>> EQUATIONS =
      Map.of(
          AlgorithmOneUpdates.Update.START,
              List.of(
                  "φ_{l,n} = e^{jθ}, \\rm{with} θ \\rm{at random}",
                  "R = Σ_k ω_k \\rm{log}_2(1 + γ_k)"),
          AlgorithmOneUpdates.Update.WEIGHTS,
              List.of(
                  "α_k = γ_k = \\frac{|\\bf{h}_k\\bf{w}_k|^2}{Σ_{i≠k}|\\bf{h}_k\\bf{w}_i|^2 + σ^2}",
                  "c_k = ω_k(1 + α_k)"),
          AlgorithmOneUpdates.Update.PRECODER,
              List.of(
                  "\\bf{w}_k = \\sqrt{c_k} ξ_k(Σ_i|ξ_i|^2\\bf{h}_i^{\\rm{H}}\\bf{h}_i + λ\\bf{I})^{−1}\\bf{h}_k^{\\rm{H}}",
                  "ξ_k = \\frac{\\sqrt{c_k} \\bf{h}_k\\bf{w}_k}{Σ_i|\\bf{h}_k\\bf{w}_i|^2 + σ^2}"),
          AlgorithmOneUpdates.Update.PHASES,
              List.of(
                  "φ_{l,n} = e^{−j \\rm{arg} η_n}",
                  "η_n = Σ_k(\\sqrt{c_k} ξ_k^*z_{kk} − |ξ_k|^2Σ_i z_{ki}r_{ki}^*)"));

  private final Label title = Nodes.output("stepper-title", "heading");
  private final Label about = Nodes.output("stepper-about", "hint");
  private final FlowPane formulas = Nodes.styled(new FlowPane(), "formulas");

  public StepBand(AlgorithmStepModel stepper) {
    getStyleClass().addAll("band", "section");
    Button play =
        new UserAction(
                "stepper.play", Feather.PLAY, () -> stepper.playing().set(!stepper.playing().get()))
            .button();
    stepper
        .playing()
        .subscribe(
            playing -> {
              play.setText(Texts.get(playing ? "stepper.pause" : "stepper.play"));
              play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            });
    Runnable step =
        () -> {
          stepper.playing().set(false);
          stepper.advance();
        };
    about.setMinHeight(USE_PREF_SIZE);
    Label change = Nodes.output("stepper-change", "wrapping", "heading");
    change.setMinHeight(USE_PREF_SIZE);
    change.textProperty().bind(stepper.change());
    getChildren()
        .addAll(
            Nodes.row(
                title,
                Nodes.spacer(),
                new UserAction("stepper.restart", Feather.SKIP_BACK, stepper::restart).iconButton(),
                new UserAction("stepper.back", Feather.CHEVRON_LEFT, stepper::back)
                    .disabledWhen(stepper.first())
                    .button(),
                play,
                new UserAction("stepper.next", Feather.SKIP_FORWARD, step).button(),
                new UserAction("stepper.close", Feather.X, () -> stepper.open().set(false))
                    .iconButton()),
            formulas,
            change,
            about);
    Changes.whenPresent(stepper.step(), this::show);
  }

  private void show(AlgorithmOneUpdates.Step step) {
    String key = "stepper." + step.update().name().toLowerCase(Locale.ROOT);
    title.setText(Texts.get(key, step.iteration(), step.surface() + 1));
    about.setText(Texts.tip(key).orElse(""));
    List<String> sources = Objects.requireNonNull(EQUATIONS.get(step.update()));
    formulas.getChildren().setAll(sources.stream().map(Equation::of).toList());
  }
}
