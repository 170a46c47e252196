package io.zo.core.internal.iteration;

import io.zo.api.Terrain;
import java.util.Arrays;

/**
 * Tells a penalty from a value. Many simulators refuse a point by returning a huge number, and a
 * difference across that edge means no more than one across a failure.
 */
final class Ceiling {
  private static final double HUGE = 1e4;

  private boolean applies;
  private boolean onTrial;
  private double ordinary;

  /** Without a terrain there is no telling how much the objective may vary, and no ceiling. */
  void note(Terrain terrain) {
    applies = true;
    double[] lengths = terrain.lengths();
    double[] curvatures = terrain.curvatures();
    for (int j = 0; j < lengths.length; j++) {
      ordinary = Math.max(ordinary, curvatures[j] * lengths[j] * lengths[j]);
    }
  }

  /** Takes note of values at a point that is known to be allowed. */
  void note(double[] values) {
    ordinary = Math.max(ordinary, largest(values));
  }

  /** Sets whether the iterate itself is in doubt, as after a step that nothing tried. */
  void setOnTrial(boolean onTrial) {
    this.onTrial = onTrial;
  }

  /**
   * Tells whether the iterate is on trial, and fails or draws a penalty on every seed. One seed's
   * huge value among others may be a rare, real cost.
   */
  boolean rulesOut(double[] values) {
    return applies
        && onTrial
        && Arrays.stream(values).allMatch(value -> Double.isNaN(value) || exceeds(value, ordinary));
  }

  /** Replaces with NaN the values of each probe that is a penalty on every seed. */
  void failPenalties(double[] centers, double[][] rows) {
    if (!applies) {
      return;
    }
    // Near a zero of the objective, the probes' own values give the better scale.
    double least =
        rows[0].length < 2
            ? 0
            : Arrays.stream(rows[0]).map(Math::abs).filter(Double::isFinite).min().orElse(0);
    double usual = Math.max(Math.max(ordinary, largest(centers)), least);
    for (int probe = 0; probe < rows[0].length; probe++) {
      int column = probe;
      if (Arrays.stream(rows).allMatch(row -> exceeds(row[column], usual))) {
        Arrays.stream(rows).forEach(row -> row[column] = Double.NaN);
      }
    }
  }

  private static boolean exceeds(double value, double usual) {
    return usual > 0 && value > HUGE * usual;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
