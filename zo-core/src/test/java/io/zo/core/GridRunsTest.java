package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.Vectors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with whole, stepped and logarithmic variables, against enumeration and closed forms. */
class GridRunsTest {
  private static double square(double value) {
    return value * value;
  }

  @Test
  void aSmallGridWithoutNoiseEndsEarlyAndPaysForNothingTwice() {
    List<String> calls = new ArrayList<>();
    Problem problem =
        Problem.minimize(
                (x, seed) -> {
                  calls.add(x[0] + " " + x[1] + " " + seed);
                  return square(x[0] - 7.2) + square(x[1] - 0.31);
                })
            .from(1, 0.9)
            .within(new double[] {0.5, 0.05}, new double[] {9.5, 1})
            .integer("x1")
            .step("x2", 0.1);

    Result result = Solver.auto().budget(2000).solve(problem);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x()).containsExactly(7, 0.3);
    assertThat(result.evaluations()).isLessThan(300);
    assertThat(calls).allMatch(call -> call.matches("[1-9]\\.0 (0\\.[1-9]|1\\.0) \\d+"));
    // The first call is repeated on purpose, to see whether the seed is honoured.
    assertThat(calls.stream().filter(call -> !call.equals(calls.get(0)))).doesNotHaveDuplicates();
  }

  @Test
  void followsAValleyThatNoSingleMoveCan() {
    Problem problem =
        Problem.minimize((x, seed) -> 100 * Math.abs(x[0] - x[1]) + Math.abs(x[0] + x[1] - 24))
            .from(3, 3)
            .integer("x1", "x2");

    assertThat(Solver.auto().solve(problem).x()).containsExactly(12, 12);
  }

  @Test
  void matchesEnumerationOnRandomKnapsacks() {
    var random = new Random(2);
    int best = 0;
    for (int trial = 0; trial < 20; trial++) {
      double[] worth = random.doubles(6, 1, 10).toArray();
      double[] weights = random.ints(6, 1, 9).asDoubleStream().toArray();
      Problem problem =
          Problem.maximize(
                  (x, seed) -> {
                    assertThat(Vectors.dot(weights, x)).isLessThanOrEqualTo(12);
                    assertThat(x).containsAnyOf(0, 1);
                    return Vectors.dot(worth, x);
                  })
              .from(Vectors.filled(6, 1))
              .within(new double[6], Vectors.filled(6, 1))
              .integer("x1", "x2", "x3", "x4", "x5", "x6")
              .subjectTo(
                  IntStream.range(0, 6)
                      .mapToObj(j -> weights[j] + "*x" + (j + 1))
                      .collect(Collectors.joining(" + ", "", " <= 12")));
      double most =
          IntStream.range(0, 64)
              .mapToObj(bits -> IntStream.range(0, 6).mapToDouble(j -> (bits >> j) & 1).toArray())
              .filter(x -> Vectors.dot(weights, x) <= 12)
              .mapToDouble(x -> Vectors.dot(worth, x))
              .max()
              .orElseThrow();

      Result result = Solver.auto().budget(1000).seed(trial).solve(problem);

      assertThat(result.failedEvaluations()).isZero();
      best += Vectors.dot(worth, result.x()) == most ? 1 : 0;
    }
    assertThat(best).isGreaterThanOrEqualTo(16);
  }

  @Test
  void keepsADecimalTotal() {
    Problem problem =
        Problem.minimize(
                (x, seed) -> square(x[0] - 0.12) + square(x[1] - 0.22) + square(x[2] - 0.9))
            .from(0.5, 0.5, 0.5)
            .within(new double[3], Vectors.filled(3, 1))
            .step("x1", 0.1)
            .step("x2", 0.1)
            .step("x3", 0.1)
            .subjectTo("x1 + x2 + x3 = 1.1")
            .subjectTo("x1 + x2 >= 0.3");

    assertThat(Solver.auto().solve(problem).x()).containsExactly(0.1, 0.2, 0.8);
  }

  @Test
  void refusesATotalThatNoPointOfTheGridMeets() {
    Problem problem =
        Problem.minimize((x, seed) -> fail("no call is expected")).from(1, 1).integer("x1", "x2");

    assertThatThrownBy(() -> Solver.auto().solve(problem.subjectTo("x1 + x2 = 2.5")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'x1 + x2 = 2.5'");
    assertThatThrownBy(
            () -> Solver.auto().solve(problem.subjectTo("x1 >= 0.2").subjectTo("x1 <= 0.8")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no point on the grid");
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-6", "0.3, 0.08"})
  void mixesWholeAndRealVariablesUnderALimit(double noise, double tolerance) {
    // For n servers the rate must be 12 / n, which costs 3n + 60 / n: least at n = 4 or 5, and the
    // square breaks the tie.
    Problem problem =
        Problem.minimize(
                "cost",
                (x, seed) ->
                    new double[] {
                      3 * x[0] + 5 * x[1] + square(x[0]) / 10,
                      x[0] * x[1] + noise * new Random(seed).nextGaussian()
                    })
            .outputs("cost", "served")
            .from(9, 5)
            .within(new double[] {1, 0.1}, new double[] {20, 20})
            .integer("x1")
            .subjectTo("served >= 12");
    for (int seed = 0; seed < 5; seed++) {
      assertThat(Solver.auto().budget(2000).seed(seed).solve(problem).x())
          .containsExactly(new double[] {4, 3}, within(tolerance));
    }
  }

  @Test
  void namesTheNeighbourThatItCannotTellApart() {
    Problem problem =
        Problem.minimize(
                (x, seed) -> square(x[0] - 4.5) + 0.1 * x[0] * new Random(seed).nextGaussian())
            .from(12)
            .named("n")
            .integer("n");

    Result result = Solver.auto().budget(1000).solve(problem);

    assertThat(result.x()[0]).isIn(4.0, 5.0);
    assertThat(result.whyNoOptimum().orElseThrow())
        .endsWith(
            "The calls could not tell it from 1 neighbour: (n = "
                + (9 - (int) result.x()[0])
                + ").");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fd-norm", "fd-ipqn"})
  void everyRecipeCrossesDecades(String recipe) {
    Problem problem =
        Problem.minimize(
                (x, seed) -> square(Math.log10(x[0] / 1e-3)) + square(Math.log10(x[1] / 1e-9)))
            .from(0.5, 5000)
            .within(new double[] {1e-4, 1e-6}, new double[] {1, 1e4})
            .logScale("x1", "x2");

    double[] x = Solver.named(recipe).budget(2000).solve(problem).x();

    assertThat(x[0]).isCloseTo(1e-3, within(1e-7));
    assertThat(x[1]).isEqualTo(1e-6);
  }

  @Test
  void aLimitOnALogarithmicVariableHoldsAsABoundDoes() {
    Problem problem =
        Problem.minimize((x, seed) -> 3 * x[0] <= 1 ? -x[0] : Double.NaN)
            .from(2)
            .within(new double[] {1e-4}, new double[] {10})
            .logScale("x1")
            .subjectTo("3*x1 <= 1");

    Result result = Solver.auto().solve(problem);

    assertThat(result.failedEvaluations()).isZero();
    assertThat(result.x()[0]).isCloseTo(1 / 3.0, within(1e-9));
  }

  @Test
  void spendsLittleOnANeighbourThatFails() {
    Problem problem =
        Problem.minimize(
                (x, seed) ->
                    x[0] > 4 ? Double.NaN : -x[0] + x[0] * new Random(seed).nextGaussian() / 10)
            .from(1)
            .integer("x1");

    Result result = Solver.auto().budget(4000).solve(problem);

    assertThat(result.x()).containsExactly(4);
    assertThat(result.evaluations()).isLessThan(2000);
  }

  @Test
  void aRaisedBudgetSearchesAgain(@TempDir Path folder) {
    Problem problem =
        Problem.minimize(
                (x, seed) ->
                    square(x[0] - 40) + square(x[1] + 25) + x[0] * new Random(seed).nextGaussian())
            .from(1, 1)
            .integer("x1", "x2");
    Solver.auto().budget(60).solve(problem, folder.resolve("run"));

    assertThat(Solver.auto().budget(2000).resume(problem, folder.resolve("run")).x())
        .containsExactly(40, -25);
  }
}
