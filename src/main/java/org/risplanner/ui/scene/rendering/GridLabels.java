package org.risplanner.ui.scene.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.FloorPlan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.scene.shapes.SceneCamera;

/** The values along the grid's axes. One that would be cut off or partly covered is left out. */
public final class GridLabels extends Group {
  /** {@code centre} is in pixels. */
  record Tick(String text, Point2D centre) {}

  private final List<Text> texts = new ArrayList<>();
  private SceneCamera view = SceneCamera.OBLIQUE;

  void show(List<Tick> ticks, SceneCamera view, Color colour) {
    this.view = view;
    Nodes.resize(texts, getChildren(), ticks.size(), Text::new);
    for (int i = 0; i < ticks.size(); i++) {
      Text text = texts.get(i);
      text.setText(ticks.get(i).text());
      text.setFill(colour);
      text.setFont(Font.font("Roboto", Math.max(11, view.height() / 62)));
      Bounds size = text.getLayoutBounds();
      Point2D corner = ticks.get(i).centre().subtract(size.getWidth() / 2, size.getHeight() / 2);
      text.relocate(corner.getX(), corner.getY());
    }
  }

  /** {@code others} are in pixels. */
  public void keepClearOf(List<Bounds> others, @Nullable FloorPlan drawing) {
    Bounds picture = new BoundingBox(0, 0, view.width(), view.height());
    List<Bounds> taken = new ArrayList<>(others);
    for (Text text : texts) {
      Bounds place = text.getBoundsInParent();
      text.setVisible(
          picture.contains(place)
              && taken.stream().noneMatch(place::intersects)
              && (drawing == null || !isUnder(drawing, place)));
      if (text.isVisible()) {
        taken.add(place);
      }
    }
  }

  private boolean isUnder(FloorPlan drawing, Bounds place) {
    return Stream.of(place.getMinX(), place.getMaxX())
        .flatMap(x -> Stream.of(new Point2D(x, place.getMinY()), new Point2D(x, place.getMaxY())))
        .flatMap(corner -> view.floorUnder(corner).stream())
        .map(point -> point.minus(drawing.origin()))
        .anyMatch(
            at ->
                at.x() > 0 && at.x() < drawing.width() && at.y() > 0 && at.y() < drawing.height());
  }
}
