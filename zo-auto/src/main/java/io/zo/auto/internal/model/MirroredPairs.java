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
        offsets,
        k ->
            Vectors.minus(
                box.clamp(
                    Vectors.plus(x, k % 2 == 0 ? 1 : -1, frame.toOffset(directions.get(k / 2)))),
                x));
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
}
