package io.zo.core;

import io.zo.core.internal.iteration.Step;

/** A snapshot of a run just after a step. Immutable. */
public final class IterationEvent {
  private final long iteration;
  private final long evaluations;
  private final double[] x;
  private final Step step;

  IterationEvent(long iteration, long evaluations, double[] x, Step step) {
    this.iteration = iteration;
    this.evaluations = evaluations;
    this.x = x;
    this.step = step;
  }

  /** Returns the number of the iteration, from 1. */
  public long iteration() {
    return iteration;
  }

  /** Returns the evaluations that it took to reach this point. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns a copy of the new iterate. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the number of seeds that the step's gradient was worth. */
  public long sampleSize() {
    return Math.round(step.sampleSize());
  }

  /**
   * Returns the step length α, or the distance that a peer solver moved; 0 if the iterate did not
   * move.
   */
  public double stepLength() {
    return step.length();
  }

  /**
   * Returns the objective's mean at x over the seeds that chose the step, or its prediction if the
   * line search evaluated nothing. It flatters x; {@link Result#estimate()} does not.
   */
  public double value() {
    return step.value();
  }

  /**
   * Returns the length of the gradient that the step followed, over the free coordinates; NaN for a
   * peer solver.
   */
  public double gradientNorm() {
    return step.gradientNorm();
  }
}
