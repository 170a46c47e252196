package io.zo.problems.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Arrays of independent standard variates, which the models scale. */
public final class Draws {
  private Draws() {}

  static double[] uniform(UniformRandomProvider random, int count) {
    return from(random::nextDouble, count);
  }

  static double[] exponential(UniformRandomProvider random, int count) {
    return from(ZigguratSampler.Exponential.of(random), count);
  }

  static double[] normal(UniformRandomProvider random, int count) {
    return from(ZigguratSampler.NormalizedGaussian.of(random), count);
  }

  /** Returns the normals of one call, which no common seed cancels: {@link Generators#ofCall}. */
  public static double[] normalOfCall(double[] x, int seed, int count) {
    return normal(Generators.ofCall(x, seed), count);
  }

  /** Draws by inversion: returns the first index at which the weights add up to over the level. */
  static int index(double[] weights, double level) {
    int index = 0;
    for (double sum = weights[0]; sum <= level && index + 1 < weights.length; ) {
      sum += weights[++index];
    }
    return index;
  }

  private static double[] from(ContinuousSampler sampler, int count) {
    double[] draws = new double[count];
    Arrays.setAll(draws, unused -> sampler.sample());
    return draws;
  }
}
