package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.numerics.internal.algebra.BfgsUpdate;
import io.zo.numerics.internal.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Every pair, in a matrix. The update is affine in H₀, so H = γA + C, where A is what survives of D
 * and C is what the pairs put in. Keeping them apart lets γ change, as it does in L-BFGS.
 */
final class DenseInverse implements InverseModel {

  private final DMatrixRMaj initial;
  private final DMatrixRMaj learned;
  private final DMatrixRMaj inverse;

  DenseInverse(double[] diagonal) {
    int dimension = diagonal.length;
    initial = CommonOps_DDRM.diag(diagonal);
    learned = new DMatrixRMaj(dimension, dimension);
    inverse = initial.copy();
  }

  @Override
  public double[] multiply(double[] v) {
    return Matrices.times(inverse, v);
  }

  @Override
  public void update(CurvaturePair pair, double scale) {
    BfgsUpdate.apply(initial, pair, 0);
    BfgsUpdate.apply(learned, pair, 1);
    CommonOps_DDRM.add(scale, initial, learned, inverse);
  }
}
