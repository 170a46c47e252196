package io.zo.core.internal.iteration;

import io.zo.api.Box;

/** Bounds that keep a stencil's next placement away from probes that failed. */
final class Walls {
  /** How much closer than a failed probe the next try stays, where it cannot change sides. */
  private static final double RETREAT = 1.0 / 16;

  private Walls() {}

  /**
   * Returns the room with each coordinate walled on the side to which the failed probes lean. The
   * wall is at x itself if the other side is open, since x may lie on the very edge.
   */
  static Box against(boolean[] failed, Placement placement, double[] x, Box room) {
    double[] lean = new double[x.length];
    double[] above = new double[x.length];
    double[] below = new double[x.length];
    double[] center = placement.center();
    placement
        .offsets()
        .forEach(
            (probe, j, amount) -> {
              if (failed[probe]) {
                double distance = center[j] - x[j] + amount;
                lean[j] += distance;
                above[j] = Math.max(above[j], distance);
                below[j] = Math.max(below[j], -distance);
              }
            });
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      lower[j] = room.lower(j);
      upper[j] = room.upper(j);
      if (above[j] > 0 && lean[j] >= 0) {
        upper[j] = lower[j] < x[j] ? x[j] : Math.max(Math.nextUp(x[j]), x[j] + RETREAT * above[j]);
      } else if (below[j] > 0) {
        lower[j] =
            upper[j] > x[j] ? x[j] : Math.min(Math.nextDown(x[j]), x[j] - RETREAT * below[j]);
      }
    }
    return Box.of(lower, upper);
  }
}
