package org.risplanner.beamforming.precoder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.CellChannels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/**
 * The base stations that one precoder spans: one alone, or under joint transmission all on a
 * channel. Inside, each power limit and the noise are one.
 *
 * <p>With g the channel to the users who hear them, a beam points along its user's row of (I + F
 * Fᴴ)⁻¹ F, where F = diag(u) g diag(c): every optimal beam has that form. The u are the users'
 * uplink amplitudes, and c has one weight for each base station. All beams then share the one
 * factor that brings the most loaded base station to its limit, which keeps their nulls. A slope G
 * in X means that the objective changes by Re⟨G, dX⟩.
 */
final class SendingGroup {
  /** The users whose streams it sends, and those who hear it, beginning with the same. */
  final int[] own;

  final int[] hearers;

  /** The indices of its base stations among all cells. */
  private final int[] members;

  /** For each of its antennas: the place among all, the index in {@code members}, and √P. */
  private final int[] antennas;

  private final int[] memberOf;
  private final double[] limits;
  private final double noise;

  /** The first so many hearers count in the beams' directions. */
  private final int regarded;

  private final RegularisedSolve solve;
  private final ComplexMatrix channel;
  private final ComplexMatrix weighted;
  private final ComplexMatrix directions;
  private final ComplexMatrix beams;
  private final double[] columnWeights;
  private final double[] lengths;

  /** For each base station, the slope of the common factor's logarithm in its power, twice over. */
  private final double[] loadSlopes;

  private double factor;

  /** A {@code selfish} one takes no notice of other cells' users. */
  SendingGroup(List<CellChannels> cells, int[] members, int[] own, boolean selfish) {
    this.members = members;
    this.own = own;
    hearers =
        IntStream.concat(
                Arrays.stream(own),
                Arrays.stream(members).flatMap(b -> cells.get(b).users().stream().mapToInt(k -> k)))
            .distinct()
            .toArray();
    regarded = selfish ? own.length : hearers.length;
    antennas =
        Arrays.stream(members)
            .mapToObj(cells::get)
            .flatMapToInt(
                cell ->
                    IntStream.range(
                        cell.firstAntenna(), cell.firstAntenna() + cell.channels().antennas()))
            .toArray();
    memberOf =
        IntStream.range(0, members.length)
            .flatMap(
                i -> IntStream.range(0, cells.get(members[i]).channels().antennas()).map(m -> i))
            .toArray();
    limits =
        Arrays.stream(memberOf)
            .mapToDouble(i -> Math.sqrt(cells.get(members[i]).channels().powerWatts()))
            .toArray();
    noise = Math.sqrt(cells.get(0).channels().noiseWatts());
    solve = new RegularisedSolve(regarded, antennas.length);
    channel = new ComplexMatrix(hearers.length, antennas.length);
    weighted = new ComplexMatrix(regarded, antennas.length);
    directions = new ComplexMatrix(own.length, antennas.length);
    beams = directions.copy();
    columnWeights = new double[antennas.length];
    lengths = new double[own.length];
    loadSlopes = new double[members.length];
  }

  boolean isJoint() {
    return members.length > 1;
  }

  /**
   * Sets the beams, and returns what each hearer receives of each stream.
   *
   * @param sent each user's downlink amplitude
   * @param logWeights ln c for each cell
   * @param sharpness the p of the p-norm that stands for the greatest load
   */
  ComplexMatrix send(
      ComplexMatrix effective,
      double[] sent,
      double[] uplink,
      double[] logWeights,
      double sharpness) {
    Arrays.setAll(columnWeights, m -> Math.exp(logWeights[members[memberOf[m]]]));
    for (int j = 0; j < hearers.length; j++) {
      for (int m = 0; m < antennas.length; m++) {
        double scale = limits[m] / noise;
        channel.set(
            j,
            m,
            scale * effective.real(hearers[j])[antennas[m]],
            scale * effective.imag(hearers[j])[antennas[m]]);
        if (j < regarded) {
          double weight = uplink[hearers[j]] * columnWeights[m];
          weighted.set(j, m, weight * channel.real(j)[m], weight * channel.imag(j)[m]);
        }
      }
    }
    ComplexMatrix solved = solve.of(weighted);
    double[] loads = new double[members.length];
    beams.clear();
    for (int k = 0; k < own.length; k++) {
      for (int m = 0; m < antennas.length; m++) {
        directions.set(
            k, m, columnWeights[m] * solved.real(k)[m], -columnWeights[m] * solved.imag(k)[m]);
      }
      double power = directions.rowPower(k);
      lengths[k] = power > Double.MIN_NORMAL ? Math.sqrt(power) : Double.POSITIVE_INFINITY;
      directions.scaleRow(k, 1 / lengths[k], 0);
      Products.addScaledRow(sent[own[k]], 0, directions, k, beams, k);
      for (int m = 0; m < antennas.length; m++) {
        loads[memberOf[m]] += beams.power(k, m);
      }
    }
    setFactor(loads, sharpness);
    beams.scale(factor);
    return Products.productTransposed(channel, beams);
  }

