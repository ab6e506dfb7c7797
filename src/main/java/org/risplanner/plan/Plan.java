package org.risplanner.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.risplanner.math.Decibels;

/**
 * Everything that decides a result, and what travels with it. A plan that exists is within every
 * limit.
 */
public record Plan(
    String name,
    Model model,
    Layout layout,
    LinkSet links,
    Radio radio,
    Sampling sampling,
    SolverSettings solver,
    Attachments attachments,
    Environment environment) {
  private static final int MOST_AUTOMATIC_REALIZATIONS = 200;
  private static final int FEWEST_AUTOMATIC_REALIZATIONS = 4;
  private static final long AUTOMATIC_WORK = 4_000_000;
  private static final long TRACING_WORK = 30_000;

  /** About how many outer products make a multipath link between two surfaces. */
  private static final long TYPICAL_RANK = 40;

  public Plan {
    if (layout.surfaces().isEmpty() && links != LinkSet.ALL) {
      throw new InputException(
          "surfaces must hold 1 to 8 surfaces: with none, the link set \""
              + links.key()
              + "\" has no path to the users.");
    }

    GivenPhases phases = solver.phases();
    if (phases != null && phases.settings().get(0).length != layout.totalElements()) {
      throw InputException.of(
          "The given phases are for %d elements, and the surfaces have %d.",
          phases.settings().get(0).length, layout.totalElements());
    }
    if (phases != null) {
      GivenPhases.IN_A_PLAN.check(
          "In a plan, the number of given phases",
          (double) phases.settings().size() * layout.totalElements());
    }
    for (BaseStation station : layout.baseStations()) {
      if (radio.subcarriers() > 1
          && radio.bandwidthHz() > BaseStations.frequencyHz(station, radio)) {
        throw new InputException(
            "With more than one subcarrier, the bandwidth must not exceed a base station's frequencyHz.");
      }
    }
    long stored =
        coefficients(layout, links, radio, model.isTraced() && radio.estimationError() == 0);
    Limits.checkCoefficients(stored);
    if (radio.subcarriers() * stored > Limits.MOST_COEFFICIENTS) {
      throw InputException.of(
          "With %d subcarriers the links need %,d channel coefficients, and the limit is 50 million. Use fewer subcarriers, elements or surfaces.",
          radio.subcarriers(), radio.subcarriers() * stored);
    }
  }

  /** With no floor and no ceiling. */
  public Plan(
      String name,
      Model model,
      Layout layout,
      LinkSet links,
      Radio radio,
      Sampling sampling,
      SolverSettings solver,
      Attachments attachments) {
    this(name, model, layout, links, radio, sampling, solver, attachments, Environment.DEFAULT);
  }

  /** A layout with the article's settings. */
  public static Plan of(String name, Layout layout) {
    return of(name, Model.ARTICLE, layout);
  }

  /** A layout with a model's default links, and otherwise the article's settings. */
  public static Plan of(String name, Model model, Layout layout) {
    return new Plan(
        name,
        model,
        layout,
        model.usualLinks(),
        Radio.DEFAULT,
        Sampling.DEFAULT,
        SolverSettings.DEFAULT,
        Attachments.NONE);
  }

  /** The complex numbers in one realization of the channels. */
  public long coefficients() {
    return coefficients(layout, links, radio, false);
  }

  /** About how many of them a solver works with: fewer, where links are kept as factors. */
  public long storedCoefficients() {
    return coefficients(layout, links, radio, model.isTraced() && radio.estimationError() == 0);
  }

  private static long coefficients(Layout layout, LinkSet links, Radio radio, boolean factored) {
    long count = 0;
    int channels = BaseStations.channels(layout, radio);
    for (Link link : links.links(layout.surfaces().size())) {
      long sources =
          link.leavesBaseStation()
              ? BaseStations.antennas(layout)
              : layout.surfaces().get(link.from()).elements();
      long targets =
          link.reachesUsers() ? layout.userCount() : layout.surfaces().get(link.to()).elements();
      count +=
          (link.leavesBaseStation() ? 1 : channels)
              * (factored && link.joinsSurfaces()
                  ? Math.min(sources * targets, TYPICAL_RANK * (sources + targets))
                  : sources * targets);
    }
    return count;
  }

  /** Whether realizations differ from each other in more than the solver's starts. */
  public boolean isRandom() {
    return model.isTraced()
        || Double.isFinite(radio.ricianFactor())
        || radio.estimationError() > 0
        || solver.method() == Method.RANDOM
        || layout.wanderingUsers() > 0;
  }

  /**
   * How many realizations a result is the mean of. Unless the plan says, small plans get many and
   * large ones few; the rule looks at the plan alone, so every machine reports the same number.
   */
  public int realizations() {
    if (sampling.realizations() > 0) {
      return sampling.realizations();
    }
    long affordable =
        AUTOMATIC_WORK
            / (storedCoefficients()
                    * layout.userCount()
                    * (solver.method() == Method.SDR ? 50 : 1)
                    * (solver.control() == Control.PER_DRAW ? Math.min(4, radio.subcarriers()) : 1)
                + TRACING_WORK * linksTracedEachRealization());
    int count =
        isRandom()
            ? (int)
                Math.max(
                    FEWEST_AUTOMATIC_REALIZATIONS,
                    Math.min(MOST_AUTOMATIC_REALIZATIONS, affordable))
            : 1;
    return solver.phases() == null ? count : solver.phases().realizations(count);
  }

  /** A cluster's users stand somewhere else in each realization. */
  private long linksTracedEachRealization() {
    return !model.isTraced()
        ? 0
        : ((long) BaseStations.on(layout).size() + layout.surfaces().size())
            * layout.wanderingUsers();
  }

  /** The pitch in force for a surface of this plan. */
  public Pitch pitchOf(Surface surface) {
    return Objects.requireNonNullElse(
        surface.hardware().pitch(), model.defaultPitch(radio.wavelength()));
  }

  /** In metres. */
  @API(status = API.Status.INTERNAL)
  public double widthOf(Surface surface) {
    return surface.grid().columns() * pitchOf(surface).horizontal();
  }

  /** Of the rows that hold elements, in metres. */
  @API(status = API.Status.INTERNAL)
  public double heightOf(Surface surface) {
    return surface.grid().usedRows() * pitchOf(surface).vertical();
  }

  /** The peak gain of the first base station's antennas, with any offsets from a calibration. */
  public double stationGainDbi() {
    return stationGainDbi(layout.baseStation());
  }

  /** The same for any base station. */
  public double stationGainDbi(BaseStation station) {
    return station.gainDbi() + (model.isTraced() ? environment.offsetDb() + station.offsetDb() : 0);
  }

  /**
   * The level with no beam aimed, where an aimed beam of the first base station that is on gives an
   * SNR of 0 dB.
   */
  @API(status = API.Status.INTERNAL)
  public double levelAtZeroSinrDbm() {
    return radio.noiseDbm() - Decibels.of(BaseStations.on(layout).get(0).antennas());
  }

  /** The walls that signals meet: none under the article's model. */
  public List<Wall> activeWalls() {
    return model.hasWalls() ? layout.walls() : List.of();
  }

  /**
   * The same plan with no surfaces; empty if its link set has no direct link, so that nothing would
   * arrive.
   */
  public Optional<Plan> withoutSurfaces() {
    return links == LinkSet.ALL
        ? Optional.of(withLayout(old -> old.withSurfaces(List.of())))
        : Optional.empty();
  }

  /**
   * Without its name, its report's cover, its lesson and its prices, on which nothing that is
   * worked out depends.
   */
  public Plan withoutLabels() {
    return withName("")
        .withAttachments(
            old -> old.withCover(Cover.BLANK).withLesson(null).withPrices(Prices.NONE));
  }

  /** Whether solving another plan gives the same result. */
  public boolean solvesLike(Plan other) {
    return withoutAttachments().equals(other.withoutAttachments());
  }

  /** Just what solving it depends on. */
  @API(status = API.Status.INTERNAL)
  public Plan withoutAttachments() {
    return withName("").withAttachments(old -> Attachments.NONE);
  }

  /** Just what a search for other equipment depends on. */
  @API(status = API.Status.INTERNAL)
  public Plan withoutAlternatives() {
    return withoutLabels().withAttachments(old -> old.withAlternatives(List.of()));
  }

  public Plan withName(String value) {
    return with(copy -> copy.name = value);
  }

  public Plan withModel(Model value) {
    return with(copy -> copy.model = value);
  }

  public Plan withLinks(LinkSet value) {
    return with(copy -> copy.links = value);
  }

  /** Given phases are dropped if the surfaces' number, order or sizes change. */
  public Plan withLayout(UnaryOperator<Layout> change) {
    Layout changed = change.apply(layout);
    Function<Layout, List<?>> panels =
        each ->
            List.of(each.ids().surfaces(), each.surfaces().stream().map(Surface::grid).toList());
    return with(
        copy -> {
          copy.layout = changed;
          copy.solver =
              solver.phases() == null || panels.apply(changed).equals(panels.apply(layout))
                  ? solver
                  : solver.withPhases(null);
        });
  }

  /** With the phases left to the solver. */
  @API(status = API.Status.INTERNAL)
  public Plan withoutGivenPhases() {
    return withSolver(old -> old.withPhases(null));
  }

  public Plan withRadio(UnaryOperator<Radio> change) {
    return with(copy -> copy.radio = change.apply(radio));
  }

  public Plan withSampling(UnaryOperator<Sampling> change) {
    return with(copy -> copy.sampling = change.apply(sampling));
  }

  public Plan withSolver(UnaryOperator<SolverSettings> change) {
    return with(copy -> copy.solver = change.apply(solver));
  }

  public Plan withAttachments(UnaryOperator<Attachments> change) {
    return with(copy -> copy.attachments = change.apply(attachments));
  }

  public Plan withEnvironment(UnaryOperator<Environment> change) {
    return with(copy -> copy.environment = change.apply(environment));
  }

  /** Changes the first. */
  public Plan withBaseStation(UnaryOperator<BaseStation> change) {
    return withLayout(old -> old.withBaseStation(change.apply(old.baseStation())));
  }

  private Plan with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Plan(
        copy.name,
        copy.model,
        copy.layout,
        copy.links,
        copy.radio,
        copy.sampling,
        copy.solver,
        copy.attachments,
        copy.environment);
  }

  private final class Builder {
    String name = name();
    Model model = model();
    Layout layout = layout();
    LinkSet links = links();
    Radio radio = radio();
    Sampling sampling = sampling();
    SolverSettings solver = solver();
    Attachments attachments = attachments();
    Environment environment = environment();
  }
}
