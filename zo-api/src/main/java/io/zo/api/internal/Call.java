package io.zo.api.internal;

/**
 * One call that a run has paid for, in the solver's variables. Its arrays must not be changed.
 *
 * @param value the objective in the solver's sign; NaN if the call failed
 * @param residuals of each limit on outputs, in the problem's order; positive where it is broken
 * @param outputs all that the simulator gave, in the problem's order and the user's sign; all NaN
 *     if the call failed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Call(double[] x, int seed, double value, double[] residuals, double[] outputs) {}
