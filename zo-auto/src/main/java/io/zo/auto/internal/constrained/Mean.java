package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An estimate from a race's seeds.
 *
 * @param error the standard error that more of these seeds would reduce
 * @param borrowed the standard error that comes with a control's own mean
 */
record Mean(double value, double error, double borrowed, int count) {
  /** Standard errors that settle a comparison, since it is looked at many times. A guess. */
  private static final double PLAIN = 3;

  /** With n seeds it takes this / (n − 1) more, much as Student's quantiles do. */
  private static final double FEW_SEEDS = 8;

  /** A control's slope is drawn toward 1 as if by so many seeds. A guess. */
  private static final double PRIOR_SEEDS = 8;

  /** Leaves out failures. */
  static Mean of(double[] samples) {
    double[] finite = Arrays.stream(samples).filter(Double::isFinite).toArray();
    int n = finite.length;
    double mean =
        n == 0
            ? Double.NaN
            : finite[0] + Arrays.stream(finite).map(value -> value - finite[0]).sum() / n;
    double scatter = Vectors.norm(Vectors.minus(finite, Vectors.filled(n, mean)));
    return new Mean(
        mean, n > 1 ? scatter / Math.sqrt(n * (n - 1.0)) : Double.POSITIVE_INFINITY, 0, n);
  }

  /** Corrects a mean by how a control fared on its seeds, beside all of the control's seeds. */
  static Mean controlled(double[] samples, double[] control) {
    int n = samples.length;
    Mean own = of(samples);
    Mean early = of(Arrays.copyOf(control, n));
    Mean whole = of(control);
    if (own.count < n || early.count < n || n < 2 || !(whole.error > 0)) {
      return own;
    }
    double products =
        IntStream.range(0, n)
            .mapToDouble(s -> (samples[s] - own.value) * (control[s] - early.value))
            .sum();
    double prior = PRIOR_SEEDS * whole.error * whole.error * whole.count;
    double slope = (products + prior) / (early.error * early.error * n * (n - 1) + prior);
    Mean rest = of(Vectors.plus(samples, -slope, Arrays.copyOf(control, n)));
    return new Mean(rest.value + slope * whole.value, rest.error, Math.abs(slope) * whole.error, n);
  }

  /** Returns how far from the value the truth may be, as far as these seeds go. */
  double doubt() {
    return (PLAIN + FEW_SEEDS / Math.max(1, count - 1)) * error;
  }

  /** Returns how far it may be in all. */
  double wholeDoubt() {
    return Math.hypot(doubt(), PLAIN * borrowed);
  }
}
