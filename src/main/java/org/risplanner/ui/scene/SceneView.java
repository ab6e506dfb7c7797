package org.risplanner.ui.scene;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.MapLayer;
import org.risplanner.ui.model.results.MapWipe;
import org.risplanner.ui.scene.rendering.FlatRenderer;
import org.risplanner.ui.scene.rendering.FloorGrid;
import org.risplanner.ui.scene.rendering.FloorLayers;
import org.risplanner.ui.scene.rendering.Renderer;
import org.risplanner.ui.scene.rendering.SceneOverlay;
import org.risplanner.ui.scene.rendering.SolidRenderer;
import org.risplanner.ui.scene.shapes.DragHandle;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.PathLines;
import org.risplanner.ui.scene.shapes.PlanExtent;
import org.risplanner.ui.scene.shapes.ProposalMarkers;
import org.risplanner.ui.scene.shapes.SceneBuilder;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SceneResults;
import org.risplanner.ui.scene.shapes.SceneShapes;
import org.risplanner.ui.scene.tools.SceneTool;
import org.risplanner.ui.scene.tools.SceneTools;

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
  private final SceneTools tools;
  private final ObjectProperty<SceneCamera> view = new SimpleObjectProperty<>(SceneCamera.OBLIQUE);
  private final ObjectProperty<Side> side = new SimpleObjectProperty<>(Side.OBLIQUE);
  private final boolean solid;
  private List<DragHandle> handles = List.of();
  private SceneResults shown = SceneResults.NOTHING;
  private boolean printing;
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
    mapLegend = new MapLegend(editor, session.maps(), session.mapComparison());
    tools = new SceneTools(editor, this::frameAll);
    notes = new SourceNotes(editor, session.surveys().showsPoints(), this::redraw);
    setId("scene");
    ExportableView.mark(this, "scene.name", null);
    setAccessibleText(Texts.get("scene.name"));
    getStyleClass().add("scene-view");
    setFocusTraversable(true);
    setMinSize(0, 0);
    stackLayers();
    ScenePicker picker = new ScenePicker(this, session);
    getChildren().add(picker.band());
    new SceneInputHandler(this, editor, view, picker, solid).install();
    Changes.follow(this::redrawAll, view, session.appearance().presenting());
    Changes.follow(
        this::redraw,
        editor.planProperty(),
        editor.selected(),
        session.advice().result(),
        session.zones().result());
    tools.current().subscribe((before, tool) -> takeUp(tool));
    session.results().latest().subscribe(this::showResult);
    session.imports().drawing().subscribe(this::showDrawing);
    Changes.follow(
        this::showMap,
        session.maps().result(),
        session.maps().passFail(),
        session.maps().threshold(),
        session.mapComparison().result(),
        session.mapComparison().position(),
        session.placements().result(),
        session.placements().wanted());

    side.set(solid ? Side.OBLIQUE : Side.TOP);
    side.subscribe(this::turn);
    Runnable startOver =
        () -> {
          tools.drop();
          turn(side.get());
        };
    session.document().onOpen(startOver);
    session.buildings().onImport(startOver);
  }

  private void showResult(@Nullable Evaluation result) {
    shown = result == null ? SceneResults.NOTHING : SceneResults.of(result);
    redraw();
  }

  private void showDrawing(@Nullable BufferedImage drawing) {
    floor.setDrawing(drawing, session.imports().ink());
    redraw();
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
    Pane toolBar = tools.bar();
    for (Pane card : List.of(mapLegend, toolBar)) {
      setAlignment(card, card.equals(toolBar) ? Pos.TOP_LEFT : Pos.BOTTOM_RIGHT);
      setMargin(card, new Insets(6));
      card.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
      getChildren().add(card);
    }
  }

  public SceneTools tools() {
    return tools;
  }

  SceneCamera camera() {
    return view.get();
  }

  List<DragHandle> handles() {
    return handles;
  }

  MapLegend mapLegend() {
    return mapLegend;
  }

  public boolean isSolid() {
    return solid;
  }

  public ObjectProperty<Side> side() {
    return side;
  }

  /** Shows the whole plan. Until the user moves the camera, it stays so as the view is resized. */
  public void frameAll() {
    framed = view.get().framing(PlanExtent.of(editor.plan()));
    view.set(framed);
  }

  /**
   * The scene for paper: light, and with no selection, tool or hint. Null while it shows an older
   * plan's result or is not on screen.
   */
  public @Nullable BufferedImage picture() {
    if (getScene() == null || session.results().outdated().get()) {
      return null;
    }
    setPrinting(true);
    BufferedImage picture = Pictures.buffered(Pictures.snapshot(this));
    setPrinting(false);
    return picture;
  }

  private void setPrinting(boolean now) {
    printing = now;
    Nodes.state(this, "printing", now);
    legend.showHint(!now && tools.current().get() == null);
    mapLegend.showReadings(!now);
    applyCss();
    redrawAll();
    layout();
  }

  /** Where a point of the plan is on the screen. */
  public Point2D onScreen(Vec3 point) {
    return localToScreen(view.get().project(point));
  }

  private void takeUp(@Nullable SceneTool tool) {
    if (tool != null && (tool.traces() || side.get() == Side.SIDE)) {
      side.set(Side.TOP);
    }
    legend.showHint(tool == null);
    requestFocus();
    showMap();
  }

  /** A map would hide the lines being traced. */
  private void showMap() {
    boolean placing = session.placements().wanted().get();
    MapLayer layer =
        tools.tracing().getValue()
            ? null
            : (placing ? session.placements().result() : session.maps().result()).get();
    MapWipe wipe = layer == null || placing ? null : session.mapComparison().wipeOver(layer);
    floor.setMap(
        layer,
        wipe,
        !placing && session.maps().showsPassFail()
            ? OptionalDouble.of(session.maps().threshold().get())
            : OptionalDouble.empty());
    mapLegend.show(layer, wipe);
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
  void redraw() {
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
          !tools.tracing().getValue()
              ? shown.fitting(editor.plan().layout())
              : SceneResults.NOTHING;
      List<Item> selected = printing ? List.of() : editor.selected().get();
      SceneTool tool = printing ? null : tools.current().get();
      SceneShapes shapes =
          SceneBuilder.of(
              editor.plan(),
              selected,
              fitting,
              session.zones().result().get(),
              view.get(),
              palette);
      handles = shapes.handles;
      Item single = selected.size() == 1 ? selected.get(0) : null;
      legend.showPathKey(!PathLines.of(fitting.links(), editor.plan().layout(), single).isEmpty());
      legend.showJointKey(fitting.isJoint());
      floor.addTo(shapes, editor.plan());
      notes.addTo(shapes);
      if (!printing) {
        session
            .advice()
            .proposed()
            .ifPresent(plan -> ProposalMarkers.proposal(shapes, editor.plan(), plan));
      }
      if (tool != null) {
        tool.addTo(shapes);
      }
      shapes.thicken(thickness());
      renderer.draw(shapes, view.get());
      overlay.draw(shapes);
    }
    gridStale = false;
    shapesStale = false;
    super.layoutChildren();
    mapLegend.setTranslateY(-legend.heightOver(mapLegend.getLayoutX()));
    legend.layout();
    List<Node> covering = new ArrayList<>(List.of(mapLegend, tools.bar(), notes));
    covering.addAll(overlay.labels());
    covering.addAll(legend.getChildren());
    List<Bounds> taken =
        covering.stream().filter(Node::isVisible).map(Node::getBoundsInParent).toList();
    grid.labels().keepClearOf(taken, editor.plan().attachments().floorPlan());
  }
}
