package io.zo.problems.internal;

import static io.zo.problems.internal.Fixtures.problem;
import static io.zo.problems.internal.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.Problem;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoughBowlTest {
  /** With d = 4, σ = 0.5 and F = 16, the variances are d σ²/2, σ² and F² (exp σ² − 1). */
  @ParameterizedTest
  @CsvSource({"ripple, 0.5", "abs-independent, 0.25", "lognormal-independent, 72.71"})
  void hasTheMomentsOfItsFormula(String noise, double variance) throws Exception {
    Problem problem = problem("bowl", Map.of("noise", noise));
    Fixtures.Sample sample = sample(problem, problem.start());
    assertThat(problem.trueValue(problem.start())).hasValue(16);
    sample.assertMeanIs(16);
    assertThat(sample.variance()).isCloseTo(variance, withinPercentage(8));
  }
}
