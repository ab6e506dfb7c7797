package org.risplanner.channel;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;

/**
 * One realization of every link, with the power, noise and weights: all that a solver sees.
 *
 * <p>A missing link is zero. Matrices are receiver × transmitter, except that those from the base
 * station to a surface are kept transposed, so that every row runs along a surface's elements.
 * Matrices are shared, not copied: do not change them. A link between two surfaces may be stored as
 * factors, and is then expanded only if {@link #link} or {@link #links} asks for it.
 *
 * <p>With {@link #hasSeveralBaseStations several base stations}, each has links of its own, and the
 * whole refuses to give links or a builder.
 */
public final class Channels {

  private final int antennas;
  private final int[] elements;
  private final int[] phaseBits;
  private final double[] weights;
  private final double powerWatts;
  private final double noiseWatts;
  private final Map<Link, LinkMatrix> links;
  private final @Nullable LinkMatrix[][] byEnds;

  private final LinkCopies copies;
  private final @Nullable Cells cells;
  private final int station;
  private final List<Channels> subcarriers;
  private final ElementReflection[] reflections;

  Channels(Builder builder, @Nullable Cells cells) {
    antennas = builder.antennas;
    subcarriers = builder.subcarriers;
    reflections = builder.reflections.clone();
    elements = builder.elements.clone();
    phaseBits = builder.phaseBits.clone();
    weights = builder.weights.clone();
    powerWatts = builder.powerWatts;
    noiseWatts = builder.noiseWatts;
    links = Collections.unmodifiableMap(new LinkedHashMap<>(builder.links));
    copies = new LinkCopies(links);
    this.cells = cells;
    station = builder.station;
    byEnds = new LinkMatrix[elements.length + 1][elements.length + 1];
    links.forEach(
        (link, matrix) -> byEnds[link.from() + 1][Math.min(link.to(), elements.length)] = matrix);
  }

  /** Begins with no links, unit power, noise and weights, and continuous phases. */
  public static Builder builder(int antennas, int users, int... elements) {
    Limits.ANTENNAS.check("The number of antennas", antennas);
    return new Builder(antennas, users, elements);
  }

  /** Whether a link's matrix is kept as transmitter × receiver. */
  public static boolean isTransposed(Link link) {
    return link.feedsSurface();
  }

  /** The antennas of all base stations, M. */
  public int antennas() {
    return antennas;
  }

  /** The number of users, K. */
  public int users() {
    return weights.length;
  }

  /** The number of surfaces, L. */
  public int surfaces() {
    return elements.length;
  }

  /** One surface's elements. Surfaces count from 0. */
  public int elements(int surface) {
    return elements[surface];
  }

  /** The elements of all surfaces together, N. */
  public int totalElements() {
    return Arrays.stream(elements).sum();
  }

  /** A surface's phase resolution, or 0 for continuous phases. */
  public int phaseBits(int surface) {
    return phaseBits[surface];
  }

  /** A user's weight in the objective. Users count from 0. */
  public double weight(int user) {
    return weights[user];
  }

  /**
   * The limit on the total transmit power: with several base stations, the sum of their own limits.
   */
  public double powerWatts() {
    return powerWatts;
  }

  /** The noise power at each user. */
  public double noiseWatts() {
    return noiseWatts;
  }

  /** The links that exist, each as it is kept. */
  public Map<Link, ComplexMatrix> links() {
    Limits.checkCoefficients(coefficients());
    Map<Link, ComplexMatrix> all = new LinkedHashMap<>();
    storedLinks().forEach((link, matrix) -> all.put(link, copies.expanded(matrix)));
    return Collections.unmodifiableMap(all);
  }

  /**
   * The links that exist, with none expanded.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Map<Link, LinkMatrix> storedLinks() {
    return alone().links;
  }

  /** The link between two ends, numbered as in {@link Link}, as it is kept; null if missing. */
  public @Nullable ComplexMatrix link(int from, int to) {
    LinkMatrix stored = storedLink(from, to);
    return stored == null ? null : copies.expanded(stored);
  }

  /**
   * The same, not expanded.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public @Nullable LinkMatrix storedLink(int from, int to) {
    return alone().byEnds[from + 1][Math.min(to, elements.length)];
  }

  /** The complex numbers in all links, once expanded. */
  public long coefficients() {
    return cells().members().stream()
        .mapToLong(cell -> cell.channels().copies.coefficients())
        .sum();
  }

  /**
   * A transposed copy of a link, which makes sending signals forward over it three times as fast.
   * Copies are made until they come to a third of the channels' size, or 17 MB if that is more.
   * Factors need none.
   */
  public synchronized Optional<ComplexMatrix> transposedCopy(Link link) {
    return copies.transposedCopy(link);
  }

  /** Whether more than one base station is on. */
  public boolean hasSeveralBaseStations() {
    return cells != null;
  }

