package io.zo.numerics.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointKeyTest {
  @Test
  void equalCoordinatesMakeEqualKeys() {
    assertThat(new PointKey(new double[] {-0.0, 1.5}))
        .isEqualTo(new PointKey(new double[] {0, 1.5}))
        .hasSameHashCodeAs(new PointKey(new double[] {0, 1.5}))
        .isNotEqualTo(new PointKey(new double[] {0, Math.nextUp(1.5)}))
        .isNotEqualTo(new PointKey(new double[] {0}));
  }

  /** Of 10,000 random hashes, two agree about once in a hundred tries. */
  @Test
  void neighboursHashApart() {
    assertThat(distinctHashes(i -> 0.5 + i * Math.ulp(0.5))).isGreaterThan(9_990);
    assertThat(distinctHashes(i -> i * 1e-8)).isGreaterThan(9_990);
    assertThat(distinctHashes(i -> i - 50)).isGreaterThan(9_990);
  }

  private static long distinctHashes(IntToDoubleFunction axis) {
    return IntStream.range(0, 10_000)
        .map(
            i ->
                new PointKey(
                        new double[] {axis.applyAsDouble(i / 100), axis.applyAsDouble(i % 100)})
                    .hashCode())
        .distinct()
        .count();
  }
}
