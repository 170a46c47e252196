package io.zo.auto.internal.constrained;

import java.util.Arrays;

/** f + Σ wᵢ · violationᵢ, which judges a step. Each weight stays above its limit's multiplier. */
final class Merit {
  /** A weight over its multiplier. Any factor above 1 makes the penalty exact. */
  private static final double EXCESS = 1.5;

  /** A limit without a multiplier weighs this share of the ratio of the slopes. A guess. */
  private static final double LEAST = 0.05;

  private final boolean[] equalities;
  private final double[] weights;

  Merit(boolean[] equalities) {
    this.equalities = equalities;
    weights = new double[equalities.length];
  }

  /** Returns how far a residual is from meeting its limit. */
  static double violation(double residual, boolean equality) {
    return equality ? Math.abs(residual) : Math.max(0, residual);
  }

  double of(double[] responses) {
    return responses[0] + penalty(responses);
  }

  double penalty(double[] responses) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * violation(responses[i + 1], equalities[i]);
    }
    return sum;
  }

  boolean isSlack(int response, double residual) {
    return violation(residual, equalities[response - 1]) == 0;
  }

  double weight(int response) {
    return response == 0 ? 1 : weights[response - 1];
  }

  /** Sets the weights by Powell's rule (1978), and so that the step leads downhill. */
  void prepare(Linearization planes, Subproblem.Solution solution) {
    double slope = planes.slope(0) > 0 ? planes.slope(0) : 1;
    for (int i = 0; i < weights.length; i++) {
      double size = planes.slope(i + 1) + Math.abs(planes.values()[i + 1]);
      double ratio = size > 0 ? slope / size : 0;
      // A flat limit gives no warning before it breaks.
      double least = planes.slope(i + 1) == 0 ? ratio : LEAST * ratio;
      // The multipliers of relaxed limits mean little.
      double wanted =
          solution.relaxed()
              ? ratio
              : Math.max(least, EXCESS * Math.abs(solution.multipliers()[i]));
      weights[i] = Math.max(wanted, (weights[i] + wanted) / 2);
    }
    double[] after = planes.after(solution.step());
    double relief = penalty(planes.values()) - penalty(after);
    double factor = EXCESS * (after[0] - planes.values()[0]) / relief;
    if (relief > 0 && factor > 1) {
      Arrays.setAll(weights, i -> factor * weights[i]);
    }
  }
}
