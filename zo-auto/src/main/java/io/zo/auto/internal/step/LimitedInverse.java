package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.numerics.internal.algebra.PairHistory;
import java.util.stream.IntStream;

/** The newest pairs, by the two-loop recursion. */
final class LimitedInverse implements InverseModel {
  /**
   * Pairs kept: twice the paper's 10, since a pair costs far more to measure than to apply. The
   * value is a guess.
   */
  private static final int MEMORY = 20;

  private final PairHistory pairs = new PairHistory();
  private final double[] diagonal;
  private double scale = 1;

  LimitedInverse(double[] diagonal) {
    this.diagonal = diagonal;
  }

  @Override
  public double[] multiply(double[] v) {
    return pairs.multiply(
        v,
        q -> IntStream.range(0, q.length).mapToDouble(j -> scale * diagonal[j] * q[j]).toArray());
  }

  @Override
  public void update(CurvaturePair pair, double scale) {
    pairs.add(pair.step(), pair.gradientChange(), MEMORY);
    this.scale = scale;
  }
}
