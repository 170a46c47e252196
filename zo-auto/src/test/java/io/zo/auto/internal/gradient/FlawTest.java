package io.zo.auto.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.testing.internal.Runs;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each hunt covers at least 0.875 to 1.125. */
class FlawTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.97, 1.003, 1.11})
  void findsAJumpAndItsHeight(double place) {
    Flaw flaw = hunt(x -> x * x + (x > place ? 0.3 : 0)).orElseThrow();

    assertThat(flaw.isJump()).isTrue();
    assertThat(flaw.size()).isBetween(0.149, 0.301);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.97, 1.003, 1.11})
  void tellsAKinkFromAJump(double place) {
    assertThat(hunt(x -> Math.abs(x - place)).orElseThrow().isJump()).isFalse();
  }

  @Test
  void findsNothingOnASmoothPath() {
    assertThat(hunt(x -> x * x)).isEmpty();
    assertThat(hunt(x -> Math.exp(5 * x))).isEmpty();
    assertThat(hunt(x -> Math.sin(20 * x))).isEmpty();
  }

  @Test
  void overlooksAKinkThatCurvatureOutweighsAndTheEdgeOfAPenalty() {
    assertThat(hunt(x -> 10 * x * x + 0.1 * Math.abs(x - 0.97))).isEmpty();
    assertThat(hunt(x -> x > 1.1 ? 1e10 : x * x)).isEmpty();
  }

  private static Optional<Flaw> hunt(DoubleUnaryOperator path) {
    double[] one = {1};
    return Flaw.hunt(one, one, 1, 1e-15, Runs.along(path, 1));
  }
}
