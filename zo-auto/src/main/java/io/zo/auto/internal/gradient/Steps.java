package io.zo.auto.internal.gradient;

import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.auto.internal.diagnosis.Diagnosis;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** A way of choosing difference steps, fit for one kind of sample path. */
interface Steps {

  /** The least central step, in typical sizes. A guess. */
  double NARROWEST_CENTRAL = 1e-9;

  /** The largest central step that errors alone call for, in typical sizes. A guess. */
  double WIDEST_CENTRAL = 0.6;

  /** Revises the steps for the iteration at x, by what the last one showed. It may evaluate. */
  void revise(double[] x, double[] sizes, Diagnosis diagnosis);

  /** Returns the present steps, placed at x. */
  Stencil stencil(double[] x);

  /** Returns the local scaling that the differences have shown. */
  Terrain terrain(double[] sizes, Diagnosis diagnosis);

  /** Tells whether the differences have shown the output to vary. */
  default boolean hasSeenChange() {
    return false;
  }

  /** Tells whether the next probes can do better than the last, with no new diagnosis. */
  default boolean canImprove() {
    return false;
  }

  /** Tells whether the iterate has left the ground on which these steps were chosen. */
  boolean isOutdated(double[] sizes);

  /** Returns the scheme and the steps, as the end of a sentence. */
  String describe();

  /**
   * Returns the central step that balances an error ε in each value against the bias F‴h²/6, where
   * F‴ is taken to be the curvature over the size.
   */
  static double central(double error, double curvature, double size) {
    return Math.max(
        NARROWEST_CENTRAL * size,
        Math.min(WIDEST_CENTRAL * size, Math.cbrt(6 * size * (error / curvature))));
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
