package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.analysis.routes.PathReport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.ui.model.common.Texts;

/** Draws the strongest propagation paths of the selection's links, with a dot at each bounce. */
public final class PathLines {
  /** Paths this far below the strongest that is drawn, or further, get the thinnest line. */
  private static final double FAINTEST_DB = -45;

  /** A link weaker than this carries nothing that a receiver could use. */
  private static final double WEAKEST_LINK_DB = -160;

  private static final double THICKEST_PIXELS = 3;
  private static final int MOST_PATHS = 18;
  private static final int MOST_LINKS = MOST_PATHS;
  private static final int MOST_TAGS = 5;

  private PathLines() {}

  /** It falls in a straight line with the decibels. */
  public static double widthInPixels(double belowStrongestDb) {
    return 0.5 + (THICKEST_PIXELS - 0.5) * Math.max(0, 1 - belowStrongestDb / FAINTEST_DB);
  }

  public static Color colour(Palette palette) {
    return palette.of(Palette.Ink.PATH, 0.85);
  }

  /** The links that begin or end at the selection; for a cluster, at its users. */
  public static List<LinkPaths> of(List<LinkPaths> links, Layout layout, @Nullable Item selected) {
    if (selected == null) {
      return List.of();
    }
    List<Item> ends = List.of(selected);
    if (selected.kind() == Item.Kind.CLUSTER) {
      int first =
          layout.users().size()
              + layout.clusters().stream().limit(selected.index()).mapToInt(Cluster::users).sum();
      ends =
          IntStream.range(first, first + layout.clusters().get(selected.index()).users())
              .mapToObj(Item::user)
              .toList();
    }
    List<Item> wanted = ends;
    return links.stream()
        .filter(link -> wanted.contains(link.from()) || wanted.contains(link.to()))
        .filter(link -> link.meanGainDb() > WEAKEST_LINK_DB && !link.strongest().isEmpty())
        .limit(MOST_LINKS)
        .toList();
  }

  /** A result lags a drag, so a path's ends are taken from where things are now. */
  static List<Vec3> between(Vec3 from, PathReport path, Vec3 to) {
    List<Vec3> points = new ArrayList<>(path.points());
    points.set(0, from);
    points.set(points.size() - 1, to);
    return points;
  }

  static void add(SceneShapes shapes, List<LinkPaths> links, Function<Item, Vec3> places) {
    double highestDb =
        links.stream().mapToDouble(link -> link.strongest().get(0).gainDb()).max().orElse(0);
    for (LinkPaths link : links) {
      PathReport strongest = link.strongest().get(0);
      for (PathReport path : link.strongest().stream().limit(MOST_PATHS / links.size()).toList()) {
        double below = path.gainDb() - highestDb;
        if (path.gainDb() - strongest.gainDb() > FAINTEST_DB) {
          List<Vec3> points = between(places.apply(link.from()), path, places.apply(link.to()));
          shapes.line(colour(shapes.palette), widthInPixels(below), points);
          for (Vec3 bounce : points.subList(1, points.size() - 1)) {
            double radius = (1.5 + widthInPixels(below) / 2) * shapes.view.metresPerPixel(bounce);
            shapes.balls.add(
                new SceneShapes.Ball(
                    "bounce", bounce, radius, shapes.palette.of(Palette.Ink.PATH)));
          }
        }
      }
      if (links.size() <= MOST_TAGS) {
        List<Vec3> points = between(places.apply(link.from()), strongest, places.apply(link.to()));
        int middle = points.size() / 2;
        Vec3 at = points.get(middle - 1).plus(points.get(middle)).times(0.5);
        shapes.tag(at, 4, Texts.get("unit.wholeDb", Math.round(link.meanGainDb())), false);
      }
    }
  }
}
