package io.zo.core.internal.iteration;

/**
 * The figures of one finished iteration.
 *
 * @param value the working set's mean at the new iterate, in the minimizer's sign
 * @param residuals for each limit on outputs, the search's estimate of its residual at the new
 *     iterate; empty if it has none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Step(
    double sampleSize, double length, double value, double gradientNorm, double[] residuals) {
  private static final double[] NONE = {};

  /** A step of a search that estimates no limit. */
  public Step(double sampleSize, double length, double value, double gradientNorm) {
    this(sampleSize, length, value, gradientNorm, NONE);
  }
}
