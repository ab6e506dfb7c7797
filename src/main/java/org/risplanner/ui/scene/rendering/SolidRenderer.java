package org.risplanner.ui.scene.rendering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.utils.CameraTransformer;
import org.risplanner.math.RoundNumbers;
import org.risplanner.math.Vec3;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SceneShapes;

/**
 * Draws in 3D. Nodes of unit size are kept from frame to frame, and only their transforms change.
 */
public final class SolidRenderer implements Renderer {
  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  // Few divisions, because software OpenGL pays for every triangle.
  private final Pool balls = new Pool(() -> new Sphere(1, 16));
  private final Pool cones = new Pool(() -> new ConeMesh(16, 1, 1));
  private final Pool slabs = new Pool(() -> new Box(1, 1, 1));
  private final Pool rods = new Pool(() -> new Cylinder(1, 1, 8));
  // A panel's texture is sampled just inside its edge, because textures wrap and the far edge would
  // bleed in.
  private final Pool sheets = new Pool(() -> square(0.003f));
  private final Pool floors = new Pool(() -> square(0));
  private final WallMeshes walls = new WallMeshes();
  private final Pool discs = new Pool(() -> new Cylinder(1, 1, 64));
  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final CameraTransformer rig = new CameraTransformer();
  private final PointLight lamp = new PointLight(Color.gray(0.4));
  private final SubScene scene;

  public SolidRenderer() {
    AmbientLight shade = new AmbientLight(Color.gray(0.68));
    AmbientLight full = new AmbientLight(Color.WHITE);
    List<Node> shaded = List.of(balls.group, cones.group, slabs.group);
    shade.getScope().addAll(shaded);
    lamp.getScope().addAll(shaded);
    floors.group.setDepthTest(DepthTest.DISABLE);
    full.getScope().addAll(floors.group, walls, rods.group, sheets.group, discs.group);
    rig.getChildren().addAll(camera, lamp);
    // What is translucent comes last, or it would hide what is behind it.
    Group world =
        new Group(
            rig,
            shade,
            full,
            floors.group,
            balls.group,
            cones.group,
            rods.group,
            sheets.group,
            slabs.group,
            discs.group,
            walls);
    scene = new SubScene(world, 1, 1, true, SceneAntialiasing.BALANCED);
    scene.setId("scene-3d");
    scene.setCamera(camera);
  }

  @Override
  public Node node() {
    return scene;
  }

  @Override
  public void draw(SceneShapes shapes, SceneCamera view) {
    aim(view);
    balls.show(shapes.balls, SolidRenderer::ball);
    cones.show(shapes.cones, SolidRenderer::cone);
    slabs.show(shapes.slabs, SolidRenderer::slab);
    rods.show(shapes.rods, SolidRenderer::rod);
    sheets.show(shapes.sheets, SolidRenderer::spread);
    floors.show(shapes.floors, SolidRenderer::spread);
    walls.show(shapes.walls, RoundNumbers.step(2 * view.metresPerPixel(view.target())));
    discs.show(shapes.discs, (node, disc) -> disc(node, disc, view.metresPerPixel(disc.centre())));
  }

  private static void ball(Shape3D node, SceneShapes.Ball ball) {
    double radius = ball.radius();
    node.setId(ball.id());
    place(node, ball.centre(), X.times(radius), Y.times(radius), Z.times(radius), ball.colour());
  }

  private static void cone(Shape3D node, SceneShapes.Cone cone) {
    Vec3 down = Z.times(-cone.height());
    place(node, cone.tip(), X.times(cone.radius()), down, Y.times(cone.radius()), cone.colour());
  }

  private static void slab(Shape3D node, SceneShapes.Slab slab) {
    node.setId(slab.id());
    place(node, slab.centre(), slab.length(), slab.breadth(), slab.depth(), slab.colour());
  }

  private static void rod(Shape3D node, SceneShapes.Rod rod) {
    Vec3 along = rod.to().minus(rod.from());
    Vec3 side = along.cross(Math.abs(along.unit().z()) < 0.9 ? Z : X).unit().times(rod.radius());
    Vec3 middle = rod.from().plus(along.times(0.5));
    place(node, middle, side, along, side.cross(along.unit()), rod.colour());
  }

  private static void disc(Shape3D node, SceneShapes.Disc disc, double metresPerPixel) {
    Vec3 down = Z.times(-0.5 * metresPerPixel);
    node.setId(disc.id());
    place(node, disc.centre(), X.times(disc.radius()), down, Y.times(disc.radius()), disc.colour());
  }

  private void aim(SceneCamera view) {
    scene.setWidth(view.width());
    scene.setHeight(view.height());
    rig.setTranslate(view.target().x(), view.target().y(), view.target().z());
    rig.setRotate(-90 - view.elevationDeg(), 0, view.azimuthDeg());
    camera.setTranslateZ(-view.distance());
    camera.setFieldOfView(view.fieldOfViewDeg());
    camera.setNearClip(view.near());
    camera.setFarClip(view.distance() * (view.flat() ? 1.5 : 40));
    lamp.setTranslateX(-view.distance() / 2);
    lamp.setTranslateY(-view.distance());
    lamp.setTranslateZ(-view.distance());
  }

  /** Sends the node's own x, y and z to these vectors. */
  private static void place(Shape3D node, Vec3 origin, Vec3 x, Vec3 y, Vec3 z, Color colour) {
    ((Affine) node.getTransforms().get(0))
        .setToTransform(
            x.x(),
            y.x(),
            z.x(),
            origin.x(),
            x.y(),
            y.y(),
            z.y(),
            origin.y(),
            x.z(),
            y.z(),
            z.z(),
            origin.z());
    ((PhongMaterial) node.getMaterial()).setDiffuseColor(premultiplied(colour));
  }

  /** The 3D pipeline blends as if colours were already multiplied by their opacity. */
  static Color premultiplied(Color colour) {
    double opacity = colour.getOpacity();
    return new Color(
        colour.getRed() * opacity,
        colour.getGreen() * opacity,
        colour.getBlue() * opacity,
        opacity);
  }

  private static void spread(Shape3D node, SceneShapes.Sheet sheet) {
    Vec3 normal = sheet.across().cross(sheet.down()).unit();
    place(node, sheet.corner(), sheet.across(), sheet.down(), normal, Color.WHITE);
    ((PhongMaterial) node.getMaterial()).setDiffuseMap(sheet.image());
  }

  private static MeshView square(float in) {
    TriangleMesh mesh = new TriangleMesh();
    mesh.getPoints().addAll(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);

    mesh.getTexCoords().addAll(in, in, 1 - in, in, 1 - in, 1 - in, in, 1 - in);
    mesh.getFaces().addAll(0, 0, 1, 1, 2, 2, 0, 0, 2, 2, 3, 3);
    MeshView view = new MeshView(mesh);
    view.setCullFace(CullFace.NONE);
    return view;
  }

  private static final class Pool {
    private final Group group = new Group();
    private final List<Shape3D> nodes = new ArrayList<>();
    private final Supplier<Shape3D> maker;

    Pool(Supplier<Shape3D> maker) {
      this.maker = maker;
    }

    <T> void show(List<T> shapes, BiConsumer<Shape3D, T> update) {
      Nodes.resize(
          nodes,
          group.getChildren(),
          shapes.size(),
          () -> {
            Shape3D node = maker.get();
            node.setMaterial(new PhongMaterial());
            node.getTransforms().add(new Affine());
            return node;
          });
      for (int i = 0; i < shapes.size(); i++) {
        update.accept(nodes.get(i), shapes.get(i));
      }
    }
  }
}
