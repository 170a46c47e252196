package io.zo.api.internal;

/**
 * One call that a run has paid for, in the solver's variables and sign.
 *
 * @param value NaN if it failed
 * @param residuals the {@link Limit#residual} of each limit on outputs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Call(double[] x, int seed, double value, double[] residuals) {
  private static final double[] NONE = {};

  /** Creates a call of a problem that limits no output. */
  public Call(double[] x, int seed, double value) {
    this(x, seed, value, NONE);
  }
}
