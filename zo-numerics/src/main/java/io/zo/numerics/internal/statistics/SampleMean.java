package io.zo.numerics.internal.statistics;

import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** A sample mean with its 95% confidence interval, from Student's t unless said otherwise. */
public record SampleMean(double mean, double low, double high, int samples) {
  /** What a 95% interval leaves in each tail. */
  private static final double TAIL = 0.025;

  /** Returns the estimate from the finite values, if there are any. */
  public static Optional<SampleMean> of(double[] values) {
    double[] finite = Samples.finite(values);
    return finite.length == 0
        ? Optional.empty()
        : Optional.of(of(finite, quantile(finite.length, 1)));
  }

  /** Returns the mean of finite values, give or take so many standard errors. */
  public static SampleMean of(double[] finite, double errors) {
    int count = finite.length;
    double mean = finite[0] + Arrays.stream(finite).map(value -> (value - finite[0]) / count).sum();
    double scatter = Samples.scatter(finite, mean);
    double halfWidth =
        count == 1 ? Double.NaN : errors * scatter / Math.sqrt(count * (count - 1.0));
    return new SampleMean(mean, mean - halfWidth, mean + halfWidth, count);
  }

  /** Returns the share of ones with Wilson's interval, which has a width even at 0 and 1. */
  public static SampleMean ofShare(double[] zerosAndOnes, double errors) {
    int count = zerosAndOnes.length;
    double share = Arrays.stream(zerosAndOnes).sum() / count;
    double prior = errors * errors / count;
    double center = (share + prior / 2) / (1 + prior);
    double halfWidth = Math.sqrt(prior * (share * (1 - share) + prior / 4)) / (1 + prior);
    return new SampleMean(
        share, share == 0 ? 0 : center - halfWidth, share == 1 ? 1 : center + halfWidth, count);
  }

  /** Returns the standard errors in half an interval, if so many intervals share the 5% risk. */
  public static double quantile(int count, int intervals) {
    return TDistribution.of(Math.max(1, count - 1))
        .inverseCumulativeProbability(1 - TAIL / intervals);
  }

  /**
   * Returns this mean less one from other seeds, with Welch's interval, if so many intervals share
   * the 5% risk. Both must have Student's intervals.
   */
  public SampleMean minusIndependent(SampleMean other, int intervals) {
    double error = Math.hypot(standardError(), other.standardError());
    double halfWidth = error;
    if (error > 0 && Double.isFinite(error)) {
      double freedom =
          1
              / (Math.pow(standardError() / error, 4) / (samples - 1)
                  + Math.pow(other.standardError() / error, 4) / (other.samples - 1));
      halfWidth *= TDistribution.of(freedom).inverseCumulativeProbability(1 - TAIL / intervals);
    }
    double gap = mean - other.mean;
    return new SampleMean(gap, gap - halfWidth, gap + halfWidth, Math.min(samples, other.samples));
  }

  private double standardError() {
    return (high - mean) / quantile(samples, 1);
  }

  /** Returns the estimate of a multiple. */
  public SampleMean times(double factor) {
    // Adding 0 turns −0 into 0.
    double one = factor * low + 0.0;
    double other = factor * high + 0.0;
    return new SampleMean(factor * mean + 0.0, Math.min(one, other), Math.max(one, other), samples);
  }

  /** Adds the doubt of another estimate. */
  public SampleMean widenedBy(SampleMean other) {
    return new SampleMean(
        mean, low + other.low - other.mean, high + other.high - other.mean, samples);
  }

  /** Returns the significant digits that the interval supports. */
  public int digits() {
    double halfWidth = Math.max(high - mean, mean - low);
    return halfWidth > 0
        ? (int) Math.min(15, 2 + Math.max(1, Math.ceil(Math.log10(Math.abs(mean) / halfWidth))))
        : 15;
  }

  @Override
  public String toString() {
    return describe("seed");
  }

  /** Returns the mean and its interval, to the digits that it supports, counting in this noun. */
  public String describe(String seed) {
    String seeds = Figures.count(samples, seed);
    if (!Double.isFinite(mean)) {
      return "not finite (" + seeds + ")";
    }
    double halfWidth = Math.max(high - mean, mean - low);
    // Noise that cancels in a difference leaves rounding error, which is no interval to show.
    if (!(halfWidth > 1e-14 * Math.abs(mean))) {
      String basis = samples == 0 ? "exact" : samples == 1 ? seeds : "the same on " + seeds;
      return Figures.rounded(mean, 10) + " (" + basis + ")";
    }
    int digits = digits();
    return Figures.rounded(mean, digits)
        + " (95% interval "
        + Figures.rounded(low, digits)
        + " to "
        + Figures.rounded(high, digits)
        + ", "
        + seeds
        + ")";
  }
}
