package io.zo.api;

/**
 * A model H of the inverse Hessian, which turns a gradient g into the direction −Hg.
 *
 * <p>The contract: H is linear, symmetric and positive definite, before any pair and after each.
 */
public interface HessianApproximation extends Plugin {

  /** Returns Hv in a new array, and leaves v and H as they are. */
  double[] multiply(double[] v);

  /** Learns from a pair that has passed the skip rules, so that yᵀs &gt; 0. */
  void update(CurvaturePair pair);

  /**
   * Shows the gradient that is about to be multiplied, and the local scaling, for a model that
   * takes its scale from them. Called once in every iteration, before the sample-size test.
   */
  default void observe(double[] gradient, Terrain terrain) {}

  /** Suggests forgetting the pairs so far, because the estimator has changed its mind. */
  default void restart() {}

  /** Tells whether pairs are wanted. If not, no evaluations are spent on them. */
  default boolean usesPairs() {
    return true;
  }
}
