package org.risplanner.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.UserPlacement;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Model;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.scene.Palette.Ink;

/**
 * Turns a plan into shapes. Symbols keep their size on screen, so that they can always be grabbed.
 */
final class SceneBuilder {
  private static final double PANEL_PIXELS = 58;
  private static final double STATION_PIXELS = 34;
  private static final double USER_PIXELS = 6;
  private static final double KNOB_REACH = 11;
  private static final int RIM_POINTS = 64;

  /** Among streets, a view of the plan reaches so many metres past what stands in them. */
  private static final double STREET_MARGIN = 70;

  private final SceneShapes shapes = new SceneShapes();
  private final Plan plan;
  private final SceneCamera view;
  private final Palette palette;
  private final @Nullable Item selected;

  /** Symbols grow with the view, for a large screen. */
  private final double zoom;

  private SceneBuilder(Plan plan, @Nullable Item selected, SceneCamera view, Palette palette) {
    this.plan = plan;
    this.selected = selected;
    this.view = view;
    this.palette = palette;
    zoom = Math.max(1, Math.sqrt(view.height() / 450));
  }

  static SceneShapes of(
      Plan plan, @Nullable Item selected, SceneResults shown, SceneCamera view, Palette palette) {
    SceneBuilder scenery = new SceneBuilder(plan, selected, view, palette);
    Layout layout = plan.layout();
    List<User> users = UserPlacement.users(plan, 0);
    scenery.baseStation(layout.baseStation().position());
    for (int l = 0; l < layout.surfaces().size(); l++) {
      scenery.surface(l, shown.phases(l));
    }
    for (int c = 0; c < layout.clusters().size(); c++) {
      scenery.cluster(c);
    }
    scenery.users(users);
    layout.items().stream()
        .filter(item -> plan.model().hasWalls() && AntennaEdits.hasAntenna(item))
        .forEach(
            item ->
                AntennaShapes.add(
                    scenery.shapes, layout, item, item.equals(selected), view, palette));
    Function<Item, Vec3> places =
        item ->
            item.kind() == Item.Kind.USER
                ? users.get(item.index()).position()
                : layout.positionOf(item);
    HopLines.add(scenery.shapes, shown, places, view, palette);
    PathLines.add(
        scenery.shapes, PathLines.of(shown.links(), layout, selected), places, view, palette);
    scenery.shapes.walls.addAll(plan.activeWalls());
    if (plan.model() == Model.SITE) {
      SiteSceneBuilder.blocked(scenery.shapes, layout, shown.blocked(), selected, view, palette);
    }
    if (selected != null && selected.kind() == Item.Kind.WALL) {
      SiteSceneBuilder.selectedWall(
          scenery.shapes, selected, layout.walls().get(selected.index()), view, palette);
    }
    return scenery.shapes;
  }

