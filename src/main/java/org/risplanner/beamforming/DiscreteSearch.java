package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * Turns a solution with continuous phases into one that the hardware can take: rounds, solves the
 * precoder again, and then searches element by element.
 *
 * <p>Each trial is scored in the dual uplink, where the precoder follows for free. With the
 * precoder held instead, any change would break its nulls and nothing would ever move.
 */
final class DiscreteSearch implements PhaseQuantiser {
  private static final int MOST_SWEEPS = 50;

  /** The states tried on either side of the present one: all of them, up to 2 bits. */
  private static final int REACH = 2;

  private final Channels channels;
  private final SolverSettings settings;
  private final DualSolver rest;
  private final CascadedChannel cascade;
  private final CascadedChannel.Wave wave;
  private final DualUplink uplink;
  private final ComplexMatrix effective;
  private final ComplexMatrix trial;
  private final ComplexMatrix arrivingHere;

  DiscreteSearch(Channels channels, SolverSettings settings) {
    this.channels = channels;
    this.settings = settings;
    rest = new DualSolver(channels, settings, l -> channels.phaseBits(l) == 0);
    cascade = new CascadedChannel(channels);
    wave = cascade.wave(channels.antennas());
    RateUtility utility = new RateUtility(settings.objective(), channels);
    // Softly, because a sharp minimum would veto any change that helps only after the powers
    // follow.
    utility.setStage(0);
    uplink = new DualUplink(channels, utility);
    effective = new ComplexMatrix(channels.users(), channels.antennas());
    trial = new ComplexMatrix(channels.users(), channels.antennas());
    arrivingHere = new ComplexMatrix(1, channels.antennas());
  }

  /** The trace goes on with one point for the rounding and one for each sweep. */
  @Override
  public Solution refine(Solution continuous, Task task) {
    Solution best =
        rest.solve(
            PhaseQuantiser.round(InitialPoint.from(continuous, channels, 0), channels), task);
    DoubleStream.Builder trace = DoubleStream.builder();
    Arrays.stream(continuous.trace()).forEach(trace);
    trace.add(best.rates().objective());
    for (int sweep = 0; sweep < MOST_SWEEPS && !task.stopped(); sweep++) {
      double[] angles = best.angles().clone();
      if (!sweep(angles, best.amplitudes(), task)) {
        break;
      }
      double before = best.rates().objective();
      Solution next = rest.solve(new InitialPoint(angles, best.amplitudes()), task);
      if (next.rates().objective() > before) {
        best = next;
        trace.add(best.rates().objective());
      }
      if (best.rates().objective() - before <= settings.tolerance() * Math.abs(before)) {
        break;
      }
    }
    return best.reachedBy(
        trace.build().toArray(), task.stopped() ? StopReason.CANCELLED : continuous.stopReason());
  }

  /** Gives every element its best nearby state in turn, and says whether any changed. */
  private boolean sweep(double[] angles, double[] amplitudes, Task task) {
    cascade.setAngles(angles);
    effective.copyFrom(cascade.effective());
    uplink.setAmplitudes(amplitudes);
    ComplexMatrix eachAntenna = ComplexMatrix.identity(channels.antennas());
    double value = uplink.value(effective);
    double before = value;
    for (int l = 0; l < channels.surfaces(); l++) {
      ComplexMatrix arriving = wave.arriveAt(l, eachAntenna);
      for (int n = 0;
          channels.phaseBits(l) > 0 && n < channels.elements(l) && !task.stopped();
          n++) {
        for (int m = 0; m < channels.antennas(); m++) {
          arrivingHere.set(0, m, arriving.real(m)[n], arriving.imag(m)[n]);
        }
        value = improve(l, n, angles, value);
      }
    }
    return value > before;
  }

  private double improve(int surface, int element, double[] angles, double present) {
    int index = cascade.offset(surface) + element;
    int states = 1 << channels.phaseBits(surface);
    double original = angles[index];
    double best = present;
    for (int shift = -Math.min(REACH, (states - 1) / 2);
        shift <= Math.min(REACH, states / 2);
        shift++) {
      if (shift == 0) {
        continue;
      }
      double angle =
          PhaseQuantiser.nearestState(
              original + shift * 2 * Math.PI / states, channels.phaseBits(surface));
      ComplexMatrix reflection = cascade.reflection(surface);
      double re = Math.cos(angle);
      double im = Math.sin(angle);
      double changeRe = re - reflection.real(0)[element];
      double changeIm = im - reflection.imag(0)[element];
      trial.copyFrom(effective);
      for (int k = 0; k < channels.users(); k++) {
        double ur = cascade.onward(surface).real(k)[element];
        double ui = cascade.onward(surface).imag(k)[element];
        Products.addScaledRow(
            changeRe * ur - changeIm * ui,
            changeRe * ui + changeIm * ur,
            arrivingHere,
            0,
            trial,
            k);
      }
      double value = uplink.value(trial);
      if (value > best + 1e-12 * Math.abs(best)) {
        best = value;
        angles[index] = angle;
        reflection.set(0, element, re, im);
        effective.copyFrom(trial);
      }
    }
    return best;
  }
}
