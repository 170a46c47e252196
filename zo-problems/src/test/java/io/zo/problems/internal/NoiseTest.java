package io.zo.problems.internal;

import static io.zo.problems.internal.Fixtures.problem;
import static io.zo.problems.internal.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.Problem;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseTest {
  /** Large, so that a missing correction would shift the mean by dozens of standard errors. */
  private static final double SIGMA = 2;

  @ParameterizedTest
  @ValueSource(strings = {"abs-normal", "rel-normal", "rel-independent"})
  void isUnbiased(String noise) throws Exception {
    Problem problem = problem("cube", Map.of("noise", noise, "sigma", SIGMA));
    sample(problem, problem.start()).assertMeanIs(problem.trueValue(problem.start()).orElseThrow());
  }

  @Test
  void absoluteNoiseReachesAllThirtyResidualsOfCube() throws Exception {
    Problem problem = problem("cube", Map.of("noise", "abs-normal", "sigma", SIGMA));
    assertThat(sample(problem, LeastSquaresFamily.filled(20, 1)).variance())
        .isCloseTo(30 * 2 * Math.pow(SIGMA, 4), withinPercentage(5));
  }

  @Test
  void relativeNoiseHasTheVarianceOfItsFormula() throws Exception {
    Problem problem = problem("rosenbrock", Map.of("noise", "rel-normal", "sigma", 0.5));
    // At the origin the residuals are 0 and 1, and Var (1 + z)² = 4σ² + 2σ⁴.
    assertThat(sample(problem, new double[2]).variance())
        .isCloseTo(1.125 / (1.25 * 1.25), withinPercentage(5));
  }

  /** At its start, linear-full-rank has F = 72 and F* = 36. */
  @Test
  void lognormalNoiseScalesTheGapAlone() throws Exception {
    Problem problem =
        problem("linear-full-rank", Map.of("noise", "lognormal-independent", "sigma", 0.5));
    Fixtures.Sample sample = sample(problem, problem.start());
    sample.assertMeanIs(72);
    assertThat(sample.variance()).isCloseTo(36 * 36 * Math.expm1(0.25), withinPercentage(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rel-independent", "lognormal-independent"})
  void aCommonSeedCancelsNoIndependentNoise(String noise) throws Exception {
    Problem problem = problem("rosenbrock", Map.of("noise", noise, "sigma", 0.1));
    double[] x = {2, 1};
    double[] next = {2, Math.nextUp(1.0)};
    double squares = 0;
    for (int seed = 1; seed <= 20_000; seed++) {
      double rise =
          problem.objective().evaluate(next, seed) - problem.objective().evaluate(x, seed);
      squares += rise * rise;
    }
    assertThat(squares / 20_000).isCloseTo(2 * sample(problem, x).variance(), withinPercentage(6));
  }

  @Test
  void isOffByDefault() throws Exception {
    Problem problem = problem("rosenbrock", Map.of("sigma", SIGMA));
    assertThat(problem.objective().evaluate(new double[2], 7)).isEqualTo(1);
  }
}
