package io.zo.core;

import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** A sample mean with its 95% confidence interval, from Student's t. Immutable. */
public final class Estimate {
  private final double mean;
  private final double low;
  private final double high;
  private final int samples;

  Estimate(double mean, double low, double high, int samples) {
    this.mean = mean;
    this.low = low;
    this.high = high;
    this.samples = samples;
  }

  /** Returns the estimate from the finite values, if there are any. */
  static Optional<Estimate> of(double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    int count = finite.length;
    if (count == 0) {
      return Optional.empty();
    }
    double mean = finite[0] + Arrays.stream(finite).map(value -> (value - finite[0]) / count).sum();
    double scatter = Vectors.norm(Arrays.stream(finite).map(value -> value - mean).toArray());
    double halfWidth =
        count == 1
            ? Double.NaN
            : TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
                * scatter
                / Math.sqrt(count * (count - 1.0));
    return Optional.of(new Estimate(mean, mean - halfWidth, mean + halfWidth, count));
  }

  /** Returns the sample mean. */
  public double mean() {
    return mean;
  }

  /** Returns the interval's lower end; NaN if there is only one sample. */
  public double low() {
    return low;
  }

  /** Returns the interval's upper end; NaN if there is only one sample. */
  public double high() {
    return high;
  }

  /** Returns the number of values behind the mean. */
  public int samples() {
    return samples;
  }

  /** Returns the mean and its interval, to the digits that the interval supports. */
  @Override
  public String toString() {
    double halfWidth = high - mean;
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
