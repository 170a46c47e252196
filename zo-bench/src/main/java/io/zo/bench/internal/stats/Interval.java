package io.zo.bench.internal.stats;

import io.zo.numerics.internal.statistics.SampleMean;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** A 95% confidence interval for the median of positive values. */
public record Interval(double low, double high) {
  /** Even the whole range of five values holds the median only 94% of the time. */
  public static final int FEWEST_FOR_ORDER_STATISTICS = 6;

  private static final double TAIL = 0.025;

  /**
   * Returns the distribution-free interval, or for too few values Student's t interval on their
   * logarithms. The latter needs two values, and all of them finite.
   */
  public static Optional<Interval> ofMedian(double... values) {
    if (values.length >= FEWEST_FOR_ORDER_STATISTICS) {
      return Optional.of(fromOrderStatistics(values));
    }
    return values.length >= 2 && Arrays.stream(values).allMatch(Double::isFinite)
        ? Optional.of(fromLogarithms(values))
        : Optional.empty();
  }

  private static Interval fromOrderStatistics(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int outside =
        BinomialDistribution.of(sorted.length, 0.5).inverseCumulativeProbability(TAIL) - 1;
    return new Interval(sorted[outside], sorted[sorted.length - 1 - outside]);
  }

  private static Interval fromLogarithms(double[] values) {
    SampleMean logarithm =
        SampleMean.of(
            Arrays.stream(values).map(Math::log).toArray(), SampleMean.quantile(values.length, 1));
    return new Interval(Math.exp(logarithm.low()), Math.exp(logarithm.high()));
  }
}
