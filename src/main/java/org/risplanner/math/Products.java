package org.risplanner.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.apiguardian.api.API;

/** The matrix products that the solvers spend their time in. None of them allocates. */
@API(status = API.Status.INTERNAL)
public final class Products {
  /** Without the instruction, Math.fma is hundreds of times slower than a product and a sum. */
  private static final boolean FUSED = hasFusedMultiplyAdd();

  /** On shorter rows, entering and leaving a vectorised loop costs more than it saves. */
  private static final int SHORTEST_VECTORISED = 48;

  private Products() {}

  private static boolean hasFusedMultiplyAdd() {
    try {
      return Boolean.parseBoolean(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("UseFMA")
              .getValue());
    } catch (RuntimeException | LinkageError anotherKindOfJava) {
      return false;
    }
  }

  private static double fma(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** c += a · b. */
  public static void addProduct(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
    int j = 0;
    for (; b.columns() < SHORTEST_VECTORISED && j + 1 < b.rows(); j += 2) {
      for (int k = 0; k < a.rows(); k++) {
        addTwoRows(a.real(k), a.imag(k), b, j, c.real(k), c.imag(k));
      }
    }
    for (; j < b.rows(); j++) {
      for (int k = 0; k < a.rows(); k++) {
        if (b.columns() < SHORTEST_VECTORISED) {
          addScaledRow(a.real(k)[j], a.imag(k)[j], b, j, c, k);
        } else {
          addLongRow(a.real(k)[j], a.imag(k)[j], b.real(j), b.imag(j), c.real(k), c.imag(k));
        }
      }
    }
  }

  /**
   * Kept apart from the loops over short rows, because the JIT unrolls a loop only as far as the
   * lengths it has seen. A second row would make the body too large for JDK 17 to vectorise
   * reliably.
   */
  private static void addLongRow(
      double x, double y, double[] p, double[] q, double[] re, double[] im) {
    double minusY = -y;
    for (int i = 0; i < re.length; i++) {
      double u = p[i];
      double v = q[i];
      re[i] = fma(x, u, fma(minusY, v, re[i]));
      im[i] = fma(y, u, fma(x, v, im[i]));
    }
  }

  private static void addTwoRows(
      double[] x, double[] y, ComplexMatrix b, int j, double[] re, double[] im) {
    double x0 = x[j];
    double y0 = y[j];
    double minusY0 = -y0;
    double x1 = x[j + 1];
    double y1 = y[j + 1];
    double minusY1 = -y1;
    double[] p0 = b.real(j);
    double[] q0 = b.imag(j);
    double[] p1 = b.real(j + 1);
    double[] q1 = b.imag(j + 1);
    for (int i = 0; i < re.length; i++) {
      double u0 = p0[i];
      double v0 = q0[i];
      double u1 = p1[i];
      double v1 = q1[i];
      re[i] = fma(x1, u1, fma(minusY1, v1, fma(x0, u0, fma(minusY0, v0, re[i]))));
      im[i] = fma(y1, u1, fma(x1, v1, fma(y0, u0, fma(x0, v0, im[i]))));
    }
  }

  /** Adds (re + j·im) times a row of {@code from} to a row of {@code to}. */
  public static void addScaledRow(
      double re, double im, ComplexMatrix from, int fromRow, ComplexMatrix to, int toRow) {
    double[] p = from.real(fromRow);
    double[] q = from.imag(fromRow);
    double[] x = to.real(toRow);
    double[] y = to.imag(toRow);
    for (int i = 0; i < x.length; i++) {
      double a = p[i];
      double b = q[i];
      x[i] += re * a - im * b;
      y[i] += re * b + im * a;
    }
  }

  /**
   * c += a · bᵀ, with no conjugate. Its sums cannot be vectorised, so it is the slower of the two.
   */
  public static void addProductTransposed(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
    int inThrees = a.rows() - a.rows() % 3;
    for (int j = 0; j < b.rows(); j++) {
      for (int k = 0; k < inThrees; k += 3) {
        addThreeDots(a, k, b, j, c, false);
      }
    }
    int j = 0;
    for (; j + 2 < b.rows(); j += 3) {
      for (int k = inThrees; k < a.rows(); k++) {
        addThreeDots(b, j, a, k, c, true);
      }
    }
    for (; j < b.rows(); j++) {
      for (int k = inThrees; k < a.rows(); k++) {
        addDot(a, k, b.real(j), b.imag(j), c, j);
      }
    }
  }

  private static void addDot(
      ComplexMatrix a, int k, double[] p, double[] q, ComplexMatrix c, int j) {
    double[] x = a.real(k);
    double[] y = a.imag(k);
    double re = 0;
    double im = 0;
    for (int i = 0; i < p.length; i++) {
      re += p[i] * x[i] - q[i] * y[i];
      im += p[i] * y[i] + q[i] * x[i];
    }
    add(re, im, c, k, j);
  }

  /**
   * Three rows of {@code a} at once, so that each entry of the other row is loaded once. The sums
   * go down a column of {@code c}, or if {@code transposed} along a row.
   */
  private static void addThreeDots(
      ComplexMatrix a, int k, ComplexMatrix b, int j, ComplexMatrix c, boolean transposed) {
    double[] p = b.real(j);
    double[] q = b.imag(j);
    double[] x0 = a.real(k);
    double[] y0 = a.imag(k);
    double[] x1 = a.real(k + 1);
    double[] y1 = a.imag(k + 1);
    double[] x2 = a.real(k + 2);
    double[] y2 = a.imag(k + 2);
    double re0 = 0;
    double im0 = 0;
    double re1 = 0;
    double im1 = 0;
    double re2 = 0;
    double im2 = 0;
    for (int i = 0; i < p.length; i++) {
      double u = p[i];
      double v = q[i];
      double minusV = -v;
      re0 += fma(u, x0[i], minusV * y0[i]);
      im0 += fma(u, y0[i], v * x0[i]);
      re1 += fma(u, x1[i], minusV * y1[i]);
      im1 += fma(u, y1[i], v * x1[i]);
      re2 += fma(u, x2[i], minusV * y2[i]);
      im2 += fma(u, y2[i], v * x2[i]);
    }
    int down = transposed ? 0 : 1;
    int row = transposed ? j : k;
    int column = transposed ? k : j;
    add(re0, im0, c, row, column);
    add(re1, im1, c, row + down, column + 1 - down);
    add(re2, im2, c, row + 2 * down, column + 2 - 2 * down);
  }

  private static void add(double re, double im, ComplexMatrix c, int row, int column) {
    c.real(row)[column] += re;
    c.imag(row)[column] += im;
  }

  /** result = a · diag(d), where {@code diagonal} is the single row d. */
  public static void scaleColumns(ComplexMatrix a, ComplexMatrix diagonal, ComplexMatrix result) {
    double[] p = diagonal.real(0);
    double[] q = diagonal.imag(0);
    for (int k = 0; k < a.rows(); k++) {
      double[] x = a.real(k);
      double[] y = a.imag(k);
      double[] re = result.real(k);
      double[] im = result.imag(k);
      for (int i = 0; i < p.length; i++) {
        double u = x[i];
        double v = y[i];
        re[i] = u * p[i] - v * q[i];
        im[i] = u * q[i] + v * p[i];
      }
    }
  }

  /** Re Σ conj(a[i, m]) b[j, m]. */
  public static double innerReal(ComplexMatrix a, int i, ComplexMatrix b, int j) {
    return Vectors.dot(a.real(i), b.real(j)) + Vectors.dot(a.imag(i), b.imag(j));
  }

  /** Im Σ conj(a[i, m]) b[j, m]. */
  public static double innerImag(ComplexMatrix a, int i, ComplexMatrix b, int j) {
    return Vectors.dot(a.real(i), b.imag(j)) - Vectors.dot(a.imag(i), b.real(j));
  }

  /** A new matrix a · b. */
  public static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix c = new ComplexMatrix(a.rows(), b.columns());
    addProduct(a, b, c);
    return c;
  }

  /** A new matrix a · bᵀ. */
  public static ComplexMatrix productTransposed(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix c = new ComplexMatrix(a.rows(), b.rows());
    addProductTransposed(a, b, c);
    return c;
  }

  /** A new matrix a · aᴴ, for about half the work of a product. */
  public static ComplexMatrix gram(ComplexMatrix a) {
    ComplexMatrix conjugate = a.copy();
    conjugate.conjugate();
    ComplexMatrix c = new ComplexMatrix(a.rows(), a.rows());
    for (int j = 0; j < a.rows(); j++) {
      int k = j;
      for (; k + 2 < a.rows(); k += 3) {
        addThreeDots(a, k, conjugate, j, c, false);
      }
      for (; k < a.rows(); k++) {
        addDot(a, k, conjugate.real(j), conjugate.imag(j), c, j);
      }
      for (k = j + 1; k < a.rows(); k++) {
        c.set(j, k, c.real(k)[j], -c.imag(k)[j]);
      }
    }
    return c;
  }
}