  /** The points that a view of the whole plan must hold. */
  static List<Vec3> extent(Plan plan) {
    Layout layout = plan.layout();
    List<Vec3> points = new ArrayList<>();
    layout.items().stream()
        .map(layout::positionOf)
        .forEach(point -> points.addAll(List.of(point, point.withZ(0))));
    layout.clusters().forEach(cluster -> points.addAll(circle(cluster.center(), cluster.radius())));
    if (plan.environment().streets()) {
      Region near = Region.around(points).widened(STREET_MARGIN);
      return List.of(
          near.min(),
          near.max(),
          new Vec3(near.min().x(), near.max().y(), 0),
          new Vec3(near.max().x(), near.min().y(), 0));
    }
    plan.activeWalls()
        .forEach(
            wall ->
                points.addAll(
                    List.of(
                        wall.from(),
                        wall.to(),
                        wall.from().withZ(wall.height()),
                        wall.to().withZ(wall.height()))));
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing != null) {
      points.addAll(
          List.of(
              drawing.origin(),
              drawing.origin().plus(new Vec3(drawing.width(), drawing.height(), 0))));
    }
    return points;
  }

  private double metres(double pixels, Vec3 at) {
    return pixels * zoom * view.metresPerPixel(at);
  }

  private Color colour(Item item, Ink defaults) {
    return palette.of(item.equals(selected) ? Ink.SELECTED : defaults);
  }

  private void baseStation(Vec3 at) {
    Item item = Item.BASE_STATION;
    double height = metres(STATION_PIXELS, at);
    shapes.cones.add(new SceneShapes.Cone(at, 0.3 * height, height, colour(item, Ink.STATION)));
    shapes.balls.add(
        new SceneShapes.Ball("base-station", at, 0.2 * height, colour(item, Ink.STATION)));
    shapes.handles.add(DragHandle.moving(item, at, 0.5 * STATION_PIXELS * zoom, 0));
    Vec3 foot = at.withZ(at.z() - 0.7 * height);
    shapes.handles.add(
        new DragHandle(
            item,
            foot,
            0.4 * STATION_PIXELS * zoom,
            0,
            true,
            Texts.get("step.move", Texts.name(item)),
            (old, to) ->
                old.withBaseStation(
                    station -> station.withPosition(at.plus(to.minus(foot)).rounded(3)))));
    mark(item, at, view.elevationDeg() > 60 ? -40 : -STATION_PIXELS - 20);
  }

  private void surface(int index, Optional<Image> phases) {
    Item item = Item.surface(index);
    Surface surface = plan.layout().surfaces().get(index);
    Vec3 at = surface.position();
    Pitch pitch = plan.pitchOf(surface);
    double width = surface.grid().columns() * pitch.horizontal();
    double height = surface.grid().usedRows() * pitch.vertical();
    // Larger panels look larger, though by less than they are.
    boolean onSite = plan.model().hasWalls();
    double facing = onSite ? 0.42 : view.elevationDeg() > 60 ? 0.62 : 1;
    double wanted =
        metres(
            facing * PANEL_PIXELS * Math.min(1.5, Math.pow(surface.elements() / 25.0, 0.12)), at);
    double enlarged = Math.max(1, wanted / Math.max(width, height));
    double rim = metres(5, at);
    Vec3 across =
        (onSite ? surface.mounting().right() : new Vec3(1, 0, 0))
            .times(Math.max(rim, width * enlarged));
    Vec3 down =
        (onSite ? surface.mounting().down() : new Vec3(0, 1, 0))
            .times(Math.max(rim, height * enlarged));
    Vec3 depth = across.cross(down).unit().times(0.6 * rim);
    shapes.slabs.add(
        new SceneShapes.Slab(
            "surface-" + (index + 1),
            at,
            across.plus(across.unit().times(rim)),
            down.plus(down.unit().times(rim)),
            depth,
            colour(item, Ink.FRAME)));
    Vec3 corner = at.minus(across.plus(down).times(0.5));
    // The article's panels work on both sides. On a site, the back is dark.
    Vec3 face = depth.times(!onSite && depth.dot(view.eye().minus(at)) > 0 ? 0.6 : -0.6);
    phases.ifPresent(
        image -> shapes.sheets.add(new SceneShapes.Sheet(corner.plus(face), across, down, image)));
    double pixels = Math.max(across.length(), down.length()) / view.metresPerPixel(at);
    shapes.handles.add(
        onSite
            ? SiteSceneBuilder.mounting(item, at, 0.62 * pixels, view)
            : DragHandle.moving(item, at, 0.62 * pixels, 0));
    Region region = surface.mounting().region();
    if (region != null && item.equals(selected)) {
      ProposalMarkers.region(shapes, region, palette);
    }
    if (onSite) {
      SiteSceneBuilder.normal(shapes, item, surface, item.equals(selected), view, palette);
    }
    double top =
        Stream.of(corner, corner.plus(across), corner.plus(down), corner.plus(across).plus(down))
            .mapToDouble(point -> view.project(point).getY())
            .min()
            .orElseThrow();
    mark(item, at, (view.project(at).getY() - top + 6) / zoom);
  }

  private void cluster(int index) {
    Item item = Item.cluster(index);
    Cluster cluster = plan.layout().clusters().get(index);
    Vec3 at = cluster.center();
    Color colour = colour(item, Ink.USER);
    shapes.discs.add(
        new SceneShapes.Disc(
            "cluster-" + (index + 1),
            at,
            Math.max(cluster.radius(), metres(1, at)),
            palette.of(Ink.USER, 0.09)));
    List<Vec3> rim = circle(at, Math.max(cluster.radius(), metres(1, at)));
    for (int i = 1; i < rim.size(); i++) {
      shapes.rods.add(
          new SceneShapes.Rod(rim.get(i - 1), rim.get(i), metres(0.8, rim.get(i)), colour));
    }
    double arm = metres(7, at);
    shapes.strokes.add(
        new SceneShapes.Stroke(
            List.of(at.plus(new Vec3(-arm, 0, 0)), at.plus(new Vec3(arm, 0, 0))),
            colour,
            2,
            false));
    shapes.strokes.add(
        new SceneShapes.Stroke(
            List.of(at.plus(new Vec3(0, -arm, 0)), at.plus(new Vec3(0, arm, 0))),
            colour,
            2,
            false));
    shapes.handles.add(DragHandle.moving(item, at, 14, cluster.radius()));
    // The handle keeps clear of the centre, so that a disc of no size can be both moved and grown.
    double clearance = Math.max(0, metres(24, at) - cluster.radius());
    Vec3 handle = at.plus(view.right().times(cluster.radius() + clearance));
    shapes.knobs.add(new SceneShapes.Knob(handle, colour));
    shapes.handles.add(
        new DragHandle(
            item,
            handle,
            KNOB_REACH,
            0,
            false,
            Texts.get("step.resize", Texts.name(item)),
            (old, to) ->
                old.withLayout(
                    layout ->
                        layout.withCluster(
                            index,
                            disc ->
                                disc.withRadius(
                                    Math.rint(100 * Math.max(0, to.distanceTo(at) - clearance))
                                        / 100)))));
    mark(item, at, -28);
  }

  private void users(List<User> users) {
    for (int k = 0; k < users.size(); k++) {
      Vec3 at = users.get(k).position();
      Item item = Item.user(k);
      boolean fixed = k < plan.layout().users().size();
      shapes.balls.add(
          new SceneShapes.Ball(
              "user-" + (k + 1),
              at,
              metres(fixed ? USER_PIXELS + 1.5 : USER_PIXELS, at),
              colour(item, Ink.USER)));
      if (fixed) {
        shapes.handles.add(DragHandle.moving(item, at, 2 * USER_PIXELS * zoom, 0));
      }
      if (users.size() <= 12 || item.equals(selected)) {
        mark(item, at, USER_PIXELS + 3);
      }
    }
  }

  /** A name, and a line down to the floor that shows the height. */
  private void mark(Item item, Vec3 at, double lift) {
    shapes.tags.add(new SceneShapes.Tag(at, lift * zoom, Texts.name(item), item.equals(selected)));
    if (at.z() != 0) {
      shapes.strokes.add(
          new SceneShapes.Stroke(
              List.of(
                  at.withZ(
                      at.z() - Math.signum(at.z()) * Math.min(Math.abs(at.z()), metres(12, at))),
                  at.withZ(0)),
              palette.of(Ink.AXIS),
              1,
              true));
      shapes.strokes.add(
          new SceneShapes.Stroke(
              circle(at.withZ(0), metres(3, at)), palette.of(Ink.AXIS), 1, false));
    }
  }

  static List<Vec3> circle(Vec3 centre, double radius) {
    return IntStream.rangeClosed(0, RIM_POINTS)
        .mapToDouble(i -> 2 * Math.PI * i / RIM_POINTS)
        .mapToObj(
            angle -> centre.plus(new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0)))
        .toList();
  }
}
