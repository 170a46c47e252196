package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * How large a polynomial's coefficients may be, for values scaled to at most 1. Nothing is assumed
 * of the quadratic. The higher terms are as large as the calls show, within reason: never so small
 * that the bias of wide probes would be left out of an interval.
 */
final class Prior {
  private static final double VAGUE = 1e3;
  private static final double NIL = 1e-16;

  /**
   * Unless the calls rule it out, the cubic terms are this share of the curvature, times the
   * vicinity's width in the variables' own sizes, up to the second figure. Tuned.
   */
  private static final double LEAST_CUBIC = 0.5;

  private static final double MOST_ASSUMED = 0.3;

  /** And at most this many times that: a few noisy seeds can seem to show any size. Tuned. */
  private static final double MOST_SHOWN = 3;

  /** With less than this share of a term determined, the calls show nothing. */
  private static final double UNDETERMINED = 1e-3;

  private final Polynomial polynomial;
  private final double leastShare;
  private final double[] deviations;

  /** Begins with a plain quadratic. */
  Prior(Polynomial polynomial, double width) {
    this.polynomial = polynomial;
    leastShare = Math.min(MOST_ASSUMED, LEAST_CUBIC * width);
    deviations = Vectors.filled(polynomial.size(), NIL);
    Arrays.fill(deviations, 0, polynomial.first(3), VAGUE);
  }

  double deviation(int term) {
    return deviations[term];
  }

  /** Takes a step of empirical Bayes, by MacKay's update, given a fit and its equations. */
  void learn(double[] coefficients, NormalEquations posterior) {
    DMatrixRMaj hessian = polynomial.hessian(coefficients);
    double curvature = Math.max(NIL, Vectors.norm(hessian.data) / Math.sqrt(hessian.numRows) / 2);
    double expected = leastShare * curvature;
    double cubic = Math.max(expected, learn(3, expected, coefficients, posterior));
    // The terms of a Taylor series fall by about the same factor from each degree to the next.
    learn(4, cubic * Math.min(1, cubic / curvature), coefficients, posterior);
  }

  private double learn(
      int degree, double expected, double[] coefficients, NormalEquations posterior) {
    int count = polynomial.first(degree + 1) - polynomial.first(degree);
    double squares = 0;
    double determined = 0;
    double information = 0;
    for (int k = polynomial.first(degree); k < polynomial.first(degree + 1); k++) {
      double[] term = new double[coefficients.length];
      term[k] = 1;
      double variance = posterior.variance(term);
      double share = Math.max(0, 1 - variance / (deviations[k] * deviations[k]));
      squares += coefficients[k] * coefficients[k];
      determined += share;
      information += share / variance;
    }
    double deviation = expected;
    if (determined > UNDETERMINED) {
      // The standard error of a variance that is estimated from so many terms.
      double undetectable = Math.sqrt(count / information * Math.sqrt(2.0 / count));
      double shown = Math.sqrt(squares / determined);
      deviation =
          Math.max(Math.min(expected, undetectable), Math.min(shown, MOST_SHOWN * expected));
    }
    deviation = Math.max(NIL, deviation);
    Arrays.fill(deviations, polynomial.first(degree), polynomial.first(degree + 1), deviation);
    return deviation;
  }
}
