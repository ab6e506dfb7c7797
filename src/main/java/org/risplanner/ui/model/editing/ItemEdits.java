package org.risplanner.ui.model.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Texts;

/** Adds, removes and nudges things, and leaves the selection where a user expects it. */
public final class ItemEdits {
  private static final Vec3 COPY_OFFSET = new Vec3(0.5, -0.5, 0);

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

  public void addBaseStation() {
    change(
        Texts.get("edit.addBaseStation"),
        Edits::addBaseStation,
        Item.baseStation(editor.plan().layout().baseStations().size()));
  }

  /** Switches the selected base stations on or off. */
  public void switchBaseStations(boolean on) {
    List<Item> items = switchable(on);
    editor.editLayout(
        Texts.get(on ? "step.switchOn" : "step.switchOff", name(items)),
        layout -> Edits.switchBaseStations(layout, items.stream().map(Item::index).toList(), on));
  }

  /** The selected base stations that are not so yet. */
  public List<Item> switchable(boolean on) {
    List<BaseStation> all = editor.plan().layout().baseStations();
    return editor.selected().get().stream()
        .filter(
            item -> item.kind() == Item.Kind.BASE_STATION && all.get(item.index()).enabled() != on)
        .toList();
  }

  /**
   * Several things keep their places relative to each other, and their copies become the selection.
   */
  public void duplicate() {
    List<Item> items = lastFirst();
    if (items.size() == 1) {
      Item item = items.get(0);
      change(
          Texts.get("step.duplicate", name(items)),
          old -> Edits.duplicate(old, item),
          new Item(item.kind(), item.index() + 1));
    } else if (!items.isEmpty()
        && editor.editLayout(
            Texts.get("step.duplicate", name(items)), old -> duplicated(old, items))) {
      editor.select(items.stream().map(item -> copyOf(item, items)).toList());
    }
  }

  /** Each copy comes just after its original, and so pushes the later ones along. */
  private static Item copyOf(Item item, List<Item> copied) {
    long before =
        copied.stream()
            .filter(other -> other.kind() == item.kind() && other.index() <= item.index())
            .count();
    return new Item(item.kind(), item.index() + (int) before);
  }

  private static Layout each(
      Layout layout, List<Item> items, BiFunction<Layout, Item, Layout> change) {
    Layout changed = layout;
    for (Item item : items) {
      changed = change.apply(changed, item);
    }
    return changed;
  }

  private static Layout duplicated(Layout layout, List<Item> items) {
    return each(
        layout,
        items,
        (grown, item) ->
            Edits.move(
                Edits.duplicate(grown, item),
                new Item(item.kind(), item.index() + 1),
                layout.positionOf(item).plus(COPY_OFFSET).rounded(6)));
  }

  /**
   * The selection with each list's last items first, so that changing one leaves the others'
   * indices.
   */
  private List<Item> lastFirst() {
    return editor.selected().get().stream()
        .sorted(Comparator.comparingInt(Item::index).reversed())
        .toList();
  }

  public ObservableValue<Boolean> nothingSelected() {
    return editor.selected().map(List::isEmpty);
  }

  private String name(List<Item> items) {
    return items.size() == 1
        ? Texts.name(editor.plan().layout(), items.get(0))
        : Texts.get("item.several", items.size());
  }

  /** Of several things that include every base station that is on, the first of those stays. */
  public void delete() {
    Layout layout = editor.plan().layout();
    List<Item> items = new ArrayList<>(lastFirst());
    List<Item> on = BaseStations.indicesOn(layout).stream().map(Item::baseStation).toList();
    boolean spared = items.size() > 1 && items.containsAll(on) && items.remove(on.get(0));
    if (!items.isEmpty()) {
      editor.editOfferingUndo(
          Texts.get("step.delete", name(items)),
          plan -> plan.withLayout(old -> each(old, items, Edits::delete)));
      if (editor.message().get().isEmpty()) {
        editor.selection().set(null);
        if (spared && !layout.otherBaseStations().isEmpty()) {
          editor.message().set(Texts.get("edit.spared", Texts.name(layout, on.get(0))));
        }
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
    List<Item> items = editor.selected().get();
    Layout now = editor.plan().layout();
    if (!items.isEmpty()) {
      editor.drag(
          Texts.get("step.move", name(items)),
          plan -> plan.withLayout(layout -> moved(now, items, step)));
    }
  }

  /** One moment of a drag of the whole selection, by so much since it began. */
  public void dragSelection(Vec3 by) {
    List<Item> items = editor.selected().get();
    editor.drag(
        Texts.get("step.move", name(items)),
        plan -> plan.withLayout(layout -> moved(layout, items, by)));
  }

  private static Layout moved(Layout layout, List<Item> items, Vec3 by) {
    Function<Item, Vec3> to =
        item -> layout.positionOf(item).plus(item.kind() == Item.Kind.WALL ? by.withZ(0) : by);
    return each(layout, items, (old, item) -> Edits.move(old, item, to.apply(item).rounded(6)));
  }

  /** One moment of a drag. */
  public void drag(Item item, Vec3 to) {
    editor.drag(
        Texts.get("step.move", name(List.of(item))),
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

  /**
   * A wall across the way from the nearest base station to the users, to be moved or typed into
   * place.
   */
  public void addWall() {
    Layout layout = editor.plan().layout();
    Vec3 users = layout.usersCentre();
    Vec3 middle = BaseStations.nearest(layout, users).position().plus(users).times(0.5).rounded(1);
    Vec3 half = new Vec3(0, 2, 0);
    UnaryOperator<Layout> add =
        old ->
            SiteEdits.addWall(
                old, Wall.of(middle.minus(half), middle.plus(half), Material.CONCRETE));
    if (editor.edit(
        Texts.get("edit.addWall"), plan -> SiteEdits.withWallsCounted(plan).withLayout(add))) {
      editor.selection().set(Item.wall(layout.walls().size()));
    }
  }

  /** Faces each selected surface between its neighbours. */
  public void aim() {
    List<Item> surfaces =
        editor.selected().get().stream().filter(item -> item.kind() == Item.Kind.SURFACE).toList();
    editor.editLayout(
        Texts.get("selection.aim"),
        layout -> each(layout, surfaces, (old, item) -> SiteEdits.aim(old, item.index())));
  }

  /** Selects everything of the kinds that are selected. */
  public void selectAlike() {
    Set<Item.Kind> kinds =
        editor.selected().get().stream().map(Item::kind).collect(Collectors.toSet());
    editor.select(all(editor.plan()).stream().filter(item -> kinds.contains(item.kind())).toList());
  }

  /** What can be selected, walls last. */
  public static List<Item> all(Plan plan) {
    return Stream.concat(
            plan.layout().items().stream(),
            IntStream.range(0, plan.activeWalls().size()).mapToObj(Item::wall))
        .toList();
  }
}
