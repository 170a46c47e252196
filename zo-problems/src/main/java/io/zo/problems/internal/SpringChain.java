package io.zo.problems.internal;

import static io.zo.numerics.internal.algebra.Matrices.plus;
import static io.zo.numerics.internal.algebra.Matrices.product;
import static io.zo.numerics.internal.algebra.Matrices.transposed;
import static org.ejml.dense.row.CommonOps_DDRM.identity;

import io.zo.api.Vectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The linear system z′ = A z + B u of two unit masses, the first tied to a wall and the second to
 * the first by unit springs, with damping 0.1. The state z holds both positions and then both
 * velocities, and u the forces. A step is 0.2 of semi-implicit Euler, and costs ‖z‖² + ‖u‖².
 */
final class SpringChain {
  static final int STATES = 4;
  static final int FORCES = 2;

  private static final DMatrixRMaj A =
      DMatrixRMaj.wrap(
          STATES,
          STATES,
          new double[] {
            0.92, 0.04, 0.196, 0, 0.04, 0.96, 0, 0.196, -0.4, 0.2, 0.98, 0, 0.2, -0.2, 0, 0.98
          });
  private static final DMatrixRMaj B =
      DMatrixRMaj.wrap(STATES, FORCES, new double[] {0.04, 0, 0, 0.04, 0.2, 0, 0, 0.2});

  /** Over twice as many as it takes to settle to rounding error. */
  private static final int RICCATI_STEPS = 400;

  /** The solution P of the algebraic Riccati equation: zᵀ P z is the least cost from z onward. */
  static final DMatrixRMaj COST_TO_GO = solveRiccati();

  private SpringChain() {}

  /** Returns A − B K, the step under the policy u = −K z. */
  static DMatrixRMaj closedLoop(DMatrixRMaj gain) {
    return plus(A, -1, product(B, gain));
  }

  /** Returns I + Kᵀ K, whose quadratic form is the cost of a step under that policy. */
  static DMatrixRMaj stepCost(DMatrixRMaj gain) {
    return plus(identity(STATES), 1, product(transposed(gain), gain));
  }

  /** Returns (I + Bᵀ P B)⁻¹ Bᵀ P A, the best gain for a step after which P is charged. */
  static DMatrixRMaj bestGain(DMatrixRMaj costToGo) {
    DMatrixRMaj response = product(transposed(B), costToGo);
    return solve(plus(identity(FORCES), 1, product(response, B)), product(response, A));
  }

  private static DMatrixRMaj solveRiccati() {
    DMatrixRMaj costToGo = identity(STATES);
    for (int step = 0; step < RICCATI_STEPS; step++) {
      DMatrixRMaj gain = bestGain(costToGo);
      DMatrixRMaj loop = closedLoop(gain);
      costToGo = plus(stepCost(gain), 1, product(product(transposed(loop), costToGo), loop));
    }
    return costToGo;
  }

  /**
   * Returns M⁻¹R by Gauss–Jordan elimination. Another method would round P differently, and with it
   * every value that a stored run of this problem holds.
   */
  private static DMatrixRMaj solve(DMatrixRMaj matrix, DMatrixRMaj rightSide) {
    double[][] left = matrix.get2DData();
    double[][] right = rightSide.get2DData();
    for (int k = 0; k < left.length; k++) {
      for (int i = 0; i < left.length; i++) {
        if (i != k) {
          double factor = -left[i][k] / left[k][k];
          Vectors.addTo(left[i], factor, left[k]);
          Vectors.addTo(right[i], factor, right[k]);
        }
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(right);
    CommonOps_DDRM.divideRows(
        IntStream.range(0, left.length).mapToDouble(i -> left[i][i]).toArray(), solution);
    return solution;
  }
}
