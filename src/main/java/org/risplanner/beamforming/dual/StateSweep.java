package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.task.Task;

/**
 * Gives each discrete element in turn the state that is best for all of a problem's channels.
 *
 * <p>Each trial is scored in the dual uplink, where the precoder follows for free. With the
 * precoder held instead, any change would break its nulls and nothing would ever move.
 */
final class StateSweep {
  /** With more states than this, only the two on either side of the present one are tried. */
  private static final int MOST_TRIED = 5;

  /** One subcarrier of one realization. */
  private static final class Member {
    final Channels channels;
    final CascadedChannel cascade;
    final CascadedChannel.Wave wave;
    final DualUplink uplink;
    final ComplexMatrix effective;
    final ComplexMatrix trial;
    final ComplexMatrix atElement;
    ComplexMatrix arriving;

    Member(Channels channels, double[] point, int offset, boolean alone) {
      this.channels = channels;
      cascade = new CascadedChannel(channels);
      cascade.setAngles(point);
      wave = alone ? cascade.wave(channels.antennas()) : cascade.briefWave(channels.antennas());
      uplink = new DualUplink(channels);
      uplink.setAmplitudes(Arrays.copyOfRange(point, offset, offset + channels.users()));
      effective = cascade.effective().copy();
      trial = effective.copy();
      atElement = new ComplexMatrix(1, channels.antennas());
      arriving = effective;
    }

    void select(int n) {
      for (int m = 0; m < channels.antennas(); m++) {
        atElement.set(0, m, arriving.real(m)[n], arriving.imag(m)[n]);
      }
    }

    /** Leaves in {@code trial} the channel with the selected element's setting changed. */
    void tryOut(int surface, int n, double setting) {
      Complex next = channels.reflection(surface).coefficient(setting);
      ComplexMatrix reflection = cascade.reflection(surface);
      ComplexMatrix onward = cascade.onward(surface);
      double changeRe = next.re() - reflection.real(0)[n];
      double changeIm = next.im() - reflection.imag(0)[n];
      trial.copyFrom(effective);
      for (int k = 0; k < trial.rows(); k++) {
        double re = changeRe * onward.real(k)[n] - changeIm * onward.imag(k)[n];
        double im = changeRe * onward.imag(k)[n] + changeIm * onward.real(k)[n];
        Products.addScaledRow(re, im, atElement, 0, trial, k);
      }
    }

    void accept(int surface, int n, double setting) {
      Complex next = channels.reflection(surface).coefficient(setting);
      cascade.reflection(surface).set(0, n, next.re(), next.im());
      effective.copyFrom(trial);
    }
  }

  private final List<List<Member>> members = new ArrayList<>();
  private final List<Member> all;
  private final List<RateUtility> utilities;
  private final double[] point;
  private final Channels first;
  private final SmoothThroughput curve;
  private final double[] rates;
  private final double[] unusedSlopes;

  /** The point's phases are changed in place. */
  StateSweep(Problem problem, double[] point) {
    List<Channels> set = problem.realizations();
    utilities = problem.utilities();
    this.point = point;
    first = set.get(0);
    rates = new double[first.users()];
    unusedSlopes = new double[first.users()];
    curve = new SmoothThroughput(problem.settings().throughput(), 0);
    int offset = first.totalElements();
    for (int r = 0; r < set.size(); r++) {
      // Softly, because a sharp minimum would veto any change that helps only after the powers
      // follow.
      utilities.get(r).setStage(0);
      members.add(new ArrayList<>());
      for (Channels each : set.get(r).subcarriers()) {
        members.get(r).add(new Member(each, point, offset, problem.isIdealised()));
        offset += first.users();
      }
    }
    all = members.stream().flatMap(List::stream).toList();
  }

  /** Says whether any element changed. */
  boolean run(Task task) {
    ComplexMatrix eachAntenna = ComplexMatrix.identity(first.antennas());
    double before = value();
    double best = before;
    int index = 0;
    for (int l = 0; l < first.surfaces(); l++) {
      for (Member member : all) {
        member.arriving = member.wave.arriveAt(l, eachAntenna);
      }
      for (int n = 0; n < first.elements(l) && !task.stopped(); n++, index++) {
        best = improve(l, n, index, best);
      }
    }
    return best > before;
  }

  private double improve(int surface, int n, int index, double present) {
    ElementReflection reflection = first.reflection(surface);
    int states = reflection.states();
    double best = present;
    if (states < 2) {
      return best;
    }
    all.forEach(member -> member.select(n));
    int now = reflection.state(point[index]);
    int tried = states <= 16 && !reflection.isIdeal() ? states : Math.min(states, MOST_TRIED);
    for (int shift = -((tried - 1) / 2); shift <= tried / 2; shift++) {
      if (shift == 0) {
        continue;
      }
      double setting = reflection.setting(Math.floorMod(now + shift, states));
      all.forEach(member -> member.tryOut(surface, n, setting));
      double value = value();
      if (value > best + 1e-12 * Math.abs(best)) {
        best = value;
        point[index] = setting;
        all.forEach(member -> member.accept(surface, n, setting));
      }
    }
    return best;
  }

  private double value() {
    double sum = 0;
    for (int r = 0; r < members.size(); r++) {
      Arrays.fill(rates, 0);
      for (Member member : members.get(r)) {
        double[] shannon = member.uplink.quickRates(member.trial);
        for (int k = 0; k < rates.length; k++) {
          rates[k] += curve.rate(shannon[k], unusedSlopes, k) / members.get(r).size();
        }
      }
      sum += utilities.get(r).smooth(rates, unusedSlopes);
    }
    return sum;
  }
}
