package org.risplanner.ui.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.paint.Color;
import org.risplanner.beamforming.PathPower;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.User;

/** Draws each hop as thick as the share of the received power that passes along it. */
final class Beams {
  /** Hops weaker than this are left out. */
  static final double FAINTEST_DB = -60;

  private static final double THICKEST_PIXELS = 8;
  private static final int MOST_HOPS = 96;

  private record Hop(Vec3 from, Vec3 to) {}

  private Beams() {}

  static double widthInPixels(double shareDb) {
    return 0.9 + (THICKEST_PIXELS - 0.9) * Math.pow(strength(shareDb), 3);
  }

  static Color colour(double shareDb, Palette palette) {
    return palette
        .of(Palette.Ink.PAPER)
        .interpolate(palette.of(Palette.Ink.BEAM), 0.3 + 0.7 * strength(shareDb));
  }

  private static double strength(double shareDb) {
    return 1 - shareDb / FAINTEST_DB;
  }

  static void add(
      Props props,
      Layout layout,
      List<User> users,
      List<PathPower> paths,
      Viewpoint view,
      Palette palette) {
    double total = paths.stream().mapToDouble(PathPower::watts).sum();
    Map<Hop, Double> watts = new LinkedHashMap<>();
    for (PathPower path : paths) {
      Vec3 here = layout.baseStation().position();
      for (int surface : path.via()) {
        Vec3 next = layout.surfaces().get(surface).position();
        watts.merge(new Hop(here, next), path.watts(), Double::sum);
        here = next;
      }
      for (int k = 0; k < users.size(); k++) {
        watts.merge(new Hop(here, users.get(k).position()), path.userWatts().get(k), Double::sum);
      }
    }
    watts.entrySet().stream()
        .sorted(Map.Entry.<Hop, Double>comparingByValue().reversed())
        .limit(MOST_HOPS)
        .forEach(
            entry -> {
              Hop hop = entry.getKey();
              double shareDb = Decibels.of(entry.getValue() / total);
              if (shareDb > FAINTEST_DB && !hop.from().equals(hop.to())) {
                double radius =
                    widthInPixels(shareDb)
                        / 2
                        * view.metresPerPixel(hop.from().plus(hop.to()).times(0.5));
                props.rods.add(
                    new Props.Rod(hop.from(), hop.to(), radius, colour(shareDb, palette)));
              }
            });
  }
}
