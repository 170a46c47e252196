package io.zo.numerics.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  /** The eigenvalues are 3 along (1, 1), and −1 along (1, −1). */
  @Test
  void dropsTheNegativeCurvatureOfASaddle() {
    DMatrixRMaj saddle = DMatrixRMaj.wrap(2, 2, new double[] {1, 2, 2, 1});

    Spectrum spectrum = Spectrum.of(saddle).orElseThrow();

    assertThat(Arrays.stream(spectrum.values()).sorted().toArray())
        .containsExactly(new double[] {-1, 3}, within(1e-14));
    assertThat(spectrum.positivePart().getData())
        .containsExactly(new double[] {1.5, 1.5, 1.5, 1.5}, within(1e-14));
    assertThat(saddle.getData()).containsExactly(1, 2, 2, 1);
  }

  @Test
  void aMatrixThatIsNotFiniteHasNone() {
    assertThat(Spectrum.of(DMatrixRMaj.wrap(1, 1, new double[] {Double.NaN}))).isEmpty();
  }
}
