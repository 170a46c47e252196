package io.zo.numerics.internal.algebra;

/** The one tolerance within which two values of the objective are equal. */
public final class Rounding {
  /**
   * Two runs of a parallel program may add their terms in different orders. The count is a guess.
   */
  private static final double ULPS = 64;

  private Rounding() {}

  /** Tells whether two values differ by more than rounding. A failure differs from nothing. */
  public static boolean differ(double a, double b) {
    return Math.abs(a - b) > at(Math.max(Math.abs(a), Math.abs(b)));
  }

  /** Returns the most that rounding explains in a value of this size. */
  public static double at(double size) {
    return ULPS * Math.ulp(size);
  }
}
