package io.zo.core.internal.iteration;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.Arrays;
import java.util.Optional;

/** The objective around a point, as changes on one seed. Offsets are in the variables' lengths. */
final class Vicinity {
  /** A gain below this share of the value is not worth taking up the search again. */
  private static final double WORTHWHILE = 1e-9;

  private static final int TRIES = 8;
  private static final int CONFIRMING_SEEDS = 8;
  private static final int MOST_DOUBLINGS = 40;

  private final MeteredOracle oracle;
  private final double[] x;
  private final double[] lengths;
  private int[] seed;
  private double value;

  /** A point that is lower than x, and its value. */
  static final class Lower {
    final double[] point;
    final double value;

    Lower(double[] point, double value) {
      this.point = point;
      this.value = value;
    }
  }

  Vicinity(MeteredOracle oracle, double[] x, double[] lengths) {
    this.oracle = oracle;
    this.x = x;
    this.lengths = lengths;
    int tries = 0;
    do {
      seed = oracle.freshSeeds(1);
      value = oracle.values(x, seed)[0];
    } while (Double.isNaN(value) && ++tries < TRIES && oracle.remaining() > 0);
  }

  int dimension() {
    return x.length;
  }

  double length(int j) {
    return lengths[j];
  }

  /** Tells whether the value at x is known, and the budget can pay for this much more. */
  boolean canSpend(long evaluations) {
    return !Double.isNaN(value)
        && oracle.remaining() >= evaluations + MOST_DOUBLINGS + 2 * CONFIRMING_SEEDS;
  }

  /** Returns the point at an offset, or the nearest within the bounds. */
  private double[] point(double[] offset) {
    return oracle.space().box().clamp(unclamped(offset));
  }

  private double[] unclamped(double[] offset) {
    double[] point = new double[x.length];
    Arrays.setAll(point, j -> x[j] + offset[j] * lengths[j]);
    return point;
  }

  /** Tells whether an offset stays within the bounds. */
  boolean hasRoomFor(double[] offset) {
    return Arrays.equals(point(offset), unclamped(offset));
  }

  /** Returns the offset without the coordinates that a bound would stop on either side. */
  double[] bothWaysFree(double[] offset) {
    Box box = oracle.space().box();
    double[] free = offset.clone();
    for (int j = 0; j < x.length; j++) {
      double room = Math.min(x[j] - box.lower(j), box.upper(j) - x[j]);
      free[j] = room < Math.abs(offset[j]) * lengths[j] ? 0 : offset[j];
    }
    return free;
  }

  /** Returns the change in value at an offset: zero within rounding, and NaN where it fails. */
  double change(double[] offset) {
    double[] point = point(offset);
    double change = Arrays.equals(point, x) ? 0 : oracle.values(point, seed)[0] - value;
    return Math.abs(change) <= 4 * Math.ulp(value) ? 0 : change;
  }

  /** Doubles an offset that led down for as long as that gains, and returns the end if it holds. */
  Optional<Lower> follow(double[] offset, double change) {
    double[] best = offset;
    double least = change;
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      double[] further = Vectors.times(2, best);
      double next = change(further);
      if (!(next < least)) {
        break;
      }
      best = further;
      least = next;
    }
    double[] point = point(best);
    return least < -WORTHWHILE * Math.abs(value) && isLowerOnOtherSeeds(point)
        ? Optional.of(new Lower(point, value + least))
        : Optional.empty();
  }

  private boolean isLowerOnOtherSeeds(double[] point) {
    if (!oracle.hasSeenNoise()) {
      return true;
    }
    int[] seeds = oracle.freshSeeds(CONFIRMING_SEEDS);
    return Falls.areSignificant(oracle.values(x, seeds), oracle.values(point, seeds));
  }
}