  /**
   * Each base station with its own links.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Cells cells() {
    return cells == null ? Cells.of(this, station) : cells;
  }

  private Channels alone() {
    if (cells != null) {
      throw new InputException(
          "These channels have several base stations, each with links of its own.");
    }
    return this;
  }

  /**
   * The same realization at each subcarrier, from the lowest on. Without any, it is this one alone.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public List<Channels> subcarriers() {
    return subcarriers.isEmpty() ? List.of(this) : subcarriers;
  }

  /**
   * What a surface's elements reflect at each setting.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public ElementReflection reflection(int surface) {
    return reflections[surface];
  }

  /** A builder that begins with all of this, at the carrier frequency. */
  public Builder toBuilder() {
    return alone().copy();
  }

  /** The same realization with these subcarriers, or with none at the carrier alone. */
  @API(status = API.Status.INTERNAL)
  public Channels withSubcarriers(List<Channels> band) {
    Builder builder = copy();
    builder.subcarriers = List.copyOf(band);
    return new Channels(builder, cells);
  }

  private Builder copy() {
    Builder builder = new Builder(antennas, users(), elements).powers(powerWatts, noiseWatts);
    builder.station = station;
    System.arraycopy(weights, 0, builder.weights, 0, weights.length);
    System.arraycopy(phaseBits, 0, builder.phaseBits, 0, phaseBits.length);
    builder.links.putAll(links);
    System.arraycopy(reflections, 0, builder.reflections, 0, reflections.length);
    return builder;
  }

  /** Collects the parts of a realization and checks that they fit together. */
  public static final class Builder {
    private final int antennas;
    private final int[] elements;
    private final int[] phaseBits;
    private final double[] weights;
    private final Map<Link, LinkMatrix> links = new LinkedHashMap<>();
    int station;
    private double powerWatts = 1;
    private double noiseWatts = 1;
    private List<Channels> subcarriers = List.of();
    private final ElementReflection[] reflections;

    Builder(int antennas, int users, int[] elements) {
      Limits.USERS.check("The number of users", users);
      Arrays.stream(elements)
          .forEach(count -> Limits.ELEMENTS.check("A surface's elements", count));
      this.antennas = antennas;
      this.elements = elements.clone();
      phaseBits = new int[elements.length];
      reflections = new ElementReflection[elements.length];
      Arrays.fill(reflections, ElementReflection.ideal(0));
      weights = new double[users];
      Arrays.fill(weights, 1);
    }

    /** Sets the transmit power limit and the noise power, in watts. */
    public Builder powers(double transmitWatts, double noiseWattsPerUser) {
      if (!(transmitWatts > 0
          && noiseWattsPerUser > 0
          && Double.isFinite(transmitWatts / noiseWattsPerUser))) {
        throw new InputException("The power and the noise must be positive numbers of watts.");
      }
      powerWatts = transmitWatts;
      noiseWatts = noiseWattsPerUser;
      return this;
    }

    public Builder weight(int user, double weight) {
      weights[user] = Limits.WEIGHT.check("The weight of user " + (user + 1), weight);
      return this;
    }

    /** Sets a surface's phase resolution; 0 is continuous. */
    public Builder phaseBits(int surface, int bits) {
      phaseBits[surface] = bits == 0 ? 0 : (int) Limits.BITS.check("bits", bits);
      reflections[surface] = ElementReflection.ideal(phaseBits[surface]);
      return this;
    }

    /** Adds a link, given as it is kept: see {@link Channels#isTransposed}. */
    public Builder link(Link link, ComplexMatrix matrix) {
      return storedLink(link, new LinkMatrix.Dense(matrix));
    }

    /**
     * The same, for a link that may be in factors.
     *
     * @hidden
     */
    @API(status = API.Status.INTERNAL)
    public Builder storedLink(Link link, LinkMatrix matrix) {
      int sources = link.leavesBaseStation() ? antennas : elements[link.from()];
      int targets = link.reachesUsers() ? weights.length : elements[link.to()];
      int rows = isTransposed(link) ? sources : targets;
      int columns = isTransposed(link) ? targets : sources;
      if (matrix.rows() != rows || matrix.columns() != columns) {
        throw new InputException(
            "The link from " + link.describe() + " must be " + rows + " × " + columns + ".");
      }
      links.put(link, matrix);
      return this;
    }

    /**
     * Gives a surface real elements. Its phase bits must be set first.
     *
     * @hidden
     */
    @API(status = API.Status.INTERNAL)
    public Builder reflection(int surface, ElementReflection reflection) {
      reflections[surface] = reflection;
      return this;
    }

    /** Gives a surface a stand-in for its elements, with continuous phases. */
    @API(status = API.Status.INTERNAL)
    public Builder relaxed(int surface) {
      return reflection(surface, reflections[surface].relaxed());
    }

    /** The channels as they are set so far. */
    public Channels build() {
      return new Channels(this, null);
    }
  }
}
