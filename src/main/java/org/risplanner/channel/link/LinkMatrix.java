package org.risplanner.channel.link;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.channel.factor.InterpolatedPath;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/** A link's coefficients H, however they are stored. Signals are one to a row. */
public sealed interface LinkMatrix {

  /** Every coefficient. It is shared, not copied: do not change it. */
  ComplexMatrix expanded();

  int rows();

  int columns();

  /** result += signals · H. */
  void addProduct(ComplexMatrix signals, ComplexMatrix result);

  /** result += signals · Hᵀ. */
  void addProductTransposed(ComplexMatrix signals, ComplexMatrix result);

  /** At least the summed power of its coefficients, and zero only if all are zero. */
  double powerBound();

  /** A single row that lies close to its strongest direction. */
  default ComplexMatrix leadingRow() {
    return rowAt(this, rows() / 2);
  }

  private static ComplexMatrix rowAt(LinkMatrix link, int index) {
    ComplexMatrix unit = new ComplexMatrix(1, link.rows());
    unit.set(0, index, 1, 0);
    ComplexMatrix row = new ComplexMatrix(1, link.columns());
    link.addProduct(unit, row);
    return row;
  }

  private static ComplexMatrix rowOf(ComplexMatrix matrix, IntToDoubleFunction strength) {
    ComplexMatrix row = new ComplexMatrix(1, matrix.columns());
    int strongest =
        IntStream.range(0, matrix.rows())
            .boxed()
            .max(Comparator.comparingDouble(strength::applyAsDouble))
            .orElseThrow();
    Products.addScaledRow(1, 0, matrix, strongest, row, 0);
    return row;
  }

  /** Stored coefficient by coefficient. */
  record Dense(ComplexMatrix expanded) implements LinkMatrix {
    @Override
    public int rows() {
      return expanded.rows();
    }

    @Override
    public int columns() {
      return expanded.columns();
    }

    @Override
    public void addProduct(ComplexMatrix signals, ComplexMatrix result) {
      Products.addProduct(signals, expanded, result);
    }

    @Override
    public void addProductTransposed(ComplexMatrix signals, ComplexMatrix result) {
      Products.addProductTransposed(signals, expanded, result);
    }

    @Override
    public double powerBound() {
      return expanded.power();
    }

    @Override
    public ComplexMatrix leadingRow() {
      return rowOf(expanded, expanded::rowPower);
    }
  }

  /**
   * A sum of outer products, H = leftᵀ · right, with one to a row of each. A product with it costs
   * its rank times the sum of its sides, and not their product.
   */
  record Factored(ComplexMatrix left, ComplexMatrix right) implements LinkMatrix {
    /** Worked out anew at each call. */
    @Override
    public ComplexMatrix expanded() {
      ComplexMatrix expanded = new ComplexMatrix(rows(), columns());
      for (int row = 0; row < rows(); row++) {
        for (int term = 0; term < left.rows(); term++) {
          Products.addScaledRow(
              left.real(term)[row], left.imag(term)[row], right, term, expanded, row);
        }
      }
      return expanded;
    }

    @Override
    public int rows() {
      return left.columns();
    }

    @Override
    public int columns() {
      return right.columns();
    }

    @Override
    public void addProduct(ComplexMatrix signals, ComplexMatrix result) {
      through(signals, left, right, result);
    }

    @Override
    public void addProductTransposed(ComplexMatrix signals, ComplexMatrix result) {
      through(signals, right, left, result);
    }

    private static void through(
        ComplexMatrix signals, ComplexMatrix in, ComplexMatrix out, ComplexMatrix result) {
      ComplexMatrix weights = new ComplexMatrix(signals.rows(), in.rows());
      Products.addProductTransposed(signals, in, weights);
      Products.addProduct(weights, out, result);
    }

    private double size(int term) {
      return Math.sqrt(left.rowPower(term) * right.rowPower(term));
    }

    @Override
    public double powerBound() {
      return Math.pow(IntStream.range(0, left.rows()).mapToDouble(this::size).sum(), 2);
    }

    @Override
    public ComplexMatrix leadingRow() {
      return rowOf(right, this::size);
    }
  }

  /** Another link read the other way round, with no copy. */
  record Transposed(LinkMatrix original) implements LinkMatrix {
    @Override
    public ComplexMatrix expanded() {
      return original.expanded().transposed();
    }

    @Override
    public int rows() {
      return original.columns();
    }

    @Override
    public int columns() {
      return original.rows();
    }

    @Override
    public void addProduct(ComplexMatrix signals, ComplexMatrix result) {
      original.addProductTransposed(signals, result);
    }

    @Override
    public void addProductTransposed(ComplexMatrix signals, ComplexMatrix result) {
      original.addProduct(signals, result);
    }

    @Override
    public double powerBound() {
      return original.powerBound();
    }
  }

  /** Paths between two large panels, each with its weight, and the {@code rest} of the link. */
  record Interpolated(List<InterpolatedPath> paths, List<Complex> weights, LinkMatrix rest)
      implements LinkMatrix {
    /** Worked out anew at each call. */
    @Override
    public ComplexMatrix expanded() {
      ComplexMatrix expanded = new ComplexMatrix(rows(), columns());
      for (int row = 0; row < rows(); row++) {
        Products.addScaledRow(1, 0, rowAt(this, row), 0, expanded, row);
      }
      return expanded;
    }

    @Override
    public int rows() {
      return rest.rows();
    }

    @Override
    public int columns() {
      return rest.columns();
    }

    @Override
    public void addProduct(ComplexMatrix signals, ComplexMatrix result) {
      InterpolatedPath.addProduct(paths, weights, false, signals, result);
      rest.addProduct(signals, result);
    }

    @Override
    public void addProductTransposed(ComplexMatrix signals, ComplexMatrix result) {
      InterpolatedPath.addProduct(paths, weights, true, signals, result);
      rest.addProductTransposed(signals, result);
    }

    @Override
    public double powerBound() {
      double largest =
          IntStream.range(0, paths.size())
              .mapToDouble(p -> Math.sqrt(weights.get(p).power()) * paths.get(p).largestAmplitude())
              .sum();
      return Math.pow(
          largest * Math.sqrt((double) rows() * columns()) + Math.sqrt(rest.powerBound()), 2);
    }
  }
}
