package org.risplanner.ui.model.advice;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.PlacementMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;
import org.risplanner.ui.model.results.MapLayer;

/**
 * Keeps a placement map on the selected surface, for as long as one is wanted. There is none unless
 * a surface is selected.
 */
public final class PlacementMapModel extends BackgroundModel<MapLayer> {
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private @Nullable PlacementMap map;

  public PlacementMapModel(PlanEditor editor, Executor uiThread) {
    super(editor, uiThread);

    wanted.subscribe(
        (before, now) -> {
          if (now && selected().isEmpty() && !editor.plan().layout().surfaces().isEmpty()) {
            editor.selection().set(Item.surface(0));
          }
          follow();
        });
    Changes.follow(this::follow, editor.planProperty(), editor.selection());
  }

  public BooleanProperty wanted() {
    return wanted;
  }

  /** Moves the surface to a point of the map, and says whether it is one. */
  public boolean moveTo(Vec3 point) {
    return map != null && map.at(point).map(this::move).orElse(false);
  }

  public void moveToBest() {
    if (map != null) {
      map.best().ifPresent(this::move);
    }
  }

  private boolean move(Surface surface) {
    Item item = selected().orElse(null);
    return item != null
        && editor.editLayout(
            Texts.get("step.move", Texts.name(item)),
            layout -> layout.withSurface(item.index(), old -> surface));
  }

  private Optional<Item> selected() {
    return Optional.ofNullable(editor.selection().get())
        .filter(item -> item.kind() == Item.Kind.SURFACE && editor.plan().layout().contains(item));
  }

  private void follow() {
    Plan plan = editor.plan();
    Item item = wanted.get() ? selected().orElse(null) : null;
    if (inputsChangedTo(item, item == null ? null : unplaced(plan, item))) {
      map = null;
      discard();
      if (item != null) {
        job.start(
            run ->
                PlacementMap.measure(
                    plan, item.index(), run.task(), pass -> show(plan, pass, run)));
      }
    }
  }

  /** The map does not depend on where the surface itself now stands or faces. */
  private static Plan unplaced(Plan plan, Item surface) {
    UnaryOperator<Surface> reset =
        old ->
            old.withPosition(Vec3.ZERO.withZ(old.position().z()))
                .withMounting(old.mounting().turned(0, 0));
    return PlanPart.surface(surface.index()).change(plan.withoutLabels(), reset);
  }

  private void show(Plan plan, PlacementMap pass, BackgroundJob.Run run) {
    Vec3 best = pass.best().map(Surface::position).orElse(null);
    MapLayer shown = new MapLayer(plan, pass.map(), ColourScale.ofRates(pass.map()), null, best);
    run.post(
        () -> {
          map = pass;
          result.set(shown);
        });
  }
}
