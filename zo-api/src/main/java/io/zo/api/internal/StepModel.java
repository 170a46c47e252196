package io.zo.api.internal;

import java.util.Optional;

/** A Hessian approximation that can minimize its model within the bounds by itself. */
public interface StepModel {
  /** Returns the step from the iterate; empty to leave it to the loop, which takes −Hg. */
  Optional<double[]> step();
}
