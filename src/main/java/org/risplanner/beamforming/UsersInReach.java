package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.SolverSettings;

/**
 * Which users a fair objective serves. One who could get next to nothing, even with the whole
 * system to itself, would hold everyone else down to that.
 */
final class UsersInReach {

  private static final int MOST_ROUNDS = 12;

  private UsersInReach() {}

  /**
   * Those with a weight who can reach the throughput's least SINR; if nobody can, those with any
   * path.
   */
  static boolean[] of(Channels channels, SolverSettings settings) {
    double least = settings.throughput().leastSinr();
    double[] angles = InitialPoint.random(channels, 0, 0).angles();
    double[] snr = new double[channels.users()];
    // Over the band: a fade at the carrier alone says little of what a user can get.
    for (Channels subcarrier : channels.subcarriers()) {
      Map<Integer, CascadedChannel> cascades = new HashMap<>();
      Cells cells = subcarrier.cells();
      for (CellChannels cell : cells.members()) {
        CascadedChannel cascade = new CascadedChannel(cell.channels());
        cascade.setAngles(angles);
        cascades.put(cell.station(), cascade);
      }
      for (int k = 0; k < snr.length; k++) {
        snr[k] +=
            channels.weight(k) > 0
                ? together(
                        cells,
                        k,
                        settings,
                        (cell, row) ->
                            snr(
                                cell.channels(),
                                Objects.requireNonNull(cascades.get(cell.station())),
                                row))
                    / channels.subcarriers().size()
                : 0;
      }
    }
    if (Arrays.stream(snr).filter(each -> each > 0).count() > 1) {
      Arrays.setAll(
          snr,
          k ->
              snr[k] > 0 && snr[k] < least
                  ? Math.max(
                      snr[k],
                      together(
                          channels.cells(),
                          k,
                          settings,
                          (cell, row) -> aimedSnr(alone(cell.channels(), row), least)))
                  : snr[k]);
    }
    boolean anyone = Arrays.stream(snr).anyMatch(each -> each >= least);
    boolean[] reached = new boolean[snr.length];
    for (int k = 0; k < snr.length; k++) {
      reached[k] = anyone ? snr[k] >= least : snr[k] > 0;
    }
    return reached;
  }

  /**
   * The amplitudes of all that send to a user add. {@code snr} takes a cell and the user's row in
   * it.
   */
  private static double together(
      Cells cells,
      int user,
      SolverSettings settings,
      ToDoubleBiFunction<CellChannels, Integer> snr) {
    return Math.pow(
        cells.members().stream()
            .filter(cell -> cells.sends(cell, user, settings.cooperation()))
            .mapToDouble(cell -> Math.sqrt(snr.applyAsDouble(cell, cell.users().indexOf(user))))
            .sum(),
        2);
  }

  private static double snr(Channels channels, CascadedChannel cascade, int user) {
    return cascade.effective().rowPower(user) * channels.powerWatts() / channels.noiseWatts();
  }

  private static Channels alone(Channels channels, int user) {
    Channels.Builder builder =
        Channels.builder(
                channels.antennas(),
                1,
                IntStream.range(0, channels.surfaces()).map(channels::elements).toArray())
            .powers(channels.powerWatts(), channels.noiseWatts());
    IntStream.range(0, channels.surfaces())
        .forEach(l -> builder.reflection(l, channels.reflection(l)));
    channels
        .storedLinks()
        .forEach(
            (link, matrix) -> {
              if (link.reachesUsers()) {
                ComplexMatrix row = new ComplexMatrix(1, matrix.columns());
                Products.addScaledRow(1, 0, matrix.expanded(), user, row, 0);
                builder.link(link, row);
              } else {
                builder.storedLink(link, matrix);
              }
            });
    return builder.build();
  }

  /**
   * Matches the beam to the channel and each surface to the beam, in turn, until the SNR is enough
   * or stops rising.
   */
  private static double aimedSnr(Channels single, double enough) {
    CascadedChannel cascade = new CascadedChannel(single);
    cascade.setAngles(InitialPoint.random(single, 0, 0).angles());
    CascadedChannel.Wave wave = cascade.briefWave(1);
    double best = snr(single, cascade, 0);
    for (int round = 0; round < MOST_ROUNDS && best > 0 && best < enough; round++) {
      ComplexMatrix beam = cascade.effective().copy();
      beam.conjugate();
      beam.scale(1 / Math.sqrt(beam.power()));
      Complex received = new Complex(Math.sqrt(cascade.effective().power()), 0);
      for (int l = 0; l < single.surfaces(); l++) {
        ComplexMatrix terms = new ComplexMatrix(1, single.elements(l));
        Products.scaleColumns(wave.arriveAt(l, beam), cascade.onward(l), terms);
        received = align(terms, cascade.reflection(l), single.reflection(l), received);
      }
      cascade.refresh();
      double before = best;
      best = Math.max(best, snr(single, cascade, 0));
      if (round > 1 && best < 1.001 * before) {
        break;
      }
    }
    return best;
  }

  /**
   * Turns each element's term into phase with what does not pass this surface, and returns the new
   * sum.
   */
  private static Complex align(
      ComplexMatrix terms, ComplexMatrix reflection, ElementReflection elements, Complex received) {
    Complex rest = received.plus(sum(terms, reflection).times(-1));
    double reference = Math.atan2(rest.im(), rest.re());
    for (int n = 0; n < terms.columns(); n++) {
      double wanted = reference - Math.atan2(terms.imag(0)[n], terms.real(0)[n]);
      Complex coefficient = elements.coefficient(elements.nearest(wanted));
      reflection.set(0, n, coefficient.re(), coefficient.im());
    }
    return rest.plus(sum(terms, reflection));
  }

  private static Complex sum(ComplexMatrix terms, ComplexMatrix reflection) {
    ComplexMatrix sum = new ComplexMatrix(1, 1);
    Products.addProductTransposed(terms, reflection, sum);
    return new Complex(sum.real(0)[0], sum.imag(0)[0]);
  }
}
