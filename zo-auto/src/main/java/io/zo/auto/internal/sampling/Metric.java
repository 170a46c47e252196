package io.zo.auto.internal.sampling;

import io.zo.api.Spread;
import io.zo.api.Vectors;
import java.util.function.UnaryOperator;

/**
 * Sizes of gradients in the metric of H, where ‖v‖² / 2 is the loss that an error v causes. They do
 * not depend on the variables' units.
 */
record Metric(UnaryOperator<double[]> inverseHessian) {

  double squared(double[] v) {
    return Math.max(0, Vectors.dot(v, inverseHessian.apply(v)));
  }

  double variance(Spread covariance) {
    return Math.max(0, covariance.inMetric(inverseHessian));
  }
}
