package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/** The dense algebra of the fit, on EJML. */
final class Dense {
  private Dense() {}

  /** Returns L with L Lᵀ equal to a symmetric matrix, if that is positive definite. */
  static Optional<DMatrixRMaj> cholesky(DMatrixRMaj symmetric) {
    DMatrixRMaj lower = symmetric.copy();
    return new CholeskyDecompositionInner_DDRM(true).decompose(lower)
            && Vectors.isFinite(lower.data)
        ? Optional.of(lower)
        : Optional.empty();
  }

  /** Returns L⁻¹, which turns vectors of this covariance into white noise. */
  static Optional<DMatrixRMaj> whitener(DMatrixRMaj covariance) {
    return cholesky(covariance)
        .map(
            lower -> {
              TriangularSolver_DDRM.invertLower(lower.data, lower.numRows);
              return lower;
            });
  }

  static double[] times(DMatrixRMaj matrix, double[] v) {
    DMatrixRMaj product = new DMatrixRMaj(matrix.numRows, 1);
    MatrixVectorMult_DDRM.mult(matrix, DMatrixRMaj.wrap(v.length, 1, v), product);
    return product.data;
  }

  static double[] transposedTimes(DMatrixRMaj matrix, double[] v) {
    DMatrixRMaj product = new DMatrixRMaj(matrix.numCols, 1);
    MatrixVectorMult_DDRM.multTransA_reorder(matrix, DMatrixRMaj.wrap(v.length, 1, v), product);
    return product.data;
  }

  /** Returns A⁻¹v, given A's whitener. */
  static double[] solve(DMatrixRMaj whitener, double[] v) {
    return transposedTimes(whitener, times(whitener, v));
  }

  /** Returns the value below which this share of them lies. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(sum);
  }
}
