package org.risplanner.ui.scene;

import java.awt.image.BufferedImage;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Opening;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.MapLayer;

/** The scene, in 3D where the platform has it and as a flat plan where it does not. */
public final class SceneView extends StackPane {
  /** Where the scene is seen from. */
  public enum Side {
    OBLIQUE,
    TOP,
    SIDE
  }

  private final Session session;
  private final PlanEditor editor;
  private final Renderer renderer;
  private final FloorGrid grid = new FloorGrid();
  private final FloorLayers floor = new FloorLayers();
  private final SceneOverlay overlay = new SceneOverlay();
  private final Palette palette = new Palette(this::redrawAll);
  private final SceneLegend legend;
  private final MapLegend mapLegend;
  private final SourceNotes notes;
  private final HBox toolBar = Nodes.styled(Nodes.row(), "card");
  private final ObjectProperty<SceneCamera> view = new SimpleObjectProperty<>(SceneCamera.OBLIQUE);
  private final ObjectProperty<Side> side = new SimpleObjectProperty<>(Side.OBLIQUE);
  private final boolean solid;
  private SceneShapes shapes = new SceneShapes();
  private SceneResults shown = SceneResults.NOTHING;
  private @Nullable SceneTool tool;
  private @Nullable SceneCamera framed = SceneCamera.OBLIQUE;
  private boolean shapesStale = true;
  private boolean gridStale = true;

  /** {@code solid} says whether to draw in 3D. */
  public SceneView(Session session, boolean solid) {
    this.session = session;
    this.solid = solid;
    editor = session.editor();
    renderer = solid ? new SolidRenderer() : new FlatRenderer();
    legend = new SceneLegend(solid);
    mapLegend = new MapLegend(editor, session.maps());
    notes = new SourceNotes(editor, session.surveys().showsPoints(), this::redraw);
    setId("scene");
    ExportableView.mark(this, "scene.name", null);
    setAccessibleText(Texts.get("scene.name"));
    getStyleClass().add("scene-view");
    setFocusTraversable(true);
    setMinSize(0, 0);
    stackLayers();
    new SceneInputHandler(this, editor, view, new EditTarget(), solid).install();
    view.subscribe(changed -> redrawAll());
    session.appearance().presenting().subscribe(presenting -> redrawAll());
    editor.planProperty().subscribe(plan -> redraw());
    editor.selection().subscribe(item -> redraw());
    session
        .results()
        .latest()
        .subscribe(
            result -> {
              shown = result == null ? SceneResults.NOTHING : SceneResults.of(result);
              redraw();
            });
    session
        .imports()
        .drawing()
        .subscribe(
            drawing -> {
              floor.setDrawing(drawing);
              redraw();
            });
    session.maps().layer().subscribe(layer -> showMap());
    session.placements().layer().subscribe(layer -> showMap());
    session.placements().wanted().subscribe(wanted -> showMap());
    session.advice().answer().subscribe(answer -> redraw());
    side.set(solid ? Side.OBLIQUE : Side.TOP);
    side.subscribe(this::turn);
    Runnable startOver =
        () -> {
          setTool(null);
          turn(side.get());
        };
    session.document().onOpen(startOver);
    session.buildings().onImport(startOver);
  }

  private void stackLayers() {
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    overlay.setClip(clip);
    List.of(grid.node(), renderer.node(), overlay).forEach(layer -> layer.setManaged(false));
    getChildren().addAll(palette, grid.node(), renderer.node(), overlay, legend, notes);
    setAlignment(notes, Pos.TOP_RIGHT);
    setMargin(notes, new Insets(26, 6, 6, 6));
    getChildren().forEach(layer -> layer.setMouseTransparent(true));
    toolBar.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    toolBar.setVisible(false);
    for (Pane card : List.of(mapLegend, toolBar)) {
      setAlignment(card, card.equals(toolBar) ? Pos.TOP_LEFT : Pos.BOTTOM_RIGHT);
      setMargin(card, new Insets(6));
      card.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
      getChildren().add(card);
    }
  }

  public boolean isSolid() {
    return solid;
  }

  public ObjectProperty<Side> side() {
    return side;
  }

  /** Shows the whole plan. Until the user moves the camera, it stays so as the view is resized. */
  public void frameAll() {
    framed = view.get().framing(SceneBuilder.extent(editor.plan()));
    view.set(framed);
  }

  public void drawWalls() {
    setTool(new WallTool(editor));
  }

  public void drawRoom() {
    setTool(new RoomTool(editor));
  }

  public void placeOpenings(Opening.Kind kind) {
    setTool(new OpeningTool(editor, kind));
  }

  public void setScale() {
    setTool(
        new ScaleTool(
            editor,
            () -> {
              setTool(null);
              frameAll();
            }));
    frameAll();
  }

