package io.zo.api.internal;

import io.zo.api.Oracle;
import io.zo.api.Vectors;
import java.util.Arrays;

/** The change between two points on common seeds. Seeds that failed at either are left out. */
public record PairedDifference(int count, double mean, double standardError) {
  /** Many points are compared in a run, so one false alarm in 30,000 is about right. */
  private static final double STANDARD_ERRORS = 4;

  /** Compares the values of the same seeds. With fewer than two, the standard error is zero. */
  public static PairedDifference of(double[] before, double[] after) {
    double[] changes =
        Arrays.stream(Vectors.minus(after, before)).filter(Double::isFinite).toArray();
    int count = changes.length;
    double mean = Arrays.stream(changes).average().orElse(0);
    double scatter = Vectors.norm(Vectors.minus(changes, Vectors.filled(count, mean)));
    return new PairedDifference(
        count, mean, count < 2 ? 0 : scatter / Math.sqrt(count * (count - 1.0)));
  }

  /** Evaluates both points on this many fresh seeds. */
  public static PairedDifference measure(Oracle oracle, double[] from, double[] to, int count) {
    int[] seeds = oracle.freshSeeds(count);
    return of(oracle.values(from, seeds), oracle.values(to, seeds));
  }

  /** Tells a fall in the expected value from the luck of a few seeds. */
  public boolean isSignificantFall() {
    return count > 1 && -mean > STANDARD_ERRORS * standardError;
  }
}
