package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Constraint.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitVerdictTest {
  private static final Solver SOLVER = Solver.builder().build().budget(2_000);

  @TempDir Path folder;

  /** The bounds fix the variable, so that the verdict owes nothing to a search. */
  private static Problem fixed(LongToDoubleFunction output, String limit) {
    return Problem.minimize("cost", (x, seed) -> new double[] {x[0], output.applyAsDouble(seed)})
        .outputs("cost", "g")
        .from(3)
        .within(new double[] {3}, new double[] {3})
        .subjectTo(limit);
  }

  private static Constraint check(LongToDoubleFunction output, String limit, int seeds) {
    return SOLVER.evaluate(fixed(output, limit), seeds).constraints().get(0);
  }

  private static double normal(long seed) {
    return new SplittableRandom(seed).nextGaussian();
  }

  @Test
  void withoutNoiseAMillionthOfTheScaleIsAllowedInAnyUnits() {
    for (double unit : new double[] {1e-9, 1, 1e9}) {
      assertThat(check(seed -> unit * (1 + 5e-7), "g <= " + unit, 5).verdict())
          .isEqualTo(Verdict.MET);
      assertThat(check(seed -> unit * (1 + 5e-6), "g <= " + unit, 5).verdict())
          .isEqualTo(Verdict.BROKEN);
      assertThat(check(seed -> unit * (1 - 5e-6), "g = " + unit, 5).verdict())
          .isEqualTo(Verdict.BROKEN);
    }
    assertThat(check(seed -> 1e-9, "g <= 0", 5).verdict()).isEqualTo(Verdict.MET);
    assertThat(check(seed -> 0, "g <= 0", 5).verdict()).isEqualTo(Verdict.MET);
    assertThat(check(seed -> Double.NEGATIVE_INFINITY, "g <= 0", 5).verdict())
        .isEqualTo(Verdict.MET);
  }

  @Test
  void aLimitIsShownFromTheSideOfItsNames() {
    for (String text : new String[] {"g >= 5", "5 <= g", "5 = g"}) {
      Constraint limit = check(seed -> 3, text, 5);
      assertThat(limit.estimate().orElseThrow().mean()).isEqualTo(3);
      assertThat(limit.bound()).isEqualTo(5);
      assertThat(limit.violation()).isEqualTo(2);
    }
  }

  @Test
  void aPriceIsTheGainFromLooseningOrFromRaisingAnEquality() {
    // With the sum held at b, the least cost is (b − 2)² / 2, whose slope at 4 is 2.
    Problem problem =
        Problem.minimize(
                "cost",
                (x, seed) ->
                    new double[] {Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 1, 2), x[0] + x[1]})
            .outputs("cost", "sum")
            .from(4, 3);
    Map.of("sum >= 4", 2.0, "x1 + x2 >= 4", 2.0, "sum = 4", -2.0, "4 = sum", -2.0)
        .forEach(
            (text, price) ->
                assertThat(SOLVER.solve(problem.subjectTo(text)).constraints().get(0).price())
                    .hasValueCloseTo(price, within(1e-3)));
  }

  @Test
  void anEventThatNeverCameIsNotImpossible() {
    Constraint few = check(seed -> 0, "g <= 0.05", 20);
    assertThat(few.verdict()).isEqualTo(Verdict.BORDERLINE);
    // Wilson's upper end is t² / (n + t²), and t is 2.093 for 19 degrees of freedom.
    assertThat(few.estimate().orElseThrow().high()).isCloseTo(0.1797, within(1e-4));
    assertThat(check(seed -> 1, "g >= 0.95", 20).verdict()).isEqualTo(Verdict.BORDERLINE);
    assertThat(SOLVER.solve(fixed(seed -> 0, "g <= 0.05")).constraints().get(0).verdict())
        .isEqualTo(Verdict.MET);
  }

  @Test
  void fourStandardErrorsAreBrokenHoweverFewTheSeeds() {
    int[] calls = {0};
    // The values 0.5 and 1.5 have a mean of 1 and a standard error of 0.5.
    LongToDoubleFunction alternating = seed -> 0.5 + calls[0]++ % 2;
    assertThat(check(alternating, "g <= -1.01", 2).verdict()).isEqualTo(Verdict.BROKEN);
    assertThat(check(alternating, "g <= -0.99", 2).verdict()).isEqualTo(Verdict.BORDERLINE);
  }

  @Test
  void aLimitThatJustHoldsIsSeldomCalledBrokenOrMet() {
    Problem problem = fixed(LimitVerdictTest::normal, "g <= 0");
    long undecided =
        IntStream.range(0, 200)
            .mapToObj(seed -> Solver.builder().build().seed(seed).evaluate(problem, 30))
            .filter(result -> result.constraints().get(0).verdict() == Verdict.BORDERLINE)
            .count();
    assertThat(undecided).isBetween(180L, 198L);
  }

  @Test
  void anInfeasibleAnswerSaysSoFirstAndReopensWhole() throws IOException {
    Problem problem = fixed(seed -> 4 + normal(seed), "g <= 2").subjectTo("x1 <= 7");
    Path run = folder.resolve("run");
    Result result = SOLVER.solve(problem, run);
    assertThat(result.isFeasible()).isFalse();
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message()).startsWith("No feasible point was found").contains("g <= 2");
    assertThat(result.constraints().get(0).violation()).isCloseTo(2, within(0.4));
    assertThat(result.constraints().get(1)).hasToString("x1 <= 7 is met: 3 (exact)");
    assertThat(result.outputs().keySet()).containsExactly("cost", "g");
    assertThat(result.outputs().values()).allMatch(output -> output.samples() == 100);
    assertThat(result.variables()).isEqualTo(Map.of("x1", 3.0));
    assertThat(SOLVER.resume(problem, run).toJson()).isEqualTo(result.toJson());
    assertThat(Files.readAllLines(run.resolve("trace.csv")).get(0)).endsWith(",x1,g <= 2");
  }

  @Test
  void withoutValidationTheSearchsOwnCallsCanCondemnTheAnswer() {
    Solver unvalidated = Solver.builder().build().validation(0);
    assertThat(unvalidated.solve(fixed(seed -> 4, "g <= 2")).isFeasible()).isFalse();
    Result noisy = unvalidated.solve(fixed(LimitVerdictTest::normal, "g <= 1000"));
    assertThat(noisy.constraints().get(0).verdict()).isEqualTo(Verdict.BORDERLINE);
    assertThat(noisy.warnings()).anyMatch(warning -> warning.contains("may not hold"));
  }
}