  /**
   * The scene without its hints; null while it shows an older plan's result or is not on screen.
   */
  public @Nullable BufferedImage picture() {
    if (getScene() == null || session.results().outdated().get()) {
      return null;
    }
    legend.showHint(false);
    mapLegend.showReadings(false);
    layout();
    BufferedImage picture = Pictures.buffered(Pictures.snapshot(this));
    legend.showHint(tool == null);
    mapLegend.showReadings(true);
    return picture;
  }

  /** Where a point of the plan is on the screen. */
  public Point2D onScreen(Vec3 point) {
    return localToScreen(view.get().project(point));
  }

  /** Tools work on the floor, and so from the top. */
  private void setTool(@Nullable SceneTool next) {
    tool = next;
    toolBar.setVisible(next != null);
    toolBar.getChildren().clear();
    if (next != null) {
      toolBar
          .getChildren()
          .addAll(
              next.bar(), new UserAction("scene.done", Feather.X, () -> setTool(null)).button());
      side.set(Side.TOP);
    }
    legend.showHint(next == null);
    requestFocus();
    showMap();
  }

  /** A map would hide the lines being traced. */
  private void showMap() {
    MapLayer layer =
        tool != null
            ? null
            : (session.placements().wanted().get()
                    ? session.placements().layer()
                    : session.maps().layer())
                .get();
    floor.setMap(layer);
    mapLegend.show(layer);
    redraw();
  }

  private void turn(Side to) {
    SceneCamera now = view.get();
    view.set(
        switch (to) {
          // Higher, where there are walls to look over.
          case OBLIQUE ->
              now.turned(
                  SceneCamera.OBLIQUE.azimuthDeg(),
                  editor.plan().activeWalls().isEmpty() ? SceneCamera.OBLIQUE.elevationDeg() : 50,
                  false);
          case TOP -> now.turned(0, 90, true);
          case SIDE -> now.turned(0, 0, true);
        });
    frameAll();
  }

  private double thickness() {
    return session.appearance().presenting().get() ? 1.8 : 1;
  }

  private void redrawAll() {
    gridStale = true;
    redraw();
  }

  /** However many changes there are, the scene is drawn once a frame. */
  private void redraw() {
    shapesStale = true;
    setNeedsLayout(true);
    Platform.requestNextPulse();
  }

  @Override
  protected void layoutChildren() {
    SceneCamera sized = view.get().resized(getWidth(), getHeight());
    if (!sized.equals(view.get())) {
      boolean untouched = view.get().equals(framed);
      view.set(sized);
      if (untouched) {
        frameAll();
      }
    }
    if (gridStale) {
      grid.draw(view.get(), palette);
      legend.show(FloorGrid.spacing(view.get()), palette, thickness());
    }
    if (shapesStale) {
      SceneResults fitting =
          tool == null ? shown.fitting(editor.plan().layout()) : SceneResults.NOTHING;
      Item selected = editor.selection().get();
      shapes = SceneBuilder.of(editor.plan(), selected, fitting, view.get(), palette);
      legend.showPathKey(
          !PathLines.of(fitting.links(), editor.plan().layout(), selected).isEmpty());
      floor.addTo(shapes, editor.plan(), palette);
      notes.addTo(shapes);
      session
          .advice()
          .proposed()
          .ifPresent(plan -> ProposalMarkers.proposal(shapes, plan, view.get(), palette));
      if (tool != null) {
        tool.addTo(shapes, palette);
      }
      shapes.thicken(thickness());
      renderer.draw(shapes, view.get());
      overlay.draw(shapes, view.get(), palette);
    }
    gridStale = false;
    shapesStale = false;
    super.layoutChildren();
    mapLegend.setTranslateY(-legend.heightOver(mapLegend.getLayoutX()));
  }

  private final class EditTarget implements SceneEditTarget {
    @Override
    public List<DragHandle> handles() {
      return tool == null ? shapes.handles : List.of();
    }

    @Override
    public @Nullable SceneTool tool() {
      return tool;
    }

    @Override
    public void dropTool() {
      setTool(null);
    }

    @Override
    public void pointAt(@Nullable Vec3 point) {
      mapLegend.point(point);
      if (tool != null) {
        if (point != null) {
          tool.hover(point, reach(point));
        }
        redraw();
      }
    }

    @Override
    public void clickOn(Point2D pixel, @Nullable Vec3 point) {
      if (tool == null) {
        if (point != null && session.placements().moveTo(point)) {
          return;
        }
        editor
            .selection()
            .set(
                SiteSceneBuilder.wallUnder(pixel, editor.plan().activeWalls(), view.get())
                    .orElse(null));
      } else if (point != null) {
        tool.click(point, reach(point));
        redraw();
      }
    }

    private double reach(Vec3 point) {
      return SiteSceneBuilder.SNAP_PIXELS * view.get().metresPerPixel(point);
    }
  }
}
