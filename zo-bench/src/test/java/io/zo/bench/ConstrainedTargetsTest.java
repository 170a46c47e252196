package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.problems.Constrained;
import io.zo.testing.internal.DocumentedFigure;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What auto promises under limits, with its defaults, against the problems' true outputs. */
@Tag("slow")
class ConstrainedTargetsTest {
  private static final double ROUNDING = 1e-12;

  @ParameterizedTest
  @CsvSource({
    "staffing, 0.6%, 93 of 100",
    "fill-rate, 1.7%, 88 of 100",
    "capacity, 1.4%, 88 of 100",
    "shares, 0.1%, 100 of 100"
  })
  void endsNearTheLeastCostAndMostlyWithinTheLimits(
      String name, DocumentedFigure medianError, DocumentedFigure withinLimits) throws Exception {
    Problem problem = Constrained.problem(name);
    List<Result> runs =
        IntStream.rangeClosed(1, 100)
            .mapToObj(seed -> Solver.auto().budget(2_000).seed(seed).solve(problem))
            .toList();

    double[] errors =
        runs.stream().mapToDouble(run -> Math.abs(excessCost(problem, run.x()))).toArray();
    long held = runs.stream().filter(run -> violation(problem, run.x()) <= ROUNDING).count();
    long misjudged = 0;
    for (Result run : runs) {
      misjudged += run.isFeasible() && isPlainlyBroken(problem, run) ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%-10s median cost off by %.2f%%, limits hold in %d of 100, %d wrongly called feasible%n",
        name,
        100 * Samples.median(Arrays.stream(errors)),
        held,
        misjudged);
    medianError.assertQuantile(0.5, errors);
    withinLimits.assertShare((double) held, runs.size());
    assertThat(misjudged).isZero();
  }

  @Test
  void solvesAllOfHockAndSchittkowski() {
    List<Integer> numbers = Constrained.hockSchittkowskiNumbers();
    List<Integer> unsolved = new ArrayList<>();
    for (int number : numbers) {
      Problem problem = Constrained.hockSchittkowski(number);
      Result result = Solver.auto().budget(200L * (problem.dimension() + 1)).solve(problem);
      double error = Math.abs(excessCost(problem, result.x()));
      double violation = violation(problem, result.x());
      long gradients = result.evaluations() / (problem.dimension() + 1);
      if (!(error <= 1e-6 && violation <= 1e-6 && gradients <= 167)) {
        unsolved.add(number);
      }
      System.out.printf(
          Locale.ROOT,
          "hs%-3d error %.1e, violation %.1e, %3d (d + 1) calls, %s%n",
          number,
          error,
          violation,
          gradients,
          result.status().label());
    }
    assertThat(numbers).hasSize(31);
    assertThat(unsolved).isEmpty();
  }

  /** Relative to the optimum, unless that is below 1 in size. */
  private static double excessCost(Problem problem, double[] x) {
    double optimum = problem.optimum().orElseThrow();
    return (problem.trueValue(x).orElseThrow() - optimum) / Math.max(1, Math.abs(optimum));
  }

  private static double violation(Problem problem, double[] x) {
    return Limits.of(problem).stream()
        .mapToDouble(limit -> violation(problem, limit, x))
        .reduce(0, Math::max);
  }

  private static double violation(Problem problem, Limit limit, double[] x) {
    double residual = limit.residual(limit.onOutputs() ? problem.trueOutputs(x).orElseThrow() : x);
    return limit.equality() ? Math.abs(residual) : residual;
  }

  /** Tells whether a limit is truly broken by over 4 standard errors of the run's validation. */
  private static boolean isPlainlyBroken(Problem problem, Result run) throws Exception {
    double[] x = run.x();
    for (Limit limit : Limits.of(problem)) {
      double violation = violation(problem, limit, x);
      if (violation > ROUNDING) {
        double variance = limit.onOutputs() ? variance(problem, limit, x) : 0;
        if (violation > 4 * Math.sqrt(variance / run.estimate().orElseThrow().samples())) {
          return true;
        }
      }
    }
    return false;
  }

  private static double variance(Problem problem, Limit limit, double[] x) throws Exception {
    int seeds = 2_000;
    double mean = limit.residual(problem.trueOutputs(x).orElseThrow());
    double squares = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      squares += Math.pow(limit.residual(problem.objective().outputs(x, seed)) - mean, 2);
    }
    return squares / seeds;
  }
}
