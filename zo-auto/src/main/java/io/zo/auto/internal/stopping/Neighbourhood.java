package io.zo.auto.internal.stopping;

import io.zo.api.Box;
import io.zo.api.Oracle;
import io.zo.api.Vectors;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.statistics.PairedDifference;
import java.util.Arrays;
import java.util.Optional;

/**
 * The objective around a point, as changes on one seed. Offsets are in the variables' typical
 * sizes.
 */
final class Neighbourhood {
  /** A gain below this share of the value is not worth taking up the search again. */
  private static final double WORTHWHILE = 1e-9;

  /** A change within a few units in the last place is rounding. */
  private static final int ROUNDING_ULPS = 4;

  /** Seeds to try for one that works at x: enough even if every second seed fails. */
  private static final int TRIES = 8;

  /** A guess: a real way off a plateau or a saddle shows on nearly every seed. */
  private static final int CONFIRMING_SEEDS = 8;

  /** Twelve orders of magnitude. */
  private static final int MOST_DOUBLINGS = 40;

  private final Oracle oracle;
  private final Box box;
  private final double[] x;
  private final double[] sizes;
  private int[] seed;
  private double value;

  Neighbourhood(Oracle oracle, Box box, double[] x, double[] sizes) {
    this.oracle = oracle;
    this.box = box;
    this.x = x;
    this.sizes = sizes;
    int tries = 0;
    do {
      seed = oracle.freshSeeds(1);
      value = oracle.values(x, seed)[0];
    } while (Double.isNaN(value) && ++tries < TRIES && oracle.remaining() > 0);
  }

  boolean isNoisy() {
    return oracle.hasSeenNoise();
  }

  int dimension() {
    return x.length;
  }

  double size(int j) {
    return sizes[j];
  }

  /** Tells whether the value at x is known, and the budget can pay for this much more. */
  boolean canSpend(long evaluations) {
    return !Double.isNaN(value)
        && oracle.remaining() >= evaluations + MOST_DOUBLINGS + 2 * CONFIRMING_SEEDS;
  }

  /** Returns the point at an offset, or the nearest within the bounds. */
  private double[] point(double[] offset) {
    return box.clamp(unclamped(offset));
  }

  private double[] unclamped(double[] offset) {
    double[] point = new double[x.length];
    Arrays.setAll(point, j -> x[j] + offset[j] * sizes[j]);
    return point;
  }

  /** Tells whether an offset stays within the bounds. */
  boolean hasRoomFor(double[] offset) {
    return Arrays.equals(point(offset), unclamped(offset));
  }

  /** Returns the change in value at an offset: zero within rounding, and NaN where it fails. */
  double change(double[] offset) {
    double[] point = point(offset);
    double change = Arrays.equals(point, x) ? 0 : oracle.values(point, seed)[0] - value;
    return Math.abs(change) <= ROUNDING_ULPS * Math.ulp(value) ? 0 : change;
  }

  /** Doubles an offset that led down for as long as that gains, and returns the end if it holds. */
  Optional<Verdict.GoOn> follow(double[] offset, double change) {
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
        ? Optional.of(new Verdict.GoOn(point, value + least))
        : Optional.empty();
  }

  private boolean isLowerOnOtherSeeds(double[] point) {
    return !isNoisy() || fallsOnFreshSeeds(point);
  }

  private boolean fallsOnFreshSeeds(double[] point) {
    int[] seeds = oracle.freshSeeds(CONFIRMING_SEEDS);
    return PairedDifference.of(oracle.values(x, seeds), oracle.values(point, seeds))
        .isSignificantFall();
  }
}
