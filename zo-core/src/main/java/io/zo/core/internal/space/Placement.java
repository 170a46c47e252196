package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Vectors;
import java.util.Arrays;

/**
 * A stencil's offsets made to fit a box. Each coordinate is left alone, mirrored or shrunk, and as
 * a last resort the center is shifted inward.
 *
 * <p>Scaling the offsets by λⱼ makes any estimator measure λⱼ gⱼ, so dividing undoes it. This is
 * how estimators that know nothing of bounds work on them.
 */
public final class Placement {
  private final double[] center;
  private final double[] factors;
  private final Offsets offsets;
  private final boolean shifted;
  private final double[] reach;

  public Placement(Offsets original, double[] x, Box box) {
    double[] below = new double[x.length];
    double[] above = new double[x.length];
    original.forEach(
        (probe, j, amount) -> {
          below[j] = Math.max(below[j], -amount);
          above[j] = Math.max(above[j], amount);
        });
    center = x.clone();
    factors = Vectors.filled(x.length, 1);
    reach = new double[x.length];
    boolean scaled = false;
    for (int j = 0; j < x.length; j++) {
      fit(j, below[j], above[j], box);
      reach[j] = Math.abs(factors[j]) * Math.max(below[j], above[j]);
      scaled |= factors[j] != 1;
    }
    offsets = scaled ? original.scaled(factors) : original;
    shifted = !Arrays.equals(center, x);
  }

  public double[] center() {
    return center;
  }

  public Offsets offsets() {
    return offsets;
  }

  public boolean isShifted() {
    return shifted;
  }

  /** Returns how far the probes go along each coordinate. */
  public double[] reach() {
    return reach;
  }

  /** Corrects, in place, a gradient that was measured with these offsets. */
  public void correct(double[] gradient) {
    for (int j = 0; j < gradient.length; j++) {
      if (factors[j] != 1) {
        gradient[j] /= factors[j];
      }
    }
  }

  private void fit(int j, double below, double above, Box box) {
    double roomBelow = center[j] - box.lower(j);
    double roomAbove = box.upper(j) - center[j];
    if (below <= roomBelow && above <= roomAbove) {
      return;
    }
    if (below == 0 || above == 0) {
      double side = Math.signum(roomAbove >= roomBelow ? above - below : below - above);
      factors[j] = side * Math.min(1, Math.max(roomAbove, roomBelow) / (above + below));
    } else {
      factors[j] = Math.min(1, (roomAbove + roomBelow) / (above + below));
      double lowest = box.lower(j) + factors[j] * below;
      double highest = box.upper(j) - factors[j] * above;
      center[j] = Math.min(highest, Math.max(lowest, center[j]));
    }
  }
}
