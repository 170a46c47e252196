package io.zo.auto.internal.gradient;

import io.zo.api.Stencil;
import io.zo.api.Terrain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** A way of choosing difference steps, fit for one kind of sample path. */
interface Steps {

  /**
   * Returns the stencil for the iteration at x, revised by what the last one showed.
   *
   * @param lengths raised in place where that showed one to be too short
   */
  Stencil stencil(double[] x, double[] lengths);

  Terrain terrain(double[] lengths);

  /** Tells whether the iterate has left the ground on which these steps were chosen. */
  boolean isOutdated(double[] lengths);

  /** Returns the scheme and the steps, as the end of a sentence. */
  String describe();

  /**
   * Returns the central step that balances an error ε in each value against the bias F‴h²/6, where
   * F‴ is taken to be the curvature over the length.
   */
  static double central(double error, double curvature, double length) {
    return Math.max(
        1e-9 * length, Math.min(0.6 * length, Math.cbrt(6 * length * (error / curvature))));
  }

  /** Returns "a step of 0.4", or "steps of 0.1 to 3". */
  static String inWords(double[] steps) {
    String least = twoDigits(Arrays.stream(steps).min().orElseThrow());
    String most = twoDigits(Arrays.stream(steps).max().orElseThrow());
    return least.equals(most) ? "a step of " + least : "steps of " + least + " to " + most;
  }

  private static String twoDigits(double step) {
    BigDecimal rounded = BigDecimal.valueOf(step).round(new MathContext(2)).stripTrailingZeros();
    return step >= 1e-4 && step < 1e6
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.1e", step);
  }
}
