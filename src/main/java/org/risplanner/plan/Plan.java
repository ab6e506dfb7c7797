package org.risplanner.plan;

import java.util.function.UnaryOperator;

/** Everything that decides a result. A plan that exists is within every limit. */
public record Plan(
    String name,
    Layout layout,
    LinkSet links,
    Radio radio,
    Sampling sampling,
    SolverSettings solver) {
  private static final int MOST_AUTOMATIC_DRAWS = 200;
  private static final int FEWEST_AUTOMATIC_DRAWS = 4;
  private static final long AUTOMATIC_WORK = 4_000_000;

  public Plan {
    if (layout.surfaces().isEmpty() && links != LinkSet.ALL) {
      throw new InputException(
          "surfaces must hold 1 to 8 surfaces: with none, the link set \""
              + links.key()
              + "\" has no path to the users.");
    }
    Limits.checkCoefficients(coefficients(layout, links));
  }

  /** A layout with the article's settings. */
  public static Plan of(String name, Layout layout) {
    return new Plan(
        name, layout, LinkSet.CHAIN, Radio.DEFAULT, Sampling.DEFAULT, SolverSettings.DEFAULT);
  }

  /** The complex numbers in one realization of the channels. */
  public long coefficients() {
    return coefficients(layout, links);
  }

  private static long coefficients(Layout layout, LinkSet links) {
    long count = 0;
    for (Link link : links.links(layout.surfaces().size())) {
      long sources =
          link.leavesBaseStation()
              ? layout.baseStation().antennas()
              : layout.surfaces().get(link.from()).elements();
      long targets =
          link.reachesUsers() ? layout.userCount() : layout.surfaces().get(link.to()).elements();
      count += sources * targets;
    }
    return count;
  }

  /**
   * How many draws a result is the mean of. Unless the plan says, small plans get many and large
   * ones few; the rule looks at the plan alone, so every machine reports the same number.
   */
  public int realizations() {
    if (sampling.realizations() > 0) {
      return sampling.realizations();
    }
    if (Double.isInfinite(radio.ricianFactor())
        && radio.estimationError() == 0
        && solver.method() != Method.RANDOM
        && layout.clusters().stream().allMatch(cluster -> cluster.radius() == 0)) {
      return 1;
    }
    long affordable =
        AUTOMATIC_WORK
            / (coefficients() * layout.userCount() * (solver.method() == Method.SDR ? 50 : 1));
    return (int) Math.max(FEWEST_AUTOMATIC_DRAWS, Math.min(MOST_AUTOMATIC_DRAWS, affordable));
  }

  public Plan withName(String value) {
    return new Plan(value, layout, links, radio, sampling, solver);
  }

  public Plan withLinks(LinkSet value) {
    return new Plan(name, layout, value, radio, sampling, solver);
  }

  public Plan withLayout(UnaryOperator<Layout> change) {
    return new Plan(name, change.apply(layout), links, radio, sampling, solver);
  }

  public Plan withRadio(UnaryOperator<Radio> change) {
    return new Plan(name, layout, links, change.apply(radio), sampling, solver);
  }

  public Plan withSampling(UnaryOperator<Sampling> change) {
    return new Plan(name, layout, links, radio, change.apply(sampling), solver);
  }

  public Plan withSolver(UnaryOperator<SolverSettings> change) {
    return new Plan(name, layout, links, radio, sampling, change.apply(solver));
  }

  public Plan withBaseStation(UnaryOperator<BaseStation> change) {
    return withLayout(old -> old.withBaseStation(change.apply(old.baseStation())));
  }

  /** The pitch in force for a surface of this plan. */
  public Pitch pitchOf(Surface surface) {
    return surface.hardware().pitchAt(radio.wavelength());
  }
}
