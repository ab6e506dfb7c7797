package org.risplanner.analysis.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Surface;

/** Says where a site's panels cannot be what the user meant. */
public final class SiteWarnings {
  private SiteWarnings() {}

  public static List<String> about(Plan plan, FarFieldBudget budget) {
    List<String> warnings = new ArrayList<>();

    List<Surface> surfaces = plan.layout().surfaces();
    for (int l = 0; l < surfaces.size(); l++) {
      String name = "Surface " + (l + 1);
      facing(plan, budget, l)
          .ifPresent(
              fault -> warnings.add(name + fault + " Turn it, or aim it between its neighbours."));
      if (budget.hitsWall(surfaces.get(l))) {
        warnings.add(name + " intersects a wall. Move it clear, or mount it flat on the wall.");
      }
      Preset.of(surfaces.get(l))
          .filter(
              preset ->
                  !BaseStations.radios(plan).stream()
                      .allMatch(radio -> preset.bandGhz().contains(radio.frequencyHz() / 1e9)))
          .ifPresent(
              preset ->
                  warnings.add(
                      name
                          + " has the size of the "
                          + preset.key()
                          + " panel, which is made for "
                          + preset.bandGhz().span()
                          + "."));
    }

    return warnings;
  }

  private static Optional<String> facing(Plan plan, FarFieldBudget budget, int index) {
    List<Surface> surfaces = plan.layout().surfaces();
    FarFieldBudget.End panel = budget.panel(surfaces.get(index));
    List<FarFieldBudget.End> sources =
        Stream.concat(
                budget.stations().stream(), surfaces.subList(0, index).stream().map(budget::panel))
            .toList();
    boolean fed =
        sources.stream().anyMatch(end -> FarFieldBudget.cosine(panel, end) > 0)
            || sources.stream().anyMatch(end -> budget.gain(end, panel) > 0);
    List<FarFieldBudget.End> targets =
        Stream.concat(
                Stream.concat(
                        UserPlacement.users(plan, 0).stream(),
                        BaseStations.several(plan.layout())
                            ? RouteEstimator.targets(plan.layout()).stream()
                            : Stream.empty())
                    .map(budget::user),
                surfaces.subList(index + 1, surfaces.size()).stream().map(budget::panel))
            .toList();
    boolean heard =
        targets.stream().anyMatch(end -> FarFieldBudget.cosine(panel, end) > 0)
            || targets.stream().anyMatch(end -> budget.gain(panel, end) > 0);
    if (fed == heard) {
      return fed ? Optional.empty() : Optional.of(" faces away from everything.");
    }
    return Optional.of(
        fed
            ? " faces away from the users and from every later surface."
            : " faces away from "
                + (BaseStations.several(plan.layout()) ? "every" : "the")
                + " base station and from every earlier surface.");
  }
}
