package io.zo.numerics.internal.statistics;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A mean that is looked at again and again as its sample grows.
 *
 * @param error the standard error that more of these seeds would reduce
 * @param borrowed the standard error that comes with a control's own mean
 */
public record RunningMean(double value, double error, double borrowed, int count) {
  /** Standard errors that settle a comparison, since it is looked at many times. A guess. */
  private static final double PLAIN = 3;

  /** With n seeds it takes this / (n − 1) more, much as Student's quantiles do. */
  private static final double FEW_SEEDS = 8;

  /** A control's slope is drawn toward 1 as if by so many seeds. A guess. */
  private static final double PRIOR_SEEDS = 8;

  /** Leaves out failures. */
  public static RunningMean of(double[] samples) {
    double[] finite = Samples.finite(samples);
    int n = finite.length;
    double mean =
        n == 0
            ? Double.NaN
            : finite[0] + Arrays.stream(finite).map(value -> value - finite[0]).sum() / n;
    return new RunningMean(
        mean, n > 1 ? Samples.standardError(finite, mean) : Double.POSITIVE_INFINITY, 0, n);
  }

  /** Corrects a mean by how a control fared on its seeds, beside all of the control's seeds. */
  public static RunningMean controlled(double[] samples, double[] control) {
    int n = samples.length;
    RunningMean own = of(samples);
    RunningMean early = of(Arrays.copyOf(control, n));
    RunningMean whole = of(control);
    if (own.count < n || early.count < n || n < 2 || !(whole.error > 0)) {
      return own;
    }
    double products =
        IntStream.range(0, n)
            .mapToDouble(s -> (samples[s] - own.value) * (control[s] - early.value))
            .sum();
    double prior = PRIOR_SEEDS * whole.error * whole.error * whole.count;
    double slope = (products + prior) / (early.error * early.error * n * (n - 1) + prior);
    RunningMean rest = of(Vectors.plus(samples, -slope, Arrays.copyOf(control, n)));
    return new RunningMean(
        rest.value + slope * whole.value, rest.error, Math.abs(slope) * whole.error, n);
  }

  /** Returns how far from the value the truth may be, as far as these seeds go. */
  public double doubt() {
    return (PLAIN + FEW_SEEDS / Math.max(1, count - 1)) * error;
  }

  /** Returns how far it may be in all. */
  public double wholeDoubt() {
    return Math.hypot(doubt(), PLAIN * borrowed);
  }
}
