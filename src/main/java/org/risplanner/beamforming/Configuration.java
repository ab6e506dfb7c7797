package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Phasors;

/**
 * What a solver returns: each surface's phases and, if it found them, the precoders. It holds no
 * rates, since the planner works those out.
 */
public final class Configuration {
  private final double[] angles;
  private final int[] offsets;
  private final @Nullable Precoding precoding;
  private final double[] trace;
  private final StopReason stopReason;

  /**
   * The precoders of a solution.
   *
   * @param turns from the longest on; just one, unless users take turns
   * @param uplinkAmplitudes the users' relative ones, from which a solver can resume
   * @param afterPhases whether they were found with the phases held, which then decide who is in
   *     reach
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Precoding(List<Turn> turns, double[] uplinkAmplitudes, boolean afterPhases) {}

  /**
   * Precoders with one beam to a row, and the share of the time for which they are used.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public record Turn(double share, ComplexMatrix atCarrier, List<ComplexMatrix> bySubcarrier) {
    /** With another number of subcarriers than it has, the carrier's precoder serves them all. */
    ComplexMatrix beams(int subcarrier, int subcarriers) {
      return subcarriers == bySubcarrier.size() ? bySubcarrier.get(subcarrier) : atCarrier;
    }
  }

  private Configuration(
      double[] angles,
      int[] offsets,
      @Nullable Precoding precoding,
      double[] trace,
      StopReason stopReason) {
    this.angles = angles;
    this.offsets = offsets;
    this.precoding = precoding;
    this.trace = trace;
    this.stopReason = stopReason;
  }

  /**
   * Each surface's phases in radians, in the order of its elements. State s of b bits is s · 2π/2ᵇ.
   * Unless precoders are added, the fast solver finds them.
   */
  public static Configuration of(double[]... phases) {
    int[] offsets = new int[phases.length + 1];
    for (int l = 0; l < phases.length; l++) {
      offsets[l + 1] = offsets[l] + phases[l].length;
    }
    return new Configuration(
        Stream.of(phases).flatMapToDouble(Arrays::stream).toArray(),
        offsets,
        null,
        new double[0],
        StopReason.CONVERGED);
  }

  /** From all surfaces' phases end to end. What follows them in the array is ignored. */
  @API(status = API.Status.INTERNAL)
  public static Configuration of(Channels channels, double[] angles) {
    return new Configuration(
        Arrays.copyOf(angles, channels.totalElements()),
        CascadedChannel.offsets(channels),
        null,
        new double[0],
        StopReason.CONVERGED);
  }

  /** With W (M × K) in √W for each subcarrier. Each may have the whole power limit. */
  public Configuration withPrecoders(List<ComplexMatrix> precoders) {
    List<ComplexMatrix> beams = precoders.stream().map(ComplexMatrix::transposed).toList();
    ComplexMatrix middle = beams.get(beams.size() / 2);
    return with(
        new Precoding(
            List.of(new Turn(1, middle, beams)),
            IntStream.range(0, middle.rows())
                .mapToDouble(k -> Math.sqrt(middle.rowPower(k)))
                .toArray(),
            false));
  }

  /** With the objective at the start and after each iteration, for the convergence chart. */
  public Configuration withTrace(double[] values, StopReason reason) {
    return new Configuration(angles, offsets, precoding, values.clone(), reason);
  }

  /** The number of surfaces, L. */
  public int surfaces() {
    return offsets.length - 1;
  }

  /** A surface's phases in radians, from 0 to 2π. */
  public double[] phases(int surface) {
    return Arrays.stream(angles, offsets[surface], offsets[surface + 1])
        .map(Phasors::wrap)
        .toArray();
  }

  /** Empty if the solver gave none. */
  public double[] trace() {
    return trace.clone();
  }

  /** Why the solver ended. */
  public StopReason stopReason() {
    return stopReason;
  }

  /**
   * With a solver's own precoders.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Configuration with(Precoding value) {
    return new Configuration(angles, offsets, value, trace, stopReason);
  }

  @API(status = API.Status.INTERNAL)
  public boolean hasPrecoders() {
    return precoding != null;
  }

  /**
   * It must have precoders.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Precoding precoding() {
    return Objects.requireNonNull(precoding);
  }

  /** All phases end to end. They are shared, not copied: do not change them. */
  @API(status = API.Status.INTERNAL)
  public double[] angles() {
    return angles;
  }
}
