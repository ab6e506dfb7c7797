package org.risplanner.ui.scene.shapes;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.ZonesModel;
import org.risplanner.ui.scene.shapes.Palette.Ink;

/**
 * Turns a plan into shapes. Symbols keep their size on screen, so that they can always be grabbed.
 */
public final class SceneBuilder {
  private static final double MARKER_PIXELS = 14;
  private static final int MOST_LONG_NAMES = 4;
  private static final double STATION_PIXELS = 34;

  /** More base stations than this are drawn smaller. */
  static final int MOST_LARGE_STATIONS = 8;

  private static final double SMALL_STATION_PIXELS = 22;
  private static final double USER_PIXELS = 6;

  private static final int RIM_POINTS = 64;

  private final SceneShapes shapes;
  private final Plan plan;
  private final SceneCamera view;
  private final Palette palette;
  private final List<Item> group;

  /** Null unless just one thing is selected. */
  private final @Nullable Item selected;

  /** Symbols grow with the view, for a large screen. */
  private final double zoom;

  private SceneBuilder(Plan plan, List<Item> group, SceneCamera view, Palette palette) {
    this.plan = plan;
    this.group = group;
    selected = group.size() == 1 ? group.get(0) : null;
    this.view = view;
    this.palette = palette;
    shapes = new SceneShapes(view, palette);
    zoom = Math.max(1, Math.sqrt(view.height() / 450));
  }

  public static SceneShapes of(
      Plan plan,
      List<Item> group,
      SceneResults shown,
      ZonesModel.@Nullable Checked zones,
      SceneCamera view,
      Palette palette) {
    SceneBuilder builder = new SceneBuilder(plan, group, view, palette);
    ZoneShapes.add(builder.shapes, plan, group, zones);
    return builder.build(shown);
  }

  private SceneShapes build(SceneResults shown) {
    Layout layout = plan.layout();
    List<User> users = UserPlacement.users(plan, 0);
    IntStream.range(0, layout.baseStations().size()).forEach(this::baseStation);
    for (int l = 0; l < layout.surfaces().size(); l++) {
      surface(l, shown);
    }
    for (int c = 0; c < layout.clusters().size(); c++) {
      cluster(c);
    }
    users(users, shown);
    layout.items().stream()
        .filter(item -> plan.model().hasWalls() && AntennaEdits.hasAntenna(item))
        .forEach(item -> AntennaShapes.add(shapes, layout, item, item.equals(selected)));
    Function<Item, Vec3> places =
        item ->
            item.kind() == Item.Kind.USER
                ? users.get(item.index()).position()
                : layout.positionOf(item);
    HopLines.add(shapes, shown, places);
    PathLines.add(shapes, PathLines.of(shown.links(), layout, selected), places);
    shapes.walls.addAll(plan.activeWalls());
    if (plan.model() == Model.SITE) {
      SiteSceneBuilder.blocked(shapes, layout, shown.blocked(), selected);
    }
    for (Item item : group) {
      if (item.kind() == Item.Kind.WALL && item.equals(selected)) {
        SiteSceneBuilder.selectedWall(shapes, item, layout.walls().get(item.index()));
      } else if (item.kind() == Item.Kind.WALL) {
        SiteSceneBuilder.wallInGroup(shapes, item, layout.walls().get(item.index()));
      }
    }
    return shapes;
  }

  private double metres(double pixels, Vec3 at) {
    return pixels * zoom * view.metresPerPixel(at);
  }

  private Color colour(Item item, Ink defaults) {
    return palette.of(group.contains(item) ? Ink.SELECTED : defaults);
  }

