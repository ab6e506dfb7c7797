package org.risplanner.ui.model.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Material;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Texts;

/** Adds, removes and nudges things, and leaves the selection where a user expects it. */
public final class ItemEdits {
  private final PlanEditor editor;

  public ItemEdits(PlanEditor editor) {
    this.editor = editor;
  }

  public void addSurface() {
    Layout layout = editor.plan().layout();
    if (editor.edit(
        Texts.get("edit.addSurface"),
        plan -> SiteEdits.setSurfaceCount(plan, layout.surfaces().size() + 1, false))) {
      editor.selection().set(Item.surface(Allocation.nextIndex(layout)));
    }
  }

  public void addCluster() {
    change(
        Texts.get("edit.addCluster"),
        Edits::addCluster,
        Item.cluster(editor.plan().layout().clusters().size()));
  }

  public void addUser() {
    change(
        Texts.get("edit.addUser"),
        Edits::addUser,
        Item.user(editor.plan().layout().users().size()));
  }

  public void duplicate() {
    Item item = editor.selection().get();
    if (item != null) {
      change(
          Texts.get("step.duplicate", Texts.name(item)),
          old -> Edits.duplicate(old, item),
          new Item(item.kind(), item.index() + 1));
    }
  }

  public void delete() {
    Item item = editor.selection().get();
    if (item != null) {
      editor.editOfferingUndo(
          Texts.get("step.delete", Texts.name(item)),
          plan -> plan.withLayout(old -> Edits.delete(old, item)));
      if (editor.message().get().isEmpty()) {
        editor.selection().set(null);
      }
    }
  }

  /** Selects what is so many places on in the outline, going round and leaving the walls out. */
  public void selectOnward(int places) {
    List<Item> items = editor.plan().layout().items();
    Item selected = editor.selection().get();
    int now = selected == null ? -1 : items.indexOf(selected);
    editor
        .selection()
        .set(items.get(Math.floorMod((now < 0 && places < 0 ? 0 : now) + places, items.size())));
  }

  /** Moves the selection. Calls up to the editor's next {@code finish} make one undo step. */
  public void nudge(Vec3 step) {
    Item item = editor.selection().get();
    if (item != null) {
      drag(item, editor.plan().layout().positionOf(item).plus(step).rounded(6));
    }
  }

  /** One moment of a drag. */
  public void drag(Item item, Vec3 to) {
    editor.drag(
        Texts.get("step.move", Texts.name(item)),
        plan -> plan.withLayout(layout -> Edits.move(layout, item, to)));
  }

  private void change(String name, UnaryOperator<Layout> change, Item select) {
    if (editor.editLayout(name, change)) {
      editor.selection().set(select);
    }
  }

  /** Moves the selected surface so many places along the order in which signals pass. */
  public void shift(int places) {
    Item item = editor.selection().get();
    int count = editor.plan().layout().surfaces().size();
    if (item != null
        && item.kind() == Item.Kind.SURFACE
        && item.index() + places >= 0
        && item.index() + places < count) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.swap(order, item.index(), item.index() + places);
      change(
          Texts.get("step.reorder"),
          layout -> SiteEdits.reorder(layout, order),
          Item.surface(item.index() + places));
    }
  }

  /** A wall across the way from the base station to the users, to be moved or typed into place. */
  public void addWall() {
    Layout layout = editor.plan().layout();
    Vec3 middle = layout.baseStation().position().plus(layout.usersCentre()).times(0.5).rounded(1);
    Vec3 half = new Vec3(0, 2, 0);
    if (editor.edit(
        Texts.get("edit.addWall"),
        plan ->
            SiteEdits.withWallsCounted(plan)
                .withLayout(
                    old ->
                        SiteEdits.addWall(
                            old,
                            Wall.of(middle.minus(half), middle.plus(half), Material.CONCRETE))))) {
      editor.selection().set(Item.wall(layout.walls().size()));
    }
  }
}
