package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.core.Solver;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.problems.Discrete;
import io.zo.testing.internal.DocumentedFigure;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What auto promises of whole and logarithmic variables, against the problems' true values. */
@Tag("slow")
class DiscreteTargetsTest {
  @ParameterizedTest
  @CsvSource({"reorder, 100 of 100", "servers, 83 of 100", "buffers, 98 of 100"})
  void fourRunsInFiveEndAtOrNextToTheBestPoint(String name, DocumentedFigure nearTheBest) {
    Problem problem = Discrete.problem(name);
    List<double[]> feasible =
        IntStream.rangeClosed(1, 100)
            .mapToObj(seed -> wholeAnswer(problem, 2_000, seed))
            .filter(x -> meetsTheLimits(problem, x))
            .toList();

    long best = feasible.stream().filter(x -> gap(problem, x) <= 0).count();
    long near = feasible.stream().filter(x -> shareOfGapLeft(problem, x) <= 0.01).count();
    System.out.printf(
        Locale.ROOT,
        "%-8s of 100 runs, %d meet the limits, %d within 1%% of the gap, %d at the best point%n",
        name,
        feasible.size(),
        near,
        best);
    nearTheBest.assertShare((double) near, 100);
    assertThat(near).isGreaterThanOrEqualTo(80);
  }

  @Test
  void closesTheGapOnRotatedQuadratics() {
    double[] shares = new double[11];
    double[] gaps = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      Problem problem = Discrete.quadratic(i + 1);
      double[] x = wholeAnswer(problem, 5_000, i + 1);
      shares[i] = shareOfGapLeft(problem, x);
      gaps[i] = gap(problem, x);
    }

    double median = Samples.median(Arrays.stream(shares));
    System.out.printf(
        Locale.ROOT,
        "quadratics: the median run leaves %.4f%% of the gap, and is %.2f above the best point%n",
        100 * median,
        Samples.median(Arrays.stream(gaps)));
    new DocumentedFigure("0.09%").assertQuantile(0.5, shares);
    assertThat(median).isLessThanOrEqualTo(0.01);
  }

  @Test
  void everyRunCrossesTheDecadesThoughTheNoiseIgnoresTheSeed() {
    Problem decades = Discrete.decades();
    double[] gaps = new double[21];
    for (int i = 0; i < gaps.length; i++) {
      // Unlike the built-in noise, this differs even when a point and seed are repeated.
      var noise = new Random(i);
      Problem problem =
          Problem.minimize((x, seed) -> gap(decades, x) + 0.05 * noise.nextGaussian())
              .from(0.5, 5000)
              .named("x", "y")
              .within(new double[] {1e-4, 1e-6}, new double[] {1, 1e4})
              .logScale("x", "y");
      gaps[i] = gap(decades, Solver.auto().budget(3_000).seed(i + 1).solve(problem).x());
    }

    double worst = Arrays.stream(gaps).max().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "decades: median %.1e, worst %.1e%n",
        Samples.median(Arrays.stream(gaps)),
        worst);
    new DocumentedFigure("2.0e-5").assertQuantile(0.5, gaps);
    // On average, the worst of n runs lies above n / (n + 1) of all.
    new DocumentedFigure("5.8e-5").assertQuantile(gaps.length / (gaps.length + 1.0), gaps);
    assertThat(worst).isLessThan(0.01);
  }

  private static double[] wholeAnswer(Problem problem, long budget, int seed) {
    double[] x = Solver.auto().budget(budget).seed(seed).solve(problem).x();
    assertThat(x).containsExactly(Arrays.stream(x).map(Math::rint).toArray());
    return x;
  }

  private static boolean meetsTheLimits(Problem problem, double[] x) {
    double[] outputs = problem.trueOutputs(x).orElseThrow();
    return Limits.of(problem).stream()
        .allMatch(
            limit -> {
              double residual = limit.residual(limit.onOutputs() ? outputs : x);
              return limit.equality() ? residual == 0 : residual <= 0;
            });
  }

  private static double shareOfGapLeft(Problem problem, double[] x) {
    return gap(problem, x) / gap(problem, problem.start());
  }

  private static double gap(Problem problem, double[] x) {
    return problem.trueValue(x).orElseThrow() - problem.optimum().orElseThrow();
  }
}