  private void baseStation(int index) {
    Item item = Item.baseStation(index);
    Layout layout = plan.layout();
    int count = layout.baseStations().size();
    BaseStation station = layout.baseStations().get(index);
    Vec3 at = station.position();
    double pixels = count > MOST_LARGE_STATIONS ? SMALL_STATION_PIXELS : STATION_PIXELS;
    double height = metres(pixels, at);
    Color colour = colour(item, station.enabled() ? Ink.STATION : Ink.STATION_OFF);
    shapes.cones.add(new SceneShapes.Cone(at, 0.3 * height, height, colour));
    shapes.balls.add(
        new SceneShapes.Ball(
            "base-station" + (index == 0 ? "" : "-" + (index + 1)), at, 0.2 * height, colour));
    shapes.handles.add(DragHandle.moving(item, at, 0.5 * pixels * zoom, 0));
    Vec3 foot = at.withZ(at.z() - 0.7 * height);
    BiFunction<Plan, Vec3, Plan> move =
        (old, to) ->
            old.withLayout(now -> Edits.move(now, item, at.plus(to.minus(foot)).rounded(3)));
    shapes.handles.add(DragHandle.moving(item, foot, 0.4 * pixels * zoom, 0).doing(move));
    mark(
        item,
        at,
        view.elevationDeg() > 60 ? -40 * pixels / STATION_PIXELS : -pixels - 20,
        count > MOST_LONG_NAMES || !station.name().isBlank()
            ? Texts.shortName(layout, index)
            : Texts.name(layout, item),
        station.enabled() ? "" : Texts.get("station.isOff"));
  }

  /** At its true size, with a marker while that is too small to grab. */
  private void surface(int index, SceneResults shown) {
    Item item = Item.surface(index);
    Surface surface = plan.layout().surfaces().get(index);
    Vec3 at = surface.position();
    boolean onSite = plan.model().hasWalls();
    Vec3 across =
        (onSite ? surface.mounting().right() : new Vec3(1, 0, 0)).times(plan.widthOf(surface));
    Vec3 down =
        (onSite ? surface.mounting().down() : new Vec3(0, 1, 0)).times(plan.heightOf(surface));
    double rim = metres(3, at);
    Vec3 depth = across.cross(down).unit().times(rim);
    Color colour = colour(item, Ink.FRAME);
    shapes.slabs.add(
        new SceneShapes.Slab(
            "surface-" + (index + 1),
            at,
            across.plus(across.unit().times(rim)),
            down.plus(down.unit().times(rim)),
            depth,
            colour));
    Vec3 corner = at.minus(across.plus(down).times(0.5));
    // The article's panels work on both sides. On a site, the back is dark.
    Vec3 face = depth.times(!onSite && depth.dot(view.eye().minus(at)) > 0 ? 0.6 : -0.6);
    shown
        .phases(index)
        .ifPresent(
            image ->
                shapes.sheets.add(new SceneShapes.Sheet(corner.plus(face), across, down, image)));
    double pixels = Math.max(across.length(), down.length()) / view.metresPerPixel(at);
    if (pixels < 1.5 * MARKER_PIXELS * zoom) {
      shapes.markers.add(
          new SceneShapes.Marker(
              at, MARKER_PIXELS * zoom, colour, shown.use(index) != SurfaceUse.CARRYING));
    }
    double reach = Math.max(0.62 * pixels, MARKER_PIXELS * zoom);
    shapes.handles.add(
        onSite
            ? SiteSceneBuilder.mounting(item, at, reach, view)
            : DragHandle.moving(item, at, reach, 0));
    Region region = surface.mounting().region();
    if (region != null && item.equals(selected)) {
      ProposalMarkers.region(shapes, region);
    }
    if (onSite) {
      SiteSceneBuilder.normal(shapes, item, surface, item.equals(selected));
    }
    double top =
        Stream.of(corner, corner.plus(across), corner.plus(down), corner.plus(across).plus(down))
            .mapToDouble(point -> view.project(point).getY())
            .min()
            .orElseThrow();
    mark(
        item,
        at,
        Math.max((view.project(at).getY() - top) / zoom, MARKER_PIXELS / 2) + 4,
        plan.layout().surfaces().size() > MOST_LONG_NAMES ? "S" + (index + 1) : Texts.name(item),
        shown.use(index).words());
  }

