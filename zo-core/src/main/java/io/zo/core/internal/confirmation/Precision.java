package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What counts as small on one path. None of it depends on the objective's units or offset.
 *
 * @param error the error in one value, from rounding or from output that moves in steps
 * @param variation how much the path changes over the variables' typical sizes
 * @param scale what the run has gained, kept between a millionth of the variation and all of it
 */
record Precision(double error, double variation, double scale) {
  /** A few units in the last place of x, in typical sizes. */
  private static final double LAST_PLACE = 1e-15;

  /**
   * The factor by which a probe that changes nothing is widened: eight tries reach a whole size.
   */
  private static final double WIDENING = 100;

  /** Halvings that tell a step, which keeps its height, from the end of a level stretch. */
  private static final int HALVINGS = 24;

  /** The distance over which the variation is measured, in typical sizes. A guess. */
  private static final double REACH = 0.3;

  /** A run that starts at its optimum gains nothing, and must still have a scale. A guess. */
  private static final double LEAST_SCALE = 1e-6;

  static Precision of(LocalPath path, double valueAtStart, RandomGenerator random) {
    double[][] diagonals = {path.diagonal(random), path.diagonal(random)};
    // The least change, since the others may have met a penalty.
    double variation =
        Arrays.stream(around(path, diagonals, REACH)).filter(change -> change > 0).min().orElse(0);
    double gained = Double.isNaN(valueAtStart) ? 0 : valueAtStart - path.value();
    return new Precision(
        Math.max(Math.ulp(path.value()), leastChange(path, diagonals)),
        variation,
        Math.min(variation, Math.max(gained, LEAST_SCALE * variation)));
  }

  /** Returns this share of the scale, or the least gain that the output can show. */
  double tolerance(double share) {
    return Math.max(2 * error, share * scale);
  }

  private static double leastChange(LocalPath path, double[][] diagonals) {
    double distance = LAST_PLACE;
    double change = largest(around(path, diagonals, distance));
    if (change != 0) {
      return change;
    }
    double[][] one = {diagonals[0]};
    while (change == 0 && distance < 1) {
      distance *= WIDENING;
      change = largest(around(path, one, distance));
    }
    double level = 0;
    for (int i = 0; i < HALVINGS && change > Rounding.at(path.value()); i++) {
      double middle = (level + distance) / 2;
      double between = largest(around(path, one, middle));
      level = between == 0 ? middle : level;
      distance = between == 0 ? distance : middle;
      change = between == 0 ? change : between;
    }
    return change;
  }

  /** Returns the size of the change on both sides of each direction. */
  private static double[] around(LocalPath path, double[][] directions, double distance) {
    double[] changes =
        path.changes(
            2 * directions.length,
            k -> Vectors.times(k % 2 == 0 ? distance : -distance, directions[k / 2]));
    return Arrays.stream(changes).map(Math::abs).toArray();
  }

  private static double largest(double[] changes) {
    return Arrays.stream(changes).filter(Double::isFinite).max().orElse(0);
  }
}
