package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.risplanner.analysis.diagnostics.ChannelWarnings;
import org.risplanner.analysis.diagnostics.LinkWarnings;
import org.risplanner.analysis.diagnostics.PropagationWarnings;
import org.risplanner.analysis.diagnostics.SiteWarnings;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.LinkEnds;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.channel.Channels;
import org.risplanner.channel.Sight;
import org.risplanner.plan.Control;
import org.risplanner.plan.Item;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;

/**
 * What a plan's geometry shows at a glance.
 *
 * @param betterOrder the surfaces' indices in a clearly better order; empty if there is none
 * @param links each link's strongest paths; empty under the article's model
 */
public record Findings(
    List<String> warnings,
    List<Blocked> blocked,
    List<Integer> betterOrder,
    @API(status = API.Status.INTERNAL) List<LinkPaths> links) {
  /** A wall that takes less than this does not count as blocking. */
  private static final double BLOCKING_DB = 10;

  /** A straight path that walls cut. A user's index counts all users, the clusters' too. */
  public record Blocked(Item from, Item to, Sight.Cut cut) {}

  /**
   * With each link's strongest paths.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Findings {
    links = List.copyOf(links);
  }

  /** With no links' paths. */
  public Findings(List<String> warnings, List<Blocked> blocked, List<Integer> betterOrder) {
    this(warnings, blocked, betterOrder, List.of());
  }

  /**
   * For channels that have no geometry.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static Findings of(List<String> warnings) {
    return new Findings(warnings, List.of(), List.of());
  }

  /**
   * Traces the plan's links, and checks it.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static Findings of(Plan plan, Channels channels, TraceAccuracy accuracy) {
    List<String> warnings = new ArrayList<>(ZoneCheck.faults(plan));
    if (plan.solver().objective() == Objective.COVERAGE
        && (!plan.layout().hasRequirements() || plan.solver().control() == Control.PER_DRAW)) {
      warnings.add(
          "The objective coverage makes a fixed setting or a codebook for zones. This plan has "
              + (plan.layout().hasRequirements() ? "neither" : "no zone")
              + ", so its phases maximise the sum rate.");
    }
    warnings.addAll(ChannelWarnings.about(plan, channels));
    if (!plan.model().hasWalls()) {
      warnings.addAll(PropagationWarnings.about(plan, Map.of(), 0));
      return of(List.copyOf(warnings));
    }
    warnings.addAll(SiteWarnings.about(plan, new FarFieldBudget(plan, accuracy)));
    List<LinkEnds> ends = LinkEnds.of(plan, channels.cells(), accuracy);
    List<LinkPaths> links = ends.stream().map(link -> LinkPaths.of(link, link.paths())).toList();
    warnings.addAll(LinkWarnings.about(plan, ends, accuracy == TraceAccuracy.FULL));
    List<Integer> order =
        new RouteEstimator(plan, new FarFieldBudget(plan, TraceAccuracy.COARSE))
            .betterOrder()
            .orElse(List.of());
    if (!order.isEmpty()) {
      warnings.add(
          0,
          "Signals pass the surfaces in their listed order, and the order "
              + order.stream().map(l -> String.valueOf(l + 1)).collect(Collectors.joining(", "))
              + " would do clearly better.");
    }
    return new Findings(List.copyOf(warnings), blocked(ends), order, links);
  }

  private static List<Blocked> blocked(List<LinkEnds> links) {
    return links.stream()
        .filter(link -> FarFieldBudget.cosine(link.source(), link.target()) > 0)
        .flatMap(
            link ->
                link
                    .cut()
                    .filter(cut -> cut.lossDb() >= BLOCKING_DB)
                    .map(cut -> new Blocked(link.from(), link.to(), cut))
                    .stream())
        .toList();
  }
}
