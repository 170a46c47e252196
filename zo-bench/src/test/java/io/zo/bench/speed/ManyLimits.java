package io.zo.bench.speed;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.core.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The CPU time per call of {@code auto} with 50 variables and 100 random limits, in one cold run of
 * each kind. The simulator's own time, a few microseconds, is charged to zo.
 */
public final class ManyLimits {
  private static final int DIMENSION = 50;
  private static final int LIMITS = 100;

  private final Random random = new Random(1);
  private final List<double[]> rows =
      Stream.generate(() -> random.doubles(DIMENSION, -1, 1).toArray()).limit(LIMITS).toList();
  private final double[] target = random.doubles(DIMENSION, -2, 4).toArray();

  private ManyLimits() {}

  /** Takes no arguments. */
  public static void main(String... args) {
    var problems = new ManyLimits();
    for (int noise = 0; noise <= 1; noise++) {
      measure("limits on variables, noise " + noise, problems.onVariables(noise));
      measure("limits on outputs, noise " + noise, problems.onOutputs(noise));
    }
  }

  private static void measure(String what, Problem problem) {
    long began = Race.BUSY_CLOCK.getAsLong();
    long calls = Solver.auto().workers(1).budget(10_000).solve(problem).evaluations();
    Ratios.print(
        what + ", us a call",
        "<= 1,000",
        new double[] {1e-3 * (Race.BUSY_CLOCK.getAsLong() - began) / calls});
  }

  private double bowl(double[] x, int seed, double noise) {
    double[] offset = Vectors.minus(x, target);
    return Vectors.dot(offset, offset) + noise * x[0] * new SplittableRandom(seed).nextGaussian();
  }

  private Problem onVariables(double noise) {
    Problem problem =
        Problem.minimize((x, seed) -> bowl(x, seed, noise)).from(new double[DIMENSION]);
    for (double[] row : rows) {
      problem =
          problem.subjectTo(
              IntStream.range(0, DIMENSION)
                  .mapToObj(j -> "(" + row[j] + ")*x" + (j + 1))
                  .collect(Collectors.joining("+", "", "<=1")));
    }
    return problem;
  }

  private Problem onOutputs(double noise) {
    Problem problem =
        Problem.minimize("y0", (x, seed) -> outputs(x, seed, noise))
            .outputs(IntStream.rangeClosed(0, LIMITS).mapToObj(i -> "y" + i).toArray(String[]::new))
            .from(new double[DIMENSION]);
    for (int i = 1; i <= LIMITS; i++) {
      problem = problem.subjectTo("y" + i + " <= 1");
    }
    return problem;
  }

  private double[] outputs(double[] x, int seed, double noise) {
    var draws = new SplittableRandom(seed);
    double bend = 0.005 * Vectors.dot(x, x);
    double[] outputs = new double[LIMITS + 1];
    Arrays.setAll(
        outputs,
        i ->
            i == 0
                ? bowl(x, seed, noise)
                : Vectors.dot(rows.get(i - 1), x) + bend + 0.1 * noise * draws.nextGaussian());
    return outputs;
  }
}
