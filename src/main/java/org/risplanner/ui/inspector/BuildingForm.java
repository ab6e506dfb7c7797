package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.PropagationFields;
import org.risplanner.plan.field.SlabFields;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.editing.PlanEditor;

/** The form for what the multipath model needs beside the walls. */
final class BuildingForm {

  private static final int FIRST_LIMIT = 3;

  private BuildingForm() {}

  static Form of(PlanEditor editor) {
    Form form = new Form(editor);
    Label unused = Nodes.label("building.unused", "hint");
    form.wide(unused);
    form.watch(plan -> Nodes.show(unused, !plan.model().isTraced()));
    calibration(form, editor);
    FieldRows<Environment> propagation = new FieldRows<>(form, "building", PlanPart.ENVIRONMENT);
    propagation.skip(PropagationFields.REFLECTIONS);
    propagation.addRest(PropagationFields.ALL);
    propagation.addToggle(
        "building.diffraction", Environment::diffraction, Environment::withDiffraction);
    propagation.addToggle(
        "building.limited",
        old -> old.reflections().isPresent(),
        (old, on) -> old.withReflections(on ? OptionalInt.of(FIRST_LIMIT) : OptionalInt.empty()));
    Node most = propagation.add(PropagationFields.REFLECTIONS);
    form.showWhen(plan -> plan.environment().reflections().isPresent(), List.of(most));
    propagation.addToggle("building.streets", Environment::streets, Environment::withStreets);
    level(
        form,
        "ceiling",
        Environment::ceiling,
        Environment::withCeiling,
        BuildingForm::firstCeiling);
    level(
        form,
        "floor",
        Environment::floor,
        Environment::withFloor,
        plan -> LevelSlab.of(0, Material.CONCRETE.radioMaterial()));
    return form.followPlan();
  }

  private static void calibration(Form form, PlanEditor editor) {
    Label status = Nodes.paragraph("", "hint");
    status.setId("building-calibration");
    status.setPrefWidth(0);
    status.setMaxWidth(Double.MAX_VALUE);
    form.wide(status);
    form.watch(
        plan -> {
          status.setText(
              CalibrationText.status(plan) + CalibrationText.extraLosses(plan.environment()));
          Nodes.show(status, plan.model().isTraced());
        });
    UnaryOperator<Plan> uncalibrate =
        plan ->
            plan.withEnvironment(old -> old.withExtraLossDb(Map.of()).withOffsetDb(0))
                .withLayout(
                    layout ->
                        layout.withBaseStations(
                            layout.baseStations().stream()
                                .map(station -> station.withOffsetDb(0))
                                .toList()))
                .withAttachments(old -> old.withSurvey(null));
    Node remove =
        UserAction.editOfferingUndo("building.uncalibrate", Feather.X, editor, uncalibrate)
            .button();
    form.wide(remove);
    form.showWhen(
        plan -> plan.attachments().survey() != null || !plan.environment().extraLossDb().isEmpty(),
        List.of(remove));
  }

  /** On the tallest wall, and above everything else. */
  private static LevelSlab firstCeiling(Plan plan) {
    Layout layout = plan.layout();
    double things =
        layout.items().stream()
            .mapToDouble(item -> Math.floor(layout.positionOf(item).z()) + 1)
            .max()
            .orElse(0);
    double walls =
        layout.walls().stream().mapToDouble(Wall::height).max().orElse(Wall.USUAL_HEIGHT);
    return LevelSlab.of(
        Math.min(Limits.WALL_SIZE.max(), Math.max(things, walls)),
        Material.CONCRETE.radioMaterial());
  }

  private static void level(
      Form form,
      String name,
      Function<Environment, @Nullable LevelSlab> get,
      BiFunction<Environment, @Nullable LevelSlab, Environment> with,
      Function<Plan, LevelSlab> first) {
    Predicate<Plan> present = plan -> get.apply(plan.environment()) != null;
    Function<Plan, LevelSlab> read =
        plan ->
            Objects.requireNonNullElseGet(get.apply(plan.environment()), () -> first.apply(plan));
    PlanPart<LevelSlab> slab = Parts.inForce(PlanPart.ENVIRONMENT, read, with);
    BiFunction<Plan, Boolean, Plan> put =
        (plan, on) -> plan.withEnvironment(old -> with.apply(old, on ? read.apply(plan) : null));
    form.toggle(name + ".present", Parts.PLAN.inner(present::test, put));
    boolean floor = name.equals("floor");
    PlanPart<RadioMaterial> material = slab.inner(LevelSlab::material, LevelSlab::withMaterial);
    form.showWhen(present, MaterialRows.add(form, name, floor, material));
    form.showWhen(
        present,
        new FieldRows<>(form, name, slab).addRest(floor ? SlabFields.FLOOR : SlabFields.ALL));
  }
}
