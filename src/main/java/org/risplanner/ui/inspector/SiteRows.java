package org.risplanner.ui.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Range;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.AmplitudeFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.WallFields;
import org.risplanner.propagation.building.Slab;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The rows that a surface or a wall has under the models with walls. */
final class SiteRows {
  private static final Range MILLIMETRES =
      new Range(1000 * Limits.PITCH.min(), 1000 * Limits.PITCH.max(), "mm", false);

  private SiteRows() {}

  static void aim(Form form, PlanEditor editor, int index) {
    form.wide(
        new UserAction(
                "selection.aim",
                Feather.CROSSHAIR,
                () ->
                    editor.editLayout(
                        Texts.get("selection.aim"), layout -> SiteEdits.aim(layout, index)))
            .button());
  }

  static void hardware(Form form, int index) {
    PlanPart<Surface> surface = PlanPart.surface(index);
    List<Optional<Preset>> presets =
        Stream.concat(
                Stream.of(Optional.<Preset>empty()),
                Arrays.stream(Preset.values()).map(Optional::of))
            .toList();
    form.choice(
        "selection.preset",
        presets,
        preset -> preset.map(Preset::key).orElse(Texts.get("selection.custom")),
        plan -> Preset.of(surface.of(plan)),
        (plan, preset) ->
            surface.change(
                plan,
                old ->
                    preset
                        .map(chosen -> chosen.applyTo(old))
                        .orElse(old.withHardware(Hardware.IDEAL))));
    Function<Plan, Pitch> pitch = plan -> plan.pitchOf(surface.of(plan));
    form.numbers(
        "selection.pitch",
        MILLIMETRES,
        List.of("across", "down"),
        side ->
            new Form.Value(
                plan ->
                    1000
                        * (side == 0
                            ? pitch.apply(plan).horizontal()
                            : pitch.apply(plan).vertical()),
                (plan, size) ->
                    surface.change(
                        plan,
                        old ->
                            old.withHardware(
                                old.hardware()
                                    .withPitch(
                                        side == 0
                                            ? new Pitch(size / 1000, pitch.apply(plan).vertical())
                                            : new Pitch(
                                                pitch.apply(plan).horizontal(), size / 1000))))));
  }

  /** A table comes from a file, so it can be kept or dropped here but not chosen. */
  static void element(Form form, int index) {
    PlanPart<Hardware> hardware =
        PlanPart.surface(index).inner(Surface::hardware, Surface::withHardware);
    Function<Plan, String> kind =
        plan ->
            hardware.of(plan).element() == null
                ? "ideal"
                : hardware.of(plan).element() instanceof ElementResponse.StateTable
                    ? "table"
                    : "model";
    form.choice(
        "selection.element",
        List.of("ideal", "model", "table"),
        each -> Texts.get("selection.element." + each),
        kind,
        (plan, chosen) -> {
          if (chosen.equals("table")) {
            throw new InputException(Texts.get("selection.element.none"));
          }
          return hardware.change(
              plan,
              old ->
                  old.withElement(
                      chosen.equals("model")
                          ? ElementResponse.PhaseDependentAmplitude.TYPICAL
                          : null));
        });
    form.showWhen(
        plan -> kind.apply(plan).equals("model"),
        new FieldRows<>(form, "selection", PlanPart.amplitudeModel(index))
            .addRest(AmplitudeFields.ALL));
  }

  static void wall(Form form, int index) {
    PlanPart<Wall> wall = PlanPart.wall(index);
    FieldRows<Wall> rows = new FieldRows<>(form, "wall", wall);
    end(form, "wall.from", wall, Wall::from, (old, point) -> old.withEnds(point, old.to()));
    end(form, "wall.to", wall, Wall::to, (old, point) -> old.withEnds(old.from(), point));
    MaterialRows.add(form, "wall", false, wall.inner(Wall::radioMaterial, Wall::withMaterial));
    rows.add(WallFields.THICKNESS);
    rows.add(WallFields.HEIGHT);
    ToDoubleFunction<Plan> loss =
        plan ->
            Math.rint(
                    100
                        * Slab.lossDb(
                            wall.of(plan),
                            plan.withEnvironment(old -> old.withExtraLossDb(Map.of())),
                            0))
                / 100;
    rows.add(WallFields.LOSS, loss);
    form.toggle(
        "wall.own",
        plan -> wall.of(plan).lossDb().isPresent(),
        (plan, own) ->
            wall.change(
                plan,
                old ->
                    old.withLossDb(
                        own
                            ? OptionalDouble.of(loss.applyAsDouble(plan))
                            : OptionalDouble.empty())));
    rows.addRest(WallFields.ALL);
    form.toggle(
        "wall.mountable",
        plan -> wall.of(plan).mountable(),
        (plan, takes) -> wall.change(plan, old -> old.withMountable(takes)));
  }

  private static void end(
      Form form,
      String key,
      PlanPart<Wall> wall,
      Function<Wall, Vec3> get,
      BiFunction<Wall, Vec3, Wall> with) {
    form.numbers(
        key,
        Limits.COORDINATE,
        List.of("x", "y"),
        axis ->
            axis == 0
                ? Form.Value.of(
                    wall,
                    old -> get.apply(old).x(),
                    (old, x) -> with.apply(old, new Vec3(x, get.apply(old).y(), 0)))
                : Form.Value.of(
                    wall,
                    old -> get.apply(old).y(),
                    (old, y) -> with.apply(old, new Vec3(get.apply(old).x(), y, 0))));
  }
}
