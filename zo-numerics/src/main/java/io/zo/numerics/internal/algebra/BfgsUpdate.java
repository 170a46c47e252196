package io.zo.numerics.internal.algebra;

import io.zo.api.CurvaturePair;
import io.zo.api.Vectors;
import org.ejml.data.DMatrixRMaj;

/** The update of a dense inverse Hessian. */
public final class BfgsUpdate {
  private BfgsUpdate() {}

  /** H ← (I − ρ s yᵀ) H (I − ρ y sᵀ) + weight · ρ s sᵀ, with ρ = 1 / yᵀs. A weight of 1 is BFGS. */
  public static void apply(DMatrixRMaj matrix, CurvaturePair pair, double weight) {
    double[] s = pair.step();
    double[] rhoY = Vectors.times(1 / pair.curvature(), pair.gradientChange());
    double[] rhoHy = Matrices.times(matrix, rhoY);
    // Multiplied out, the update is H + s wᵀ + w sᵀ.
    double half = (weight / pair.curvature() + Vectors.dot(rhoY, rhoHy)) / 2;
    double[] w = Vectors.minus(Vectors.times(half, s), rhoHy);
    double[] entries = matrix.getData();
    for (int i = 0; i < s.length; i++) {
      for (int j = 0; j < s.length; j++) {
        entries[i * s.length + j] += s[i] * w[j];
        entries[i * s.length + j] += w[i] * s[j];
      }
    }
  }
}
