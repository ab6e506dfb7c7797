package org.risplanner.ui.scene;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.ui.model.Editor;
import org.risplanner.ui.model.Results;
import org.risplanner.ui.model.Texts;

/** The scene, in 3D where the platform has it and as a flat plan where it does not. */
public final class SceneView extends StackPane {
  /** Where the scene is seen from. */
  public enum Side {
    OBLIQUE,
    TOP,
    SIDE
  }

  private final Editor editor;
  private final Renderer renderer;
  private final FloorGrid grid = new FloorGrid();
  private final Overlay overlay = new Overlay();
  private final Palette palette = new Palette(this::redrawAll);
  private final SceneLegend legend;
  private final ObjectProperty<Viewpoint> view = new SimpleObjectProperty<>(Viewpoint.OBLIQUE);
  private final ObjectProperty<Side> side = new SimpleObjectProperty<>(Side.OBLIQUE);
  private final boolean solid;
  private Props props = new Props();
  private Shown shown = Shown.NOTHING;
  private @Nullable Viewpoint framed = Viewpoint.OBLIQUE;
  private boolean propsStale = true;
  private boolean gridStale = true;

  /** {@code solid} says whether to draw in 3D. */
  public SceneView(Editor editor, Results results, boolean solid) {
    this.editor = editor;
    this.solid = solid;
    renderer = solid ? new SolidRenderer() : new FlatRenderer();
    legend = new SceneLegend(solid);
    setId("scene");
    setAccessibleText(Texts.get("scene.name"));
    getStyleClass().add("scene-view");
    setFocusTraversable(true);
    setMinSize(0, 0);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    overlay.setClip(clip);
    List.of(grid.node(), renderer.node(), overlay).forEach(layer -> layer.setManaged(false));
    getChildren().addAll(palette, grid.node(), renderer.node(), overlay, legend);
    getChildren().forEach(layer -> layer.setMouseTransparent(true));
    new Steering(this, editor, view, () -> props.grips, solid).install();
    view.subscribe(changed -> redrawAll());
    editor.planProperty().subscribe(plan -> redraw());
    editor.selection().subscribe(item -> redraw());
    results
        .latest()
        .subscribe(
            result -> {
              shown = result == null ? Shown.NOTHING : Shown.of(result);
              redraw();
            });
    side.set(solid ? Side.OBLIQUE : Side.TOP);
    side.subscribe(this::turn);
  }

  public boolean isSolid() {
    return solid;
  }

  public ObjectProperty<Side> side() {
    return side;
  }

  /** Shows the whole plan. Until the user moves the camera, it stays so as the view is resized. */
  public void frameAll() {
    Layout layout = editor.plan().layout();
    List<Vec3> points = new ArrayList<>();
    layout.items().stream()
        .map(layout::positionOf)
        .forEach(point -> points.addAll(List.of(point, point.withZ(0))));
    layout
        .clusters()
        .forEach(cluster -> points.addAll(Scenery.circle(cluster.center(), cluster.radius())));
    framed = view.get().framing(points);
    view.set(framed);
  }

  /** Where a point of the plan is on the screen. */
  public Point2D onScreen(Vec3 point) {
    return localToScreen(view.get().project(point));
  }

  private void turn(Side to) {
    Viewpoint now = view.get();
    view.set(
        switch (to) {
          case OBLIQUE ->
              now.turned(Viewpoint.OBLIQUE.azimuthDeg(), Viewpoint.OBLIQUE.elevationDeg(), false);
          case TOP -> now.turned(0, 90, true);
          case SIDE -> now.turned(0, 0, true);
        });
    frameAll();
  }

  private void redrawAll() {
    gridStale = true;
    redraw();
  }

  /** However many changes there are, the scene is drawn once a frame. */
  private void redraw() {
    propsStale = true;
    setNeedsLayout(true);
    Platform.requestNextPulse();
  }

  @Override
  protected void layoutChildren() {
    Viewpoint sized = view.get().resized(getWidth(), getHeight());
    if (!sized.equals(view.get())) {
      boolean untouched = view.get().equals(framed);
      view.set(sized);
      if (untouched) {
        frameAll();
      }
    }
    if (gridStale) {
      grid.draw(view.get(), palette);
      legend.show(FloorGrid.spacing(view.get()), palette);
    }
    if (propsStale) {
      props =
          Scenery.of(
              editor.plan(),
              editor.selection().get(),
              shown.fitting(editor.plan().layout()),
              view.get(),
              palette);
      renderer.draw(props, view.get());
      overlay.draw(props, view.get(), palette);
    }
    gridStale = false;
    propsStale = false;
    super.layoutChildren();
  }
}
