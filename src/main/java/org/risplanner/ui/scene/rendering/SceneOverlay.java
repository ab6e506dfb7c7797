package org.risplanner.ui.scene.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** The lines, handles and names that lie over the scene. */
public final class SceneOverlay extends Pane {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  private static final double KNOB_PIXELS = 5.5;
  private static final double DOT_PIXELS = 4.5;

  private final CanvasProjection pen = new CanvasProjection();
  private final List<Label> labels = new ArrayList<>();

  public SceneOverlay() {
    getChildren().add(pen.canvas());
  }

  public void draw(SceneShapes shapes) {
    Color paper = shapes.palette.of(Palette.Ink.PAPER);
    pen.begin(shapes.view);
    shapes.dots.forEach(
        dot -> pen.dot(dot.centre(), DOT_PIXELS, dot.colour(), dot.colour().darker()));
    shapes.strokes.forEach(
        stroke -> pen.line(stroke.points(), stroke.colour(), stroke.width(), stroke.dashed()));
    shapes.markers.forEach(marker -> pen.marker(marker, paper));
    shapes.knobs.forEach(knob -> pen.dot(knob.centre(), KNOB_PIXELS, paper, knob.colour()));
    List<SceneShapes.Tag> tags =
        shapes.tags.stream().filter(tag -> shapes.view.sees(tag.at())).toList();
    Nodes.resize(labels, getChildren(), tags.size(), () -> Nodes.styled(new Label(), "tag"));
    List<Bounds> taken = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      SceneShapes.Tag tag = tags.get(i);
      Label label = labels.get(i);
      label.setText(tag.text());
      label.pseudoClassStateChanged(SELECTED, tag.selected());
      if (label.getSkin() == null) {
        label.applyCss();
      }
      label.autosize();
      Point2D at = shapes.view.project(tag.at());
      double left = at.getX() - label.getWidth() / 2;
      double top = at.getY() - tag.lift() - label.getHeight();
      Bounds place = clearOf(taken, left, top, label.getWidth(), label.getHeight());
      taken.add(place);
      label.relocate(Math.rint(place.getMinX()), Math.rint(place.getMinY()));
    }
  }

  public List<Label> labels() {
    return labels;
  }

  /** Steps a label up or down until it covers no earlier one, but not far from what it names. */
  private static Bounds clearOf(
      List<Bounds> taken, double x, double y, double width, double height) {
    return IntStream.of(0, 1, -2, 2, -3, 3)
        .mapToObj(i -> new BoundingBox(x, y - i * (height + 1), width, height))
        .filter(place -> taken.stream().noneMatch(place::intersects))
        .findFirst()
        .orElse(new BoundingBox(x, y, width, height));
  }
}
