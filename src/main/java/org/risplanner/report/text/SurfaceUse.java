package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.PathPower;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;

/** Whether a surface does anything in the first realization. */
public enum SurfaceUse {
  CARRYING(""),
  /** A signal reaches it, but adds next to nothing for any user. */
  UNUSED("unused"),
  UNLIT("unlit");

  /** Of a user's received power: −60 dB. */
  private static final double LEAST_SHARE = 1e-6;

  private static final double LEAST_SINR_DB = -60;

  /** A link between 0 dBi antennas that is weaker than this lights nothing. */
  private static final double LEAST_LINK_DB = -160;

  private final String words;

  SurfaceUse(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** One for each surface. */
  public static List<SurfaceUse> of(Evaluation result) {
    List<LinkPaths> links = result.first().findings().links();
    Set<Item> lit = new HashSet<>();
    BaseStations.indicesOn(result.plan().layout()).forEach(b -> lit.add(Item.baseStation(b)));
    List<SurfaceUse> uses = new ArrayList<>();
    for (int l = 0; l < result.plan().layout().surfaces().size(); l++) {
      Item surface = Item.surface(l);
      boolean carries = carries(result, l);
      if (carries
          || links.isEmpty()
          || links.stream()
              .anyMatch(
                  link ->
                      link.to().equals(surface)
                          && lit.contains(link.from())
                          && link.meanGainDb() > LEAST_LINK_DB)) {
        lit.add(surface);
      }
      uses.add(carries ? CARRYING : lit.contains(surface) ? UNUSED : UNLIT);
    }
    return uses;
  }

  private static boolean carries(Evaluation result, int surface) {
    List<PathPower> routes = result.first().paths();
    List<PathPower> own = routes.stream().filter(route -> route.via().contains(surface)).toList();
    return IntStream.range(0, result.averages().users())
        .filter(k -> result.averages().userSinrDb(k) > LEAST_SINR_DB)
        .anyMatch(k -> watts(own, k) > LEAST_SHARE * watts(routes, k));
  }

  private static double watts(List<PathPower> routes, int user) {
    return routes.stream().mapToDouble(route -> route.userWatts().get(user)).sum();
  }
}
