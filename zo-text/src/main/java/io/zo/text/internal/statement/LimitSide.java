package io.zo.text.internal.statement;

import java.util.Arrays;

/**
 * A limit as its author reads it, with the names on one side and a number on the other: "fill ≥
 * 0.95" is about fill, although it is held as −fill ≤ −0.95.
 *
 * @param sign −1 if the side is the negative of the limit's sum, else 1
 */
public record LimitSide(Limit limit, double sign) {

  /** Returns the side in which the names count positively, or else as they were written. */
  public static LimitSide of(Limit limit) {
    boolean adds = Arrays.stream(limit.coefficients()).anyMatch(a -> a > 0);
    boolean subtracts = Arrays.stream(limit.coefficients()).anyMatch(a -> a < 0);
    boolean atLeast = limit.text().contains(">") || limit.text().contains("≥");
    return new LimitSide(limit, subtracts && (!adds || atLeast) ? -1 : 1);
  }

  /** Returns the number that the side is compared with. */
  public double bound() {
    return at(0);
  }

  /** Returns the side's value where the limit has this residual. */
  public double at(double residual) {
    // Adding 0 turns −0 into 0.
    return sign * (residual + limit.bound()) + 0.0;
  }
}
