package org.risplanner.beamforming.alternating;

import java.util.function.IntUnaryOperator;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.task.Task;

/**
 * The article's closed form, one element after another: φ_n = e^{−j∠η_n}.
 *
 * <p>Element n adds φ_n z_ki to amplitude (k, i), with z_ki = U[k, n] (R w_i)[n]. With r the
 * amplitudes less that part, η = Σ_k √α̃_k conj(ε_k) z_kk − |ε_k|² Σ_i z_ki conj(r_ki). Keeping the
 * amplitudes current costs K² an element, where the article's matrix P would cost N.
 */
final class ElementStep implements PhaseStep {
  private final ComplexMatrix streams;
  private final IntUnaryOperator bits;

  /**
   * {@code bits} gives each surface's resolution. The best state is the nearest to the best phase.
   */
  ElementStep(int users, IntUnaryOperator bits) {
    this.bits = bits;
    streams = new ComplexMatrix(1, users);
  }

  @Override
  public void update(Turn turn, Task task) {
    ComplexMatrix onward = turn.onward();
    ComplexMatrix arriving = turn.arriving();
    AuxiliaryVariables auxiliaries = turn.auxiliaries();
    ComplexMatrix reflection = turn.reflection();
    ComplexMatrix amplitudes = turn.amplitudes();
    int users = amplitudes.rows();
    ComplexMatrix receivers = auxiliaries.receivers();
    double[] xr = streams.real(0);
    double[] xi = streams.imag(0);
    for (int n = 0; n < reflection.columns(); n++) {
      double arrivingPower = 0;
      for (int i = 0; i < users; i++) {
        xr[i] = arriving.real(i)[n];
        xi[i] = arriving.imag(i)[n];
        arrivingPower += xr[i] * xr[i] + xi[i] * xi[i];
      }
      double oldRe = reflection.real(0)[n];
      double oldIm = reflection.imag(0)[n];
      double etaRe = 0;
      double etaIm = 0;
      for (int k = 0; k < users; k++) {
        double[] ar = amplitudes.real(k);
        double[] ai = amplitudes.imag(k);
        double heardRe = 0;
        double heardIm = 0;
        for (int i = 0; i < users; i++) {
          heardRe += xr[i] * ar[i] + xi[i] * ai[i];
          heardIm += xi[i] * ar[i] - xr[i] * ai[i];
        }
        double er = auxiliaries.rootWeight(k) * receivers.real(0)[k];
        double ei = auxiliaries.rootWeight(k) * receivers.imag(0)[k];
        double strength = receivers.power(0, k);
        double re = er * xr[k] + ei * xi[k] - strength * heardRe;
        double im = er * xi[k] - ei * xr[k] - strength * heardIm;
        // The sums above ran over the amplitudes with this element in; this takes it out again.
        double own = strength * onward.power(k, n) * arrivingPower;
        etaRe += onward.real(k)[n] * re - onward.imag(k)[n] * im + own * oldRe;
        etaIm += onward.real(k)[n] * im + onward.imag(k)[n] * re - own * oldIm;
      }
      double squared = etaRe * etaRe + etaIm * etaIm;
      if (squared > Double.MIN_NORMAL && squared < Double.MAX_VALUE) {
        double scale = 1 / Math.sqrt(squared);
        set(turn, n, etaRe * scale, -etaIm * scale);
      }
    }
  }

  private void set(Turn turn, int n, double bestRe, double bestIm) {
    int resolution = bits.applyAsInt(turn.surface());
    double state =
        resolution == 0
            ? 0
            : ElementReflection.ideal(resolution).nearest(Math.atan2(bestIm, bestRe));
    double newRe = resolution == 0 ? bestRe : Math.cos(state);
    double newIm = resolution == 0 ? bestIm : Math.sin(state);
    double re = newRe - turn.reflection().real(0)[n];
    double im = newIm - turn.reflection().imag(0)[n];
    turn.reflection().set(0, n, newRe, newIm);
    ComplexMatrix onward = turn.onward();
    ComplexMatrix amplitudes = turn.amplitudes();
    for (int k = 0; k < amplitudes.rows(); k++) {
      double ur = onward.real(k)[n];
      double ui = onward.imag(k)[n];
      Products.addScaledRow(re * ur - im * ui, re * ui + im * ur, streams, 0, amplitudes, k);
    }
  }
}
