package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.api.Terrain;

/** The BFGS inverse of a sequence of pairs, from H₀ = γD for the latest γ. */
interface InverseModel {

  double[] multiply(double[] v);

  /** Adds a pair, and makes γ the scale of H₀ for all pairs so far. */
  void update(CurvaturePair pair, double scale);

  /**
   * Brings the model into line with curvatures that are measured afresh in each iteration, as they
   * are where sample paths are nonsmooth. Returns false if it cannot, and must be discarded.
   */
  boolean match(double[] diagonal, Terrain scaling);
}
