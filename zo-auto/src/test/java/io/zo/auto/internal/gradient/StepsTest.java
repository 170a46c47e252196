package io.zo.auto.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Box;
import io.zo.api.Stencil;
import io.zo.testing.internal.FunctionOracle;
import io.zo.testing.internal.Runs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StepsTest {
  private static final double[] ONE = {1};
  private static final int[] SEED = {1};

  @Test
  void theCentralStepBalancesErrorAndBias() {
    double step = Steps.central(1e-6, 4, 2);

    assertThat(1e-6 / step).isCloseTo(4.0 / 2 * step * step / 6, within(1e-15));
  }

  @Test
  void aSmoothPathGetsOneProbeAndSixDigits() {
    FunctionOracle oracle = oracle((x, seed) -> Math.exp(x[0]));
    Stencil stencil = started(oracle).stencil(ONE);

    assertThat(stencil.offsets().size()).isEqualTo(1);
    assertThat(slope(stencil, oracle)).isCloseTo(Math.E, within(1e-6));
  }

  @Test
  void aRoundedPathGetsCentralStepsThatSeeThroughTheRounding() {
    FunctionOracle oracle = oracle((x, seed) -> Math.rint(1e4 * Math.exp(x[0])) / 1e4);
    Stencil stencil = started(oracle).stencil(ONE);

    assertThat(stencil.offsets().size()).isEqualTo(2);
    assertThat(slope(stencil, oracle)).isCloseTo(Math.E, within(1e-2));
  }

  @Test
  void stepsWidenOnAPlateauUntilTheyFindASlope() {
    FunctionOracle oracle = oracle((x, seed) -> (x[0] > 20 ? 1 : 2) + seed % 3);
    AdaptiveDifference estimator = started(oracle);

    double slope = slope(estimator.stencil(ONE), oracle);
    for (int tries = 0; slope == 0; tries++) {
      assertThat(tries).isLessThan(30);
      assertThat(estimator.refine(ONE)).isTrue();
      slope = slope(estimator.stencil(ONE), oracle);
    }

    assertThat(slope).isNegative();
  }

  private static FunctionOracle oracle(FunctionOracle.Function function) {
    return new FunctionOracle(function, Box.unbounded(1), 10_000);
  }

  private static AdaptiveDifference started(FunctionOracle oracle) {
    return Runs.started(new AdaptiveDifference(), oracle, ONE, Map.of());
  }

  private static double slope(Stencil stencil, FunctionOracle oracle) {
    double center = oracle.values(ONE, SEED)[0];
    double[] values = oracle.values(ONE, stencil.offsets(), SEED)[0];
    stencil.observe(center, values);
    return stencil.gradient(center, values)[0];
  }

  @Test
  void stepsThatChangeWithinAnIterationRestartTheHessian() {
    FunctionOracle oracle =
        new FunctionOracle(
            (x, seed) -> x[0] * x[0] + seed % 7 + (x[0] > 50 ? 500 : 0), Box.unbounded(1), 100_000);
    AdaptiveDifference estimator =
        Runs.started(new AdaptiveDifference(), oracle, new double[] {1}, Map.of());
    estimator.stencil(new double[] {1});
    assertThat(estimator.refine(new double[] {1})).isFalse();

    // The variable has outgrown its survey, so the steps are chosen anew.
    estimator.stencil(new double[] {49});
    assertThat(estimator.refine(new double[] {49})).isTrue();
    assertThat(estimator.refine(new double[] {49})).isFalse();
  }
}
