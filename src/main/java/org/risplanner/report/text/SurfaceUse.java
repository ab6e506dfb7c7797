package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.PathPower;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;

/**
 * Whether a surface does anything in the first realization. One whose setting is made for the zones
 * serves those, wherever the users stand.
 */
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
    Plan plan = result.plan();
    boolean forZones =
        plan.layout().hasRequirements()
            && plan.solver().objective() == Objective.COVERAGE
            && PhaseControl.needsTraining(plan);
    // A base station that is silent has no links here, and may still light a surface.
    boolean unknown =
        links.isEmpty()
            || !result
                .first()
                .solution()
                .rates()
                .serving()
                .containsAll(BaseStations.indicesOn(plan.layout()));
    Set<Item> lit = new HashSet<>();
    BaseStations.indicesOn(result.plan().layout()).forEach(b -> lit.add(Item.baseStation(b)));
    List<SurfaceUse> uses = new ArrayList<>();
    for (int l = 0; l < result.plan().layout().surfaces().size(); l++) {
      Item surface = Item.surface(l);
      boolean carries = carries(result, l);
      if (carries
          || unknown
          || links.stream()
              .anyMatch(
                  link ->
                      link.to().equals(surface)
                          && lit.contains(link.from())
                          && link.meanGainDb() > LEAST_LINK_DB)) {
        lit.add(surface);
      }
      uses.add(!lit.contains(surface) ? UNLIT : carries || forZones ? CARRYING : UNUSED);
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
