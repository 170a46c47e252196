package io.zo.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ErrorEstimationTest {
  private final Random random = new Random(3);

  @Test
  void findsPlainNoise() {
    ErrorModel errors = estimate(u -> Fits.truth(u) + 0.1 * random.nextGaussian());

    assertThat(errors.noise()).isCloseTo(0.1, withinPercentage(15));
    assertThat(errors.growth()).isLessThan(0.03);
    assertThat(errors.misfit()).isLessThan(0.02);
  }

  @Test
  void findsNoiseThatGrowsWithTheValue() {
    ErrorModel errors =
        estimate(
            u -> Fits.truth(u) + 0.1 * (1 + 0.2 * (Fits.truth(u) - 7)) * random.nextGaussian());

    assertThat(errors.noise()).isCloseTo(0.1, withinPercentage(20));
    assertThat(errors.growth()).isBetween(0.1, 0.4);
    assertThat(errors.misfit()).isLessThan(0.02);
  }

  @Test
  void takesACubicForMisfit() {
    // This is 0.2 r³ cos 3θ, whose standard deviation at one radius is 0.2 / √2.
    ErrorModel errors =
        estimate(
            u ->
                Fits.truth(u)
                    + 0.2 * u[0] * (u[0] * u[0] - 3 * u[1] * u[1])
                    + 0.02 * random.nextGaussian());

    assertThat(errors.misfit()).isCloseTo(0.2 / Math.sqrt(2), withinPercentage(35));
    assertThat(errors.noise()).isBetween(0.01, 0.04);
  }

  /** Alternates the fit and its errors as a run does, from errors that favour no answer. */
  private static ErrorModel estimate(ToDoubleFunction<double[]> value) {
    Window window = Fits.window(600, value);
    ErrorModel errors = new ErrorModel(1, 0, 0.3);
    Regression fit = Fits.fit(window, errors, false);
    for (int pass = 0; pass < 10; pass++) {
      errors = ErrorEstimation.of(fit, errors, NoiseKind.INDEPENDENT);
      fit = Fits.refit(window, fit.quadratic(), errors, false);
    }
    return errors;
  }
}
