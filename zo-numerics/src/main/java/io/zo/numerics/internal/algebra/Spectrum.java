package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A symmetric matrix as Σ λₖ vₖ vₖᵀ, with orthonormal vₖ in no particular order. */
@SuppressWarnings("ArrayRecordComponent")
public record Spectrum(double[] values, double[][] vectors) {
  /** Returns the eigenvalues and eigenvectors, unless the matrix is not finite. */
  public static Optional<Spectrum> of(DMatrixRMaj symmetric) {
    int order = symmetric.numRows;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, true, true);
    if (!Vectors.isFinite(symmetric.getData()) || !eigen.decompose(symmetric.copy())) {
      return Optional.empty();
    }
    double[] values = new double[order];
    double[][] vectors = new double[order][];
    Arrays.setAll(values, k -> eigen.getEigenvalue(k).getReal());
    Arrays.setAll(vectors, k -> Objects.requireNonNull(eigen.getEigenVector(k)).getData());
    return Optional.of(new Spectrum(values, vectors));
  }

  /** Returns the matrix with its negative eigenvalues at zero: the nearest semidefinite one. */
  public DMatrixRMaj positivePart() {
    DMatrixRMaj sum = new DMatrixRMaj(values.length, values.length);
    for (int k = 0; k < values.length; k++) {
      DMatrixRMaj v = DMatrixRMaj.wrap(values.length, 1, vectors[k]);
      CommonOps_DDRM.multAddTransB(Math.max(0, values[k]), v, v, sum);
    }
    return sum;
  }
}
