package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.testing.internal.Runs;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each segment covers at least 0.875 to 1.125. */
class NonsmoothnessDetectionTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.97, 1.003, 1.11})
  void findsAJumpAndItsHeight(double place) {
    Nonsmoothness found = detect(x -> x * x + (x > place ? 0.3 : 0)).orElseThrow();

    assertThat(found.isJump()).isTrue();
    assertThat(found.magnitude()).isBetween(0.149, 0.301);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.97, 1.003, 1.11})
  void tellsAKinkFromAJump(double place) {
    assertThat(detect(x -> Math.abs(x - place)).orElseThrow().isJump()).isFalse();
  }

  @Test
  void findsNothingOnASmoothPath() {
    assertThat(detect(x -> x * x)).isEmpty();
    assertThat(detect(x -> Math.exp(5 * x))).isEmpty();
    assertThat(detect(x -> Math.sin(20 * x))).isEmpty();
  }

  @Test
  void overlooksAKinkThatCurvatureOutweighsAndTheEdgeOfAPenalty() {
    assertThat(detect(x -> 10 * x * x + 0.1 * Math.abs(x - 0.97))).isEmpty();
    assertThat(detect(x -> x > 1.1 ? 1e10 : x * x)).isEmpty();
  }

  private static Optional<Nonsmoothness> detect(DoubleUnaryOperator path) {
    double[] one = {1};
    return NonsmoothnessDetection.detect(one, one, 1, 1e-15, Runs.along(path, 1));
  }
}
