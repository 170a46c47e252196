package io.zo.api;

import java.io.Serializable;

/**
 * A simulator with several outputs, of which one is the objective. All that {@link Objective} says
 * of seeds and threads holds here too.
 */
@FunctionalInterface
public interface Model extends Serializable {
  /** Runs the simulator once, and returns one number for each of {@link Problem#outputs()}. */
  double[] evaluate(double[] x, int seed) throws Exception;
}
