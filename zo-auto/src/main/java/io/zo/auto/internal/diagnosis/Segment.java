package io.zo.auto.internal.diagnosis;

import io.zo.api.Offsets;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.Arrays;

/** A straight stretch of the box, in a random direction, along which sample paths are examined. */
final class Segment {

  /** A random share of each span, from this to 1, keeps a segment off round numbers. */
  private static final double LEAST_COVER = 0.5;

  private final Oracle oracle;
  private final double[] origin;
  private final double[] direction;

  private Segment(Oracle oracle, double[] origin, double[] direction) {
    this.oracle = oracle;
    this.origin = origin;
    this.direction = direction;
  }

  /**
   * Returns a segment that begins at x and covers from half to all of each span, as the box allows.
   */
  static Segment from(double[] x, double[] spans, RunContext run) {
    double[] direction = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double below = x[j] - run.box().lower(j);
      double above = run.box().upper(j) - x[j];
      double span = spans[j] * run.random().nextDouble(LEAST_COVER, 1);
      boolean up = Math.min(below, above) >= 2 * span ? run.random().nextBoolean() : above >= below;
      direction[j] = up ? Math.min(span, above / 2) : -Math.min(span, below / 2);
    }
    return new Segment(run.oracle(), x.clone(), direction);
  }

  /** Returns such a segment with x in its middle, or as near it as the box allows. */
  static Segment around(double[] x, double[] spans, RunContext run) {
    double[] direction = from(x, spans, run).direction;
    double[] behind = run.box().clamp(Vectors.minus(x, direction));
    return new Segment(run.oracle(), Vectors.between(x, behind, 0.5), direction);
  }

  /** Returns one seed's values at these positions, where 0 and 1 are the segment's ends. */
  double[] values(int seed, double... positions) {
    return values(new int[] {seed}, positions)[0];
  }

  double[][] values(int[] seeds, double... positions) {
    double[][] offsets =
        Arrays.stream(positions)
            .mapToObj(t -> Vectors.times(t, direction))
            .toArray(double[][]::new);
    return oracle.values(origin, Offsets.of(offsets), seeds);
  }
}
