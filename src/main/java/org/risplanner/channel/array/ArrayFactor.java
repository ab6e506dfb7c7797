package org.risplanner.channel.array;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;

/**
 * The power of an array's factor by direction, summed over its streams. It is interpolated in a
 * table that fills as it is read. Any thread may use it, since all would write the same values.
 */
public final class ArrayFactor {
  /** Between the peak of a beam and its first null. */
  private static final int STEPS_PER_LOBE = 6;

  private final AntennaArray elements;
  private final ComplexMatrix signals;
  private final double wavelength;

  /**
   * The table covers one turn of phase from each element to the next, along a row and down a
   * column.
   */
  private final int columns;

  private final int rows;

  /** Zero where it is not yet known. */
  private final float[] table;

  /** The factor separates. These are its parts for each row and each column of the table. */
  private final AtomicReferenceArray<ComplexMatrix> columnSums;

  private final AtomicReferenceArray<ComplexMatrix> rowWaves;

  public ArrayFactor(AntennaArray elements, ComplexMatrix signals, double wavelength) {
    this.elements = elements;
    this.signals = signals;
    this.wavelength = wavelength;
    columns = steps(elements.grid.columns());
    rows = steps(elements.grid.usedRows());
    table = new float[columns * rows];
    columnSums = new AtomicReferenceArray<>(rows);
    rowWaves = new AtomicReferenceArray<>(columns);
  }

  private static int steps(int side) {
    return side == 1 ? 1 : STEPS_PER_LOBE * side;
  }

  /** Towards a unit direction. */
  public double power(Vec3 direction) {
    double u = columns * direction.dot(elements.across) / wavelength;
    double v = rows * direction.dot(elements.down) / wavelength;
    long column = (long) Math.floor(u);
    long row = (long) Math.floor(v);
    double right = u - (double) column;
    double lower = v - (double) row;
    return (1 - lower) * ((1 - right) * entry(column, row) + right * entry(column + 1, row))
        + lower * ((1 - right) * entry(column, row + 1) + right * entry(column + 1, row + 1));
  }

  /** Amplitudes are kept, since a power could be too small for a float. */
  private double entry(long anyColumn, long anyRow) {
    int column = Math.floorMod(anyColumn, columns);
    int row = Math.floorMod(anyRow, rows);
    double amplitude = table[row * columns + column];
    if (amplitude == 0) {
      ComplexMatrix sums =
          columnSums.updateAndGet(
              row, known -> known == null ? sumColumns(2 * Math.PI * row / rows) : known);
      ComplexMatrix wave =
          rowWaves.updateAndGet(
              column,
              known ->
                  known == null
                      ? AntennaArray.steps(sums.columns(), 2 * Math.PI * column / columns)
                      : known);
      float found =
          Math.max(
              Float.MIN_NORMAL, (float) Math.sqrt(Products.productTransposed(sums, wave).power()));
      table[row * columns + column] = found;
      amplitude = found;
    }
    return amplitude * amplitude;
  }

  /** Each signal summed down each column of elements, with this phase step from row to row. */
  private ComplexMatrix sumColumns(double perRow) {
    int width = elements.grid.columns();
    ComplexMatrix wave = AntennaArray.steps(elements.grid.usedRows(), perRow);
    ComplexMatrix sums = new ComplexMatrix(signals.rows(), width);
    for (int signal = 0; signal < signals.rows(); signal++) {
      double[] p = signals.real(signal);
      double[] q = signals.imag(signal);
      double[] x = sums.real(signal);
      double[] y = sums.imag(signal);
      for (int row = 0, n = 0; n < p.length; row++) {
        double re = wave.real(0)[row];
        double im = wave.imag(0)[row];
        for (int column = 0; column < width && n < p.length; column++, n++) {
          x[column] += re * p[n] - im * q[n];
          y[column] += re * q[n] + im * p[n];
        }
      }
    }
    return sums;
  }
}
