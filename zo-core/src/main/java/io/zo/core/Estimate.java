package io.zo.core;

import io.zo.numerics.internal.statistics.SampleMean;

/**
 * A sample mean with its 95% confidence interval, from Student's t, or Wilson's for a probability.
 * Immutable.
 */
public final class Estimate {
  private final SampleMean value;

  Estimate(SampleMean value) {
    this.value = value;
  }

  /** Returns the sample mean. */
  public double mean() {
    return value.mean();
  }

  /** Returns the interval's lower end; NaN if there is only one sample. */
  public double low() {
    return value.low();
  }

  /** Returns the interval's upper end; NaN if there is only one sample. */
  public double high() {
    return value.high();
  }

  /** Returns the number of values behind the mean. */
  public int samples() {
    return value.samples();
  }

  /** Returns the mean and its interval, to the digits that the interval supports. */
  @Override
  public String toString() {
    return value.toString();
  }
}
