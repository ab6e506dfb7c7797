package org.risplanner.ui.inspector;

import java.util.List;
import javafx.scene.Node;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.SamplingFields;
import org.risplanner.plan.field.SolverFields;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The forms for what belongs to the whole plan. */
final class SettingsForms {

  private SettingsForms() {}

  static Form radio(PlanEditor editor) {
    Form form = new Form(editor);
    form.choice(
        "radio.model", Model.values(), Parts.PLAN.inner(Plan::model, SiteEdits::switchModel));
    BaseStationRows.allOn(form);
    form.slider(
        "radio-users",
        Nodes.label("radio.users"),
        Limits.USERS,
        plan ->
            SliderScale.linear(
                Math.min(16, plan.layout().users().size() + plan.layout().clusters().size()), 16),
        Parts.count(PlanPart.LAYOUT, Layout::userCount, Edits::setUserCount));
    FieldRows<Radio> radio = new FieldRows<>(form, "radio", PlanPart.RADIO);
    radio.add(RadioFields.FREQUENCY);
    radio.add(RadioFields.BANDWIDTH);
    Node subcarriers = radio.add(RadioFields.SUBCARRIERS);

    radio.add(RadioFields.NOISE);
    Node figure =
        radio.add(
            RadioFields.NOISE_FIGURE,
            plan ->
                plan.radio().bandwidthHz() > 0
                    ? plan.radio().noiseFigureDb()
                    : Radio.USUAL_NOISE_FIGURE_DB);
    form.disableWhen(plan -> plan.radio().bandwidthHz() == 0, subcarriers, figure);
    radio.add(RadioFields.RICIAN_FACTOR);
    radio.addToggle(
        "radio.lineOfSight",
        old -> Double.isInfinite(old.ricianFactor()),
        (old, only) ->
            old.withRicianFactor(only ? Double.POSITIVE_INFINITY : Radio.DEFAULT.ricianFactor()));
    form.choice("radio.links", LinkSet.values(), Parts.PLAN.inner(Plan::links, Plan::withLinks));
    radio.skip(RadioFields.ESTIMATION_ERROR);
    radio.addRest(RadioFields.ALL);
    return form.followPlan();
  }

  static Form solver(PlanEditor editor) {
    Form form = new Form(editor);
    FieldRows<SolverSettings> solver = new FieldRows<>(form, "solver", PlanPart.SOLVER);
    PlanPart<String> chosen =
        Parts.PLAN.inner(plan -> plan.solver().solverKey(), SettingsForms::withSolver);
    Node method = form.choice("solver.method", Solvers.keys(), Solvers::label, chosen);
    Node objective =
        solver.addChoice(
            "solver.objective",
            Objective.values(),
            SolverSettings::objective,
            SettingsForms::withObjective);
    Node control =
        solver.addChoice(
            "solver.control",
            Control.values(),
            SolverSettings::control,
            SolverSettings::withControl);
    form.showWhen(
        plan -> plan.solver().control() == Control.CODEBOOK,
        List.of(solver.add(SolverFields.CODEBOOK_SIZE)));
    form.showWhen(
        plan -> BaseStations.several(plan.layout()),
        List.of(
            solver.addChoice(
                "solver.cooperation",
                Cooperation.values(),
                SolverSettings::cooperation,
                SolverSettings::withCooperation)));
    Node throughput =
        solver.addChoice(
            "solver.throughput",
            Throughput.values(),
            SolverSettings::throughput,
            SolverSettings::withThroughput);
    solver.add(SolverFields.TARGET_RATE);
    form.showWhen(plan -> plan.solver().phases() == null, List.of(method, control));
    form.disableWhen(plan -> plan.solver().method().alternates(), objective, control, throughput);
    solver.addRest(SolverFields.ALL);
    solver.addChoice(
        "solver.first",
        FirstPrecoder.values(),
        SolverSettings::firstPrecoder,
        SolverSettings::withFirstPrecoder);
    new FieldRows<>(form, "solver", PlanPart.RADIO).add(RadioFields.ESTIMATION_ERROR);
    FieldRows<Sampling> sampling = new FieldRows<>(form, "solver", PlanPart.SAMPLING);
    sampling.add(SamplingFields.REALIZATIONS, Plan::realizations);
    sampling.addRest(SamplingFields.ALL);
    return form.followPlan();
  }

  /**
   * Refuses a solver that would fail, before its choice resets the objective, the control and the
   * throughput.
   */
  private static Plan withSolver(Plan plan, String key) {
    SolverSettings chosen = Solvers.choose(plan.solver(), "The solver", key);
    if (BaseStations.several(plan.layout())
        && (chosen.method().alternates() || !chosen.plugin().isEmpty())) {
      throw new InputException(
          Texts.get(
              "solver.method.several", Solvers.label(key), BaseStations.on(plan.layout()).size()));
    }
    return plan.withSolver(old -> chosen);
  }

  /** Coverage is made for settings that are stored. */
  private static SolverSettings withObjective(SolverSettings old, Objective objective) {
    boolean needsStored = objective == Objective.COVERAGE && old.control() == Control.PER_DRAW;
    return (needsStored ? old.withControl(Control.FIXED) : old).withObjective(objective);
  }
}
