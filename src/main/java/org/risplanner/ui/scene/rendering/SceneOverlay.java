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
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.SceneCamera;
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

  public void draw(SceneShapes shapes, SceneCamera view, Palette palette) {
    pen.begin(view);
    shapes.dots.forEach(
        dot -> pen.dot(dot.centre(), DOT_PIXELS, dot.colour(), dot.colour().darker()));
    shapes.strokes.forEach(
        stroke -> pen.line(stroke.points(), stroke.colour(), stroke.width(), stroke.dashed()));
    shapes.markers.forEach(marker -> pen.marker(marker, palette.of(Palette.Ink.PAPER)));
    shapes.knobs.forEach(
        knob -> pen.dot(knob.centre(), KNOB_PIXELS, palette.of(Palette.Ink.PAPER), knob.colour()));
    List<SceneShapes.Tag> tags = shapes.tags.stream().filter(tag -> view.sees(tag.at())).toList();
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
      Point2D at = view.project(tag.at());
      Bounds place =
          clearOf(
              taken,
              new BoundingBox(
                  at.getX() - label.getWidth() / 2,
                  at.getY() - tag.lift() - label.getHeight(),
                  label.getWidth(),
                  label.getHeight()));
      taken.add(place);
      label.relocate(Math.rint(place.getMinX()), Math.rint(place.getMinY()));
    }
  }

  public List<Label> labels() {
    return labels;
  }

  /** Steps a label up or down until it covers no earlier one, but not far from what it names. */
  private static Bounds clearOf(List<Bounds> taken, Bounds wanted) {
    return IntStream.of(0, 1, -2, 2, -3, 3)
        .<Bounds>mapToObj(
            i ->
                new BoundingBox(
                    wanted.getMinX(),
                    wanted.getMinY() - i * (wanted.getHeight() + 1),
                    wanted.getWidth(),
                    wanted.getHeight()))
        .filter(place -> taken.stream().noneMatch(place::intersects))
        .findFirst()
        .orElse(wanted);
  }
}
