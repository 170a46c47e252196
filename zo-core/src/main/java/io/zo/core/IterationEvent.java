package io.zo.core;

import io.zo.core.internal.run.Snapshot;

/** A snapshot of a run just after a step. Immutable. */
public final class IterationEvent {
  private final Snapshot iterate;

  IterationEvent(Snapshot iterate) {
    this.iterate = iterate;
  }

  /** Returns the number of the iteration, from 1. */
  public long iteration() {
    return iterate.iteration();
  }

  /** Returns the evaluations that it took to reach this point. */
  public long evaluations() {
    return iterate.evaluations();
  }

  /** Returns a copy of the new iterate. */
  public double[] x() {
    return iterate.x().clone();
  }

  /** Returns the number of seeds that the step's gradient was worth. */
  public long sampleSize() {
    return Math.round(iterate.step().sampleSize());
  }

  /**
   * Returns the step length α, or the distance that a peer solver moved; 0 if the iterate did not
   * move.
   */
  public double stepLength() {
    return iterate.step().length();
  }

  /**
   * Returns the objective's mean at x over the seeds that chose the step, or its prediction if the
   * line search evaluated nothing. It flatters x; {@link Result#estimate()} does not.
   */
  public double value() {
    return iterate.step().value();
  }

  /**
   * Returns the length of the gradient that the step followed, over the free coordinates; NaN for a
   * peer solver.
   */
  public double gradientNorm() {
    return iterate.step().gradientNorm();
  }
}
