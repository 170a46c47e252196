package io.zo.auto.internal.model;

import io.zo.api.Box;
import io.zo.api.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The limits aᵀu ≤ b that a box sets on a step u in the frame. */
@SuppressWarnings("ArrayRecordComponent")
record StepLimits(List<double[]> rows, double[] limits) {
  /** A bound may guard a singularity, so a step goes this share of the way to it. A guess. */
  private static final double TO_A_BOUND = 0.5;

  /** And this many radii more, so that it lands in the end. A guess. */
  private static final double LANDING = 0.03;

  /** Returns the limits of the allowed box, which is the bounds less any ground that has failed. */
  static StepLimits of(double[] center, Frame frame, Box allowed, Box bounds) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder limits = DoubleStream.builder();
    double[] reach = frame.reach();
    for (int j = 0; j < center.length; j++) {
      for (int side : new int[] {1, -1}) {
        double room = side > 0 ? allowed.upper(j) - center[j] : center[j] - allowed.lower(j);
        if (room < Double.POSITIVE_INFINITY) {
          rows.add(Vectors.times(side, frame.variable(j)));
          // Aiming just past a bound lands exactly on it, whatever the rounding.
          boolean bound =
              side > 0 ? bounds.upper(j) == allowed.upper(j) : bounds.lower(j) == allowed.lower(j);
          limits.add(
              Math.max(
                  0,
                  Math.min(
                      room + (bound ? 1e-9 : -1e-9) * reach[j],
                      TO_A_BOUND * room + LANDING * reach[j])));
        }
      }
    }
    return new StepLimits(rows, limits.build().toArray());
  }
}
