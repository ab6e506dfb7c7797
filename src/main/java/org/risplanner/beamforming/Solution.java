package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Phasors;
import org.risplanner.math.Products;
import org.risplanner.math.SpectralNorm;

/** A precoder and phases, with the rates that they give and the way they were reached. */
public final class Solution {
  private final InitialPoint point;
  private final int[] offsets;
  private final ComplexMatrix beams;
  private final List<ComplexMatrix> subcarrierBeams;
  private final List<ElementReflection> reflections;
  private final RateUtility utility;
  private final Rates rates;
  private final double[] trace;
  private final StopReason stopReason;

  /**
   * The rates come from the precoder and {@code effective} alone, never from a solver's own sums.
   */
  Solution(
      Channels channels,
      RateUtility utility,
      InitialPoint point,
      ComplexMatrix effective,
      ComplexMatrix beams,
      double[] trace,
      StopReason stopReason) {
    this(
        channels,
        utility,
        point,
        beams.copy(),
        List.of(effective),
        List.of(beams.copy()),
        trace,
        stopReason);
  }

  /** With h and a precoder for each subcarrier, and {@code beams} for the carrier. */
  Solution(
      Channels channels,
      RateUtility utility,
      InitialPoint point,
      ComplexMatrix beams,
      List<ComplexMatrix> effective,
      List<ComplexMatrix> subcarrierBeams,
      double[] trace,
      StopReason stopReason) {
    this.point = point;
    this.offsets = CascadedChannel.offsets(channels);
    this.beams = beams;
    this.subcarrierBeams = subcarrierBeams;
    this.trace = trace;
    this.stopReason = stopReason;
    this.utility = utility;
    reflections = IntStream.range(0, channels.surfaces()).mapToObj(channels::reflection).toList();
    ReceivedSignals reception = new ReceivedSignals(channels);
    List<double[]> sinr = new ArrayList<>();
    for (int c = 0; c < effective.size(); c++) {
      reception.update(effective.get(c), subcarrierBeams.get(c));
      sinr.add(reception.sinr());
    }
    rates = new Rates(sinr, channels, utility);
  }

  private Solution(Solution source, double[] trace, StopReason stopReason) {
    point = source.point;
    offsets = source.offsets;
    beams = source.beams;
    subcarrierBeams = source.subcarrierBeams;
    reflections = source.reflections;
    rates = source.rates;
    utility = source.utility;
    this.trace = trace;
    this.stopReason = stopReason;
  }

  /**
   * The same precoder and phases on other channels of the same sizes. The trace stays as it was.
   */
  public Solution appliedTo(Channels channels) {
    List<Channels> band = channels.subcarriers();
    return new Solution(
        channels,
        utility,
        point,
        beams,
        band.stream().map(each -> CascadedChannel.effective(each, point.angles())).toList(),
        band.size() == subcarrierBeams.size()
            ? subcarrierBeams
            : Collections.nCopies(band.size(), beams),
        trace,
        stopReason);
  }

  /** What leaves the base station and then each surface, one stream to a row, in √W. */
  public List<ComplexMatrix> leaving(Channels channels) {
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(point.angles());
    CascadedChannel.Wave wave = cascade.wave(beams.rows());
    List<ComplexMatrix> leaving = new ArrayList<>(List.of(beams.copy()));
    for (int l = 0; l < surfaces(); l++) {
      ComplexMatrix signals = wave.arriveAt(l, beams).copy();
      Products.scaleColumns(signals, cascade.reflection(l), signals);
      leaving.add(signals);
    }
    return leaving;
  }

  /** The power of all streams together at each user. */
  public double[] receivedWatts(Channels channels) {
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(point.angles());
    ReceivedSignals reception = new ReceivedSignals(channels);
    reception.update(cascade.effective(), beams);
    return IntStream.range(0, channels.users())
        .mapToDouble(reception.amplitudes()::rowPower)
        .toArray();
  }

  /**
   * The largest power gain from the base station to all users together, at these phases. No passive
   * channel's is above one.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public double strongestGain(Channels channels) {
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(point.angles());
    return SpectralNorm.squared(cascade.effective());
  }

  /** This solution as the end of a longer run. */
  Solution reachedBy(double[] wholeTrace, StopReason reason) {
    return new Solution(this, wholeTrace, reason);
  }

  /** The number of surfaces, L. */
  public int surfaces() {
    return offsets.length - 1;
  }

  /**
   * A surface's phases in radians from 0 to 2π, as applied: an ideal element's coefficient is
   * e^{jθ}. With a table of states, state s of b bits is given as s · 2π/2ᵇ.
   */
  public double[] phases(int surface) {
    return Arrays.stream(point.angles(), offsets[surface], offsets[surface + 1])
        .map(Phasors::wrap)
        .toArray();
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

  /** W (M × K) at the carrier, in √W. */
  public ComplexMatrix precoder() {
    return beams.transposed();
  }

  /** The rates that this precoder and these phases give. */
  public Rates rates() {
    return rates;
  }

  /** The objective at the start and after each iteration, in bit/s/Hz. */
  public double[] trace() {
    return trace.clone();
  }

  /** The iterations that the best start took. */
  public int iterations() {
    return trace.length - 1;
  }

  /** Why the solver ended. */
  public StopReason stopReason() {
    return stopReason;
  }

  double[] angles() {
    return point.angles();
  }

  double[] amplitudes() {
    return point.amplitudes();
  }

  ComplexMatrix beams() {
    return beams;
  }
}
