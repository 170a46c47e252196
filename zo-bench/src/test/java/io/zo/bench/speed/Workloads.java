package io.zo.bench.speed;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;

/** A cheap noisy problem of any size. */
final class Workloads {
  private Workloads() {}

  /** Returns a problem of this size that begins well away from the bottom of {@link #bowl}. */
  static Problem from(int dimension, Objective objective) {
    return Problem.minimize(objective).from(Vectors.filled(dimension, 3)).threadSafe();
  }

  /** A quadratic whose bottom moves with the seed, at a few nanoseconds a variable. */
  static double bowl(double[] x, int seed) {
    return weightedSum(x, seed, /* kinked= */ false);
  }

  /** The same with absolute values in place of squares. */
  static double kinkedBowl(double[] x, int seed) {
    return weightedSum(x, seed, /* kinked= */ true);
  }

  private static double weightedSum(double[] x, int seed, boolean kinked) {
    double sum = 0;
    long bits = seed * 0x9e3779b97f4a7c15L;
    for (int j = 0; j < x.length; j++) {
      bits = bits * 6364136223846793005L + 1442695040888963407L;
      double residual = x[j] - 1 - 0x1p-32 * (int) (bits >> 32);
      sum += (1 + (j & 7)) * residual * (kinked ? Math.signum(residual) : residual);
    }
    return sum;
  }
}
