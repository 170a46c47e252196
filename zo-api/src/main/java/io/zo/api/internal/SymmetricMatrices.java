package io.zo.api.internal;

import io.zo.api.CurvaturePair;
import io.zo.api.Vectors;

/** The two things that dense BFGS does with a symmetric matrix, which is stored row by row. */
public final class SymmetricMatrices {
  private SymmetricMatrices() {}

  /** Returns Hv. */
  public static double[] times(double[] matrix, double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      double sum = matrix[i * v.length] * v[0];
      for (int j = 1; j < v.length; j++) {
        sum += matrix[i * v.length + j] * v[j];
      }
      product[i] = sum;
    }
    return product;
  }

  /** H ← (I − ρ s yᵀ) H (I − ρ y sᵀ) + weight · ρ s sᵀ, with ρ = 1 / yᵀs. A weight of 1 is BFGS. */
  public static void update(double[] matrix, CurvaturePair pair, double weight) {
    double[] s = pair.step();
    double[] rhoY = Vectors.times(1 / pair.curvature(), pair.gradientChange());
    double[] rhoHy = times(matrix, rhoY);
    // Multiplied out, the update is H + s wᵀ + w sᵀ.
    double half = (weight / pair.curvature() + Vectors.dot(rhoY, rhoHy)) / 2;
    double[] w = Vectors.minus(Vectors.times(half, s), rhoHy);
    for (int i = 0; i < s.length; i++) {
      for (int j = 0; j < s.length; j++) {
        matrix[i * s.length + j] += s[i] * w[j];
        matrix[i * s.length + j] += w[i] * s[j];
      }
    }
  }
}
