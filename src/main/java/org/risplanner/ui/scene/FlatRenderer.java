package org.risplanner.ui.scene;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** Draws the view from the top or the side on a canvas, where the platform has no 3D. */
final class FlatRenderer implements Renderer {
  private final CanvasProjection pen = new CanvasProjection();

  @Override
  public Node node() {
    return pen.canvas();
  }

  @Override
  public void draw(SceneShapes shapes, SceneCamera view) {
    pen.begin(view);
    shapes.floors.forEach(pen::image);
    for (Wall wall : shapes.walls) {
      Color colour = WallMeshes.colour(wall);
      Vec3 from = wall.from().withZ(wall.height());
      Vec3 to = wall.to().withZ(wall.height());
      if (view.elevationDeg() == 0) {
        pen.fill(List.of(wall.from(), wall.to(), to, from), colour.deriveColor(0, 1, 1, 0.2));
      }
      pen.line(
          List.of(from, to),
          colour.darker(),
          Math.max(2, wall.thickness() / view.metresPerPixel(from)),
          false);
    }
    for (SceneShapes.Disc disc : shapes.discs) {
      pen.fill(SceneBuilder.circle(disc.centre(), disc.radius()), disc.colour());
    }
    for (SceneShapes.Rod rod : shapes.rods) {
      pen.line(
          List.of(rod.from(), rod.to()),
          rod.colour(),
          2 * rod.radius() / view.metresPerPixel(rod.from()),
          false);
    }
    for (SceneShapes.Cone cone : shapes.cones) {
      Vec3 foot = cone.tip().withZ(cone.tip().z() - cone.height());
      Vec3 side = view.right().times(cone.radius());
      pen.fill(SceneBuilder.circle(foot, cone.radius()), cone.colour());
      pen.fill(List.of(cone.tip(), foot.plus(side), foot.minus(side)), cone.colour());
    }
    shapes.slabs.forEach(this::slab);
    shapes.sheets.forEach(pen::image);
    for (SceneShapes.Ball ball : shapes.balls) {
      pen.dot(
          ball.centre(),
          ball.radius() / view.metresPerPixel(ball.centre()),
          ball.colour(),
          ball.colour().darker());
    }
  }

  /** The three faces towards the viewer. */
  private void slab(SceneShapes.Slab slab) {
    List<Vec3> edges = List.of(slab.length(), slab.breadth(), slab.depth());
    for (int i = 0; i < 3; i++) {
      Vec3 a = edges.get((i + 1) % 3);
      Vec3 b = edges.get((i + 2) % 3);
      Vec3 corner =
          slab.centre().plus(pen.towardsViewer(edges.get(i)).minus(a).minus(b).times(0.5));
      pen.fill(
          List.of(corner, corner.plus(a), corner.plus(a).plus(b), corner.plus(b)), slab.colour());
    }
  }
}
