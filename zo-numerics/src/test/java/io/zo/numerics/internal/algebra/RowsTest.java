package io.zo.numerics.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 11})
  void aCombinationHasTheBitsOfAddingEachRowInTurn(int count) {
    double[][] rows = gaussian(count, 37);
    double[] weights = Matrices.gaussian(count, random);
    double[] sum = new double[37];
    for (int k = 0; k < count; k++) {
      Vectors.addTo(sum, weights[k], rows[k]);
    }

    assertThat(Rows.combination(weights, rows)).isEqualTo(sum);
  }

  @Test
  void normalEquationsOfRowsHaveTheInverseThatEjmlFinds() {
    double[][] rows = gaussian(300, 6);
    DMatrixRMaj inverse =
        CommonOps_DDRM.multTransA(4, new DMatrixRMaj(rows), new DMatrixRMaj(rows), null);
    CommonOps_DDRM.invert(inverse);
    NormalEquations equations = new NormalEquations(6);
    equations.addRows(rows, Vectors.filled(300, 4));

    assertThat(equations.factor()).isTrue();
    assertThat(Arrays.stream(equations.inverse()).flatMapToDouble(Arrays::stream).toArray())
        .containsExactly(inverse.data, within(1e-17));
    assertThat(equations.variances(rows))
        .isEqualTo(Arrays.stream(rows).mapToDouble(equations::variance).toArray());
  }

  @Test
  void factoringTellsOfAMatrixThatIsNotPositiveDefinite() {
    assertThat(new NormalEquations(new double[][] {{1, 2}, {2, 1}}).factor()).isFalse();
    assertThat(new NormalEquations(new double[][] {{1, 1}, {1, 1}}).factor()).isFalse();
    assertThat(new NormalEquations(new double[][] {{Double.NaN}}).factor()).isFalse();
  }

  private double[][] gaussian(int count, int length) {
    return Stream.generate(() -> Matrices.gaussian(length, random))
        .limit(count)
        .toArray(double[][]::new);
  }
}
