package org.risplanner.ui.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.plan.field.OpeningFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The rows for a wall's doors and windows, which show one of them at a time. */
final class OpeningRows {
  private final PlanPart<Wall> wall;
  private final DropDown<Integer> which;
  private List<Opening> known = List.of();
  private int chosen;

  private OpeningRows(Form form, int index) {
    wall = PlanPart.wall(index);
    which =
        new DropDown<>(
            "opening-which",
            List.of(),
            each ->
                each < known.size()
                    ? Texts.get("opening.name." + known.get(each).kind().key(), each + 1)
                    : "",
            each -> {
              chosen = each;
              form.refresh();
            });
  }

  static void add(Form form, PlanEditor editor, int index) {
    new OpeningRows(form, index).fill(form, editor);
  }

  private void fill(Form form, PlanEditor editor) {
    form.buttons(
        "opening.add",
        Stream.of(Opening.Kind.values())
            .map(
                kind ->
                    new UserAction(
                        "opening." + kind.key(),
                        Feather.PLUS,
                        () ->
                            editor.edit(
                                Texts.get("step." + kind.key()),
                                plan ->
                                    wall.change(
                                        plan,
                                        old -> SiteEdits.addOpening(old, kind, freePoint(old))))))
            .toArray(UserAction[]::new));
    form.watch(plan -> follow(wall.of(plan).openings()));
    PlanPart<Opening> opening =
        wall.inner(
            old ->
                chosen < old.openings().size()
                    ? old.openings().get(chosen)
                    : Opening.of(Opening.Kind.DOOR),
            (old, changed) ->
                chosen < old.openings().size() ? old.withOpening(chosen, changed) : old);
    HBox.setHgrow(which, Priority.ALWAYS);
    Node header =
        Nodes.row(
            which,
            new UserAction(
                    "opening.remove",
                    Feather.TRASH_2,
                    () ->
                        editor.editOfferingUndo(
                            Texts.get("opening.remove"),
                            plan ->
                                wall.change(
                                    plan,
                                    old ->
                                        old.withOpenings(
                                            old.openings().stream()
                                                .filter(each -> !each.equals(opening.of(plan)))
                                                .toList()))))
                .iconButton());
    form.wide(header);
    List<Node> rows =
        new ArrayList<>(
            List.of(
                header,
                form.toggle(
                    "opening.open",
                    plan -> opening.of(plan).open(),
                    (plan, open) -> opening.change(plan, old -> old.withOpen(open)))));
    rows.addAll(new FieldRows<>(form, "opening", opening).addRest(OpeningFields.ALL));
    rows.addAll(
        MaterialRows.add(
            form, "opening", false, opening.inner(Opening::material, Opening::withMaterial)));
    form.showWhen(plan -> !wall.of(plan).openings().isEmpty(), rows);
  }

  /** The middle of the longest stretch that has no opening. */
  private static Vec3 freePoint(Wall wall) {
    return WallPiece.solidParts(wall).stream()
        .max(Comparator.comparingDouble(Wall::length))
        .orElse(wall)
        .middle();
  }

  /** An opening that is new or has changed becomes the one that is shown. */
  private void follow(List<Opening> openings) {
    List<Opening> before = known;
    known = openings;
    chosen =
        IntStream.range(0, openings.size())
            .filter(i -> !before.contains(openings.get(i)))
            .findFirst()
            .orElse(Math.max(0, Math.min(chosen, openings.size() - 1)));
    if (!openings.stream()
        .map(Opening::kind)
        .toList()
        .equals(before.stream().map(Opening::kind).toList())) {
      which.showValues(IntStream.range(0, openings.size()).boxed().toList());
    }
    if (!openings.isEmpty()) {
      which.showValue(chosen);
    }
  }
}
