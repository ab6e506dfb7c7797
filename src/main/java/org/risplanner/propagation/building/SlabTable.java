package org.risplanner.propagation.building;

import org.risplanner.math.Complex;

/** A slab's response by angle, tabulated for speed, with upper bounds on it for stopping beams. */
public final class SlabTable {
  /** Where each coefficient's real part is in a row; its imaginary part follows. */
  public static final int REFLECTION_TE = 0;

  public static final int REFLECTION_TM = 2;
  public static final int TRANSMISSION_TE = 4;
  public static final int TRANSMISSION_TM = 6;
  public static final int ROW = 8;

  /** Nearer to grazing than this cosine, the response changes too fast to interpolate. */
  private static final double GRAZING = 0.04;

  private static final int STEPS_PER_RADIAN = 24;
  private static final int MOST_STEPS = 8192;
  private static final int BINS = 32;

  /** A ray that climbs meets a wall more obliquely than it seems to in the plan view. */
  private static final double CLIMB = 0.8;

  private final Slab slab;
  private final int steps;
  private final float[] rows;
  private final double[] reflectionBounds = new double[BINS + 1];
  private final double[] transmissionBounds = new double[BINS + 1];

  /** If not {@code tabulated}, it takes little memory and works each response out anew. */
  SlabTable(Slab slab, boolean tabulated) {
    this.slab = slab;
    double wanted = Math.max(512, STEPS_PER_RADIAN * slab.phaseRange());
    steps = tabulated && wanted <= MOST_STEPS ? (int) wanted : 0;
    rows = new float[steps == 0 ? 0 : ROW * (steps + 2)];
    double[] row = new double[ROW];
    for (int step = 0; steps > 0 && step < steps + 2; step++) {
      compute(Math.min(1, (double) step / steps), row);
      for (int i = 0; i < ROW; i++) {
        rows[ROW * step + i] = (float) row[i];
      }
    }
    int samples = tabulated ? 8 * BINS : BINS;
    for (int sample = 0; sample <= samples; sample++) {
      lookUp((double) sample / samples, row);
      int below = sample * BINS / samples;
      int above = (sample * BINS + samples - 1) / samples;
      reflectionBounds[below] = Math.max(reflectionBounds[below], power(row, REFLECTION_TE));
      transmissionBounds[above] = Math.max(transmissionBounds[above], power(row, TRANSMISSION_TE));
    }
    for (int bin = 1; bin <= BINS; bin++) {
      reflectionBounds[BINS - bin] =
          Math.max(reflectionBounds[BINS - bin], reflectionBounds[BINS - bin + 1]);
      transmissionBounds[bin] = Math.max(transmissionBounds[bin], transmissionBounds[bin - 1]);
    }
  }

  static double power(double[] row, int coefficient) {
    return row[coefficient] * row[coefficient] + row[coefficient + 1] * row[coefficient + 1];
  }

  /** Fills a row with the four coefficients at this cosine from the normal. */
  public void lookUp(double cosine, double[] row) {
    if (steps == 0 || cosine < GRAZING) {
      compute(cosine, row);
      return;
    }
    double place = Math.min(1, cosine) * steps;
    int first = ROW * (int) place;
    double share = place - (int) place;
    for (int i = 0; i < ROW; i++) {
      row[i] = rows[first + i] + share * (rows[first + ROW + i] - rows[first + i]);
    }
  }

  /** The power of one coefficient alone. {@code row} is scratch space. */
  double powerAt(double cosine, int coefficient, double[] row) {
    if (steps == 0 || cosine < GRAZING) {
      compute(cosine, row);
      return power(row, coefficient);
    }
    double place = Math.min(1, cosine) * steps;
    int at = ROW * (int) place + coefficient;
    double share = place - (int) place;
    double re = rows[at] + share * (rows[at + ROW] - rows[at]);
    double im = rows[at + 1] + share * (rows[at + ROW + 1] - rows[at + 1]);
    return re * re + im * im;
  }

  private void compute(double cosine, double[] row) {
    Slab.Response normal = slab.response(cosine, Slab.Polarisation.TE);
    Slab.Response parallel = slab.response(cosine, Slab.Polarisation.TM);
    put(normal.reflection(), row, REFLECTION_TE);
    put(parallel.reflection(), row, REFLECTION_TM);
    put(normal.transmission(), row, TRANSMISSION_TE);
    put(parallel.transmission(), row, TRANSMISSION_TM);
  }

  private static void put(Complex value, double[] row, int coefficient) {
    row[coefficient] = value.re();
    row[coefficient + 1] = value.im();
  }

  /** About the most power that it reflects of rays with at least this cosine in the plan view. */
  double reflectionBound(double leastCosine) {
    return reflectionBounds[(int) (CLIMB * leastCosine * BINS)];
  }

  /** About the most power that it transmits of rays with at most this cosine in the plan view. */
  double transmissionBound(double mostCosine) {
    return transmissionBounds[Math.min(BINS, (int) (mostCosine * BINS) + 1)];
  }
}
