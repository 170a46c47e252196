package io.zo.core.internal.iteration;

import io.zo.api.Vectors;
import java.util.Arrays;

/** Tells a fall in the expected value from the luck of a few seeds. */
final class Falls {
  private static final double STANDARD_ERRORS = 4;

  private Falls() {}

  /** Compares the values of the same seeds at two points. Seeds that failed are left out. */
  static boolean areSignificant(double[] before, double[] after) {
    double[] falls = Arrays.stream(Vectors.minus(before, after)).filter(Double::isFinite).toArray();
    int count = falls.length;
    double mean = Arrays.stream(falls).average().orElse(0);
    double scatter = Vectors.norm(Vectors.minus(falls, Vectors.filled(count, mean)));
    return count > 1 && mean > STANDARD_ERRORS * scatter / Math.sqrt(count * (count - 1.0));
  }
}
