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

  /** Returns the value below which this share of them lies. NaN is last. */
  public static double quantile(double[] values, double share) {
    int[] once = new int[values.length];
    Arrays.fill(once, 1);
    return quantile(values, once, share);
  }

  /** Returns the same where each value occurs so many times, by Hoare's selection. */
  public static double quantile(double[] values, int[] counts, double share) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    long[] keys = new long[total];
    for (int i = 0, next = 0; i < values.length; i++) {
      long key = mirrorNegative(Double.doubleToLongBits(values[i]));
      for (int end = next + counts[i]; next < end; next++) {
        keys[next] = key;
      }
    }
    int rank = (int) Math.round(share * (keys.length - 1));
    for (int low = 0, high = keys.length - 1; low < high; ) {
      int split = partition(keys, low, high);
      if (rank <= split) {
        high = split;
      } else {
        low = split + 1;
      }
    }
    return Double.longBitsToDouble(mirrorNegative(keys[rank]));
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

  /** Turns the bits of doubles into longs of the same order, and back. */
  private static long mirrorNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Returns a place before the last, such that no key up to it exceeds any key after it. */
  private static int partition(long[] keys, int low, int high) {
    long pivot = keys[(low + high) >>> 1];
    for (int i = low, j = high; ; i++, j--) {
      while (keys[i] < pivot) {
        i++;
      }
      while (keys[j] > pivot) {
        j--;
      }
      if (i >= j) {
        return j;
      }
      long swapped = keys[i];
      keys[i] = keys[j];
      keys[j] = swapped;
    }
  }
}
