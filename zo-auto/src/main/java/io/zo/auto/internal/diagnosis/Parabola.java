package io.zo.auto.internal.diagnosis;

import io.zo.api.Box;

/** A path's slope and curvature along one line, from a center and two probes. */
public record Parabola(double slope, double curvature) {
  public static final Parabola FLAT = new Parabola(0, 0);

  /** With this many times more room on one side, both probes go there. A guess. */
  private static final double MOST_LOPSIDED = 16;

  /** A probe goes at most this many times as far as its twin. A guess. */
  private static final double TWIN_REACH = 3;

  /** Returns the parabola through the center and two values at these offsets from it. */
  public static Parabola through(
      double center, double offsetA, double valueA, double offsetB, double valueB) {
    double secantA = (valueA - center) / offsetA;
    double secantB = (valueB - center) / offsetB;
    double gap = offsetA - offsetB;
    return new Parabola(
        secantB * (offsetA / gap) - secantA * (offsetB / gap), 2 * (secantA - secantB) / gap);
  }

  /**
   * Returns the offsets of two probes, about a step to each side of x. A bound often guards a
   * singularity, so a probe goes at most half of the way to it, and its twin draws in too. Right at
   * a bound, both go to the other side.
   */
  public static double[] offsets(double x, double step, Box box, int j) {
    double roomBelow = Math.max(0, x - box.lower(j));
    double roomAbove = Math.max(0, box.upper(j) - x);
    double below = Math.min(step, roomBelow / 2);
    double above = Math.min(step, roomAbove / 2);
    if (MOST_LOPSIDED * Math.min(below, above) > Math.max(below, above)) {
      return new double[] {
        Math.min(above, TWIN_REACH * below), -Math.min(below, TWIN_REACH * above)
      };
    }
    double reach = roomAbove > roomBelow ? above : -below;
    return new double[] {reach / 2, reach};
  }

  boolean isFinite() {
    return Double.isFinite(slope) && Double.isFinite(curvature);
  }

  /** Returns the most that the parabola changes within a distance. */
  double effectOver(double distance) {
    return Math.abs(slope) * distance + Math.abs(curvature) * distance * distance / 2;
  }

  /** Returns the distance within which it changes by this much. */
  double distanceFor(double effect) {
    return 2
        * effect
        / (Math.abs(slope)
            + Math.hypot(slope, Math.sqrt(2 * Math.abs(curvature)) * Math.sqrt(effect)));
  }

  /** Returns the distance to its vertex; infinite for a straight line. */
  double vertexDistance() {
    return curvature == 0 ? Double.POSITIVE_INFINITY : Math.abs(slope / curvature);
  }

  /** Tells whether it is lower at this distance on both sides. */
  public boolean peaksWithin(double distance) {
    return Math.abs(slope) < -curvature * distance / 2;
  }
}
