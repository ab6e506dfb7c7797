package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.precoder.ParametricPrecoder;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.task.Task;

/**
 * Gives each discrete element in turn the state that is best for all of a problem's channels.
 *
 * <p>Each trial is scored with a {@link ParametricPrecoder}, which follows for free. With the
 * precoder held instead, any change would break its nulls and nothing would ever move.
 */
final class StateSweep {
  /** With more states than this, only the two on either side of the present one are tried. */
  private static final int MOST_TRIED = 5;

  /** One base station on one subcarrier. */
  private static final class Source {
    final CellChannels cell;
    final CascadedChannel cascade;
    final CascadedChannel.Wave wave;
    final ComplexMatrix eachAntenna;

    /** The users who hear it, with the root of their channel's overlap. */
    final int[] users;

    final double[] heard;

    /** What its antennas bring to the selected element, in their places among all antennas. */
    final ComplexMatrix atElement;

    ComplexMatrix arriving;

    Source(CellChannels cell, int antennas, double[] point, boolean alone) {
      this.cell = cell;
      int own = cell.channels().antennas();
      cascade = new CascadedChannel(cell.channels());
      cascade.setAngles(point);
      wave = alone ? cascade.wave(own) : cascade.briefWave(own);
      eachAntenna = ComplexMatrix.identity(own);
      users = cell.users().stream().mapToInt(k -> k).toArray();
      heard = cell.overlaps().stream().mapToDouble(Math::sqrt).toArray();
      atElement = new ComplexMatrix(1, antennas);
      arriving = eachAntenna;
    }

    void select(int n) {
      for (int m = 0; m < arriving.rows(); m++) {
        atElement.set(0, cell.firstAntenna() + m, arriving.real(m)[n], arriving.imag(m)[n]);
      }
    }

    /** Adds to a channel what another setting of the selected element changes. */
    void addChange(int surface, int n, double setting, ComplexMatrix channel) {
      Complex next = cell.channels().reflection(surface).coefficient(setting);
      ComplexMatrix reflection = cascade.reflection(surface);
      ComplexMatrix onward = cascade.onward(surface);
      double changeRe = next.re() - reflection.real(0)[n];
      double changeIm = next.im() - reflection.imag(0)[n];
      for (int k = 0; k < users.length; k++) {
        double re = changeRe * onward.real(k)[n] - changeIm * onward.imag(k)[n];
        double im = changeRe * onward.imag(k)[n] + changeIm * onward.real(k)[n];
        Products.addScaledRow(heard[k] * re, heard[k] * im, atElement, 0, channel, users[k]);
      }
    }

    void accept(int surface, int n, double setting) {
      Complex next = cell.channels().reflection(surface).coefficient(setting);
      cascade.reflection(surface).set(0, n, next.re(), next.im());
    }
  }

  /** One subcarrier of one realization. */
  private static final class Member {
    final List<Source> sources;
    final ParametricPrecoder precoder;
    final ComplexMatrix effective;
    final ComplexMatrix trial;

    Member(Channels channels, Problem problem, double[] point, int offset) {
      boolean alone = problem.isIdealised();
      sources =
          channels.cells().members().stream()
              .map(cell -> new Source(cell, channels.antennas(), point, alone))
              .toList();
      precoder = ParametricPrecoder.of(channels, problem.settings().cooperation());
      precoder.load(point, offset);
      effective = new ComplexMatrix(channels.users(), channels.antennas());
      sources.forEach(source -> source.cell.place(source.cascade.effective(), effective));
      trial = effective.copy();
    }

    /** Leaves in {@code trial} the channel with the selected element's setting changed. */
    void tryOut(int surface, int n, double setting) {
      trial.copyFrom(effective);
      for (Source source : sources) {
        source.addChange(surface, n, setting, trial);
      }
    }

    void accept(int surface, int n, double setting) {
      sources.forEach(source -> source.accept(surface, n, setting));
      effective.copyFrom(trial);
    }
  }

  private final List<List<Member>> members = new ArrayList<>();
  private final List<Member> all;
  private final List<Source> sources;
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
        Member member = new Member(each, problem, point, offset);
        members.get(r).add(member);
        offset += member.precoder.size();
      }
    }
    all = members.stream().flatMap(List::stream).toList();
    sources = all.stream().flatMap(member -> member.sources.stream()).toList();
  }

  /** Says whether any element changed. */
  boolean run(Task task) {

    double before = value();
    double best = before;
    int index = 0;
    for (int l = 0; l < first.surfaces(); l++) {
      for (Source source : sources) {
        source.arriving = source.wave.arriveAt(l, source.eachAntenna);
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
    sources.forEach(source -> source.select(n));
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
        double[] shannon = member.precoder.quickRates(member.trial);
        for (int k = 0; k < rates.length; k++) {
          rates[k] += curve.rate(shannon[k], unusedSlopes, k) / members.get(r).size();
        }
      }
      sum += utilities.get(r).smooth(rates, unusedSlopes);
    }
    return sum;
  }
}
