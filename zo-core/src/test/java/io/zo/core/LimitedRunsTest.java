package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs with limits, against closed forms. */
class LimitedRunsTest {
  private static double square(double value) {
    return value * value;
  }

  private static Problem bowl(double... start) {
    return Problem.minimize((x, seed) -> square(x[0] - 1) + square(x[1] - 2))
        .from(start)
        .named("a", "b");
  }

  private static Problem never(double... start) {
    return Problem.minimize((x, seed) -> fail("no call is expected")).from(start).named("a", "b");
  }

  @Test
  void noCallCrossesALimitOnVariablesInAnyOrderOfSumming() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int d = 2 + random.nextInt(4);
      double[] inside = random.doubles(d, 0.1, 0.9).toArray();
      double[] target = random.doubles(d, -2, 3).toArray();
      double noise = trial % 2;
      List<double[]> calls = new ArrayList<>();
      Problem problem =
          Problem.minimize(
                  (x, seed) -> {
                    calls.add(x.clone());
                    return square(Vectors.norm(Vectors.minus(x, target)))
                        + noise * x[0] * new Random(seed).nextGaussian();
                  })
              .from(random.doubles(d).toArray())
              .within(new double[d], Vectors.filled(d, 1));
      for (int i = 0; i < d + 2; i++) {
        double[] row = random.doubles(d, -1, 1).toArray();
        boolean equality = i == 0 && trial % 4 < 2;
        String sum =
            IntStream.range(0, d)
                .mapToObj(j -> "(" + row[j] + ")*x" + (j + 1))
                .collect(Collectors.joining(" + "));
        problem =
            problem.subjectTo(
                sum
                    + (equality ? " = " : " <= ")
                    + (Vectors.dot(row, inside) + (equality ? 0 : 0.05)));
      }

      Result result = Solver.auto().budget(600).seed(trial).solve(problem);

