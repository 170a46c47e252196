package io.zo.text.internal.statement;

import java.util.Arrays;

/**
 * One limit, as Σ aᵢ vᵢ ≤ b, or = b. The v are the problem's variables, or the expectations of its
 * outputs, in the order of their names.
 *
 * @param text as the user wrote it; one written with ≥ has been negated
 */
@SuppressWarnings("ArrayRecordComponent")
public record Limit(
    String text, boolean onOutputs, double[] coefficients, double bound, boolean equality) {
  /** Tells whether it is more than a bound on one variable, and so is bent by a logarithm. */
  public boolean needsLinearScales() {
    return !onOutputs && (equality || Arrays.stream(coefficients).filter(a -> a != 0).count() > 1);
  }

  /** Returns Σ aᵢ vᵢ − b, which is positive where an inequality is broken. */
  public double residual(double[] values) {
    double sum = -bound;
    for (int i = 0; i < values.length; i++) {
      // An output that the limit does not name may be infinite.
      sum += coefficients[i] == 0 ? 0 : coefficients[i] * values[i];
    }
    return sum;
  }
}
