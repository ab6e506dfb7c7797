package org.risplanner.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.TriangularSolver_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Minimises tr(C X) over Hermitian X ⪰ 0 with a unit diagonal, by a primal–dual interior-point
 * method with a predictor and a corrector. The dual maximises Σy subject to Z = C − diag(y) ⪰ 0.
 * Both stay strictly feasible, so tr(X Z) bounds the error at every step.
 */
@API(status = API.Status.INTERNAL)
public final class UnitDiagonalSdp {
  /** Of the duality gap, as a share of Σ|C_ij| off the diagonal: the most that X can change. */
  private static final double TOLERANCE = 1e-9;

  private static final int MOST_STEPS = 60;

  /**
   * A solution with its certificate.
   *
   * @param matrix X
   * @param root a lower triangular L with X = L Lᴴ
   * @param multipliers y, whose sum is a lower bound
   */
  public record Result(ComplexMatrix matrix, ComplexMatrix root, List<Double> multipliers) {}

  private final int size;
  private final ComplexMatrix slack;
  private final ComplexMatrix primal;
  private final ComplexMatrix trial;
  private final ZMatrixRMaj packed;
  private final CholeskyDecomposition_F64<ZMatrixRMaj> cholesky;
  private final LinearSolverDense<DMatrixRMaj> schur;

  private UnitDiagonalSdp(ComplexMatrix slack) {
    size = slack.rows();
    this.slack = slack;
    primal = ComplexMatrix.identity(size);
    trial = new ComplexMatrix(size, size);
    packed = new ZMatrixRMaj(size, size);
    cholesky = DecompositionFactory_ZDRM.chol(size, true);
    schur = LinearSolverFactory_DDRM.chol(size);
  }