  /** √(Σ load / ‖load‖_p), which is one for a base station alone. */
  private void setFactor(double[] loads, double sharpness) {
    double total = 0;
    double most = Double.MIN_NORMAL;
    for (double load : loads) {
      total += load;
      most = Math.max(most, load);
    }
    if (loads.length == 1 || total < 1e-200) {
      factor = 1;
      Arrays.fill(loadSlopes, 0);
      return;
    }
    double sum = 0;
    for (double load : loads) {
      sum += Math.pow(load / most, sharpness);
    }
    factor = Math.sqrt(total / (most * Math.pow(sum, 1 / sharpness)));
    for (int b = 0; b < loads.length; b++) {
      loadSlopes[b] = 1 / total - Math.pow(loads[b] / most, sharpness - 1) / (most * sum);
    }
  }

  /** Writes the last beams in √W into the precoder of all. */
  void addBeams(ComplexMatrix all) {
    for (int k = 0; k < own.length; k++) {
      for (int m = 0; m < antennas.length; m++) {
        all.set(own[k], antennas[m], limits[m] * beams.real(k)[m], limits[m] * beams.imag(k)[m]);
      }
    }
  }

  /**
   * The running sums of the slopes in what {@link #send} takes. That in the channel is conjugated.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Slopes(ComplexMatrix effective, double[] sent, double[] uplink, double[] logWeights) {}

  /** From the slope in what the last {@link #send} returned. */
  void backward(ComplexMatrix inReceived, double[] sent, double[] uplink, Slopes slopes) {
    ComplexMatrix inChannel = Products.product(inReceived, RegularisedSolve.conjugate(beams));
    ComplexMatrix inWeighted =
        solve.backward(
            inSolved(
                Products.product(inReceived.transposed(), RegularisedSolve.conjugate(channel)),
                sent,
                slopes));
    for (int j = 0; j < hearers.length; j++) {
      for (int m = 0; m < antennas.length; m++) {
        double re = inChannel.real(j)[m];
        double im = inChannel.imag(j)[m];
        if (j < regarded) {
          double along = columnWeights[m] * inner(inWeighted, channel, j, m);
          slopes.uplink()[hearers[j]] += along;
          slopes.logWeights()[members[memberOf[m]]] += uplink[hearers[j]] * along;
          re += uplink[hearers[j]] * columnWeights[m] * inWeighted.real(j)[m];
          im += uplink[hearers[j]] * columnWeights[m] * inWeighted.imag(j)[m];
        }
        slopes
            .effective()
            .set(hearers[j], antennas[m], re * limits[m] / noise, -im * limits[m] / noise);
      }
    }
  }

  /** Back through the common factor, the amplitudes and the directions' unit length. */
  private ComplexMatrix inSolved(ComplexMatrix slope, double[] sent, Slopes slopes) {
    double inLogFactor = 0;
    for (int k = 0; k < own.length; k++) {
      inLogFactor += Products.innerReal(slope, k, beams, k);
    }
    ComplexMatrix result = new ComplexMatrix(regarded, antennas.length);
    for (int k = 0; k < own.length; k++) {
      for (int m = 0; m < antennas.length; m++) {
        double ofLoad = inLogFactor * loadSlopes[memberOf[m]] / factor;
        slope.set(
            k,
            m,
            factor * slope.real(k)[m] + ofLoad * beams.real(k)[m],
            factor * slope.imag(k)[m] + ofLoad * beams.imag(k)[m]);
      }
      double along = Products.innerReal(slope, k, directions, k);
      slopes.sent()[own[k]] += along;
      Products.addScaledRow(-along, 0, directions, k, slope, k);
      for (int m = 0; m < antennas.length; m++) {
        slopes.logWeights()[members[memberOf[m]]] += sent[own[k]] * inner(slope, directions, k, m);
        double scale = sent[own[k]] / lengths[k] * columnWeights[m];
        result.set(k, m, scale * slope.real(k)[m], -scale * slope.imag(k)[m]);
      }
    }
    return result;
  }

  private static double inner(ComplexMatrix a, ComplexMatrix b, int row, int column) {
    return a.real(row)[column] * b.real(row)[column] + a.imag(row)[column] * b.imag(row)[column];
  }
}
