package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.numerics.internal.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class FrameTest {
  private final Frame frame = new Frame(new DMatrixRMaj(new double[][] {{3, 4}, {0, 2}}));

  @Test
  void mapsOffsetsAndGradientsBothWays() {
    assertThat(frame.reach()).containsExactly(new double[] {5, 2}, within(1e-14));
    assertThat(frame.toOffset(new double[] {1, 2})).containsExactly(11, 4);
    assertThat(frame.toLocal(new double[] {11, 4}))
        .containsExactly(new double[] {1, 2}, within(1e-14));
    assertThat(frame.gradientToLocal(new double[] {1, 2})).containsExactly(3, 8);
    assertThat(frame.gradientFromLocal(new double[] {3, 8}))
        .containsExactly(new double[] {1, 2}, within(1e-14));
  }

  @Test
  void takesVariablesOfAnyUnits() {
    Frame wide = new Frame(new DMatrixRMaj(new double[][] {{3e100, 4e100}, {0, 2e-100}}));

    assertThat(wide.toLocal(new double[] {11e100, 4e-100}))
        .containsExactly(new double[] {1, 2}, within(1e-14));
  }

  @Test
  void aStretchKeepsEachReachInItsRange() {
    Frame next =
        frame.stretched(CommonOps_DDRM.diag(2, 2), new double[] {0, 6}, new double[] {7, 100});

    assertThat(next.reach()).containsExactly(new double[] {7, 6}, within(1e-14));
    double[] u = {1, -2};
    assertThat(frame.toOffset(Matrices.times(frame.from(next), u)))
        .containsExactly(new double[] {-7, -12}, within(1e-13));
  }

  @Test
  void aFlatFrameIsNotFinite() {
    assertThat(frame.isFinite()).isTrue();
    assertThat(new Frame(new DMatrixRMaj(new double[][] {{1, 0}, {2, 0}})).isFinite()).isFalse();
  }
}
