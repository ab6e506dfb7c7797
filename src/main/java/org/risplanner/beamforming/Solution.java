package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.SpectralNorm;

/** A precoder and phases, with the rates that they give and the way they were reached. */
public final class Solution {
  private final Configuration configuration;
  private final List<ElementReflection> reflections;
  private final Rates rates;
  private final String solvedBy;
  private final List<Configuration> stored;

  Solution(
      Configuration configuration,
      List<ElementReflection> reflections,
      Rates rates,
      String solvedBy,
      List<Configuration> stored) {
    this.stored = stored;
    this.configuration = configuration;
    this.reflections = reflections;
    this.rates = rates;
    this.solvedBy = solvedBy;
  }

  /**
   * The same precoder and phases on other channels of the same sizes. The trace stays as it was.
   */
  public Solution appliedTo(Channels channels) {
    return Scorer.score(channels, rates.utility(), configuration).solvedBy(solvedBy, stored);
  }

  /** What leaves the base stations and then each surface, one stream to a row, in √W. */
  public List<ComplexMatrix> leaving(Channels channels) {
    ComplexMatrix beams = streams();
    List<ComplexMatrix> leaving = new ArrayList<>(List.of(beams));
    IntStream.range(0, surfaces())
        .forEach(l -> leaving.add(new ComplexMatrix(beams.rows(), channels.elements(l))));
    for (CellChannels cell : channels.cells().members()) {
      List<ComplexMatrix> own = leaving(cell);
      for (int l = 1; l < own.size(); l++) {
        for (int row = 0; row < beams.rows(); row++) {
          Products.addScaledRow(1, 0, own.get(l), row, leaving.get(l), row);
        }
      }
    }
    return leaving;
  }

  /**
   * The same for one base station's signals.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public List<ComplexMatrix> leaving(CellChannels cell) {
    CascadedChannel cascade = new CascadedChannel(cell.channels());
    cascade.setAngles(configuration.angles());
    ComplexMatrix beams = cell.antennasOf(streams());
    CascadedChannel.Wave wave = cascade.wave(beams.rows());
    List<ComplexMatrix> leaving = new ArrayList<>(List.of(beams));
    for (int l = 0; l < surfaces(); l++) {
      ComplexMatrix signals = wave.arriveAt(l, beams).copy();
      Products.scaleColumns(signals, cascade.reflection(l), signals);
      leaving.add(signals);
    }
    return leaving;
  }

  /** The power of all streams together at each user, as a mean over the time. */
  public double[] receivedWatts(Channels channels) {
    ComplexMatrix received =
        Products.productTransposed(
            CascadedChannel.effective(channels, configuration.angles()), streams());
    return IntStream.range(0, channels.users()).mapToDouble(received::rowPower).toArray();
  }

  /**
   * The largest power gain from the base station to all users together, at these phases. No passive
   * channel's is above one.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public double strongestGain(Channels channels) {
    return SpectralNorm.squared(CascadedChannel.effective(channels, configuration.angles()));
  }

  /** With what found it, in words, and the stored settings that it was chosen among, if any. */
  @API(status = API.Status.INTERNAL)
  public Solution solvedBy(String words, List<Configuration> among) {
    return new Solution(configuration, reflections, rates, words, among);
  }

  /** The fixed setting or the codebook; empty if each realization has phases of its own. */
  @API(status = API.Status.INTERNAL)
  public List<Configuration> storedSettings() {
    return stored;
  }

  /** What found the phases and the precoder: a solver's name, and whatever it left to another. */
  public String solvedBy() {
    return solvedBy;
  }

  /** The phases and the precoders, as a solver returned them. */
  public Configuration configuration() {
    return configuration;
  }

  /** The number of surfaces, L. */
  public int surfaces() {
    return configuration.surfaces();
  }

  /**
   * A surface's phases in radians from 0 to 2π, as applied: an ideal element's coefficient is
   * e^{jθ}. With a table of states, state s of b bits is given as s · 2π/2ᵇ.
   */
  public double[] phases(int surface) {
    return configuration.phases(surface);
  }

  /**
   * A surface's reflection coefficients at the carrier, as a single row, without the panel's own
   * loss.
   */
  public ComplexMatrix coefficients(int surface) {
    double[] phases = phases(surface);
    ComplexMatrix row = new ComplexMatrix(1, phases.length);
    reflections.get(surface).fill(phases, 0, row);
    return row;
  }

  /**
   * W (M × K) at the carrier, in √W, with the antennas of all base stations that are on, in their
   * order. Where users take turns, it is that of the longest turn.
   */
  public ComplexMatrix precoder() {
    return configuration.precoding().turns().get(0).atCarrier().transposed();
  }

  /**
   * The same in one of the {@linkplain Rates#turns turns} and on one subcarrier. They count from 0:
   * the longest, and the lowest.
   */
  public ComplexMatrix precoder(int turn, int subcarrier) {
    return configuration
        .precoding()
        .turns()
        .get(turn)
        .beams(subcarrier, rates.subcarriers())
        .transposed();
  }

  /** A turn's share of the time, from 0 to 1. */
  public double timeShare(int turn) {
    return configuration.precoding().turns().get(turn).share();
  }

  /** The rates that this precoder and these phases give. */
  public Rates rates() {
    return rates;
  }

  /** The objective at the start and after each iteration, in bit/s/Hz. */
  public double[] trace() {
    double[] trace = configuration.trace();
    return trace.length > 0 ? trace : new double[] {rates.objective()};
  }

  /** The iterations that the best start took. */
  public int iterations() {
    return trace().length - 1;
  }

  /** Why the solver ended. */
  public StopReason stopReason() {
    return configuration.stopReason();
  }

  /** All turns' streams at the carrier, one to a row, with their mean power over the time. */
  private ComplexMatrix streams() {
    List<Configuration.Turn> turns = configuration.precoding().turns();
    List<ComplexMatrix> rows = new ArrayList<>();
    for (Configuration.Turn turn : turns) {
      for (int k = 0; k < rates.users(); k++) {
        if (turns.size() == 1 || turn.atCarrier().rowPower(k) > 0) {
          ComplexMatrix row = turn.atCarrier().slice(k, 1);
          row.scale(Math.sqrt(turn.share()));
          rows.add(row);
        }
      }
    }
    return ComplexMatrix.stacked(turns.get(0).atCarrier().columns(), rows);
  }

  /**
   * Each user's beam at the carrier, in the longest turn that it has. If its turns are all on other
   * subcarriers, it is the nearest one's.
   */
  ComplexMatrix beams() {
    List<Configuration.Turn> turns = configuration.precoding().turns();
    ComplexMatrix longest = turns.get(0).atCarrier();
    int count = turns.size() == 1 ? 0 : turns.get(0).bySubcarrier().size();
    List<ComplexMatrix> all =
        Stream.concat(
                turns.stream().map(Configuration.Turn::atCarrier),
                IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingInt(c -> Math.abs(2 * c + 1 - count)))
                    .flatMap(c -> turns.stream().map(turn -> turn.bySubcarrier().get(c))))
            .toList();
    return ComplexMatrix.stacked(
        longest.columns(),
        IntStream.range(0, rates.users())
            .mapToObj(
                k ->
                    all.stream()
                        .filter(beams -> beams.rowPower(k) > 0)
                        .findFirst()
                        .orElse(longest)
                        .slice(k, 1))
            .toList());
  }
}
