package io.zo.auto.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Box;
import io.zo.testing.internal.FunctionOracle;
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
  void findsAJump(double place) {
    Nonsmoothness found = detect(x -> x * x + (x > place ? 0.3 : 0)).orElseThrow();

    assertThat(found.isJump()).isTrue();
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

  @Test
  void findsRipplesWhosePhaseDependsOnTheSeed() {
    double[] one = {1};
    FunctionOracle rippled =
        new FunctionOracle(
            (x, seed) -> x[0] * x[0] + 0.5 * Math.sin(200 * x[0] + seed), Box.unbounded(1), 999);
    FunctionOracle tilted =
        new FunctionOracle((x, seed) -> x[0] * x[0] + x[0] * Math.sin(seed), Box.unbounded(1), 999);

    assertThat(NonsmoothnessDetection.detect(one, one, 6, 1e-15, false, Runs.of(rippled, one, 1)))
        .contains(Nonsmoothness.RIPPLE);
    assertThat(NonsmoothnessDetection.detect(one, one, 6, 1e-15, false, Runs.of(tilted, one, 1)))
        .isEmpty();
  }

  private static Optional<Nonsmoothness> detect(DoubleUnaryOperator path) {
    double[] one = {1};
    return NonsmoothnessDetection.detect(one, one, 1, 1e-15, false, Runs.along(path, 1));
  }
}
