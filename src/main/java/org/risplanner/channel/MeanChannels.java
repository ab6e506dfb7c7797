package org.risplanner.channel;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.plan.Link;

/**
 * The links from the base station to the surfaces and between those, over all realizations at one
 * frequency.
 *
 * @param elements of each surface
 * @param fixedPhases whether routes add as fields
 */
@API(status = API.Status.INTERNAL)
public record MeanChannels(
    int antennas,
    List<Integer> elements,
    List<ElementReflection> reflections,
    Map<Link, LinkStatistics> links,
    boolean fixedPhases) {
  private static final LinkStatistics MISSING = new LinkStatistics(List.of(), 0);

  public int surfaces() {
    return elements.size();
  }

  public LinkStatistics link(int from, int to) {
    return links.getOrDefault(new Link(from, to), MISSING);
  }
}
