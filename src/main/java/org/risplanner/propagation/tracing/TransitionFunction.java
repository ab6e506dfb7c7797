package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.math.Complex;

/** The uniform theory's F(x²) = 2jx e^{jx²} ∫ₓ^∞ e^{−jτ²} dτ. */
final class TransitionFunction {
  private static final double STEP = 0.005;

  /** Beyond this, three terms of the asymptotic series are right to 10⁻⁴. */
  private static final double TABLE_END = 6;

  private static final List<Complex> TABLE = tabulate();

  private TransitionFunction() {}

  /** F(x²)/x, which is finite at zero. */
  static Complex overRoot(double x) {
    if (x >= TABLE_END) {
      double inverse = 1 / (x * x);
      return new Complex((1 - 0.75 * inverse * inverse) / x, 0.5 * inverse / x);
    }
    int step = (int) (x / STEP);
    double share = x / STEP - step;
    return TABLE.get(step).times(1 - share).plus(TABLE.get(step + 1).times(share));
  }

  /** g = F(x²)/x obeys g′ = 2j (x g − 1), with g(0) = √π e^{jπ/4}. These are Runge–Kutta steps. */
  private static List<Complex> tabulate() {
    List<Complex> table = new ArrayList<>(List.of(Complex.polar(Math.sqrt(Math.PI), Math.PI / 4)));
    for (int step = 0; step <= TABLE_END / STEP; step++) {
      double x = step * STEP;
      Complex g = table.get(step);
      Complex a = slope(x, g);
      Complex b = slope(x + STEP / 2, g.plus(a.times(STEP / 2)));
      Complex c = slope(x + STEP / 2, g.plus(b.times(STEP / 2)));
      Complex d = slope(x + STEP, g.plus(c.times(STEP)));
      table.add(g.plus(a.plus(d).plus(b.plus(c).times(2)).times(STEP / 6)));
    }
    return List.copyOf(table);
  }

  private static Complex slope(double x, Complex g) {
    return new Complex(-2 * x * g.im(), 2 * (x * g.re() - 1));
  }
}
