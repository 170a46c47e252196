package io.zo.auto.internal.diagnosis;

import java.util.Arrays;

/** Many simulators refuse a point by returning a huge number, which is no part of their shape. */
public final class PenaltyDetection {
  private static final double HUGE = 1e4;

  private PenaltyDetection() {}

  /** Tells whether a value dwarfs an ordinary size. Nothing dwarfs zero, which has no scale. */
  public static boolean dwarfs(double value, double ordinary) {
    return ordinary > 0 && value > HUGE * ordinary;
  }

  /** Returns one path's values, with NaN for those that dwarf two or more lower ones. */
  public static double[] asFailures(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    for (int i = 2; i < sorted.length; i++) {
      if (dwarfs(sorted[i], Math.max(Math.abs(sorted[0]), Math.abs(sorted[i - 1])))) {
        double least = sorted[i];
        return Arrays.stream(values).map(value -> value < least ? value : Double.NaN).toArray();
      }
    }
    return values;
  }
}
