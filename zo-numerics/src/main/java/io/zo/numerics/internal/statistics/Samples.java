package io.zo.numerics.internal.statistics;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Statistics of a sample of numbers. */
public final class Samples {
  private Samples() {}

  /** Returns the middle value, or the mean of the middle two; NaN for no values. */
  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    return count == 0 ? Double.NaN : sorted[(count - 1) / 2] / 2 + sorted[count / 2] / 2;
  }

  /** Returns the geometric mean of positive values. */
  public static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  /** Returns the value below which this share of them lies. */
  public static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** Returns the values without the failures. */
  public static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  /** Returns the plain mean; NaN for no values. */
  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** Returns √Σ (vᵢ − center)², even where the squares would overflow. */
  public static double scatter(double[] values, double center) {
    return Vectors.norm(Vectors.minus(values, Vectors.filled(values.length, center)));
  }

  /** Returns the standard error of the mean of two or more values. */
  public static double standardError(double[] values, double mean) {
    return scatter(values, mean) / Math.sqrt(values.length * (values.length - 1.0));
  }
}
