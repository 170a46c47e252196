package io.zo.numerics.internal.programming;

import io.zo.api.Box;
import io.zo.api.Offsets;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * The bounds, drawn in to where the objective is known to fail. Probes are fitted into this room as
 * into the bounds themselves.
 */
public final class HiddenConstraints {
  /**
   * An edge is placed to a sixteenth of the probe that crossed it. A guess: a finer place costs
   * calls, and is soon out of date.
   */
  private static final int HALVINGS = 4;

  private final Box bounds;
  private final double[] lower;
  private final double[] upper;

  /** Begins with no failure known. */
  public HiddenConstraints(Box bounds) {
    this.bounds = bounds;
    lower = new double[bounds.dimension()];
    upper = new double[bounds.dimension()];
    Arrays.setAll(lower, bounds::lower);
    Arrays.setAll(upper, bounds::upper);
  }

  /** Returns the room for probes. */
  public Box room() {
    return Box.of(lower, upper);
  }

  /**
   * Closes each coordinate on the side of x to which the failed probes lean, at no cost. The edge
   * is at x itself if the other side is open, since x may lie on it.
   */
  public void avoid(double[] x, double[] center, Offsets probes, boolean[] failed) {
    double[] lean = new double[x.length];
    double[] above = new double[x.length];
    double[] below = new double[x.length];
    probes.forEach(
        (probe, j, amount) -> {
          if (failed[probe]) {
            double distance = center[j] - x[j] + amount;
            lean[j] += distance;
            above[j] = Math.max(above[j], distance);
            below[j] = Math.max(below[j], -distance);
          }
        });
    for (int j = 0; j < x.length; j++) {
      if (above[j] > 0 && lean[j] >= 0) {
        double near = x[j] + Math.scalb(above[j], -HALVINGS);
        upper[j] = lower[j] < x[j] ? x[j] : Math.max(Math.nextUp(x[j]), near);
      } else if (below[j] > 0) {
        double near = x[j] - Math.scalb(below[j], -HALVINGS);
        lower[j] = upper[j] > x[j] ? x[j] : Math.min(Math.nextDown(x[j]), near);
      }
    }
  }

  /**
   * Finds by bisection the edges of coordinate j between two offsets from x. An edge that they do
   * not reach stays where it is, and one that they pass unharmed is forgotten.
   *
   * @param fails evaluates at an offset along the coordinate
   */
  public void locate(int j, double x, double down, double up, DoublePredicate fails) {
    lower[j] = edge(x, down, fails).orElse(lower[j] < x + down ? lower[j] : bounds.lower(j));
    upper[j] = edge(x, up, fails).orElse(upper[j] > x + up ? upper[j] : bounds.upper(j));
    if (lower[j] == upper[j]) {
      lower[j] = bounds.lower(j);
      upper[j] = bounds.upper(j);
    }
  }

  /** Returns the last place that works on the way to an offset, unless the offset itself does. */
  private static OptionalDouble edge(double x, double offset, DoublePredicate fails) {
    if (!fails.test(offset)) {
      return OptionalDouble.empty();
    }
    double good = 0;
    double bad = offset;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (good + bad) / 2;
      if (fails.test(middle)) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return OptionalDouble.of(x + good);
  }
}
