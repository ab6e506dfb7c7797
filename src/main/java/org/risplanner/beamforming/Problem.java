package org.risplanner.beamforming;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;

/**
 * What a solver is asked: to maximise the settings' objective, as a mean over some realizations
 * that share their phases. A user's rate is its mean over the subcarriers. An instance belongs to
 * one thread.
 */
public final class Problem {
  private static final long STREAM = 3;

  private final List<Channels> realizations;
  private final SolverSettings settings;
  private final long seed;
  private final @Nullable Solution previous;
  private final double estimationError;
  private @Nullable List<RateUtility> utilities;

  private Problem(
      List<Channels> realizations,
      SolverSettings settings,
      long seed,
      @Nullable Solution previous,
      double estimationError) {
    this.estimationError = estimationError;
    this.realizations = List.copyOf(realizations);
    this.settings = settings;
    this.seed = seed;
    this.previous = previous;
  }

  /**
   * Phases for one realization alone, whatever the settings' control. Its number and the seed
   * decide the random starts.
   */
  public static Problem of(Channels channels, SolverSettings settings, long seed, int realization) {
    return new Problem(
        List.of(channels),
        settings.withControl(Control.PER_DRAW),
        RandomStream.key(seed, realization, STREAM),
        null,
        0);
  }

  /**
   * A fixed setting or a codebook, as the settings' control says, for realizations of the same
   * sizes.
   */
  @API(status = API.Status.INTERNAL)
  public static Problem ofTraining(List<Channels> set, SolverSettings settings, long seed) {
    return new Problem(set, settings, RandomStream.key(seed, -1, STREAM), null, 0);
  }

  /** Each at the carrier frequency. There is one, but under fixed or codebook control. */
  public List<Channels> realizations() {
    return realizations;
  }

  /** The first realization at the carrier frequency. */
  public Channels channels() {
    return realizations.get(0);
  }

  /** One realization at each subcarrier, from the lowest on. */
  public List<Channels> subcarriers(int realization) {
    return realizations.get(realization).subcarriers();
  }

  /** The objective and the throughput curve, and how many starts and iterations to spend. */
  public SolverSettings settings() {
    return settings;
  }

  /** For the solver's random numbers, so that its result can be repeated. */
  public long seed() {
    return seed;
  }

  /** What sets it apart from the article's problem. */
  public Set<Feature> features() {
    Channels first = channels();
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(
        feature ->
            !switch (feature) {
              case SUBCARRIERS -> first.subcarriers().size() > 1;
              case DISCRETE_PHASES ->
                  IntStream.range(0, first.surfaces())
                      .anyMatch(l -> first.reflection(l).states() > 0);
              case REAL_ELEMENTS ->
                  IntStream.range(0, first.surfaces())
                      .anyMatch(l -> !first.reflection(l).isIdeal());
              case PRACTICAL_THROUGHPUT -> settings.throughput() != Throughput.SHANNON;
              case FAIR_OBJECTIVE -> settings.objective().isFair();
              case FIXED_CONTROL -> settings.control() == Control.FIXED;
              case SEVERAL_BASE_STATIONS -> first.hasSeveralBaseStations();
              case CODEBOOK -> settings.control() == Control.CODEBOOK;
            });
    return features;
  }

  /**
   * The channel h (K × M) from the antennas to the users with the surfaces set, through the real
   * elements.
   */
  public ComplexMatrix effectiveChannel(
      Configuration configuration, int realization, int subcarrier) {
    if (configuration.angles().length != channels().totalElements()) {
      throw new IllegalArgumentException(
          "The configuration has "
              + configuration.angles().length
              + " phases, and the surfaces have "
              + channels().totalElements()
              + " elements.");
    }
    return CascadedChannel.effective(
        subcarriers(realization).get(subcarrier), configuration.angles());
  }

  /** Whether it is one realization at one frequency, with ideal elements and Shannon's rate. */
  @API(status = API.Status.INTERNAL)
  public boolean isIdealised() {
    return EnumSet.of(
            Feature.DISCRETE_PHASES, Feature.FAIR_OBJECTIVE, Feature.SEVERAL_BASE_STATIONS)
        .containsAll(features());
  }

  /** Whether it has several base stations that do not cooperate. */
  @API(status = API.Status.INTERNAL)
  public boolean hasSeparateCells() {
    return channels().hasSeveralBaseStations() && settings.cooperation() == Cooperation.NONE;
  }

  /**
   * The same with the next lower kind of cooperation, whose solutions are its own too; empty if
   * there is none.
   */
  @API(status = API.Status.INTERNAL)
  public Optional<Problem> withLessCooperation() {
    return !channels().hasSeveralBaseStations() || hasSeparateCells()
        ? Optional.empty()
        : Optional.of(
            on(
                realizations,
                settings.withCooperation(
                    settings.cooperation() == Cooperation.JOINT
                        ? Cooperation.COORDINATED
                        : Cooperation.NONE)));
  }

  /** Other realizations and settings, with the same random starts. */
  @API(status = API.Status.INTERNAL)
  public Problem on(List<Channels> others, SolverSettings otherSettings) {
    return new Problem(others, otherSettings, seed, null, estimationError);
  }

  /** Without some features. Real elements become ideal ones with continuous phases. */
  @API(status = API.Status.INTERNAL)
  public Problem without(Set<Feature> features) {
    ObjIntConsumer<Channels.Builder> simplify =
        (builder, l) -> {
          ElementReflection elements = channels().reflection(l);
          if ((features.contains(Feature.DISCRETE_PHASES) && elements.states() > 0)
              || (features.contains(Feature.REAL_ELEMENTS) && !elements.isIdeal())) {
            builder.phaseBits(l, 0);
          }
        };
    return on(
        realizations.stream()
            .map(
                each ->
                    Cells.withSurfaces(
                        features.contains(Feature.SUBCARRIERS)
                            ? each.withSubcarriers(List.of())
                            : each,
                        simplify))
            .toList(),
        features.contains(Feature.PRACTICAL_THROUGHPUT)
            ? settings.withThroughput(Throughput.SHANNON)
            : settings);
  }

  /**
   * To be solved in one run from a solution for similar channels, which may have had other sizes.
   * Null is from scratch.
   */
  @API(status = API.Status.INTERNAL)
  public Problem resuming(@Nullable Solution solution) {
    return new Problem(realizations, settings, seed, solution, estimationError);
  }

  /** For channels that are an estimate, whose error has this relative variance. */
  @API(status = API.Status.INTERNAL)
  public Problem estimatedWith(double error) {
    return new Problem(realizations, settings, seed, previous, error);
  }

  @API(status = API.Status.INTERNAL)
  public double estimationError() {
    return estimationError;
  }

  @API(status = API.Status.INTERNAL)
  public @Nullable Solution previous() {
    return previous;
  }

  /**
   * The objective in each realization.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public List<RateUtility> utilities() {
    if (utilities == null) {
      utilities = realizations.stream().map(each -> new RateUtility(settings, each)).toList();
    }
    return utilities;
  }
}
