package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.api.internal.OutputOracle;
import java.util.List;
import java.util.stream.Stream;

/** The way to the objective and the limits' residuals. */
@FunctionalInterface
interface Responses {
  /** Evaluates as {@link OutputOracle#responses} does. */
  double[][][] at(double[] center, Offsets offsets, int[] seeds);

  /** Evaluates whole points, by seed and then by point. They are sent as offsets from the first. */
  default double[][][] at(List<double[]> points, int[] seeds) {
    double[] first = points.get(0);
    return at(
        first,
        Offsets.of(
            points.stream().map(point -> Vectors.minus(point, first)).toArray(double[][]::new)),
        seeds);
  }

  /** Returns center + offset for each offset. */
  static List<double[]> points(double[] center, Offsets offsets) {
    List<double[]> points = Stream.generate(center::clone).limit(offsets.size()).toList();
    offsets.forEach((probe, coordinate, amount) -> points.get(probe)[coordinate] += amount);
    return points;
  }
}
