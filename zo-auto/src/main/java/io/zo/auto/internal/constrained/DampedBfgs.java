package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The Lagrangian's Hessian by Powell's damped BFGS (1978), in variables of the given sizes. */
final class DampedBfgs {
  /** A pair keeps at least this share of the curvature that was expected. Powell's. */
  private static final double DAMPING = 0.2;

  private final DMatrixRMaj matrix;
  private boolean fresh = true;

  DampedBfgs(int dimension, double curvature) {
    matrix = CommonOps_DDRM.identity(dimension);
    CommonOps_DDRM.scale(curvature, matrix);
  }

  DMatrixRMaj matrix() {
    return matrix;
  }

  boolean isFresh() {
    return fresh;
  }

  void update(double[] s, double[] y) {
    double measured = Vectors.dot(s, y);
    if (fresh && measured > 0) {
      CommonOps_DDRM.setIdentity(matrix);
      CommonOps_DDRM.scale(measured / Vectors.dot(s, s), matrix);
    }
    fresh = false;
    double[] bs = Matrices.times(matrix, s);
    double expected = Vectors.dot(s, bs);
    double[] damped =
        measured >= DAMPING * expected
            ? y
            : Vectors.between(bs, y, (1 - DAMPING) * expected / (expected - measured));
    double curvature = Vectors.dot(s, damped);
    if (expected > 0 && curvature > 0) {
      for (int i = 0; i < s.length; i++) {
        for (int j = 0; j < s.length; j++) {
          matrix.add(i, j, damped[i] / curvature * damped[j] - bs[i] / expected * bs[j]);
        }
      }
    }
  }

  /** Follows the variables to sizes that are larger by these factors. */
  void rescale(double[] factors) {
    CommonOps_DDRM.multRows(factors, matrix);
    CommonOps_DDRM.multCols(matrix, factors);
  }
}
