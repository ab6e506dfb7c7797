package org.risplanner.ui.inspector;

import java.util.List;
import javafx.scene.Node;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.Limits;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.SolverSettings;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The forms for what belongs to the whole plan. */
final class SettingsForms {
  private static final double GIGA = 1e9;
  private static final Range GIGAHERTZ =
      new Range(Limits.FREQUENCY.min() / GIGA, Limits.FREQUENCY.max() / GIGA, "GHz", false);

  private SettingsForms() {}

  static Form radio(PlanEditor editor) {
    Form form = new Form(editor);
    form.choice(
        "radio.model",
        List.of(Model.values()),
        model -> Texts.get("radio.model." + model.key()),
        Plan::model,
        SiteEdits::switchModel);
    transmitter(form, "radio-");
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
    Part.RADIO.number(form, "radio.noise", Limits.NOISE, Radio::noiseDbm, Radio::withNoiseDbm);
    Part.RADIO.number(
        form,
        "radio.bandwidth",
        new Range(0, Limits.BANDWIDTH.max() / 1e6, "MHz", false),
        radio -> radio.bandwidthHz() / 1e6,
        (radio, value) -> radio.withBandwidthHz(Math.rint(value * 1e6)));
    Node figure =
        Part.RADIO.number(
            form,
            "radio.figure",
            Limits.NOISE_FIGURE,
            radio -> radio.bandwidthHz() > 0 ? radio.noiseFigureDb() : Radio.USUAL_NOISE_FIGURE_DB,
            Radio::withNoiseFigureDb);
    form.watch(plan -> figure.setDisable(plan.radio().bandwidthHz() == 0));
    Part.RADIO.number(
        form,
        "radio.frequency",
        GIGAHERTZ,
        radio -> radio.frequencyHz() / GIGA,
        (radio, value) -> radio.withFrequencyHz(Math.rint(value * GIGA)));
    Part.RADIO.number(
        form, "radio.rician", Limits.RICIAN_FACTOR, Radio::ricianFactor, Radio::withRicianFactor);
    form.toggle(
        "radio.lineOfSight",
        plan -> Double.isInfinite(plan.radio().ricianFactor()),
        (plan, only) ->
            plan.withRadio(
                radio ->
                    radio.withRicianFactor(
                        only ? Double.POSITIVE_INFINITY : Radio.DEFAULT.ricianFactor())));
    form.choice(
        "radio.links",
        List.of(LinkSet.values()),
        links -> Texts.get("radio.links." + links.key()),
        Plan::links,
        Plan::withLinks);
    Part.RADIO.number(
        form,
        "radio.extraGain",
        Limits.INTER_SURFACE_GAIN,
        Radio::interSurfaceGainDb,
        Radio::withInterSurfaceGainDb);
    editor.planProperty().subscribe(plan -> form.refresh());
    return form;
  }

  /** The rows for M and the power. */
  static void transmitter(Form form, String idPrefix) {
    form.slider(
        idPrefix + "antennas",
        Nodes.label("radio.antennas"),
        Limits.ANTENNAS,
        plan -> SliderScale.logarithmic(1, 64),
        Part.BASE_STATION.value(
            BaseStation::antennas, (station, count) -> station.withAntennas(count.intValue())));
    form.slider(
        idPrefix + "power",
        Nodes.label("radio.power"),
        Limits.POWER,
        plan -> SliderScale.linear(-40, 60),
        Part.BASE_STATION.value(BaseStation::powerDbm, BaseStation::withPowerDbm));
  }

  static Form solver(PlanEditor editor) {
    Form form = new Form(editor);
    Part<SolverSettings> solver = Part.SOLVER;
    solver.choice(
        form, "solver.method", Method.values(), SolverSettings::method, SolverSettings::withMethod);
    Node objective =
        solver.choice(
            form,
            "solver.objective",
            Objective.values(),
            SolverSettings::objective,
            SolverSettings::withObjective);
    form.watch(plan -> objective.setDisable(plan.solver().method().alternates()));
    solver.number(
        form,
        "solver.starts",
        Limits.STARTS,
        SolverSettings::starts,
        (old, starts) -> old.withStarts(starts.intValue()));
    solver.number(
        form,
        "solver.iterations",
        Limits.ITERATIONS,
        SolverSettings::iterations,
        (old, most) -> old.withIterations(most.intValue()));
    solver.number(
        form,
        "solver.tolerance",
        Limits.TOLERANCE,
        SolverSettings::tolerance,
        SolverSettings::withTolerance);
    solver.choice(
        form,
        "solver.first",
        FirstPrecoder.values(),
        SolverSettings::firstPrecoder,
        SolverSettings::withFirstPrecoder);
    Part.RADIO.number(
        form,
        "solver.error",
        Limits.ESTIMATION_ERROR,
        Radio::estimationError,
        Radio::withEstimationError);
    form.number(
        "solver.draws",
        Range.counting(0, Limits.REALIZATIONS.max()),
        Plan::realizations,
        (plan, draws) -> plan.withSampling(old -> old.withRealizations(draws.intValue())));
    form.number(
        "solver.seed",
        Limits.SEED,
        plan -> (double) plan.sampling().seed(),
        (plan, seed) -> plan.withSampling(old -> old.withSeed(seed.longValue())));
    editor.planProperty().subscribe(plan -> form.refresh());
    return form;
  }
}
