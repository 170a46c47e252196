package io.zo.api;

import java.io.Serializable;

/**
 * A simulator: one noisy output f(x, seed), whose expectation over seeds is what zo optimizes.
 *
 * <p>It should <em>honour its seed</em>: take all its randomness from the seed, so that two calls
 * with one seed differ only through x. Throwing, or returning NaN or an infinity, marks a failed
 * evaluation.
 *
 * <p>zo calls an objective from one thread unless its problem is declared {@link
 * Problem#threadSafe()}. The type is serializable so that a lambda can be sent to a cluster;
 * nothing is serialized in a local run.
 */
@FunctionalInterface
public interface Objective extends Serializable {

  /**
   * Runs the simulator once.
   *
   * @param x the point; a private copy, which the objective may keep or overwrite
   * @param seed a well-mixed number from 1 to 2<sup>31</sup> − 1
   */
  double evaluate(double[] x, int seed) throws Exception;

  /**
   * Runs the simulator once, and returns one number for each of {@link Problem#outputs()}. Override
   * this to give several. It is called in place of {@link #evaluate} if the problem names several.
   */
  default double[] outputs(double[] x, int seed) throws Exception {
    return new double[] {evaluate(x, seed)};
  }

  /**
   * Fixes the seed. Override this to draw a seed's random numbers once for many points. The path
   * must give exactly the values of {@link #evaluate}, and is used by one thread.
   */
  default SamplePath prepare(int seed) throws Exception {
    return x -> evaluate(x, seed);
  }

  /**
   * Returns the objective that this problem should hold. The problem calls this whenever its names,
   * outputs or steps change. Override it to follow them.
   */
  default Objective adaptedTo(Problem problem) {
    return this;
  }

  /**
   * Returns the objective that one run will call. Override this to acquire what a run needs, such
   * as processes or connections.
   */
  default Objective open() {
    return this;
  }

  /**
   * Releases what {@link #open} acquired. Called when the run ends, and from another thread when it
   * is cancelled or out of time; calls in progress may then fail. May be called more than once.
   */
  default void close() {}

  /** An objective with its seed fixed. */
  @FunctionalInterface
  interface SamplePath {
    /** Returns f(x, seed) for this path's seed. */
    double at(double[] x) throws Exception;
  }
}