  private void cluster(int index) {
    Item item = Item.cluster(index);
    Cluster cluster = plan.layout().clusters().get(index);
    Vec3 at = cluster.center();
    Color colour = colour(item, Ink.USER);
    double radius = Math.max(cluster.radius(), metres(1, at));
    shapes.discs.add(
        new SceneShapes.Disc("cluster-" + (index + 1), at, radius, palette.of(Ink.USER, 0.09)));
    List<Vec3> rim = circle(at, radius);
    for (int i = 1; i < rim.size(); i++) {
      shapes.rods.add(
          new SceneShapes.Rod(rim.get(i - 1), rim.get(i), metres(0.8, rim.get(i)), colour));
    }
    double arm = metres(7, at);
    shapes.line(colour, 2, at.plus(new Vec3(-arm, 0, 0)), at.plus(new Vec3(arm, 0, 0)));
    shapes.line(colour, 2, at.plus(new Vec3(0, -arm, 0)), at.plus(new Vec3(0, arm, 0)));
    shapes.handles.add(DragHandle.moving(item, at, 14, cluster.radius()));
    // The handle keeps clear of the centre, so that a disc of no size can be both moved and grown.
    double clearance = Math.max(0, metres(24, at) - cluster.radius());
    Vec3 handle = at.plus(view.right().times(cluster.radius() + clearance));
    BiFunction<Plan, Vec3, Plan> resize =
        (old, to) -> {
          double wanted = Math.rint(100 * Math.max(0, to.distanceTo(at) - clearance)) / 100;
          return PlanPart.cluster(index).change(old, disc -> disc.withRadius(wanted));
        };
    shapes.knob(DragHandle.knob(item, handle, "step.resize", resize), colour);
    mark(item, at, -28, Texts.name(item), "");
  }

  private void users(List<User> users, SceneResults shown) {
    int inZones = plan.layout().zones().stream().mapToInt(Zone::userCount).sum();
    for (int k = 0; k < users.size(); k++) {
      Vec3 at = users.get(k).position();
      Item item = Item.user(k);
      boolean fixed = k < plan.layout().users().size();
      Optional<ServiceLevel> level = shown.service(k);
      Color colour = palette.of(level.map(SceneBuilder::ink).orElse(Ink.FRAME));
      shapes.balls.add(
          new SceneShapes.Ball(
              "user-" + (k + 1), at, metres(fixed ? USER_PIXELS + 1.5 : USER_PIXELS, at), colour));
      if (fixed) {
        shapes.handles.add(DragHandle.moving(item, at, 2 * USER_PIXELS * zoom, 0));
      }
      // The names of many users would hide that of the zone they stand in.
      if (users.size() <= (k < users.size() - inZones ? 12 : 4) || item.equals(selected)) {
        mark(
            item,
            at,
            USER_PIXELS + 3,
            Texts.name(item),
            level.filter(each -> each != ServiceLevel.SERVED).map(ServiceLevel::words).orElse(""));
      }
      if (group.contains(item)) {
        List<Vec3> ring =
            circle(Vec3.ZERO, metres(USER_PIXELS + 3.5, at)).stream()
                .map(on -> at.plus(view.right().times(on.x())).plus(view.down().times(on.y())))
                .toList();
        shapes.line(palette.of(Ink.SELECTED), 2.5, ring);
      }
    }
  }

  private static Ink ink(ServiceLevel level) {
    return switch (level) {
      case SERVED -> Ink.USER;
      case BELOW_TARGET -> Ink.BELOW_TARGET;
      case NO_SERVICE -> Ink.NO_SERVICE;
    };
  }

  /** A name, and a line down to the floor that shows the height. */
  private void mark(Item item, Vec3 at, double lift, String name, String note) {
    shapes.tag(at, lift * zoom, note.isEmpty() ? name : name + ": " + note, group.contains(item));
    if (at.z() != 0) {
      double gap = Math.signum(at.z()) * Math.min(Math.abs(at.z()), metres(12, at));
      shapes.dashed(palette.of(Ink.AXIS), 1, at.withZ(at.z() - gap), at.withZ(0));
      shapes.line(palette.of(Ink.AXIS), 1, circle(at.withZ(0), metres(3, at)));
    }
  }

  public static List<Vec3> circle(Vec3 centre, double radius) {
    return IntStream.rangeClosed(0, RIM_POINTS)
        .mapToDouble(i -> 2 * Math.PI * i / RIM_POINTS)
        .mapToObj(
            angle -> centre.plus(new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0)))
        .toList();
  }
}
