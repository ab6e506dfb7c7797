package org.risplanner.ui.model.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.FloorPlanScaling;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Picture;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.Texts;

/**
 * The plan being edited, with its selection and its undo list. An edit that breaks a limit leaves
 * the plan as it was and sets the message.
 */
public final class PlanEditor {
  private static final int MOST_STEPS = 1000;

  /** The plan and selection on the far side of a named edit. */
  private record Step(String name, Plan plan, @Nullable Item selection) {}

  private final ReadOnlyObjectWrapper<Plan> plan;
  private final ObservableValue<Plan> unlabelled;
  private final ObjectProperty<@Nullable Item> selection = new SimpleObjectProperty<>();
  private final ReadOnlyObjectWrapper<List<Item>> selected = new ReadOnlyObjectWrapper<>(List.of());
  private final StringProperty message = new SimpleStringProperty("");
  private final StringProperty undoOffer = new SimpleStringProperty("");
  private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private @Nullable Step gesture;
  private boolean selectingSeveral;

  public PlanEditor(Plan first) {
    plan = new ReadOnlyObjectWrapper<>(first);
    unlabelled = plan.map(Plan::withoutLabels);
    selection.subscribe(
        item -> {
          if (!selectingSeveral) {
            selected.set(item == null ? List.of() : List.of(item));
          }
        });
  }

  public Plan plan() {
    return plan.get();
  }

  public ReadOnlyObjectProperty<Plan> planProperty() {
    return plan.getReadOnlyProperty();
  }

  /** Always null or an item of the present plan. */
  public ObjectProperty<@Nullable Item> selection() {
    return selection;
  }

  /**
   * Everything that is selected. The last is the {@link #selection}, and setting that drops the
   * others.
   */
  public ReadOnlyObjectProperty<List<Item>> selected() {
    return selected.getReadOnlyProperty();
  }

  public void select(List<Item> items) {
    selectingSeveral = true;
    selection.set(items.isEmpty() ? null : items.get(items.size() - 1));
    selectingSeveral = false;
    selected.set(items.stream().distinct().toList());
  }

  /** Adds an item to the selection, or takes it out. */
  public void toggle(Item item) {
    List<Item> items = new ArrayList<>(selected.get());
    if (!items.remove(item)) {
      items.add(item);
    }
    select(items);
  }

  /** Why the last thing asked for was refused; empty if it was not. */
  public StringProperty message() {
    return message;
  }

  /** Names the last edit if it removed or replaced something; any later change empties it. */
  public StringProperty undoOffer() {
    return undoOffer;
  }

  /** True while a drag is under way. */
  public ReadOnlyBooleanProperty moving() {
    return moving.getReadOnlyProperty();
  }

  /** Empty when there is nothing to undo. */
  public ReadOnlyStringProperty undoName() {
    return undoName.getReadOnlyProperty();
  }

  /** Empty when there is nothing to redo. */
  public ReadOnlyStringProperty redoName() {
    return redoName.getReadOnlyProperty();
  }

  /** Makes one undo step, and says whether the change was accepted. */
  public boolean edit(String name, UnaryOperator<Plan> change) {
    finish();
    Step before = new Step(name, plan(), selection.get());
    boolean accepted = apply(before.plan(), change);
    remember(before);
    return accepted;
  }

  /** An edit that removes or replaces something, so that the window offers to undo it. */
  public void editOfferingUndo(String name, UnaryOperator<Plan> change) {
    Plan before = plan();
    if (edit(name, change) && !plan().equals(before)) {
      undoOffer.set(name);
    }
  }

  public boolean editLayout(String name, UnaryOperator<Layout> change) {
    return edit(name, old -> old.withLayout(change));
  }

  /**
   * One moment of a drag. Each change starts from the plan as it was when the drag began, so going
   * back restores it exactly, and the whole drag is one undo step.
   */
  public void drag(String name, UnaryOperator<Plan> change) {
    Step start = gesture == null ? new Step(name, plan(), selection.get()) : gesture;
    gesture = start;
    moving.set(true);
    apply(start.plan(), change);
  }

  /** Ends the drag, if there is one, and keeps its result. */
  public void finish() {
    if (gesture != null) {
      remember(gesture);
      gesture = null;
      moving.set(false);
    }
  }

  /** Ends the drag, if there is one, and puts everything back. */
  public void cancel() {
    if (gesture != null) {
      show(gesture.plan(), gesture.selection());
      finish();
    }
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  /**
   * Gives the floor plan a width in metres. What was there before it was loaded stays, and the rest
   * follows it.
   */
  public Plan withFloorPlanWidth(Plan old, double width) {
    Function<Plan, Optional<Picture>> picture =
        each -> Optional.ofNullable(each.attachments().floorPlan()).map(FloorPlan::picture);
    return FloorPlanScaling.toWidth(
        old,
        width,
        past.stream()
            .map(Step::plan)
            .filter(each -> !picture.apply(each).equals(picture.apply(old)))
            .findFirst()
            .map(Plan::layout)
            .orElse(null));
  }

  /** Changes only when something other than a name, a report's cover or a lesson does. */
  public ObservableValue<Plan> unlabelled() {
    return unlabelled;
  }

  /** Begins anew with another plan and nothing to undo. */
  public void reset(Plan other) {
    finish();
    past.clear();
    future.clear();
    show(other, null);
    nameSteps();
  }

  private boolean apply(Plan start, UnaryOperator<Plan> change) {
    Plan changed;
    try {
      changed = change.apply(start);
    } catch (InputException refusal) {
      message.set(Texts.describe(refusal));
      return false;
    }
    show(changed, selection.get());
    return true;
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    finish();
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.name(), plan(), selection.get()));
      show(step.plan(), step.selection());
      nameSteps();
    }
  }

  private void show(Plan next, @Nullable Item chosen) {
    if (!selected.get().stream().allMatch(next.layout()::contains)) {
      selection.set(null);
    }
    message.set("");
    undoOffer.set("");
    if (!next.equals(plan())) {
      plan.set(next);
    }
    selection.set(chosen != null && next.layout().contains(chosen) ? chosen : null);
  }

  private void remember(Step before) {
    if (!before.plan().equals(plan())) {
      past.push(before);
      if (past.size() > MOST_STEPS) {
        past.removeLast();
      }
      future.clear();
      nameSteps();
    }
  }

  private void nameSteps() {
    undoName.set(past.isEmpty() ? "" : past.element().name());
    redoName.set(future.isEmpty() ? "" : future.element().name());
  }
}
