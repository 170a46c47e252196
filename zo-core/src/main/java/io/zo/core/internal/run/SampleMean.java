package io.zo.core.internal.run;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** A sample mean with its 95% confidence interval, from Student's t. */
public record SampleMean(double mean, double low, double high, int samples) {
  /** Leaves 2.5% in each tail. */
  private static final double UPPER_QUANTILE = 0.975;

  /** Returns the estimate from the finite values, if there are any. */
  static Optional<SampleMean> of(double[] values) {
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
            : TDistribution.of(count - 1).inverseCumulativeProbability(UPPER_QUANTILE)
                * scatter
                / Math.sqrt(count * (count - 1.0));
    return Optional.of(new SampleMean(mean, mean - halfWidth, mean + halfWidth, count));
  }
}
