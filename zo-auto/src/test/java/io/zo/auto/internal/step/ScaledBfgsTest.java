package io.zo.auto.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.testing.internal.Runs;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case holds for the dense model and for the limited-memory one. */
class ScaledBfgsTest {
  private static final double[] ONES = {1, 1};
  private static final double[] ZERO = {0, 0};

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void beginsWithNewtonsStepWhereTheGradientVanishes(int denseLimit) {
    ScaledBfgs hessian = started(denseLimit);
    hessian.observe(ZERO, Terrain.smooth(ONES, new double[] {2, 5}));

    assertThat(hessian.multiply(ONES)).containsExactly(new double[] {0.5, 0.2}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void withoutCurvatureStepsThreeTypicalSizes(int denseLimit) {
    ScaledBfgs hessian = started(denseLimit);
    double[] gradient = {0.3, 400};
    hessian.observe(gradient, Terrain.smooth(new double[] {10, 0.01}, ZERO));

    // In typical sizes the gradient is (3, 4), so the step is 3 (0.6, 0.8).
    assertThat(hessian.multiply(gradient)).containsExactly(new double[] {18, 0.024}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void conjugateStepsRecoverTheInverseOfAQuadratic(int denseLimit) {
    ScaledBfgs hessian = started(denseLimit);
    // The Hessian is [2 1; 1 3], whose inverse is [3 −1; −1 2] / 5.
    hessian.update(CurvaturePair.of(new double[] {1, 0}, new double[] {2, 1}));
    hessian.update(CurvaturePair.of(new double[] {1, -2}, new double[] {0, -5}));

    assertThat(hessian.multiply(new double[] {5, 0}))
        .containsExactly(new double[] {3, -1}, within(1e-12));
    assertThat(hessian.multiply(new double[] {0, 5}))
        .containsExactly(new double[] {-1, 2}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void keepsItsPairsUntilTheCurvatureCollapses(int denseLimit) {
    ScaledBfgs hessian = started(denseLimit);
    hessian.observe(ZERO, Terrain.smooth(ONES, ONES));
    hessian.update(CurvaturePair.of(new double[] {1, 0}, new double[] {4, 0}));

    hessian.observe(ZERO, Terrain.smooth(ONES, Vectors.filled(2, 1e-2)));
    // The pair sets the scale of the axis that it did not touch, too.
    assertThat(hessian.multiply(ONES)).containsExactly(Vectors.filled(2, 0.25), within(1e-12));

    hessian.observe(ZERO, Terrain.smooth(ONES, Vectors.filled(2, 1e-4)));
    assertThat(hessian.multiply(ONES)).containsExactly(Vectors.filled(2, 1e4), within(1e-3));
  }

  private static ScaledBfgs started(int denseLimit) {
    return Runs.started(
        new ScaledBfgs(), 2, false, Map.of("dense-limit", String.valueOf(denseLimit)));
  }
}
