package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.paint.Color;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.analysis.routes.PathReport;
import org.risplanner.beamforming.PathPower;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.ui.model.results.Senders;

/** Draws each hop as thick as the share of the received power that passes along it. */
public final class HopLines {
  /** Hops weaker than this are left out. */
  static final double FAINTEST_DB = -60;

  /** The width of the dashed line from a base station that sends jointly with a user's own. */
  public static final double JOINT_PIXELS = 1.6;

  private static final double THICKEST_PIXELS = 8;
  private static final int MOST_HOPS = 96;

  private record Hop(Item from, Item to) {}

  private HopLines() {}

  public static double widthInPixels(double shareDb) {
    return 0.9 + (THICKEST_PIXELS - 0.9) * Math.pow(strength(shareDb), 3);
  }

  public static Color colour(double shareDb, Palette palette) {
    return palette
        .of(Palette.Ink.PAPER)
        .interpolate(palette.of(Palette.Ink.BEAM), 0.3 + 0.7 * strength(shareDb));
  }

  private static double strength(double shareDb) {
    return 1 - shareDb / FAINTEST_DB;
  }

  /** Under the multipath model, a hop follows its strongest propagation path. */
  static void add(SceneShapes shapes, SceneResults shown, Function<Item, Vec3> places) {
    List<PathPower> paths = shown.paths();
    double total = paths.stream().mapToDouble(PathPower::watts).sum();
    Map<Hop, Double> watts = new LinkedHashMap<>();
    for (PathPower path : paths) {
      for (int k = 0; k < path.userWatts().size(); k++) {
        Item here = Item.baseStation(shown.senders().get(k).own());
        for (int surface : path.via()) {
          watts.merge(new Hop(here, Item.surface(surface)), path.userWatts().get(k), Double::sum);
          here = Item.surface(surface);
        }
        watts.merge(new Hop(here, Item.user(k)), path.userWatts().get(k), Double::sum);
      }
    }
    Map<Hop, PathReport> strongest = new HashMap<>();
    for (LinkPaths link : shown.links()) {
      link.strongest().stream()
          .findFirst()
          .ifPresent(path -> strongest.put(new Hop(link.from(), link.to()), path));
    }
    List<Map.Entry<Hop, Double>> hops = new ArrayList<>(watts.entrySet());
    hops.sort(Map.Entry.<Hop, Double>comparingByValue().reversed());
    for (Map.Entry<Hop, Double> entry : hops.subList(0, Math.min(MOST_HOPS, hops.size()))) {
      double shareDb = Decibels.of(entry.getValue() / total);
      Vec3 from = places.apply(entry.getKey().from());
      Vec3 to = places.apply(entry.getKey().to());
      PathReport path = strongest.get(entry.getKey());
      if (shareDb > FAINTEST_DB) {
        addRods(
            shapes, path == null ? List.of(from, to) : PathLines.between(from, path, to), shareDb);
      }
    }
    if (shown.isJoint()) {
      addJointSenders(shapes, shown.senders(), places);
    }
  }

  private static void addJointSenders(
      SceneShapes shapes, List<Senders> senders, Function<Item, Vec3> places) {
    for (int k = 0; k < senders.size(); k++) {
      for (int station : senders.get(k).others()) {
        shapes.dashed(
            colour(0, shapes.palette),
            JOINT_PIXELS,
            places.apply(Item.baseStation(station)),
            places.apply(Item.user(k)));
      }
    }
  }

  private static void addRods(SceneShapes shapes, List<Vec3> points, double shareDb) {
    for (int i = 1; i < points.size(); i++) {
      Vec3 from = points.get(i - 1);
      Vec3 to = points.get(i);
      if (!from.equals(to)) {
        double radius =
            widthInPixels(shareDb) / 2 * shapes.view.metresPerPixel(from.plus(to).times(0.5));
        shapes.rods.add(new SceneShapes.Rod(from, to, radius, colour(shareDb, shapes.palette)));
      }
    }
  }
}
