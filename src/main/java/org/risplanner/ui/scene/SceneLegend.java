package org.risplanner.ui.scene;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.scene.shapes.HopLines;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.PathLines;

/** The key to the grid and the beams, and a line on how to steer. */
final class SceneLegend extends BorderPane {
  private static final List<Integer> SAMPLES_DB = List.of(0, -20, -40);

  private final Label spacing = new Label();
  private final List<Line> samples = new ArrayList<>();

  private final List<Line> pathSamples = new ArrayList<>();
  private final HBox pathKey = Nodes.styled(Nodes.row(Nodes.label("scene.paths")), "card");

  private final Line jointSample = new Line(0, 0, 18, 0);
  private final HBox jointKey =
      Nodes.styled(Nodes.row(jointSample, Nodes.label("scene.joint")), "card");

  SceneLegend(boolean solid) {
    getStyleClass().add("scene-legend");
    HBox key =
        Nodes.styled(
            Nodes.row(spacing, new Separator(Orientation.VERTICAL), Nodes.label("scene.beams")),
            "card");
    addSamples(key, samples);
    addSamples(pathKey, pathSamples);
    pathKey.setId("path-key");
    jointKey.setId("joint-key");
    jointKey.setMaxWidth(USE_PREF_SIZE);
    jointSample.getStrokeDashArray().addAll(4.0, 4.0);
    VBox keys = new VBox(4, jointKey, pathKey, key);
    keys.setMaxWidth(USE_PREF_SIZE);
    setBottom(keys);
    Label hint =
        solid ? Nodes.label("scene.hint", "hint") : Nodes.label("scene.flat", "hint", "card");
    hint.setId("scene-hint");
    setTop(hint);
  }

  private static void addSamples(HBox key, List<Line> lines) {
    for (int decibels : SAMPLES_DB) {
      Line line = new Line(0, 0, 18, 0);
      line.setStrokeLineCap(StrokeLineCap.BUTT);
      lines.add(line);
      key.getChildren().add(new Label(Texts.get("unit.wholeDb", decibels), line));
    }
    key.setMaxWidth(USE_PREF_SIZE);
  }

  void showPathKey(boolean shown) {
    Nodes.show(pathKey, shown);
  }

  void showJointKey(boolean shown) {
    Nodes.show(jointKey, shown);
  }

  void show(double gridMetres, Palette palette, double thickness) {
    jointSample.setStroke(HopLines.colour(0, palette));
    jointSample.setStrokeWidth(thickness * HopLines.JOINT_PIXELS);
    spacing.setText(Texts.get("scene.grid", NumberFormats.show(gridMetres)));
    for (int i = 0; i < samples.size(); i++) {
      samples.get(i).setStroke(HopLines.colour(SAMPLES_DB.get(i), palette));
      samples.get(i).setStrokeWidth(thickness * HopLines.widthInPixels(SAMPLES_DB.get(i)));
      pathSamples.get(i).setStroke(PathLines.colour(palette));
      pathSamples.get(i).setStrokeWidth(thickness * PathLines.widthInPixels(SAMPLES_DB.get(i)));
    }
  }

  void showHint(boolean shown) {
    getTop().setVisible(shown);
  }

  /** The height that the key takes up at this x of the scene: none, to its right. */
  double heightOver(double x) {
    Bounds key = getBottom().getBoundsInParent();
    return x < key.getMaxX() ? getHeight() - key.getMinY() : 0;
  }
}
