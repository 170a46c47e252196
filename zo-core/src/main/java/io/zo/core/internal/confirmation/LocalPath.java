package io.zo.core.internal.confirmation;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * One seed's path around a point x. Offsets are in the variables' typical sizes, and values are
 * changes from the value at x. It remembers the lowest point that it has been asked about.
 */
final class LocalPath {
  /** Offsets are dense, so a batch is cut to this many numbers. */
  private static final int BATCH_NUMBERS = 1 << 20;

  /** Twelve orders of magnitude. */
  private static final int MOST_DOUBLINGS = 40;

  private final MeteredOracle oracle;
  private final double[] x;
  private final double[] sizes;
  private final int[] seed;
  private final double value;
  private double[] lowest;
  private double lowestChange;

  /** The budget cannot pay for the next probes. */
  static final class Unaffordable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unaffordable() {
      super(null, null, false, false);
    }
  }

  LocalPath(MeteredOracle oracle, double[] x, double[] sizes, int seed) {
    this.oracle = oracle;
    this.x = x;
    this.sizes = sizes;
    this.seed = new int[] {seed};
    value = valueAt(x);
    lowest = new double[x.length];
  }

  int dimension() {
    return x.length;
  }

  int seed() {
    return seed[0];
  }

  double value() {
    return value;
  }

  /** Returns the value at any point, and takes no note of it. */
  double valueAt(double[] point) {
    require(1);
    return oracle.values(point, seed)[0];
  }

  boolean canSpend(long evaluations) {
    return evaluations <= oracle.remaining();
  }

  /** Returns the change at an offset, or at the nearest allowed point; NaN where it fails. */
  double change(double[] offset) {
    return changes(1, k -> offset)[0];
  }

  /** Evaluates many offsets together. */
  double[] changes(int count, IntFunction<double[]> offsets) {
    require(count);
    double[] changes = new double[count];
    int perBatch = Math.max(1, BATCH_NUMBERS / x.length);
    for (int from = 0; from < count; from += perBatch) {
      double[][] batch =
          IntStream.range(from, Math.min(count, from + perBatch))
              .mapToObj(offsets)
              .toArray(double[][]::new);
      Offsets moves = Offsets.of(batch).scaled(sizes);
      double[] values = oracle.values(x, moves, seed)[0];
      for (int k = 0; k < batch.length; k++) {
        changes[from + k] = values[k] - value;
        if (changes[from + k] < lowestChange) {
          lowestChange = changes[from + k];
          lowest = batch[k];
        }
      }
    }
    return changes;
  }

  /** Doubles the offset of the lowest point for as long as that gains. */
  void pursueLowest() {
    double before = 0;
    for (int i = 0; i < MOST_DOUBLINGS && lowestChange < before && canSpend(1); i++) {
      before = lowestChange;
      double unused = change(Vectors.times(2, lowest));
    }
  }

  /** Returns how far the lowest point is below x. */
  double gain() {
    return -lowestChange;
  }

  double[] lowestPoint() {
    return point(lowest);
  }

  double[] point(double[] offset) {
    double[] point = new double[x.length];
    Arrays.setAll(point, j -> x[j] + offset[j] * sizes[j]);
    return oracle.space().project(point);
  }

  /** Returns the offsets that the bounds allow. */
  Box box() {
    Box box = oracle.space().box();
    return Box.of(
        IntStream.range(0, x.length).mapToDouble(j -> (box.lower(j) - x[j]) / sizes[j]).toArray(),
        IntStream.range(0, x.length).mapToDouble(j -> (box.upper(j) - x[j]) / sizes[j]).toArray());
  }

  /** Returns how many times a direction fits before a bound. */
  double room(double[] direction) {
    double[] move = new double[x.length];
    Arrays.setAll(move, j -> direction[j] * sizes[j]);
    return oracle.space().path(x, move).stepToFirstBound();
  }

  /** Returns a random offset that moves each variable by a half to a whole of its size. */
  double[] diagonal(RandomGenerator random) {
    return random.doubles(x.length, -0.5, 0.5).map(u -> u + Math.copySign(0.5, u)).toArray();
  }

  private void require(long evaluations) {
    if (!canSpend(evaluations)) {
      throw new Unaffordable();
    }
  }
}
