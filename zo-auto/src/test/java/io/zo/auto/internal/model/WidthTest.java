package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WidthTest {
  /** It has 30 calls for 6 terms. */
  private final Regression fit = Fits.exact(Fits::truth);

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 5})
  void goesHalfWayToTheLeastError(double misfit) {
    // (1 / 5 + m² ρ⁶) / ρ² is least where ρ⁶ = 1 / (10 m²).
    double best = Math.pow(10 * misfit * misfit, -1.0 / 6);

    assertThat(Width.factor(fit, new ErrorModel(1, 0, misfit), 0, false))
        .isCloseTo(Math.sqrt(best), withinPercentage(2.5));
  }

  @Test
  void stopsWideningWhereTheNoiseGrowsAsFastAsTheSignal() {
    // The mean curvature is 2, and (1 + 4ρ²) / ρ is least at ρ = 1 / 2.
    assertThat(Width.factor(fit, new ErrorModel(1, 4, 0), 0, false))
        .isCloseTo(Math.sqrt(0.5), withinPercentage(2.5));
  }

  @Test
  void narrowsWideProbesBeforeTheirMisfitShows() {
    assertThat(Width.factor(fit, new ErrorModel(0.01, 0, 0), 1, false)).isLessThan(0.6);
    assertThat(Width.factor(fit, new ErrorModel(0.01, 0, 0), 1e-6, false)).isGreaterThan(1.9);
  }
}
