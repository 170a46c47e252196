package io.zo.numerics.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
  /** The mean is 5, and the squared deviations sum to 32. */
  private static final double[] VALUES = {9, 4, 2, 4, 5, 4, 7, 5};

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void aStandardErrorHoldsAtAnyScale(double scale) {
    double[] values = Vectors.times(scale, VALUES);

    assertThat(Samples.standardError(values, Samples.mean(values)))
        .isCloseTo(scale * Math.sqrt(32.0 / 7 / 8), withinPercentage(1e-12));
  }

  @Test
  void orderStatisticsAreThoseOfTheSortedSample() {
    assertThat(Samples.median(Arrays.stream(VALUES))).isEqualTo(4.5);
    assertThat(Samples.quantile(VALUES, 0)).isEqualTo(2);
    assertThat(Samples.quantile(VALUES, 0.85)).isEqualTo(7);
    assertThat(Samples.quantile(new double[] {3, 1, 2}, new int[] {6, 1, 2}, 0.5)).isEqualTo(3);
  }

  @Test
  void aQuantileOrdersTiesSignsAndFailuresAsSortingDoes() {
    double[] values =
        new SplittableRandom(1)
            .ints(201, -20, 20)
            .mapToDouble(i -> i % 7 == 0 ? i / 0.0 : i / 4.0)
            .toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();

    assertThat(
            IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> Samples.quantile(values, i / 200.0))
                .toArray())
        .isEqualTo(sorted);
  }
}
