package io.zo.auto.internal.diagnosis;

import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.Arrays;

/**
 * The error within one sample path: from rounding, from output that moves in steps, or from a seed
 * that is ignored. It is read from high differences at a tiny spacing, as Moré and Wild proposed.
 *
 * @param level the error's standard deviation, roughly: it rests on two differences
 * @param quantized whether the output stood still at the tiny spacing
 * @param plain whether the path is erratic by far more than rounding or printing explains
 */
public record PathNoise(double level, boolean quantized, boolean plain) {

  /** The first spacing, in typical sizes: its cube is far below rounding, so only error shows. */
  private static final double TINY = 1e-9;

  /** A spacing at which the output stands still grows by this factor. A guess. */
  private static final double WIDENING = 100;

  /** A change of this many times the level is visible. A guess. */
  static final double VISIBLE = 10;

  /** A change of this many times the level shows curvature too. A guess. */
  static final double CLEAR = 1e3;

  /** Error above this share of the values is ten times too coarse for differences. */
  private static final double PLAIN = 10 * AxisSurvey.COARSE;

  /** In typical sizes. A guess. */
  private static final double SOME_DISTANCE = 0.1;

  /** Measures the path of a seed whose value at x is known. */
  static PathNoise at(double[] x, double[] sizes, int seed, double value, RunContext run) {
    Segment segment = Segment.from(x, sizes, run);
    PathNoise ahead = along(segment, seed, value, TINY);
    // On the edge of a region of penalties, only the other way shows the path itself.
    if (PenaltyDetection.dwarfs(ahead.level, Math.abs(value) / WIDENING)) {
      PathNoise behind = along(segment, seed, value, -TINY);
      return PenaltyDetection.dwarfs(ahead.level, behind.level) ? behind : ahead;
    }
    return ahead;
  }

  private static PathNoise along(Segment segment, int seed, double value, double tiny) {
    double spacing = tiny;
    double[] near = segment.values(seed, spacing, 2 * spacing, 3 * spacing, 4 * spacing);
    double first = near[0];
    while (first == value && 4 * Math.abs(spacing) * WIDENING < 1) {
      spacing *= WIDENING;
      first = segment.values(seed, spacing)[0];
    }
    boolean quantized = spacing != tiny;
    double[] rest =
        quantized
            ? segment.values(seed, 2 * spacing, 3 * spacing, 4 * spacing)
            : Arrays.copyOfRange(near, 1, near.length);
    double[] thirdDifferences = {
      (rest[1] - value) - 3 * (rest[0] - first), (rest[2] - first) - 3 * (rest[1] - rest[0])
    };
    // The weights 1, 3, 3, 1 multiply the variance of independent errors by 20.
    double level = Vectors.norm(thirdDifferences) / Math.sqrt(2 * 20);
    if (quantized) {
      // An even staircase has no third difference. But the last spacing crossed no step, so this
      // one crossed about WIDENING of them at most, which bounds their height from below.
      level = Math.max(level, Math.abs(first - value) / WIDENING);
    }
    // Beside a zero of the objective, only a change over some distance gives a scale.
    boolean plain =
        !quantized
            && level > PLAIN * Math.abs(value)
            && level > PLAIN * Math.abs(segment.values(seed, SOME_DISTANCE)[0] - value);
    return new PathNoise(
        Math.max(Double.isFinite(level) ? level : 0, Math.ulp(value)), quantized, plain);
  }
}
