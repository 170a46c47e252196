package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Deals out the directions of probes: the variables' own axes first, and then one random orthogonal
 * basis of the frame after another. The frame has the Hessian's shape, so they are conjugate.
 */
final class ProbeDirections {
  /** The standard deviation of a probe's log-length. Lengths must differ to show misfit. Tuned. */
  private static final double JITTER = 0.2;

  private final int dimension;
  private final RandomGenerator random;
  private final List<double[]> dealt = new ArrayList<>();
  private boolean first = true;

  ProbeDirections(int dimension, RandomGenerator random) {
    this.dimension = dimension;
    this.random = random;
  }

  /** Returns a whole basis, or half of one: the fit fills in the rest, and steps come sooner. */
  List<double[]> next(boolean whole, long affordable) {
    int wanted = whole || first ? dimension : Math.max(2, (dimension + 1) / 2);
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < Math.max(1, Math.min(wanted, affordable)); k++) {
      directions.add(
          first ? axis(k) : Vectors.times(Math.exp(JITTER * random.nextGaussian()), deal()));
    }
    first = false;
    return directions;
  }

  private double[] deal() {
    if (dealt.size() == dimension) {
      dealt.clear();
    }
    dealt.add(Matrices.orthonormal(Matrices.gaussian(dimension, random), dealt));
    return dealt.get(dealt.size() - 1);
  }

  private double[] axis(int j) {
    double[] axis = new double[dimension];
    axis[j] = 1;
    return axis;
  }
}
