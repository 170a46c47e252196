package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.api.internal.SymmetricMatrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Every pair, in a matrix. The update is affine in H₀, so H = γA + C, where A is what survives of D
 * and C is what the pairs put in. Keeping them apart lets γ change, as it does in L-BFGS.
 */
final class DenseInverse implements InverseModel {
  /**
   * How fast couplings fade between axes whose own curvature is in doubt. It keeps H from blowing
   * up. The value is a guess.
   */
  private static final double FADING = 0.25;

  private final int dimension;
  private final DMatrixRMaj initial;
  private final DMatrixRMaj learned;
  private final DMatrixRMaj inverse;

  DenseInverse(double[] diagonal) {
    dimension = diagonal.length;
    initial = CommonOps_DDRM.diag(diagonal);
    learned = new DMatrixRMaj(dimension, dimension);
    inverse = initial.copy();
  }

  @Override
  public double[] multiply(double[] v) {
    return SymmetricMatrices.times(inverse.getData(), v);
  }

  @Override
  public void update(CurvaturePair pair, double scale) {
    SymmetricMatrices.update(initial.getData(), pair, 0);
    SymmetricMatrices.update(learned.getData(), pair, 1);
    CommonOps_DDRM.add(scale, initial, learned, inverse);
  }

  /**
   * Rescales the rows and columns of H⁻¹ to the measured diagonal. Its correlations are kept as far
   * as that diagonal is trusted.
   */
  @Override
  public boolean match(double[] diagonal, Terrain scaling) {
    DMatrixRMaj hessian = new DMatrixRMaj(dimension, dimension);
    if (!CommonOps_DDRM.invertSPD(inverse.copy(), hessian)) {
      return false;
    }
    double[] curvatures = scaling.curvatures();
    double[] kept =
        Arrays.stream(scaling.confidence())
            .map(confidence -> Math.pow(confidence, FADING))
            .toArray();
    double[] factors = new double[dimension];
    Arrays.setAll(
        factors, j -> curvatures[j] == 0 ? 1 : Math.sqrt(curvatures[j] / hessian.get(j, j)));
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        hessian.set(
            i, j, hessian.get(i, j) * factors[i] * factors[j] * (i == j ? 1 : kept[i] * kept[j]));
      }
    }
    if (!CommonOps_DDRM.invertSPD(hessian, learned)) {
      return false;
    }
    initial.zero();
    inverse.setTo(learned);
    return Vectors.isFinite(inverse.getData());
  }
}
