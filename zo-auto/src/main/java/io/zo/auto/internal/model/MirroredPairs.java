package io.zo.auto.internal.model;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.api.internal.FailureTolerant;
import java.util.Arrays;
import java.util.List;

/** Probes in opposite pairs on a frame, each moved to the nearest allowed point. */
final class MirroredPairs implements Stencil, FailureTolerant {
  /** A probe is too short if less than this share of it is left. A guess. */
  private static final double LEAST_SHARE = 0.2;

  /**
   * A bound often guards a singularity, so a probe goes only this share of the way to it. Tuned.
   */
  private static final double TO_A_BOUND = 0.6;

  private final Frame frame;
  private final List<double[]> directions;
  private final Box box;
  private final double[][] offsets;

  /** Places the pairs ±u around x. */
  MirroredPairs(Frame frame, List<double[]> directions, Box box, double[] x) {
    this.frame = frame;
    this.directions = directions;
    this.box = box;
    offsets = new double[2 * directions.size()][];
    Arrays.setAll(
        offsets, k -> place(x, Vectors.times(k % 2 == 0 ? 1 : -1, directions.get(k / 2))));
  }

  @Override
  public Offsets offsets() {
    return Offsets.of(offsets);
  }

  /** Central differences, for a solver that does without the model. Its pairs are orthogonal. */
  @Override
  public double[] gradient(double center, double[] values) {
    double[] gradient = new double[box.dimension()];
    for (int k = 0; k < offsets.length; k += 2) {
      double[] span = frame.toLocal(Vectors.minus(offsets[k], offsets[k + 1]));
      double squared = Vectors.dot(span, span);
      Vectors.addTo(gradient, squared > 0 ? (values[k] - values[k + 1]) / squared : 0, span);
    }
    return frame.gradientFromLocal(gradient);
  }

  @Override
  public Stencil at(double[] x) {
    return new MirroredPairs(frame, directions, box, x);
  }

  /**
   * A probe that a bound would cut to little goes half of the way to its twin, to show curvature.
   */
  private double[] place(double[] x, double[] u) {
    double[] offset = allowed(x, u);
    return Vectors.norm(frame.toLocal(offset)) < LEAST_SHARE * Vectors.norm(u)
        ? allowed(x, Vectors.times(-0.5, u))
        : offset;
  }

  private double[] allowed(double[] x, double[] u) {
    double[] offset = frame.toOffset(u);
    Arrays.setAll(
        offset,
        j ->
            Math.max(
                TO_A_BOUND * Math.min(0, box.lower(j) - x[j]),
                Math.min(TO_A_BOUND * Math.max(0, box.upper(j) - x[j]), offset[j])));
    return offset;
  }
}
