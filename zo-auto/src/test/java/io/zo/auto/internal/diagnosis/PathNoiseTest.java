package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.testing.internal.Runs;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathNoiseTest {
  @Test
  void itsSquareIsUnbiasedForIndependentErrors() {
    SplittableRandom errors = new SplittableRandom(1);

    double meanSquare =
        IntStream.range(0, 4_000)
            .mapToDouble(
                seed ->
                    Math.pow(
                        measure(x -> Math.exp(x) + 1e-3 * errors.nextGaussian(), seed).level(), 2))
            .average()
            .orElseThrow();

    assertThat(meanSquare).isCloseTo(1e-6, withinPercentage(8));
  }

  @Test
  void findsOnlyRoundingOnASmoothPath() {
    PathNoise noise = measure(Math::exp, 1);

    assertThat(noise.quantized()).isFalse();
    assertThat(noise.level()).isBetween(Math.ulp(Math.E), 4 * Math.ulp(Math.E));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void findsTheOrderOfAStaircasesHeight(int seed) {
    PathNoise noise = measure(x -> Math.rint(1e4 * Math.exp(x)) / 1e4, seed);

    assertThat(noise.quantized()).isTrue();
    assertThat(noise.level()).isBetween(1e-6, 1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void doesNotTakeTheEdgeOfAPenaltyForNoise(int seed) {
    assertThat(measure(x -> x > 1 ? 1e10 : Math.exp(x), seed).level()).isLessThan(1e-14);
    assertThat(measure(x -> x < 1 ? 1e10 : Math.exp(x), seed).level()).isLessThan(1e-14);
  }

  private static PathNoise measure(DoubleUnaryOperator path, int seed) {
    double[] one = {1};
    return PathNoise.at(one, one, 0, path.applyAsDouble(1), Runs.along(path, seed));
  }
}
