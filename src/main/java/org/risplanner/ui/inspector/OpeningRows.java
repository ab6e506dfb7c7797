package org.risplanner.ui.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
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
            .map(kind -> adding(editor, kind))
            .toArray(UserAction[]::new));
    form.watch(plan -> follow(wall.of(plan).openings()));
    PlanPart<Opening> opening =
        wall.inner(
            this::shown,
            (old, changed) ->
                chosen < old.openings().size() ? old.withOpening(chosen, changed) : old);
    HBox.setHgrow(which, Priority.ALWAYS);
    UserAction remove =
        UserAction.editOfferingUndo(
            "opening.remove",
            Feather.TRASH_2,
            editor,
            plan -> wall.change(plan, this::withoutShown));
    Node header = Nodes.row(which, remove.iconButton());
    form.wide(header);
    FieldRows<Opening> fields = new FieldRows<>(form, "opening", opening);
    List<Node> rows = new ArrayList<>(List.of(header));
    rows.add(fields.addToggle("opening.open", Opening::open, Opening::withOpen));
    rows.addAll(fields.addRest(OpeningFields.ALL));
    PlanPart<RadioMaterial> material = opening.inner(Opening::material, Opening::withMaterial);
    rows.addAll(MaterialRows.add(form, "opening", false, material));
    form.showWhen(plan -> !wall.of(plan).openings().isEmpty(), rows);
  }

  private UserAction adding(PlanEditor editor, Opening.Kind kind) {
    UnaryOperator<Plan> add =
        plan -> wall.change(plan, old -> SiteEdits.addOpening(old, kind, freePoint(old)));
    String step = Texts.get("step." + kind.key());
    return new UserAction("opening." + kind.key(), Feather.PLUS, () -> editor.edit(step, add));
  }

  private Opening shown(Wall of) {
    return chosen < of.openings().size()
        ? of.openings().get(chosen)
        : Opening.of(Opening.Kind.DOOR);
  }

  private Wall withoutShown(Wall old) {
    return old.withOpenings(
        old.openings().stream().filter(each -> !each.equals(shown(old))).toList());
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
    if (!kinds(openings).equals(kinds(before))) {
      which.showValues(IntStream.range(0, openings.size()).boxed().toList());
    }
    if (!openings.isEmpty()) {
      which.showValue(chosen);
    }
  }

  private static List<Opening.Kind> kinds(List<Opening> openings) {
    return openings.stream().map(Opening::kind).toList();
  }
}
