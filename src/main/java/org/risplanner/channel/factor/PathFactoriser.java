package org.risplanner.channel.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Limits;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.PropagationPath;

/**
 * Writes one path between two arrays as a few outer products. Every pair of elements is joined by a
 * spherical wave by way of the path's image, so the result holds in the near field. It belongs to
 * one thread.
 */
public final class PathFactoriser {
  /** Between smaller panels a few outer products cost less than interpolation. */
  private static final int FEWEST_INTERPOLATED = 2048;

  /** Of the lattice on which the rank is found. */
  private static final int MOST_SIDE = 40;

  /** One outer product: a single row over each end's elements. */
  public record Term(ComplexMatrix from, ComplexMatrix to) {}

  private final AntennaArray from;
  private final AntennaArray to;
  private final double wavelength;
  private final SphericalWave atFrom;
  private final SphericalWave atTo;

  /** Panels that nearly touch have a rank far above the one that a plan's limit foresees. */
  private long stored;

  public PathFactoriser(AntennaArray from, AntennaArray to, double wavelength) {
    this.from = from;
    this.to = to;
    this.wavelength = wavelength;
    atFrom = new SphericalWave(from, wavelength);
    atTo = new SphericalWave(to, wavelength);
  }

  /**
   * Without the phase of the path's length. They leave out about this share of its power at most.
   */
  public List<Term> terms(PropagationPath path, double tolerance) {
    PathImage seenByFrom = seenByFrom(path);
    PathImage seenByTo = seenByTo(path);
    Complex freeSpace = freeSpace(path);
    Complex factor = factor(path);
    double coupling = coupling(path);
    if (isOneTerm(coupling, tolerance)) {
      Term term = new Term(new ComplexMatrix(1, from.count()), new ComplexMatrix(1, to.count()));
      atFrom.fill(seenByFrom.of(to.terminal()), factor, term.from(), 0);
      atTo.fill(
          seenByTo.of(from.terminal()),
          Complex.ONE.over(freeSpace.times(Math.sqrt(path.pattern()))),
          term.to(),
          0);
      return List.of(term);
    }
    List<int[]> pivots =
        pivots(seenByFrom, (int) Math.min(MOST_SIDE, 6 + coupling / 1.5), tolerance);
    stored += (long) pivots.size() * (from.count() + to.count());
    Limits.checkCoefficients(stored);
    List<Term> terms = new ArrayList<>();
    for (int[] pivot : pivots) {
      Term term = new Term(new ComplexMatrix(1, from.count()), new ComplexMatrix(1, to.count()));
      atFrom.fill(seenByFrom.of(to.terminal(pivot[1])), factor, term.from(), 0);
      atTo.fill(seenByTo.of(from.terminal(pivot[0])), factor, term.to(), 0);
      for (Term earlier : terms) {
        subtract(entry(earlier.to(), 0, pivot[1]), earlier.from(), 0, term.from(), 0);
        subtract(entry(earlier.from(), 0, pivot[0]), earlier.to(), 0, term.to(), 0);
      }
      Complex inverse = Complex.ONE.over(entry(term.from(), 0, pivot[0]));
      term.to().scaleRow(0, inverse.re(), inverse.im());
      terms.add(term);
    }
    return terms;
  }

  /**
   * Cross approximation: the pairs of elements whose rows and columns span the matrix. They are the
   * pivots of Gaussian elimination on a lattice of each end's elements.
   */
  private List<int[]> pivots(PathImage seenByFrom, int side, double tolerance) {
    int[] columns = from.lattice(side);
    int[] rows = to.lattice(side);
    ComplexMatrix rest = new ComplexMatrix(rows.length, columns.length);
    SphericalWave wave = new SphericalWave(from.only(columns), wavelength);
    for (int row = 0; row < rows.length; row++) {
      wave.fill(seenByFrom.of(to.terminal(rows[row])), Complex.ONE, rest, row);
    }
    double allowed = tolerance * rest.power();
    double[] powers = new double[rows.length];
    List<int[]> pivots = new ArrayList<>();
    while (pivots.size() < Math.min(rows.length, columns.length)) {
      Arrays.setAll(powers, rest::rowPower);
      if (Arrays.stream(powers).sum() <= allowed) {
        break;
      }
      int row = Vectors.indexOfLargest(rows.length, i -> powers[i]);
      int column = Vectors.indexOfLargest(columns.length, j -> rest.power(row, j));
      pivots.add(new int[] {columns[column], rows[row]});
      for (int other = 0; other < rows.length; other++) {
        if (other != row && powers[other] > 0) {
          subtract(
              entry(rest, other, column).over(entry(rest, row, column)), rest, row, rest, other);
        }
      }
      rest.scaleRow(row, 0, 0);
    }
    return pivots;
  }

  private static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.real(row)[column], matrix.imag(row)[column]);
  }

  private static void subtract(
      Complex times, ComplexMatrix source, int sourceRow, ComplexMatrix target, int targetRow) {
    Products.addScaledRow(-times.re(), -times.im(), source, sourceRow, target, targetRow);
  }

  /**
   * The same path by interpolation; empty where {@link #terms} is the cheaper, or no order that is
   * allowed is exact enough.
   */
  public Optional<InterpolatedPath> interpolated(PropagationPath path, double tolerance) {
    return Math.min(from.count(), to.count()) < FEWEST_INTERPOLATED
            || isOneTerm(coupling(path), tolerance)
        ? Optional.empty()
        : new PathInterpolator(from, to, wavelength, seenByFrom(path), seenByTo(path))
            .fit(factor(path), coupling(path), tolerance);
  }

  private PathImage seenByFrom(PropagationPath path) {
    return new PathImage(path, from.centre, path.departure(), to.centre, path.arrival());
  }

  private PathImage seenByTo(PropagationPath path) {
    return new PathImage(path, to.centre, path.arrival(), from.centre, path.departure());
  }

  private Complex freeSpace(PropagationPath path) {
    return Complex.polar(
        FreeSpace.amplitude(wavelength, path.length()), -2 * Math.PI * path.length() / wavelength);
  }

  /** What the path does to a spherical wave, with the ends' gains. */
  private Complex factor(PropagationPath path) {
    return path.field().times(Math.sqrt(from.gain * to.gain)).over(freeSpace(path));
  }

  /** In radians, the most by which a pair's phase differs from the sum of its two ends' own. */
  private double coupling(PropagationPath path) {
    return 2
        * Math.PI
        * from.radius
        * to.radius
        / (wavelength * Math.max(wavelength, path.length()));
  }

  private static boolean isOneTerm(double coupling, double tolerance) {
    return coupling * coupling / 9 < tolerance;
  }
}
