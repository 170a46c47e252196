package io.zo.api;

/** Measures gradients at the current iterate, with the iteration's stencil. Implemented by zo. */
public interface Sampler {

  /**
   * Returns the sample size that the sample-size test wants a run to begin with. It rises once
   * seeds have been found to disagree rarely.
   */
  int initialSize();

  /**
   * Returns the gradients of this many fresh seeds. Seeds that fail are replaced where possible.
   */
  GradientSample draw(int seeds);

  /** Returns how many fresh seeds the budget can still turn into a step. */
  int affordable();

  /**
   * Returns the factor on the effective sample size of the last iteration's gradients: 1 if the
   * stencil is the same, 0 if they say nothing about this one's.
   */
  double continuity();

  /** Returns Hv over the free coordinates. It is the metric in which a gradient's error costs. */
  double[] inverseHessianTimes(double[] v);

  /** Returns the local scaling, as far as the estimator knows it. */
  Terrain terrain();
}
