package io.zo.api;

import java.util.Optional;

/**
 * Decides how far one iteration's samples count in the next. The paper's method forgets them.
 *
 * <p>Each iteration calls {@link #recall}; then {@link #enlarge}, if the sample-size test asks for
 * more; then {@link #carry}, if the iterate moved.
 *
 * <p>The contract: an estimate's working set was measured at the current iterate with the current
 * stencil, its effective sample size is positive, and without noise its mean is the working set's.
 */
public interface GradientMemory extends Plugin {

  /** Returns the estimate at the new iterate, drawing seeds if it needs them. */
  GradientEstimate recall(Sampler sampler);

  /** Returns this iteration's estimate after adding the given number of fresh seeds, at least 1. */
  GradientEstimate enlarge(Sampler sampler, int seeds);

  /**
   * Tells whether {@link #carry} wants the working set measured after a step, even if the Hessian
   * does not.
   */
  default boolean usesPairs() {
    return false;
  }

  /** Takes note of the step just made, and returns the pair that the Hessian should learn from. */
  default Optional<CurvaturePair> carry(Move move) {
    return move.pair();
  }
}
