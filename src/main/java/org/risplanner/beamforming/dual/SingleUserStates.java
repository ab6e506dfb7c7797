package org.risplanner.beamforming.dual;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.channel.Channels;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;
import org.risplanner.task.Task;

/**
 * The discrete states for one user at one frequency. Under a held beam the signal is linear in a
 * surface's coefficients, and {@link PhaseAlignment} finds their best states. With one antenna, and
 * no link between surfaces, that is the optimum. Otherwise the beam and the surfaces take turns.
 */
final class SingleUserStates {
  /** With more, rounding loses under 0.02 dB. */
  private static final int MOST_STATES = 16;

  private static final int MOST_ROUNDS = 8;
  private static final double LEAST_GAIN = 1e-4;

  /**
   * Further tries from random states take so many elements in all. Only small panels have optima
   * that differ much.
   */
  private static final int RESTARTED_ELEMENTS = 200;

  private SingleUserStates() {}

  static boolean applies(Problem problem) {
    return !problem.channels().hasSeveralBaseStations()
        && problem.channels().users() == 1
        && problem.realizations().size() == 1
        && problem.subcarriers(0).size() == 1;
  }

  /** The settings lie end to end, and are changed in place. The signal never falls. */
  static void improve(Channels channels, double[] settings, long key, Task task) {
    double best = align(channels, settings, task);
    for (int number = 0;
        number < RESTARTED_ELEMENTS / channels.totalElements() && !task.stopped();
        number++) {
      double[] trial = InitialPoint.random(channels, key, number).rounded(channels).angles();
      int[] offsets = CascadedChannel.offsets(channels);
      IntStream.range(0, channels.surfaces())
          .filter(l -> !isAligned(channels, l))
          .forEach(
              l -> System.arraycopy(settings, offsets[l], trial, offsets[l], channels.elements(l)));
      double power = align(channels, trial, task);
      if (power > best) {
        best = power;
        System.arraycopy(trial, 0, settings, 0, trial.length);
      }
    }
  }

  private static boolean isAligned(Channels channels, int surface) {
    return channels.reflection(surface).states() > 1
        && channels.reflection(surface).states() <= MOST_STATES;
  }

  /** Returns ‖h‖². */
  private static double align(Channels channels, double[] settings, Task task) {
    List<Integer> discrete =
        IntStream.range(0, channels.surfaces())
            .filter(l -> isAligned(channels, l))
            .boxed()
            .toList();
    List<List<Integer>> blocks =
        channels.storedLinks().keySet().stream().anyMatch(Link::joinsSurfaces)
            ? discrete.stream().map(List::of).toList()
            : List.of(discrete);
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(settings);
    double before = 0;
    for (int round = 0;
        round < MOST_ROUNDS
            && cascade.effective().power() > (1 + LEAST_GAIN) * before
            && !task.stopped();
        round++) {
      before = cascade.effective().power();
      for (List<Integer> block : blocks) {
        ComplexMatrix beam = cascade.effective().copy();
        beam.conjugate();
        Precoders.normaliseBeams(beam);
        PhaseAlignment alignment =
            new PhaseAlignment(new Complex(Math.sqrt(cascade.effective().power()), 0));
        CascadedChannel.Wave wave = cascade.briefWave(1);
        for (int l = 0; l < channels.surfaces(); l++) {
          ComplexMatrix terms = wave.arriveAt(l, beam).copy();
          if (block.contains(l)) {
            Products.scaleColumns(terms, cascade.onward(l), terms);
            alignment.add(channels.reflection(l), terms, settings, cascade.offset(l));
          }
        }
        alignment.solve(settings);
        cascade.setAngles(settings);
      }
    }
    return cascade.effective().power();
  }
}
