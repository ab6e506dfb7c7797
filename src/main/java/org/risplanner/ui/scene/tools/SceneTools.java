package org.risplanner.ui.scene.tools;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.Item;
import org.risplanner.plan.Opening;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.editing.PlanEditor;

/** The tool that is in hand, with its bar. */
public final class SceneTools {
  private final PlanEditor editor;
  private final Runnable frameAll;
  private final ObjectProperty<@Nullable SceneTool> current = new SimpleObjectProperty<>();
  private final ObservableValue<Boolean> tracing = current.map(SceneTool::traces).orElse(false);
  private final HBox bar = Nodes.styled(Nodes.row(), "card");

  public SceneTools(PlanEditor editor, Runnable frameAll) {
    this.editor = editor;
    this.frameAll = frameAll;
    bar.setId("tool-bar");
    bar.setMaxSize(HBox.USE_PREF_SIZE, HBox.USE_PREF_SIZE);
    // A box or a list in the bar would keep the key to itself.
    bar.addEventFilter(KeyEvent.KEY_PRESSED, Nodes.onKey(KeyCode.ESCAPE, this::drop));
    current.subscribe(
        tool -> {
          bar.setVisible(tool != null);
          bar.getChildren().clear();
          if (tool != null) {
            bar.getChildren()
                .addAll(tool.bar(), new UserAction("scene.done", Feather.X, this::drop).button());
          }
        });
  }

  public Pane bar() {
    return bar;
  }

  public ObjectProperty<@Nullable SceneTool> current() {
    return current;
  }

  /** True while a tool works on the building, which takes the whole window and a bare floor. */
  public ObservableValue<Boolean> tracing() {
    return tracing;
  }

  public void drop() {
    current.set(null);
  }

  public void drawWalls() {
    current.set(new WallTool(editor));
  }

  public void drawRoom() {
    current.set(new RoomTool(editor));
  }

  public void placeOpenings(Opening.Kind kind) {
    current.set(new OpeningTool(editor, kind));
  }

  public void place(Item.Kind kind) {
    current.set(new PlacingTool(editor, kind));
  }

  public void setScale() {
    current.set(
        new ScaleTool(
            editor,
            () -> {
              drop();
              frameAll.run();
            }));
    frameAll.run();
  }
}
