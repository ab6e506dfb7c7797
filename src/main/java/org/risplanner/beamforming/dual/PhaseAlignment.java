package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Phasors;

/**
 * The states that make |rest + Σ c_n φ_n| greatest. At the optimum every element is in the state
 * that reaches furthest in the direction of the sum. As that direction goes once round, each
 * element changes state at known angles, so sorting those gives every candidate. This holds for any
 * table of states.
 */
final class PhaseAlignment {
  private static final double TURN = 2 * Math.PI;

  /** From this direction on, an element's best setting is this one. */
  private record Change(double angle, int element, double setting, Complex term) {}

  private final List<Change> changes = new ArrayList<>();
  private Complex rest;

  /** {@code whole} is the sum at the present settings. */
  PhaseAlignment(Complex whole) {
    rest = whole;
  }

  /**
   * Frees a surface's elements, whose terms c_n are a row and whose present settings begin at
   * {@code offset}.
   */
  void add(ElementReflection elements, ComplexMatrix terms, double[] settings, int offset) {
    List<Change> hull = hull(elements);
    for (int n = 0; n < terms.columns(); n++) {
      Complex term = new Complex(terms.real(0)[n], terms.imag(0)[n]);
      double phase = Math.atan2(term.im(), term.re());
      rest = rest.plus(term.times(elements.coefficient(settings[offset + n])).times(-1));
      for (Change corner : hull) {
        changes.add(
            new Change(
                Phasors.wrap(corner.angle() + phase),
                offset + n,
                corner.setting(),
                term.times(corner.term())));
      }
    }
  }

  /**
   * The corners of the states' convex hull, each with the direction from which it reaches furthest.
   */
  private static List<Change> hull(ElementReflection elements) {
    List<Complex> states =
        IntStream.range(0, elements.states())
            .mapToObj(s -> elements.coefficient(elements.setting(s)))
            .toList();
    // Two states can change places only where the direction is at right angles to their difference.
    double[] borders =
        states.stream()
            .flatMap(a -> states.stream().map(b -> a.plus(b.times(-1))))
            .mapToDouble(step -> Phasors.wrap(Math.atan2(step.im(), step.re()) - Math.PI / 2))
            .sorted()
            .toArray();
    List<Change> corners = new ArrayList<>();
    for (int i = 0; i < borders.length; i++) {
      double end = i + 1 < borders.length ? borders[i + 1] : borders[0] + TURN;
      double setting = elements.nearest((borders[i] + end) / 2);
      if (end - borders[i] > 1e-9
          && (corners.isEmpty() || corners.get(corners.size() - 1).setting() != setting)) {
        corners.add(new Change(borders[i], 0, setting, elements.coefficient(setting)));
      }
    }
    return corners;
  }

  /** Writes the best settings of the elements that were added. */
  void solve(double[] settings) {
    changes.sort(Comparator.comparingDouble(Change::angle));
    Complex[] present = new Complex[settings.length];
    Arrays.fill(present, Complex.ZERO);
    Complex sum = rest;
    double best = -1;
    int last = 0;
    // The first round puts each element in the state that it has at the direction zero.
    for (int i = 0; i < 2 * changes.size(); i++) {
      Change change = changes.get(i % changes.size());
      sum = sum.plus(change.term()).plus(present[change.element()].times(-1));
      present[change.element()] = change.term();
      if (i >= changes.size() && sum.power() > best) {
        best = sum.power();
        last = i;
      }
    }
    for (int i = last - changes.size() + 1; i <= last && !changes.isEmpty(); i++) {
      settings[changes.get(i % changes.size()).element()] =
          changes.get(i % changes.size()).setting();
    }
  }
}
