package io.zo.auto.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.Spread;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** With H = I and s = (1, 0), the expected change is (1, 0), and "across" is the second axis. */
class FilteredPairTest {
  private static final CurvaturePair EXPECTED =
      CurvaturePair.of(new double[] {1, 0}, new double[] {1, 0});

  /** The covariance diag(0.5, 0.6), once the four vectors' sum of squares is divided by 3. */
  private static final Spread NOISE =
      Spread.about(
          new double[2],
          List.of(
              new double[] {Math.sqrt(1.5), 0},
              new double[] {0, Math.sqrt(1.8)},
              new double[2],
              new double[2]));

  @Test
  void weighsASmallSurpriseByThePriors() {
    FilteredPair filtered = filter(NOISE, 1.4, 0.4);

    // The weights are 0.5 / (0.5 + 0.5) and 0.2 / (0.2 + 0.6).
    assertThat(filtered.pair().gradientChange())
        .containsExactly(new double[] {1.2, 0.1}, within(1e-14));
    assertThat(filtered.along()).isCloseTo(0.4, within(1e-14));
    assertThat(filtered.alongNoise()).isCloseTo(0.5, within(1e-14));
    assertThat(filtered.error()).isCloseTo(0.5 * 0.5 + 0.25 * 0.6, within(1e-14));
  }

  @Test
  void believesASurpriseFarAboveTheNoise() {
    // The weights are 1 − 0.5 / 10² and 1 − 0.6 / 2².
    assertThat(filter(NOISE, 11, 2).pair().gradientChange())
        .containsExactly(new double[] {10.95, 1.7}, within(1e-13));
  }

  @Test
  void leavesAnExactPairAlone() {
    assertThat(filter(Spread.NONE, 1.4, 0.4).pair().gradientChange()).containsExactly(1.4, 0.4);
  }

  private static FilteredPair filter(Spread noise, double... measured) {
    return FilteredPair.of(EXPECTED, measured, noise, 1, new Metric(UnaryOperator.identity()));
  }
}