  /** When {@code stop} says so, the result is feasible but its gap is wider. */
  public static Result minimise(ComplexMatrix cost, BooleanSupplier stop) {
    int size = cost.rows();
    double[] rowSums =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    IntStream.range(0, size)
                        .filter(j -> j != i)
                        .mapToDouble(j -> Math.sqrt(cost.power(i, j)))
                        .sum())
            .toArray();
    double total = Arrays.stream(rowSums).sum();
    double scale = total > Double.MIN_NORMAL ? total : 1;
    ComplexMatrix slack = cost.copy();
    slack.scale(1 / scale);
    // A dominant diagonal makes Z positive definite.
    for (int i = 0; i < size; i++) {
      slack.set(i, i, 1.1 * rowSums[i] / scale + 0.1 / size, 0);
    }
    UnitDiagonalSdp problem = new UnitDiagonalSdp(slack);
    boolean moving = true;
    for (int step = 0;
        moving
            && step < MOST_STEPS
            && inner(problem.primal, slack) > TOLERANCE
            && !stop.getAsBoolean();
        step++) {
      moving = problem.step();
    }
    problem.factor(problem.primal);
    return new Result(
        problem.primal,
        problem.unpack(problem.cholesky.getT(null)),
        IntStream.range(0, size)
            .mapToObj(i -> cost.real(i)[i] - scale * slack.real(i)[i])
            .toList());
  }

  /** Says whether it could move. */
  private boolean step() {
    ComplexMatrix inverse = inverseOfSlack();
    DMatrixRMaj system = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system.set(
            i, j, inverse.real(i)[j] * primal.real(i)[j] + inverse.imag(i)[j] * primal.imag(i)[j]);
      }
    }
    if (!schur.setA(system)) {
      return false;
    }
    ComplexMatrix aim = new ComplexMatrix(size, size);
    ComplexMatrix slackMove = slackMove(aim);
    ComplexMatrix primalMove = primalMove(aim, inverse, slackMove);
    double shortfall = 1 - Math.min(longestStep(primal, primalMove), longestStep(slack, slackMove));
    double centre = Math.max(0.02, shortfall * shortfall) * inner(primal, slack) / size;
    // The corrector aims at μ Z⁻¹ − Z⁻¹ ΔZ ΔX.
    aim.copyFrom(inverse);
    aim.scale(centre);
    subtractProduct(inverse, slackMove, primalMove, aim);
    slackMove = slackMove(aim);
    primalMove = primalMove(aim, inverse, slackMove);
    double primalStep = longestStep(primal, primalMove);
    double slackStep = longestStep(slack, slackMove);
    add(primalStep < 1 ? 0.95 * primalStep : 1, primalMove, primal);
    add(slackStep < 1 ? 0.95 * slackStep : 1, slackMove, slack);
    return primalStep > 0 || slackStep > 0;
  }

  /** The diagonal ΔZ that keeps X's diagonal at one. */
  private ComplexMatrix slackMove(ComplexMatrix aim) {
    DMatrixRMaj right = new DMatrixRMaj(size, 1);
    DMatrixRMaj change = new DMatrixRMaj(size, 1);
    for (int i = 0; i < size; i++) {
      right.set(i, aim.real(i)[i] - 1);
    }
    schur.solve(right, change);
    ComplexMatrix move = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      move.set(i, i, change.get(i), 0);
    }
    return move;
  }

  /** The Hermitian part of aim − X − Z⁻¹ ΔZ X. Its diagonal is zero but for rounding. */
  private ComplexMatrix primalMove(
      ComplexMatrix aim, ComplexMatrix inverse, ComplexMatrix slackMove) {
    ComplexMatrix move = aim.copy();
    add(-1, primal, move);
    subtractProduct(inverse, slackMove, primal, move);
    for (int i = 0; i < size; i++) {
      move.set(i, i, 0, 0);
      for (int j = 0; j < i; j++) {
        move.set(
            i, j, (move.real(i)[j] + move.real(j)[i]) / 2, (move.imag(i)[j] - move.imag(j)[i]) / 2);
        move.set(j, i, move.real(i)[j], -move.imag(i)[j]);
      }
    }
    return move;
  }

  private void subtractProduct(
      ComplexMatrix left, ComplexMatrix diagonal, ComplexMatrix right, ComplexMatrix result) {
    trial.copyFrom(right);
    for (int i = 0; i < size; i++) {
      trial.scaleRow(i, -diagonal.real(i)[i], 0);
    }
    Products.addProduct(left, trial, result);
  }

  /** The first of 1, 0.8, 0.8² and so on that leaves the matrix positive definite, or 0. */
  private double longestStep(ComplexMatrix from, ComplexMatrix move) {
    for (double length = 1; length > 1e-3; length *= 0.8) {
      trial.copyFrom(from);
      add(length, move, trial);
      if (factor(trial)) {
        return length;
      }
    }
    return 0;
  }

  private ComplexMatrix inverseOfSlack() {
    factor(slack);
    ZMatrixRMaj lower = cholesky.getT(null);
    ComplexMatrix inverse = new ComplexMatrix(size, size);
    double[] column = new double[2 * size];
    for (int j = 0; j < size; j++) {
      Arrays.fill(column, 0);
      column[2 * j] = 1;
      TriangularSolver_ZDRM.solveL_diagReal(lower.data, column, size);
      TriangularSolver_ZDRM.solveConjTranL_diagReal(lower.data, column, size);
      for (int i = 0; i < size; i++) {
        inverse.set(j, i, column[2 * i], -column[2 * i + 1]);
      }
    }
    return inverse;
  }

  /** Says whether the matrix is positive definite. */
  private boolean factor(ComplexMatrix matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        packed.set(i, j, matrix.real(i)[j], matrix.imag(i)[j]);
      }
    }
    return cholesky.decompose(packed);
  }

  private ComplexMatrix unpack(ZMatrixRMaj matrix) {
    ComplexMatrix result = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        result.set(i, j, matrix.getReal(i, j), matrix.getImag(i, j));
      }
    }
    return result;
  }

  private static void add(double factor, ComplexMatrix from, ComplexMatrix to) {
    for (int i = 0; i < to.rows(); i++) {
      Products.addScaledRow(factor, 0, from, i, to, i);
    }
  }

  private static double inner(ComplexMatrix a, ComplexMatrix b) {
    return IntStream.range(0, a.rows()).mapToDouble(i -> Products.innerReal(a, i, b, i)).sum();
  }
}
