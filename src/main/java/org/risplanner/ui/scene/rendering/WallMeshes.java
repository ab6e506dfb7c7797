package org.risplanner.ui.scene.rendering;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.report.drawing.MaterialColours;
import org.risplanner.ui.controls.Pictures;

/** All walls in two meshes for each material, since a node for each would be too slow to draw. */
final class WallMeshes extends Group {
  private static final double SIDE_OPACITY = 0.42;

  private List<Wall> walls = List.of();
  private double thinnest;

  /**
   * Walls thinner than {@code least} metres are drawn that thick. Above an opening, the top has the
   * opening's colour, or a gap if it is open.
   */
  void show(List<Wall> wanted, double least) {
    if (wanted.equals(walls) && least == thinnest) {
      return;
    }
    walls = wanted;
    thinnest = least;
    getChildren().clear();
    // The solid tops come first, or a translucent side would hide those behind it.
    add(wanted.stream().map(WallPiece::inPlanView).flatMap(List::stream), true);
    add(wanted.stream().map(WallPiece::columns).flatMap(List::stream).flatMap(List::stream), false);
  }

  private void add(Stream<WallPiece> pieces, boolean tops) {
    Map<Integer, List<WallPiece>> byColour =
        new TreeMap<>(
            pieces
                .filter(piece -> !piece.isOpen())
                .collect(Collectors.groupingBy(piece -> MaterialColours.rgb(piece.asWall()))));
    byColour.forEach((rgb, group) -> getChildren().add(mesh(group, tops, Pictures.colour(rgb))));
  }

  static Color colour(Wall wall) {
    return Pictures.colour(MaterialColours.rgb(wall));
  }

  private MeshView mesh(List<WallPiece> group, boolean tops, Color colour) {
    TriangleMesh mesh = new TriangleMesh();
    mesh.getTexCoords().addAll(0, 0);
    for (WallPiece piece : group) {
      Wall wall = piece.wall();
      Vec3 side = wall.normal().times(Math.max(thinnest, wall.thickness()) / 2);
      Vec3 from = piece.from().withZ(tops ? wall.height() : piece.top());
      Vec3 to = piece.to().withZ(from.z());
      int first = mesh.getPoints().size() / 3;
      for (Vec3 corner :
          tops
              ? List.of(from.plus(side), to.plus(side), to.minus(side), from.minus(side))
              : List.of(from.withZ(piece.bottom()), to.withZ(piece.bottom()), to, from)) {
        mesh.getPoints().addAll((float) corner.x(), (float) corner.y(), (float) corner.z());
      }
      mesh.getFaces()
          .addAll(first, 0, first + 1, 0, first + 2, 0, first, 0, first + 2, 0, first + 3, 0);
    }
    MeshView view = new MeshView(mesh);
    view.setCullFace(CullFace.NONE);
    Color translucent = SolidRenderer.premultiplied(colour.deriveColor(0, 1, 1, SIDE_OPACITY));
    view.setMaterial(new PhongMaterial(tops ? colour.darker() : translucent));
    return view;
  }
}
