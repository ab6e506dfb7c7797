package org.risplanner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solvers;
import org.risplanner.beamforming.StopReason;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** The chosen solver's trace on the first realization, beside Algorithm 1's. */
final class ConvergenceChart extends VBox {
  private final LinePlot plot =
      new LinePlot(
          "convergence",
          "results.convergence",
          Texts.get("axis.iteration"),
          Texts.get("axis.rate"));
  private @Nullable Solution lastBaseline;
  private boolean shares;
  private final Label noBaseline = Nodes.label("convergence.several", "muted");

  ConvergenceChart() {
    noBaseline.setId("convergence-note");
    Nodes.show(noBaseline, false);
    plot.setMinHeight(0);
    setVgrow(plot, Priority.ALWAYS);
    setMinSize(0, 0);
    getChildren().addAll(plot, noBaseline);
  }

  void show(
      SolverSettings solver, Solution solution, @Nullable Solution baseline, boolean preview) {
    // A preview's baseline comes a moment after it. Keeping the last one stops the curve
    // flickering.
    lastBaseline =
        baseline != null || shares || !preview || solver.method() == Method.FP
            ? baseline
            : lastBaseline;
    String name =
        solver.phases() == null ? Solvers.label(solver.solverKey()) : Texts.get("phases.precoder");
    List<LinePlot.Curve> curves = new ArrayList<>();
    curves.add(curve(name, LinePlot.Look.SOLID, solution));
    if (lastBaseline != null) {
      LinePlot.Curve dashed = curve(Method.FP.label(), LinePlot.Look.DASHED, lastBaseline);
      curves.add(
          baseline != null
              ? dashed
              : new LinePlot.Curve(
                  Texts.get("convergence.earlier"), dashed.look(), dashed.points()));
    }
    // A short trace beside a long one would be squeezed against the axis.
    plot.setLogarithmic(curves.stream().anyMatch(curve -> curve.points().size() > 30));
    plot.show(curves, shares ? 5 : Math.max(0.04, solution.rates().objective() / 20));
  }

  private LinePlot.Curve curve(String label, LinePlot.Look look, Solution solution) {
    double[] trace = solution.trace();
    boolean cut = solution.stopReason() == StopReason.CANCELLED;
    int last = trace.length - 1;
    String name =
        Texts.get(cut ? "convergence.unfinished" : "convergence.key", label, trace[last])
            + (shares ? " %" : "");
    Stream<Integer> steps = IntStream.range(0, Math.max(2, trace.length)).boxed();
    return LinePlot.Curve.of(name, look, steps, i -> i, i -> trace[Math.min(i, last)]);
  }

  /**
   * Says why Algorithm 1's curve is missing under several base stations. Stored settings never have
   * one.
   */
  void explainBaseline(Plan plan) {
    boolean several = BaseStations.several(plan.layout());
    Nodes.show(noBaseline, several && plan.solver().control() == Control.PER_DRAW);
    lastBaseline = several ? null : lastBaseline;
  }

  void countSteps(boolean steps) {
    plot.setAcrossLabel(Texts.get(steps ? "axis.step" : "axis.iteration"));
  }

  /** Whether the next trace is the zones' coverage in percent, and not a rate. */
  void showShares(boolean wanted) {
    shares = wanted;
    plot.setUpLabel(Texts.get(wanted ? "axis.coverage" : "axis.rate"));
  }
}
