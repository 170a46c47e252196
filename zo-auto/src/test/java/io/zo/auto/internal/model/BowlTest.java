package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Vectors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class BowlTest {
  private static final double[] NO_LIMITS = {};

  private final Bowl bowl = Bowl.of(Fits.exact(Fits::truth)).orElseThrow();

  @Test
  void takesNewtonsStepWhenNothingHoldsIt() {
    assertThat(bowl.step(10, 0, List.of(), NO_LIMITS))
        .containsExactly(new double[] {2, -1}, within(1e-6));
  }

  @Test
  void slidesAlongALimitToTheLeastValueOnIt() {
    // Where u₀ = 1, the value is 5 + u₁ + u₁². Clipping Newton's step would give u₁ = −1.
    assertThat(bowl.step(10, 0, List.of(new double[] {1, 0}), new double[] {1}))
        .containsExactly(new double[] {1, -0.5}, within(1e-6));
  }

  @Test
  void stopsInACorner() {
    List<double[]> rows = List.of(new double[] {1, 0}, new double[] {0, -1});

    assertThat(bowl.step(10, 0, rows, new double[] {1, 0.2}))
        .containsExactly(new double[] {1, -0.2}, within(1e-6));
  }

  @Test
  void isHeldBackByTheRadiusAndByMisfit() {
    assertThat(Vectors.norm(bowl.step(0.5, 0, List.of(), NO_LIMITS))).isBetween(0.35, 0.5);
    assertThat(Vectors.norm(bowl.step(10, 10, List.of(), NO_LIMITS))).isBetween(0.3, 0.7);
  }

  @Test
  void goesDownhillOnASaddle() {
    Bowl saddle = Bowl.of(Fits.exact(u -> u[0] * u[0] + u[1] - u[1] * u[1])).orElseThrow();

    double[] step = saddle.step(10, 0, List.of(), NO_LIMITS);

    assertThat(step[0]).isCloseTo(0, within(1e-6));
    assertThat(step[1]).isBetween(-2.0, -0.4);
  }

  @Test
  void aFullStretchMakesItRoundAndKeepsTheVolume() {
    DMatrixRMaj hessian = Fits.TRUTH.transformed(bowl.stretch(1, 1)).hessian();

    assertThat(hessian.getData())
        .containsExactly(new double[] {Math.sqrt(3), 0, 0, Math.sqrt(3)}, within(1e-6));
  }
}
