package org.risplanner.math;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A mutable complex matrix with one real and one imaginary array per row.
 *
 * <p>The JIT vectorises loops that index separate arrays from zero, and not loops over slices of
 * one flat array. Keep the long dimension along the rows.
 */
public final class ComplexMatrix {
  private final double[][] real;
  private final double[][] imag;
  private final int columns;

  /** A matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this.real = new double[rows][columns];
    this.imag = new double[rows][columns];
    this.columns = columns;
  }

  private ComplexMatrix(List<ComplexMatrix> rows, int columns) {
    real = rows.stream().map(row -> row.real[0]).toArray(double[][]::new);
    imag = rows.stream().map(row -> row.imag[0]).toArray(double[][]::new);
    this.columns = columns;
  }

  /** Some single rows, one below the other. Their storage is shared, not copied. */
  @API(status = API.Status.INTERNAL)
  public static ComplexMatrix ofRows(int columns, List<ComplexMatrix> rows) {
    return new ComplexMatrix(rows, columns);
  }

  public static ComplexMatrix identity(int size) {
    ComplexMatrix identity = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      identity.real[i][i] = 1;
    }
    return identity;
  }

  public int rows() {
    return real.length;
  }

  public int columns() {
    return columns;
  }

  /** The real parts of a row: the storage itself, not a copy. */
  public double[] real(int row) {
    return real[row];
  }

  /** The imaginary parts of a row: the storage itself, not a copy. */
  public double[] imag(int row) {
    return imag[row];
  }

  public void set(int row, int column, double re, double im) {
    real[row][column] = re;
    imag[row][column] = im;
  }

  /** The squared magnitude of one entry. */
  public double power(int row, int column) {
    return real[row][column] * real[row][column] + imag[row][column] * imag[row][column];
  }

  /** The squared length of one row. */
  public double rowPower(int row) {
    return Vectors.dot(real[row], real[row]) + Vectors.dot(imag[row], imag[row]);
  }

  /** The squared Frobenius norm. */
  public double power() {
    double sum = 0;
    for (int row = 0; row < rows(); row++) {
      sum += rowPower(row);
    }
    return sum;
  }

  public void clear() {
    for (int row = 0; row < rows(); row++) {
      Arrays.fill(real[row], 0);
      Arrays.fill(imag[row], 0);
    }
  }

  public void copyFrom(ComplexMatrix source) {
    for (int row = 0; row < rows(); row++) {
      System.arraycopy(source.real[row], 0, real[row], 0, columns);
      System.arraycopy(source.imag[row], 0, imag[row], 0, columns);
    }
  }

  public ComplexMatrix copy() {
    ComplexMatrix copy = new ComplexMatrix(rows(), columns);
    copy.copyFrom(this);
    return copy;
  }

  /** A transposed copy, not conjugated. */
  public ComplexMatrix transposed() {
    ComplexMatrix result = new ComplexMatrix(columns, rows());
    // In bands of rows, which stay in the cache while their columns are read.
    for (int band = 0; band < rows(); band += 32) {
      int end = Math.min(rows(), band + 32);
      for (int column = 0; column < columns; column++) {
        for (int row = band; row < end; row++) {
          result.set(column, row, real[row][column], imag[row][column]);
        }
      }
    }
    return result;
  }

  public void conjugate() {
    for (double[] row : imag) {
      Vectors.scale(-1, row);
    }
  }

  public void scale(double factor) {
    for (int row = 0; row < rows(); row++) {
      scaleRow(row, factor, 0);
    }
  }

  /** Multiplies a row by the complex number re + j·im. */
  public void scaleRow(int row, double re, double im) {
    double[] a = real[row];
    double[] b = imag[row];
    for (int n = 0; n < columns; n++) {
      double old = a[n];
      a[n] = re * old - im * b[n];
      b[n] = re * b[n] + im * old;
    }
  }

  /** The rows of several matrices, one below the other. */
  @API(status = API.Status.INTERNAL)
  public static ComplexMatrix stacked(int columns, List<ComplexMatrix> blocks) {
    ComplexMatrix all =
        new ComplexMatrix(blocks.stream().mapToInt(ComplexMatrix::rows).sum(), columns);
    int row = 0;
    for (ComplexMatrix block : blocks) {
      for (int i = 0; i < block.rows(); i++, row++) {
        System.arraycopy(block.real(i), 0, all.real(row), 0, columns);
        System.arraycopy(block.imag(i), 0, all.imag(row), 0, columns);
      }
    }
    return all;
  }

  /** A copy of so many rows, from the first on. */
  @API(status = API.Status.INTERNAL)
  public ComplexMatrix slice(int first, int count) {
    ComplexMatrix part = new ComplexMatrix(count, columns());
    for (int i = 0; i < count; i++) {
      System.arraycopy(real(first + i), 0, part.real(i), 0, columns());
      System.arraycopy(imag(first + i), 0, part.imag(i), 0, columns());
    }
    return part;
  }
}
