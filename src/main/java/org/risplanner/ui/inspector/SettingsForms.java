package org.risplanner.ui.inspector;

import java.util.List;
import javafx.scene.Node;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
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
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.SamplingFields;
import org.risplanner.plan.field.SolverFields;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.editing.PlanEditor;

/** The forms for what belongs to the whole plan. */
final class SettingsForms {

  private SettingsForms() {}

  static Form radio(PlanEditor editor) {
    Form form = new Form(editor);
    form.choice(
        "radio.model", Model.values(), Parts.PLAN.inner(Plan::model, SiteEdits::switchModel));
    transmitter(new FieldRows<>(form, "radio", PlanPart.baseStation(0)));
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

  /** The rows for M and the power. */
  static void transmitter(FieldRows<BaseStation> station) {
    station.addSlider(BaseStationFields.ANTENNAS, SliderScale.logarithmic(1, 64));
    station.addSlider(BaseStationFields.POWER, SliderScale.linear(-40, 60));
  }

  static Form solver(PlanEditor editor) {
    Form form = new Form(editor);
    FieldRows<SolverSettings> solver = new FieldRows<>(form, "solver", PlanPart.SOLVER);
    PlanPart<String> chosen =
        PlanPart.SOLVER.inner(
            SolverSettings::solverKey, (old, key) -> Solvers.choose(old, "The solver", key));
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

  /** Coverage is made for settings that are stored. */
  private static SolverSettings withObjective(SolverSettings old, Objective objective) {
    boolean needsStored = objective == Objective.COVERAGE && old.control() == Control.PER_DRAW;
    return (needsStored ? old.withControl(Control.FIXED) : old).withObjective(objective);
  }
}
