package org.risplanner.ui.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Range;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.AmplitudeFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.WallFields;
import org.risplanner.propagation.building.Slab;
import org.risplanner.ui.model.common.Texts;

/** The rows that a surface or a wall has under the models with walls. */
final class SiteRows {
  private static final Range MILLIMETRES =
      new Range(1000 * Limits.PITCH.min(), 1000 * Limits.PITCH.max(), "mm", false);

  private SiteRows() {}

  static PlanPart<Hardware> hardware(int index) {
    return PlanPart.surface(index).inner(Surface::hardware, Surface::withHardware);
  }

  static void panel(Form form, int index) {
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
        surface.inner(
            Preset::of,
            (old, preset) ->
                preset
                    .map(chosen -> chosen.applyTo(old))
                    .orElse(old.withHardware(Hardware.IDEAL))));
    PlanPart<Pitch> pitch =
        Parts.inForce(hardware(index), plan -> plan.pitchOf(surface.of(plan)), Hardware::withPitch);
    PlanPart<Double> across =
        pitch.inner(
            old -> 1000 * old.horizontal(), (old, mm) -> new Pitch(mm / 1000, old.vertical()));
    PlanPart<Double> down =
        pitch.inner(
            old -> 1000 * old.vertical(), (old, mm) -> new Pitch(old.horizontal(), mm / 1000));
    form.numbers("selection.pitch", MILLIMETRES, List.of("across", "down"), List.of(across, down));
  }

  /** A table comes from a file, so it can be kept or dropped here but not chosen. */
  static void element(Form form, int index) {
    PlanPart<String> kind = hardware(index).inner(SiteRows::elementKind, SiteRows::withElementKind);
    form.choice(
        "selection.element",
        List.of("ideal", "model", "table"),
        each -> Texts.get("selection.element." + each),
        kind);
    form.showWhen(
        plan -> kind.of(plan).equals("model"),
        new FieldRows<>(form, "selection", PlanPart.amplitudeModel(index))
            .addRest(AmplitudeFields.ALL));
  }

  private static String elementKind(Hardware hardware) {
    return hardware.element() == null
        ? "ideal"
        : hardware.element() instanceof ElementResponse.StateTable ? "table" : "model";
  }

  private static Hardware withElementKind(Hardware old, String kind) {
    if (kind.equals("table")) {
      throw new InputException(Texts.get("selection.element.none"));
    }
    return old.withElement(
        kind.equals("model") ? ElementResponse.PhaseDependentAmplitude.TYPICAL : null);
  }

  static void wall(Form form, int index) {
    PlanPart<Wall> wall = PlanPart.wall(index);
    FieldRows<Wall> rows = new FieldRows<>(form, "wall", wall);
    form.point("wall.from", 2, wall.inner(Wall::from, (old, end) -> old.withEnds(end, old.to())));
    form.point("wall.to", 2, wall.inner(Wall::to, (old, end) -> old.withEnds(old.from(), end)));
    MaterialRows.add(form, "wall", false, wall.inner(Wall::radioMaterial, Wall::withMaterial));
    rows.add(WallFields.THICKNESS);
    rows.add(WallFields.HEIGHT);
    rows.add(WallFields.LOSS, plan -> lossDb(wall.of(plan), plan));
    rows.addToggle(
        "wall.own",
        old -> old.lossDb().isPresent(),
        (old, own) ->
            old.withLossDb(
                own ? OptionalDouble.of(lossDb(old, form.plan())) : OptionalDouble.empty()));
    rows.addRest(WallFields.ALL);
    rows.addToggle("wall.mountable", Wall::mountable, Wall::withMountable);
  }

  /** Head-on, and without what a survey has added. */
  private static double lossDb(Wall wall, Plan plan) {
    Plan uncalibrated = plan.withEnvironment(old -> old.withExtraLossDb(Map.of()));
    return Math.rint(100 * Slab.lossDb(wall, uncalibrated, 0)) / 100;
  }
}
