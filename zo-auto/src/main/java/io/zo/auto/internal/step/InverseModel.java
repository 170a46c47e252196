package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;

/** The BFGS inverse of a sequence of pairs, from H₀ = γD for the latest γ. */
interface InverseModel {

  double[] multiply(double[] v);

  /** Adds a pair, and makes γ the scale of H₀ for all pairs so far. */
  void update(CurvaturePair pair, double scale);
}
