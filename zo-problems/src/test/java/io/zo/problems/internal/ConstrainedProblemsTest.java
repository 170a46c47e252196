package io.zo.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.problems.Constrained;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every problem with limits, the simulation, the expectations and the optimum agree. */
class ConstrainedProblemsTest {
  static Stream<Named<ConstrainedModel>> models() {
    return Fixtures.FAMILIES.stream()
        .filter(family -> Constrained.names().contains(family.name()))
        .map(family -> Named.of(family.name(), (ConstrainedModel) family));
  }

  static Stream<Named<NonlinearProgram>> programs() {
    return HockSchittkowskiTable.PROGRAMS.stream().map(one -> Named.of("" + one.number(), one));
  }

  @ParameterizedTest
  @MethodSource("models")
  void sampleMeansMatchTheExpectations(ConstrainedModel model) throws Exception {
    Problem problem = model.create();
    double[] between = model.solution();
    Arrays.setAll(between, j -> 0.9 * between[j] + 0.1 * problem.start()[j]);
    for (double[] x : List.of(model.solution(), between)) {
      for (int k = 0; k < problem.outputs().size(); k++) {
        Problem ofOutput = problem.optimizing(problem.outputs().get(k));
        double expected = problem.trueOutputs(x).orElseThrow()[k];
        Fixtures.Sample sample = Fixtures.sample(ofOutput, x);
        double error = Math.sqrt(sample.variance() / sample.size());
        assertThat(sample.mean()).isCloseTo(expected, within(3.5 * error + 1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void noPointWithinTheLimitsBeatsTheOptimum(ConstrainedModel model) {
    Problem problem = model.create();
    assertThat(violation(problem, model.solution())).isLessThan(1e-12);
    var random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 3000; trial++) {
      double radius = Math.pow(10, -(trial % 3) - 1);
      double[] moved =
          Arrays.stream(model.solution())
              .map(value -> value + (value + 0.1) * random.nextDouble(-radius, radius))
              .toArray();
      double[] x = problem.box().clamp(moved);
      double sum = model instanceof Shares ? Arrays.stream(x).sum() : 1;
      Arrays.setAll(x, j -> x[j] / sum);
      if (violation(problem, x) < 1e-12) {
        compared++;
        assertThat(problem.trueValue(x).orElseThrow())
            .isGreaterThan(problem.optimum().orElseThrow());
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void startsBreakALimitOrLieOnAPlateauOrAreDear() {
    Problem staffing = Constrained.problem("staffing");
    assertThat(violation(staffing, staffing.start())).isCloseTo(5 - 2, within(1e-9));
    Problem capacity = Constrained.problem("capacity");
    assertThat(capacity.trueOutputs(capacity.start()).orElseThrow()[1]).isLessThan(1e-6);
    for (String name : List.of("fill-rate", "capacity", "shares")) {
      Problem problem = Constrained.problem(name);
      assertThat(problem.trueValue(problem.start()).orElseThrow())
          .isGreaterThan(1.15 * problem.optimum().orElseThrow());
    }
  }

  /** The book gives some solutions to only seven digits. */
  @ParameterizedTest
  @MethodSource("programs")
  void thePublishedSolutionIsFeasibleAndGivesThePublishedValue(NonlinearProgram program) {
    Problem problem = Fixtures.problem("hock-schittkowski", Map.of("number", program.number()));
    double[] x = program.solution();
    double optimum = problem.optimum().orElseThrow();
    assertThat(problem.trueValue(x).orElseThrow())
        .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    assertThat(violation(problem, x)).isLessThan(5e-5);
    assertThat(problem.box().clamp(x)).isEqualTo(x);
  }

  /** Problem 14 has 1 − x1²/4 − x2² ≥ 0 and x1 − 2 x2 = −1, and starts at (2, 2). */
  @Test
  void linearLimitsCanBeOutputs() {
    Problem problem =
        Fixtures.problem("hock-schittkowski", Map.of("number", 14, "linear-limits", "outputs"));
    assertThat(problem.constraints()).containsExactly("c1 >= 0", "c2 = 0");
    assertThat(problem.trueOutputs(problem.start()).orElseThrow()).containsExactly(1, -4, 1);
  }

  @Test
  void anUnknownProblemIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> Constrained.problem("queue"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("staffing, fill-rate, capacity, shares, not queue");
    assertThatThrownBy(() -> Constrained.hockSchittkowski(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("100, 113, not 1");
  }

  private static double violation(Problem problem, double[] x) {
    double[] outputs = problem.trueOutputs(x).orElseThrow();
    return Limits.of(problem).stream()
        .mapToDouble(
            limit -> {
              double residual = limit.residual(limit.onOutputs() ? outputs : x);
              return limit.equality() ? Math.abs(residual) : residual;
            })
        .max()
        .orElseThrow();
  }
}
