package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.Arrays;

/** The responses near a point, to first order: the objective, and then each limit's residual. */
@SuppressWarnings("ArrayRecordComponent")
record Linearization(double[] values, double[][] gradients) {
  /** Returns the responses after a step. */
  double[] after(double[] step) {
    double[] predicted = new double[values.length];
    Arrays.setAll(predicted, k -> values[k] + Vectors.dot(gradients[k], step));
    return predicted;
  }

  /** Returns the planes with the same slopes that take these values after a step. */
  Linearization through(double[] step, double[] reached) {
    double[] shifted = new double[values.length];
    Arrays.setAll(shifted, k -> reached[k] - Vectors.dot(gradients[k], step));
    return new Linearization(shifted, gradients);
  }

  /** Returns the same planes for variables that are measured in these scales. */
  Linearization scaled(double[] scales) {
    return new Linearization(
        values,
        Arrays.stream(gradients).map(g -> Matrices.entrywise(g, scales)).toArray(double[][]::new));
  }

  /** Returns how much a response changes over a unit step, at most. */
  double slope(int response) {
    return Vectors.norm(gradients[response]);
  }

  /** Returns ∇f + Σ λᵢ ∇cᵢ. */
  double[] lagrangianGradient(double[] multipliers) {
    double[] sum = gradients[0].clone();
    for (int k = 1; k < values.length; k++) {
      Vectors.addTo(sum, multipliers[k - 1], gradients[k]);
    }
    return sum;
  }
}
