package io.zo.api.internal;

/**
 * One call that a run has paid for, in the solver's variables and sign.
 *
 * @param value NaN if it failed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Call(double[] x, int seed, double value) {}
