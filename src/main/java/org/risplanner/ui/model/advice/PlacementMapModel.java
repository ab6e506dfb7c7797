package org.risplanner.ui.model.advice;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.PlacementMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.MapLayer;

/** Keeps a placement map on the selected surface, for as long as one is wanted. */
public final class PlacementMapModel {
  private final PlanEditor editor;
  private final BackgroundJob job;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<@Nullable MapLayer> layer = new ReadOnlyObjectWrapper<>();
  private @Nullable PlacementMap map;
  private List<Object> measured = List.of();

  public PlacementMapModel(PlanEditor editor, Executor uiThread) {
    this.editor = editor;
    job = new BackgroundJob(uiThread, editor.message()::set);
    wanted.subscribe(
        (before, now) -> {
          if (now && selected().isEmpty() && !editor.plan().layout().surfaces().isEmpty()) {
            editor.selection().set(Item.surface(0));
          }
          follow();
        });
    editor.planProperty().subscribe(plan -> follow());
    editor.selection().subscribe(item -> follow());
  }

  public BooleanProperty wanted() {
    return wanted;
  }

  public BackgroundJob job() {
    return job;
  }

  /** Null unless a surface is selected. */
  public ReadOnlyObjectProperty<@Nullable MapLayer> layer() {
    return layer.getReadOnlyProperty();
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
    return selected()
        .map(
            item ->
                editor.editLayout(
                    Texts.get("step.move", Texts.name(item)),
                    layout -> layout.withSurface(item.index(), old -> surface)))
        .orElse(false);
  }

  private Optional<Item> selected() {
    return Optional.ofNullable(editor.selection().get())
        .filter(item -> item.kind() == Item.Kind.SURFACE && editor.plan().layout().contains(item));
  }

  private void follow() {
    Plan plan = editor.plan();
    Item item = wanted.get() ? selected().orElse(null) : null;
    // The map does not depend on where the surface itself now stands or faces.
    List<Object> key =
        item == null
            ? List.of()
            : List.of(
                item,
                plan.withoutLabels()
                    .withLayout(
                        layout ->
                            layout.withSurface(
                                item.index(),
                                old ->
                                    old.withPosition(Vec3.ZERO.withZ(old.position().z()))
                                        .withMounting(old.mounting().turned(0, 0)))));
    if (key.equals(measured)) {
      return;
    }
    measured = key;
    job.abandon();
    map = null;
    layer.set(null);
    if (item != null) {
      job.start(
          run ->
              PlacementMap.measure(
                  plan,
                  item.index(),
                  run.task(),
                  pass -> {
                    MapLayer shown =
                        new MapLayer(
                            plan,
                            pass.map(),
                            ColourScale.ofRates(pass.map()),
                            null,
                            pass.best().map(Surface::position).orElse(null));
                    run.post(
                        () -> {
                          map = pass;
                          layer.set(shown);
                        });
                  }));
    }
  }
}
