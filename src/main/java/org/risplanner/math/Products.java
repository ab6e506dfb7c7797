package org.risplanner.math;

/** The matrix products that the solvers spend their time in. None of them allocates. */
public final class Products {
  private Products() {}

  /** c += a · b. */
  public static void addProduct(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
    int j = 0;
    for (; j + 1 < b.rows(); j += 2) {
      double[] re0 = b.real(j);
      double[] im0 = b.imag(j);
      double[] re1 = b.real(j + 1);
      double[] im1 = b.imag(j + 1);
      for (int k = 0; k < a.rows(); k++) {
        double[] x = a.real(k);
        double[] y = a.imag(k);
        combine(x[j], re0, -y[j], im0, x[j + 1], re1, -y[j + 1], im1, c.real(k));
        combine(y[j], re0, x[j], im0, y[j + 1], re1, x[j + 1], im1, c.imag(k));
      }
    }
    if (j < b.rows()) {
      for (int k = 0; k < a.rows(); k++) {
        addScaledRow(a.real(k)[j], a.imag(k)[j], b, j, c, k);
      }
    }
  }

  private static void combine(
      double a,
      double[] p,
      double b,
      double[] q,
      double c,
      double[] r,
      double d,
      double[] s,
      double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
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

  /** c += a · bᵀ, with no conjugate. */
  public static void addProductTransposed(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
    for (int j = 0; j < b.rows(); j++) {
      int k = 0;
      for (; k + 2 < a.rows(); k += 3) {
        addThreeDots(a, k, b.real(j), b.imag(j), c, j);
      }
      for (; k < a.rows(); k++) {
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
    c.real(k)[j] += re;
    c.imag(k)[j] += im;
  }

  /** Three rows of {@code a} at once, so that each entry of the other row is loaded once. */
  private static void addThreeDots(
      ComplexMatrix a, int k, double[] p, double[] q, ComplexMatrix c, int j) {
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
      re0 += u * x0[i] - v * y0[i];
      im0 += u * y0[i] + v * x0[i];
      re1 += u * x1[i] - v * y1[i];
      im1 += u * y1[i] + v * x1[i];
      re2 += u * x2[i] - v * y2[i];
      im2 += u * y2[i] + v * x2[i];
    }
    c.real(k)[j] += re0;
    c.imag(k)[j] += im0;
    c.real(k + 1)[j] += re1;
    c.imag(k + 1)[j] += im1;
    c.real(k + 2)[j] += re2;
    c.imag(k + 2)[j] += im2;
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
}