      assertThat(result.status())
          .as(result.message())
          .isEqualTo(noise == 0 ? Status.CONVERGED : Status.BUDGET);
      for (Limit limit : Limits.of(problem)) {
        for (double[] x : calls) {
          double backward = 0;
          for (int j = d - 1; j >= 0; j--) {
            backward += limit.coefficients()[j] * x[j];
          }
          if (limit.equality()) {
            assertThat(backward).isCloseTo(limit.bound(), within(1e-14));
          } else {
            assertThat(Math.max(backward, Vectors.dot(limit.coefficients(), x)))
                .isLessThanOrEqualTo(limit.bound());
          }
        }
      }
      assertThat(calls).allMatch(x -> Arrays.stream(x).allMatch(value -> value >= 0 && value <= 1));
    }
  }

  @Test
  void movesAStartToTheNearestAllowedPointAndPricesTheLimit() {
    Result result = Solver.auto().solve(bowl(3, 1).subjectTo("a + b <= 2"));

    assertThat(result.warnings()).singleElement().asString().contains("was moved");
    assertThat(result.x()).containsExactly(new double[] {0.5, 1.5}, within(1e-7));
    // F* = (3 − t)² / 2 at a total of t.
    assertThat(result.constraints().get(0).price().orElseThrow()).isCloseTo(1, within(1e-5));
    assertThat(Solver.auto().evaluate(bowl(3, 1).subjectTo("a + b <= 2"), 2).x())
        .containsExactly(new double[] {2, 0}, within(1e-12));
  }

  @Test
  void twoInequalitiesMayMakeAnEquality() {
    Result result = Solver.auto().solve(bowl(0, 0).subjectTo("a <= b").subjectTo("b <= a"));

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x()).containsExactly(new double[] {1.5, 1.5}, within(1e-7));
  }

  @Test
  void refusesLimitsThatNoPointMeetsAndNamesOnlyThose() {
    Problem problem =
        never(0, 0).subjectTo("a + b <= 1").subjectTo("a <= 7").subjectTo("a + b >= 2");

    assertThatThrownBy(() -> Solver.auto().solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("no point meets 'a + b <= 1' and 'a + b >= 2'");
  }

  @Test
  void everyOtherSolverIsRefused() {
    for (Solver solver :
        List.of(Solver.named("fd-norm"), Solver.builder().hessian("lbfgs").build())) {
      assertThatThrownBy(() -> solver.solve(never(0, 0).subjectTo("a <= b")))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("'a <= b'");
      assertThatThrownBy(() -> solver.solve(never(0, 0).integer("a")))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("whole or stepped");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1e6, 1e-6, 1e9", "1e-5, 1e8, 1e-7"})
  void findsTheLargestRectangleInACircleInAnyUnits(double length, double area, double radius) {
    Problem problem =
        Problem.maximize(
                "area",
                (x, seed) ->
                    new double[] {
                      area * x[0] / length * x[1], radius * (square(x[0] / length) + square(x[1]))
                    })
            .outputs("area", "reach")
            .from(3 * length, 0.2)
            .subjectTo("reach <= " + 2 * radius);

    Result result = Solver.auto().solve(problem);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.estimate().orElseThrow().mean() / area).isCloseTo(1, within(1e-7));
    assertThat(result.constraints().get(0).price().orElseThrow() * radius / area)
        .isCloseTo(0.5, within(1e-4));
  }

  @Test
  void leavesASaddleThatTheStartLiesOn() {
    Problem problem =
        Problem.minimize(
                "f", (x, seed) -> new double[] {square(x[0] - 1) - square(x[1]), square(x[1])})
            .outputs("f", "g")
            .from(0, 0)
            .subjectTo("g <= 4");

    assertThat(Solver.auto().solve(problem).estimate().orElseThrow().mean())
        .isCloseTo(-4, within(1e-7));
  }

  @Test
  void aKinkIsNotCalledConvergedUnlessItIsTheOptimum() {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem =
          Problem.minimize((x, unused) -> 10 * Math.abs(x[0] - x[1]) + Math.abs(x[0] + x[1] - 8))
              .from(1, 0.5)
              .subjectTo("x1 + x2 <= 6");

      Result result = Solver.auto().budget(3000).seed(seed).solve(problem);

      double gap = result.estimate().orElseThrow().mean() - 2;
      assertThat(gap).isLessThan(result.status() == Status.CONVERGED ? 1e-6 : 0.1);
    }
  }

  @Test
  void copesWithOutputsOfSixDigits() {
    DoubleUnaryOperator printed =
        value -> new BigDecimal(value).round(new MathContext(6)).doubleValue();
    Problem problem =
        Problem.minimize(
                "f",
                (x, seed) ->
                    new double[] {
                      printed.applyAsDouble(x[0] + x[1]),
                      printed.applyAsDouble(square(x[0]) + square(x[1]))
                    })
            .outputs("f", "g")
            .from(0.3, 2)
            .subjectTo("g <= 2");

    Result result = Solver.auto().budget(1500).solve(problem);

    assertThat(result.estimate().orElseThrow().mean()).isCloseTo(-2, within(1e-3));
  }

  @Test
  void anImpossibleLimitEndsEarlyAtTheLeastViolation() {
    Problem problem =
        Problem.minimize("f", (x, seed) -> new double[] {x[0], square(x[0] - 3) + 1})
            .outputs("f", "g")
            .from(1)
            .subjectTo("g <= 0");

    Result result = Solver.auto().budget(10_000).solve(problem);

    assertThat(result.isFeasible()).isFalse();
    assertThat(result.x()[0]).isCloseTo(3, within(1e-3));
    assertThat(result.evaluations()).isLessThan(2000);
  }

  @Test
  void saysWhenTheLimitsLeaveTheObjectiveUnbounded() {
    Problem problem = Problem.minimize((x, seed) -> -x[0]).from(1, 1).subjectTo("x1 <= x2");

    assertThat(Solver.auto().solve(problem).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Tag("slow")
  @Test
  void amidNoiseAimsInsideALimitAndPricesIt() {
    Problem problem =
        Problem.minimize(
                "f",
                (x, seed) ->
                    new double[] {
                      square(x[0] - 1) + square(x[1] - 1),
                      6 - x[0] - x[1] + new Random(seed).nextGaussian()
                    })
            .outputs("f", "g")
            .from(5, 4)
            .subjectTo("g <= 2");
    int held = 0;
    for (int seed = 0; seed < 30; seed++) {
      Result result = Solver.auto().budget(2000).seed(seed).solve(problem);

      assertThat(result.x()).containsExactly(new double[] {2, 2}, within(0.12));
      assertThat(result.constraints().get(0).price().orElseThrow()).isCloseTo(2, within(0.3));
      held += result.x()[0] + result.x()[1] >= 4 ? 1 : 0;
    }
    assertThat(held).isBetween(20, 29);
  }

  @Test
  void climbsOffAPlateauWhereTheChanceOfSuccessIsZero() {
    Problem problem =
        Problem.minimize(
                "cost",
                (x, seed) ->
                    new double[] {x[0], 100 + 10 * new Random(seed).nextGaussian() < x[0] ? 1 : 0})
            .outputs("cost", "enough")
            .from(5)
            .subjectTo("enough >= 0.9");
    for (int seed = 0; seed < 10; seed++) {
      assertThat(Solver.auto().budget(2000).seed(seed).solve(problem).x()[0])
          .isCloseTo(112.8, within(4.0));
    }
  }

  @Test
  void resumesToTheSameBits(@TempDir Path folder) {
    AtomicInteger calls = new AtomicInteger();
    Problem problem =
        Problem.minimize(
                "f",
                (x, seed) ->
                    new double[] {
                      calls.incrementAndGet() * 0 + x[0] + 2 * x[1] + x[2],
                      9 / x[0] + 4 / x[1] + new Random(seed).nextGaussian()
                    })
            .outputs("f", "g")
            .from(5, 4, 1)
            .within(new double[] {1, 1, 0}, Vectors.filled(3, 20))
            .integer("x1")
            .subjectTo("g <= 3")
            .subjectTo("x2 + x3 >= 3");
    Solver solver = Solver.auto().budget(800).seed(3);
    Result whole = solver.solve(problem);
    calls.set(0);

    assertThat(
            solver
                .cancelWhen(() -> calls.get() > 300)
                .solve(problem, folder.resolve("run"))
                .status())
        .isEqualTo(Status.INTERRUPTED);

    assertThat(solver.resume(problem, folder.resolve("run")).x()).containsExactly(whole.x());
    assertThat(calls.get()).isEqualTo(whole.evaluations());
  }
}
