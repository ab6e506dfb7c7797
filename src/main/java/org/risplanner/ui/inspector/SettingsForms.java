package org.risplanner.ui.inspector;

import java.util.List;
import javafx.scene.Node;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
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
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The forms for what belongs to the whole plan. */
final class SettingsForms {

  private SettingsForms() {}

  static Form radio(PlanEditor editor) {
    Form form = new Form(editor);
    form.choice(
        "radio.model",
        List.of(Model.values()),
        model -> Texts.get("radio.model." + model.key()),
        Plan::model,
        SiteEdits::switchModel);
    transmitter(new FieldRows<>(form, "radio", PlanPart.BASE_STATION));
    form.slider(
        "radio-users",
        Nodes.label("radio.users"),
        Limits.USERS,
        plan ->
            SliderScale.linear(
                Math.min(16, plan.layout().users().size() + plan.layout().clusters().size()), 16),
        new Form.Value(
            plan -> plan.layout().userCount(),
            (plan, count) ->
                plan.withLayout(layout -> Edits.setUserCount(layout, count.intValue()))));
    FieldRows<Radio> radio = new FieldRows<>(form, "radio", PlanPart.RADIO);
    radio.add(RadioFields.FREQUENCY);
    radio.add(RadioFields.BANDWIDTH);
    Node subcarriers = radio.add(RadioFields.SUBCARRIERS);
    form.watch(plan -> subcarriers.setDisable(plan.radio().bandwidthHz() == 0));
    radio.add(RadioFields.NOISE);
    Node figure =
        radio.add(
            RadioFields.NOISE_FIGURE,
            plan ->
                plan.radio().bandwidthHz() > 0
                    ? plan.radio().noiseFigureDb()
                    : Radio.USUAL_NOISE_FIGURE_DB);
    form.watch(plan -> figure.setDisable(plan.radio().bandwidthHz() == 0));
    radio.add(RadioFields.RICIAN_FACTOR);
    form.toggle(
        "radio.lineOfSight",
        plan -> Double.isInfinite(plan.radio().ricianFactor()),
        (plan, only) ->
            plan.withRadio(
                old ->
                    old.withRicianFactor(
                        only ? Double.POSITIVE_INFINITY : Radio.DEFAULT.ricianFactor())));
    form.choice(
        "radio.links",
        List.of(LinkSet.values()),
        links -> Texts.get("radio.links." + links.key()),
        Plan::links,
        Plan::withLinks);
    radio.skip(RadioFields.ESTIMATION_ERROR);
    radio.addRest(RadioFields.ALL);
    editor.planProperty().subscribe(plan -> form.refresh());
    return form;
  }

  /** The rows for M and the power. */
  static void transmitter(FieldRows<BaseStation> station) {
    station.addSlider(BaseStationFields.ANTENNAS, SliderScale.logarithmic(1, 64));
    station.addSlider(BaseStationFields.POWER, SliderScale.linear(-40, 60));
  }

  static Form solver(PlanEditor editor) {
    Form form = new Form(editor);
    FieldRows<SolverSettings> solver = new FieldRows<>(form, "solver", PlanPart.SOLVER);
    Node method =
        form.choice(
            "solver.method",
            Solvers.keys(),
            Solvers::label,
            plan -> plan.solver().solverKey(),
            (plan, key) -> plan.withSolver(old -> Solvers.choose(old, "The solver", key)));
    Node objective =
        solver.addChoice(
            "solver.objective",
            Objective.values(),
            SolverSettings::objective,
            SolverSettings::withObjective);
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
    form.watch(
        plan ->
            List.of(objective, control, throughput)
                .forEach(row -> row.setDisable(plan.solver().method().alternates())));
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
    editor.planProperty().subscribe(plan -> form.refresh());
    return form;
  }
}
