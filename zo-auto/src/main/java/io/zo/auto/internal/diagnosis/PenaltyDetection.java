package io.zo.auto.internal.diagnosis;

import io.zo.api.Terrain;
import io.zo.api.internal.Safeguard;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Tells a penalty from a value. Many simulators refuse a point by returning a huge number, and a
 * difference across that edge means no more than one across a failure.
 */
public final class PenaltyDetection implements Safeguard {
  /** A guess: penalties are typically 1e6 or more, and honest values rarely leap so far. */
  private static final double HUGE = 1e4;

  /** How much the objective varies in earnest; unknown until its curvature has been measured. */
  private OptionalDouble variation = OptionalDouble.empty();

  private double largestValue;

  @Override
  public String name() {
    return "penalty-detection";
  }

  @Override
  public String description() {
    return "Treats a value that dwarfs all the others as a failure";
  }

  @Override
  public void observe(Terrain terrain) {
    double[] sizes = terrain.lengths();
    double[] curvatures = terrain.curvatures();
    double most = variation.orElse(0);
    for (int j = 0; j < sizes.length; j++) {
      most = Math.max(most, curvatures[j] * sizes[j] * sizes[j]);
    }
    variation = OptionalDouble.of(most);
  }

  @Override
  public void accept(double[] values) {
    largestValue = Math.max(largestValue, largest(values));
  }

  /** One seed's huge value among others may be a rare, real cost, so all must agree. */
  @Override
  public boolean rulesOut(double[] values) {
    return Arrays.stream(values)
        .allMatch(value -> Double.isNaN(value) || dwarfs(value, ordinary()));
  }

  @Override
  public void screen(double[] centers, double[][] probes) {
    // Near a zero of the objective, the probes' own values give the better scale.
    double least =
        probes[0].length < 2
            ? 0
            : Arrays.stream(probes[0]).map(Math::abs).filter(Double::isFinite).min().orElse(0);
    double usual = Math.max(Math.max(ordinary(), largest(centers)), least);
    for (int probe = 0; probe < probes[0].length; probe++) {
      int column = probe;
      if (Arrays.stream(probes).allMatch(row -> dwarfs(row[column], usual))) {
        Arrays.stream(probes).forEach(row -> row[column] = Double.NaN);
      }
    }
  }

  private double ordinary() {
    return Math.max(largestValue, variation.orElse(Double.POSITIVE_INFINITY));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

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
