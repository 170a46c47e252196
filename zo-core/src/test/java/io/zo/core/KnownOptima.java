package io.zo.core;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.problems.Simulations;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Noisy problems whose optimum is known in closed form. */
final class KnownOptima {
  private KnownOptima() {}

  @SuppressWarnings("ArrayRecordComponent")
  record Known(Problem problem, double[] best) {
    double gap(Result result) {
      return Math.abs(result.trueValue().orElseThrow() - problem.trueValue(best).orElseThrow());
    }

    long covered(Optimum optimum) {
      return IntStream.range(0, best.length)
          .filter(j -> optimum.low()[j] <= best[j] && best[j] <= optimum.high()[j])
          .count();
    }
  }

  /** How noise is added to F. */
  enum Noise {
    /** A random slope: smooth paths, whose optimum depends on the seed. */
    TILT,
    /** A new draw at every point, as if the seed were ignored. */
    ROUGH;

    Problem on(ToDoubleFunction<double[]> mean, double sigma, double... start) {
      return Problem.minimize((x, seed) -> mean.applyAsDouble(x) + sigma * draw(x, seed))
          .from(start)
          .withTrueValue(mean);
    }

    private double draw(double[] x, int seed) {
      if (this == ROUGH) {
        return new SplittableRandom(((long) seed << 32) + Arrays.hashCode(x)).nextGaussian();
      }
      SplittableRandom random = new SplittableRandom(seed);
      return Arrays.stream(x).map(coordinate -> coordinate * random.nextGaussian()).sum();
    }
  }

  /** Four variables and a condition number of 20, turned by a Householder reflection. */
  static Known rotatedBowl(Noise noise) {
    double[] best = {1, -2, 0.5, 3};
    double[] mirror = Vectors.times(1 / Math.sqrt(30), new double[] {1, 2, 3, 4});
    double[] curvatures = {1, 3, 8, 20};
    ToDoubleFunction<double[]> bowl =
        x -> {
          double[] move = Vectors.minus(x, best);
          double[] turned = Vectors.plus(move, -2 * Vectors.dot(move, mirror), mirror);
          return IntStream.range(0, 4)
              .mapToDouble(j -> curvatures[j] * turned[j] * turned[j])
              .sum();
        };
    return new Known(noise.on(bowl, 0.5, 4, 4, 4, -1), best);
  }

  /** 1 / (μ − 1.5) + μ is least at μ = 2.5. */
  static Known queue() {
    return new Known(Simulations.problem("queue"), new double[] {2.5});
  }

  /** The critical ratio, with the fixed penalty as a cost of 12 for each unit short. */
  static Known newsvendor() {
    return new Known(Simulations.problem("newsvendor"), new double[] {100 * Math.log(5)});
  }

  static Known rosenbrock(Noise noise, double sigma) {
    return new Known(
        noise.on(x -> 100 * square(x[1] - x[0] * x[0]) + square(1 - x[0]), sigma, -1.2, 1),
        new double[] {1, 1});
  }

  /** A curved valley that no polynomial fits. */
  static Known sineValley(Noise noise, double sigma) {
    return new Known(
        noise.on(
            x -> 50 * square(x[1] - Math.sin(1.5 * x[0])) + square(x[0] - 2) / 2, sigma, -1.5, 1),
        new double[] {2, Math.sin(3)});
  }

  /** Flat ground, with one narrow well far from the start. */
  static Known plateau(Noise noise) {
    return new Known(
        noise.on(x -> 1 - Math.exp(-square(x[0] - 20) - square(x[1] + 15)), 0.1, 1, 1),
        new double[] {20, -15});
  }

  static double square(double value) {
    return value * value;
  }
}
