package io.zo.core;

import io.zo.api.internal.Figures;
import io.zo.core.internal.run.SampleMean;

/** A sample mean with its 95% confidence interval, from Student's t. Immutable. */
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
    double mean = mean();
    int samples = samples();
    double halfWidth = high() - mean;
    String seeds = Figures.count(samples, "seed");
    if (!(halfWidth > 0)) {
      return Figures.rounded(mean, 10)
          + " ("
          + (samples == 1 ? seeds : "the same on " + seeds)
          + ")";
    }
    int digits =
        (int) Math.min(15, 2 + Math.max(1, Math.ceil(Math.log10(Math.abs(mean) / halfWidth))));
    return Figures.rounded(mean, digits)
        + " (95% interval "
        + Figures.rounded(low(), digits)
        + " to "
        + Figures.rounded(high(), digits)
        + ", "
        + seeds
        + ")";
  }
}
