package io.zo.core.internal.iteration;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Vectors;

/**
 * Corrects a change in the working set C's mean by (g − g_C)ᵀs, where the gradient g rests on more
 * seeds than C. The line then has C's shape but the better-known slope.
 */
final class ControlVariate {
  private final GradientSample workingSet;
  private final double[] excessSlope;
  private final boolean rough;

  ControlVariate(GradientEstimate gradient, boolean rough) {
    this.workingSet = gradient.workingSet();
    this.excessSlope = Vectors.minus(gradient.mean(), workingSet.mean());
    this.rough = rough;
  }

  /** Returns the correction for a step s, given each seed's values at its two ends. */
  double correction(double[] s, double[] before, double[] after) {
    return (rough ? weight(s, before, after) : 1) * Vectors.dot(excessSlope, s);
  }

  /**
   * A rough path soon forgets its own slope, so the best weight is the regression of the seeds'
   * changes on what their gradients predicted.
   */
  private double weight(double[] s, double[] before, double[] after) {
    double meanPredicted = Vectors.dot(workingSet.mean(), s);
    double products = 0;
    double squares = 0;
    for (int i = 0; i < workingSet.kept(); i++) {
      double predicted = Vectors.dot(workingSet.gradient(i), s) - meanPredicted;
      if (!Double.isNaN(after[i])) {
        products += predicted * (after[i] - before[i] - meanPredicted);
        squares += predicted * predicted;
      }
    }
    return squares > 0 ? Math.max(0, Math.min(1, products / squares)) : 0;
  }
}
