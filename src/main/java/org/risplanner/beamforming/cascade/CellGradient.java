package org.risplanner.beamforming.cascade;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Link;

/**
 * One base station's effective channel h as a function of the phases, and the gradient of an
 * objective through it.
 *
 * <p>Both take a pass through the links with one signal for each user. With many more users than
 * antennas they are taken on the reciprocal channel instead, with one for each antenna.
 */
final class CellGradient {
  /** The channels that the signals pass: the given ones, or their reciprocal. */
  private final Channels channels;

  private final boolean reciprocal;
  private final CascadedChannel cascade;
  private final CascadedChannel.Wave wave;
  private final IntPredicate adjustable;
  private ComplexMatrix effective;

  /** Surfaces that are not {@code adjustable} get no gradient. */
  CellGradient(Channels given, IntPredicate adjustable) {
    int surfaces = given.surfaces();
    reciprocal = surfaces > 1 && given.users() >= 2 * given.antennas();
    IntUnaryOperator original = l -> reciprocal && l < surfaces ? surfaces - 1 - l : l;
    int[] offsets = CascadedChannel.offsets(given);
    channels = reciprocal ? reciprocal(given) : given;
    cascade =
        new CascadedChannel(
            channels,
            IntStream.rangeClosed(0, surfaces).map(l -> offsets[original.applyAsInt(l)]).toArray());
    wave = cascade.wave(channels.users());
    this.adjustable = l -> adjustable.test(original.applyAsInt(l));
    effective = new ComplexMatrix(given.users(), given.antennas());
  }

  /**
   * The users send, the surfaces are passed from the last to the first, and the antennas receive.
   */
  private static Channels reciprocal(Channels given) {
    int last = given.surfaces() - 1;
    Channels.Builder builder =
        Channels.builder(
            given.users(),
            given.antennas(),
            IntStream.rangeClosed(0, last).map(l -> given.elements(last - l)).toArray());
    IntStream.rangeClosed(0, last).forEach(l -> builder.reflection(l, given.reflection(last - l)));
    // Links between antennas and a surface are kept along its elements, whichever way they lead.
    given
        .storedLinks()
        .forEach(
            (link, matrix) ->
                builder.storedLink(
                    new Link(
                        link.reachesUsers() ? Link.BASE_STATION : last - link.to(),
                        link.leavesBaseStation() ? Link.USERS : last - link.from()),
                    link.leavesBaseStation() == link.reachesUsers()
                        ? new LinkMatrix.Transposed(matrix)
                        : matrix));
    return builder.build();
  }

  void setAngles(double[] angles) {
    cascade.setAngles(angles);
    effective = reciprocal ? cascade.effective().transposed() : cascade.effective();
  }

  /** h (K × M) at the last angles. */
  ComplexMatrix effective() {
    return effective;
  }

  /**
   * ∂f/∂θ_ln = −Im Σ_k (U_l Φ_l)[k, n] (C R_lᵀ)[k, n], with C = diag(√q/σ) conj(G). Sending the K
   * rows of C forward is cheaper than forming R_l, whatever M is.
   */
  void addTo(ComplexMatrix weights, double[] point, double[] gradient) {
    ComplexMatrix sent = reciprocal ? weights.transposed() : weights;
    for (int l = 0; l < channels.surfaces(); l++) {
      ComplexMatrix arriving = wave.arriveAt(l, sent);
      if (!adjustable.test(l)) {
        continue;
      }
      ComplexMatrix onward = cascade.onwardReflected(l);
      int offset = cascade.offset(l);
      for (int k = 0; k < channels.users(); k++) {
        double[] a = onward.real(k);
        double[] b = onward.imag(k);
        double[] c = arriving.real(k);
        double[] d = arriving.imag(k);
        for (int n = 0; n < a.length; n++) {
          gradient[offset + n] -= a[n] * d[n] + b[n] * c[n];
        }
      }
      if (channels.reflection(l).hasAmplitudeSlope()) {
        addAmplitudeTerm(l, arriving, point, gradient);
      }
    }
  }

  /** Where the amplitude follows the phase, dφ/dθ = φ (j + β′/β), and this is its second part. */
  private void addAmplitudeTerm(
      int surface, ComplexMatrix arriving, double[] point, double[] gradient) {
    ComplexMatrix onward = cascade.onwardReflected(surface);
    int offset = cascade.offset(surface);
    for (int n = 0; n < onward.columns(); n++) {
      double sum = 0;
      for (int k = 0; k < channels.users(); k++) {
        sum += onward.real(k)[n] * arriving.real(k)[n] - onward.imag(k)[n] * arriving.imag(k)[n];
      }
      gradient[offset + n] += sum * channels.reflection(surface).amplitudeSlope(point[offset + n]);
    }
  }
}
