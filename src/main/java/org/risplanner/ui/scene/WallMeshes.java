package org.risplanner.ui.scene;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;
import org.risplanner.report.MaterialColours;
import org.risplanner.ui.controls.Pictures;

/** All walls in two meshes for each material, since a node for each would be too slow to draw. */
final class WallMeshes extends Group {
  private static final double SIDE_OPACITY = 0.42;

  private List<Wall> walls = List.of();
  private double thinnest;

  /** Walls thinner than {@code least} metres are drawn that thick. */
  void show(List<Wall> wanted, double least) {
    if (wanted.equals(walls) && least == thinnest) {
      return;
    }
    walls = wanted;
    thinnest = least;
    Map<Integer, List<Wall>> byColour =
        wanted.stream()
            .collect(
                Collectors.groupingBy(MaterialColours::rgb, TreeMap::new, Collectors.toList()));
    getChildren().clear();
    // The solid tops come first, or a translucent side would hide those behind it.
    byColour.forEach(
        (rgb, group) -> getChildren().add(mesh(group, true, Pictures.colour(rgb).darker())));
    byColour.forEach(
        (rgb, group) ->
            getChildren()
                .add(
                    mesh(
                        group,
                        false,
                        SolidRenderer.premultiplied(
                            Pictures.colour(rgb).deriveColor(0, 1, 1, SIDE_OPACITY)))));
  }

  static Color colour(Wall wall) {
    return Pictures.colour(MaterialColours.rgb(wall));
  }

  private MeshView mesh(List<Wall> group, boolean tops, Color colour) {
    TriangleMesh mesh = new TriangleMesh();
    mesh.getTexCoords().addAll(0, 0);
    for (Wall wall : group) {
      Vec3 side = wall.normal().times(Math.max(thinnest, wall.thickness()) / 2);
      Vec3 from = wall.from().withZ(wall.height());
      Vec3 to = wall.to().withZ(wall.height());
      int first = mesh.getPoints().size() / 3;
      for (Vec3 corner :
          tops
              ? List.of(from.plus(side), to.plus(side), to.minus(side), from.minus(side))
              : List.of(wall.from(), wall.to(), to, from)) {
        mesh.getPoints().addAll((float) corner.x(), (float) corner.y(), (float) corner.z());
      }
      mesh.getFaces()
          .addAll(first, 0, first + 1, 0, first + 2, 0, first, 0, first + 2, 0, first + 3, 0);
    }
    MeshView view = new MeshView(mesh);
    view.setCullFace(CullFace.NONE);
    view.setMaterial(new PhongMaterial(colour));
    return view;
  }
}
