package org.risplanner.propagation.tracing;

import org.risplanner.math.Complex;
import org.risplanner.propagation.building.SlabTable;

/**
 * One diffraction by the uniform theory of Kouyoumjian and Pathak, with the faces' reflection
 * coefficients after Luebbers and their transmission after Burnside and Burgener.
 *
 * @param openAngle nπ, from the first face to the last
 * @param incident the angle from the first face towards the source
 * @param outgoing the angle from the first face towards the receiver
 * @param sine of the angle between the rays and the edge
 * @param before the ray's length up to the edge, in metres
 * @param after and from there on
 */
record Wedge(
    double openAngle, double incident, double outgoing, double sine, double before, double after) {

  /** Where an undiffracted path appears or disappears. */
  enum Boundary {
    SHADOW_OF_FIRST_FACE,
    SHADOW_OF_LAST_FACE,
    REFLECTION_IN_FIRST_FACE,
    REFLECTION_IN_LAST_FACE
  }

  /**
   * The factors on the field along the edge and across it, against free space of the same length.
   */
  record Coefficients(Complex soft, Complex hard) {}

  private static final Boundary[] BOUNDARIES = Boundary.values();

  /** The angle from a boundary, positive on its lit side. */
  private double offset(Boundary boundary) {
    double angle =
        switch (boundary) {
          case SHADOW_OF_FIRST_FACE -> Math.PI + (outgoing - incident);
          case SHADOW_OF_LAST_FACE -> Math.PI - (outgoing - incident);
          case REFLECTION_IN_FIRST_FACE -> Math.PI - (outgoing + incident);
          case REFLECTION_IN_LAST_FACE -> Math.PI + (outgoing + incident);
        };
    return angle - 2 * openAngle * Math.rint(angle / (2 * openAngle));
  }

  Boundary nearestBoundary() {
    Boundary nearest = BOUNDARIES[0];
    for (Boundary boundary : BOUNDARIES) {
      nearest = Math.abs(offset(boundary)) < Math.abs(offset(nearest)) ? boundary : nearest;
    }
    return nearest;
  }

  /** L = s s′ sin²β/(s + s′). */
  private double distanceParameter() {
    return before * after * sine * sine / (before + after);
  }

  /** About how much longer this path is than the undiffracted one of a boundary, in metres. */
  double detour(Boundary boundary) {
    return 2 * distanceParameter() * Math.pow(Math.sin(offset(boundary) / 2), 2);
  }

  /**
   * About the most power that it leaves, against free space. It costs far less than the
   * coefficients.
   */
  double gainBound(double wavelength) {
    // Each of the four terms is at most 1/(√(2πkL) ε), and at most a half.
    double sum = 0;
    for (Boundary boundary : BOUNDARIES) {
      sum += 1 / Math.abs(offset(boundary));
    }
    return Math.min(1, sum * sum * wavelength / (4 * Math.PI * Math.PI * distanceParameter()));
  }

  /** {@code thin} says that both faces are of one wall. {@code row} is scratch space. */
  Coefficients coefficients(
      SlabTable first, SlabTable last, boolean thin, double wavelength, double[] row) {
    double phase = 2 * Math.PI * distanceParameter() / wavelength;
    Complex shadows =
        term(Boundary.SHADOW_OF_FIRST_FACE, phase).plus(term(Boundary.SHADOW_OF_LAST_FACE, phase));
    // Each face is met at the angle of the ray that is nearer to it, which keeps the result
    // reciprocal.
    double toFirst = Math.min(incident, outgoing);
    double toLast = openAngle - Math.max(incident, outgoing);
    Face a = face(first, toFirst, row);
    Face b = face(last, toLast, row);
    Complex fromFirst = term(Boundary.REFLECTION_IN_FIRST_FACE, phase);
    Complex fromLast = term(Boundary.REFLECTION_IN_LAST_FACE, phase);
    Complex softThrough =
        thin
            ? a.softTransmission().plus(b.softTransmission()).times(0.5)
            : a.softTransmission().times(b.softTransmission());
    Complex hardThrough =
        thin
            ? a.hardTransmission().plus(b.hardTransmission()).times(0.5)
            : a.hardTransmission().times(b.hardTransmission());
    return new Coefficients(
        shadows
            .times(Complex.ONE.minus(softThrough))
            .plus(fromFirst.times(a.softReflection()))
            .plus(fromLast.times(b.softReflection())),
        shadows
            .times(Complex.ONE.minus(hardThrough))
            .plus(fromFirst.times(a.hardReflection()))
            .plus(fromLast.times(b.hardReflection())));
  }

  /**
   * −e^{−jπ/4} cot(ε/2n) F(2kL sin²(ε/2)) / (2n √(2πkL)). The cotangent's pole cancels the zero of
   * F, and the product tends to ∓½ at the boundary.
   */
  private Complex term(Boundary boundary, double phase) {
    double n = openAngle / Math.PI;
    double offset = offset(boundary);
    double halfSine = Math.abs(Math.sin(offset / 2));
    double ratio =
        Math.abs(offset) < 1e-12 ? Math.copySign(n, offset) : halfSine / Math.tan(offset / (2 * n));
    double scale = ratio / (2 * n * Math.sqrt(2 * Math.PI));
    return TransitionFunction.overRoot(Math.sqrt(2 * phase) * halfSine)
        .times(new Complex(-scale, scale));
  }

  private record Face(
      Complex softReflection,
      Complex hardReflection,
      Complex softTransmission,
      Complex hardTransmission) {}

  /** For a ray at this angle to the face, as seen along the edge. */
  private Face face(SlabTable slab, double angle, double[] row) {
    double across = Math.abs(Math.sin(angle));
    slab.lookUp(across * sine, row);
    // The share of the field along the edge that lies in the plane of incidence.
    double parallel =
        across * across * (1 - sine * sine) / Math.max(1e-12, 1 - across * across * sine * sine);
    return new Face(
        mixed(row, SlabTable.REFLECTION_TE, 1 - parallel, -parallel),
        mixed(row, SlabTable.REFLECTION_TE, -parallel, 1 - parallel),
        mixed(row, SlabTable.TRANSMISSION_TE, 1 - parallel, parallel),
        mixed(row, SlabTable.TRANSMISSION_TE, parallel, 1 - parallel));
  }

  /** A weighted sum of a TE coefficient and the TM one that follows it. */
  private static Complex mixed(double[] row, int coefficient, double normal, double parallel) {
    return new Complex(
        normal * row[coefficient] + parallel * row[coefficient + 2],
        normal * row[coefficient + 1] + parallel * row[coefficient + 3]);
  }
}
