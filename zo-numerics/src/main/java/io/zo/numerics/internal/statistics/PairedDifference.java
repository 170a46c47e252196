package io.zo.numerics.internal.statistics;

import io.zo.api.Vectors;

/** The change between two points on common seeds. Seeds that failed at either are left out. */
public record PairedDifference(int count, double mean, double standardError) {
  /** Many points are compared in a run, so one false alarm in 30,000 is about right. */
  private static final double STANDARD_ERRORS = 4;

  /** Compares the values of the same seeds. With fewer than two, the standard error is zero. */
  public static PairedDifference of(double[] before, double[] after) {
    double[] changes = Samples.finite(Vectors.minus(after, before));
    int count = changes.length;
    double mean = count == 0 ? 0 : Samples.mean(changes);
    return new PairedDifference(count, mean, count < 2 ? 0 : Samples.standardError(changes, mean));
  }

  /** Tells a fall in the expected value from the luck of a few seeds. */
  public boolean isSignificantFall() {
    return count > 1 && -mean > STANDARD_ERRORS * standardError;
  }
}
