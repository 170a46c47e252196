package io.zo.core.internal.run;

import io.zo.core.internal.iteration.Step;

/**
 * A run just after a step, in the user's variables and sign.
 *
 * @param x never changed; an array, as a cheap objective would feel the cost of boxing each step
 */
@SuppressWarnings("ArrayRecordComponent")
public record Snapshot(long iteration, long evaluations, double[] x, Step step) {}
