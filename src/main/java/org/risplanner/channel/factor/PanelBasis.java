package org.risplanner.channel.factor;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vectors;

/** Smooth functions over a panel, each times the phase of one spherical wave. */
final class PanelBasis {
  private final ComplexMatrix phases;

  /** Node × row, row × node, and node × column. */
  private final double[][] down;

  private final double[][] downTransposed;
  private final double[][] across;

  /** {@code phases} is a single row over the elements. */
  PanelBasis(ComplexMatrix phases, double[][] down, double[][] across) {
    this.phases = phases;
    this.down = down;
    this.across = across;
    downTransposed = new double[down[0].length][down.length];
    for (int row = 0; row < downTransposed.length; row++) {
      for (int node = 0; node < down.length; node++) {
        downTransposed[row][node] = down[node][row];
      }
    }
  }

  private int columns() {
    return across[0].length;
  }

  /** Room for one signal, as a single row and in the panel's own rows and columns. */
  record Scratch(ComplexMatrix flat, ComplexMatrix panel) {}

  Scratch scratch() {
    return new Scratch(
        new ComplexMatrix(1, phases.columns()),
        new ComplexMatrix(downTransposed.length, columns()));
  }

  int nodes() {
    return down.length * across.length;
  }

  /** The signal's product with each function, as a single row over the nodes. */
  ComplexMatrix project(ComplexMatrix signals, int signal, Scratch scratch) {
    scratch.flat.clear();
    addModulated(signals, signal, scratch.flat, 0);
    ComplexMatrix panel = scratch.panel;
    for (int row = 0; row < panel.rows(); row++) {
      System.arraycopy(scratch.flat.real(0), row * columns(), panel.real(row), 0, length(row));
      System.arraycopy(scratch.flat.imag(0), row * columns(), panel.imag(row), 0, length(row));
    }
    ComplexMatrix byColumn = new ComplexMatrix(down.length, columns());
    for (int node = 0; node < down.length; node++) {
      addCombination(down[node], 0, panel::real, panel.rows(), byColumn.real(node));
      addCombination(down[node], 0, panel::imag, panel.rows(), byColumn.imag(node));
    }
    ComplexMatrix result = new ComplexMatrix(1, nodes());
    for (int node = 0; node < nodes(); node++) {
      double[] along = across[node % across.length];
      result.set(
          0,
          node,
          Vectors.dot(byColumn.real(node / across.length), along),
          Vectors.dot(byColumn.imag(node / across.length), along));
    }
    return result;
  }

  /** Adds the functions to a signal, each times its value in a single row. */
  void addInterpolated(ComplexMatrix values, ComplexMatrix signals, int signal, Scratch scratch) {
    ComplexMatrix byColumn = new ComplexMatrix(down.length, columns());
    IntFunction<double[]> along = node -> across[node];
    for (int node = 0; node < down.length; node++) {
      addCombination(
          values.real(0), node * across.length, along, across.length, byColumn.real(node));
      addCombination(
          values.imag(0), node * across.length, along, across.length, byColumn.imag(node));
    }
    double[] re = scratch.panel.real(0);
    double[] im = scratch.panel.imag(0);
    for (int row = 0; row < downTransposed.length; row++) {
      Arrays.fill(re, 0);
      Arrays.fill(im, 0);
      addCombination(downTransposed[row], 0, byColumn::real, down.length, re);
      addCombination(downTransposed[row], 0, byColumn::imag, down.length, im);
      System.arraycopy(re, 0, scratch.flat.real(0), row * columns(), length(row));
      System.arraycopy(im, 0, scratch.flat.imag(0), row * columns(), length(row));
    }
    addModulated(scratch.flat, 0, signals, signal);
  }

  /** The last row may not be full. */
  private int length(int row) {
    return Math.min(columns(), phases.columns() - row * columns());
  }

  private void addModulated(ComplexMatrix from, int fromRow, ComplexMatrix to, int toRow) {
    addProducts(1, from.real(fromRow), phases.real(0), to.real(toRow));
    addProducts(1, from.imag(fromRow), phases.real(0), to.imag(toRow));
    addProducts(-1, from.imag(fromRow), phases.imag(0), to.real(toRow));
    addProducts(1, from.real(fromRow), phases.imag(0), to.imag(toRow));
  }

  /** One product to a loop, since JDK 17 does not vectorise two. */
  private static void addProducts(double sign, double[] a, double[] b, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += sign * a[i] * b[i];
    }
  }

  /**
   * Adds so many vectors, each times a factor from {@code first} on. Three at a time still
   * vectorise.
   */
  private static void addCombination(
      double[] factors, int first, IntFunction<double[]> vectors, int count, double[] sum) {
    for (int i = 0; i < count; i += 3) {
      int second = Math.min(i + 1, count - 1);
      int third = Math.min(i + 2, count - 1);
      addThree(
          factors[first + i],
          vectors.apply(i),
          second > i ? factors[first + second] : 0,
          vectors.apply(second),
          third > second ? factors[first + third] : 0,
          vectors.apply(third),
          sum);
    }
  }

  private static void addThree(
      double a, double[] x, double b, double[] y, double c, double[] z, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i] + c * z[i];
    }
  }
}
