package org.risplanner.ui.scene.rendering;

import java.util.List;
import javafx.scene.Node;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.ui.scene.shapes.SceneBuilder;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws the view from the top or the side on a canvas, where the platform has no 3D. */
public final class FlatRenderer implements Renderer {
  private final CanvasProjection pen = new CanvasProjection();

  @Override
  public Node node() {
    return pen.canvas();
  }

  @Override
  public void draw(SceneShapes shapes, SceneCamera view) {
    pen.begin(view);
    shapes.floors.forEach(pen::image);
    shapes.walls.forEach(wall -> wall(wall, view));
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

  private void wall(Wall wall, SceneCamera view) {
    if (view.elevationDeg() == 0) {
      for (WallPiece piece : WallPiece.columns(wall).stream().flatMap(List::stream).toList()) {
        if (!piece.isOpen()) {
          Vec3 from = piece.from().withZ(piece.bottom());
          Vec3 to = piece.to().withZ(piece.bottom());
          pen.fill(
              List.of(from, to, to.withZ(piece.top()), from.withZ(piece.top())),
              WallMeshes.colour(piece.asWall()).deriveColor(0, 1, 1, 0.2));
        }
      }
    }
    for (WallPiece piece : WallPiece.inPlanView(wall)) {
      Vec3 from = piece.from().withZ(wall.height());
      pen.line(
          List.of(from, piece.to().withZ(wall.height())),
          WallMeshes.colour(piece.asWall()).darker(),
          piece.isOpen() ? 1 : Math.max(2, wall.thickness() / view.metresPerPixel(from)),
          piece.isOpen());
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
