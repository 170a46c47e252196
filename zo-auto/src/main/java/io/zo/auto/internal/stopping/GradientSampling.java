package io.zo.auto.internal.stopping;

import io.zo.api.Vectors;
import io.zo.api.internal.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Seeks the way down along a kink, by gradient sampling. Each side of a kink has its own gradient,
 * and the shortest vector in their convex hull points uphill on all of them. If it is zero, the
 * point is a minimum.
 */
final class GradientSampling {
  /** The distance of the samples, in typical sizes: the geometric mean of 1 and the step below. */
  private static final double RADIUS = 1e-4;

  /** The step of their differences: the root of the precision of a double. */
  private static final double STEP = 1e-8;

  /** Over eight times the distance, a kink rises 8 times as much and a smooth minimum 64 times. */
  private static final double KINKED = 16;

  /** The share of a gradient's length below which the shortest vector counts as zero. A guess. */
  private static final double ZERO = 1e-3;

  /** Each costs d + 2 calls. A guess; d + 1 suffice to surround a minimum. */
  private static final int MOST_GRADIENTS = 60;

  /** A cap on Frank–Wolfe, which converges linearly but may be slow. A guess. */
  private static final int EXCHANGES = 2_000;

  /** A sample is moved by one part in this many of the radius, off any kink. A guess. */
  private static final double JITTER_PARTS = 30;

  private final Neighbourhood around;
  private final RandomGenerator random;
  private final int dimension;
  private boolean unresolved;

  GradientSampling(Neighbourhood around, RandomGenerator random) {
    this.around = around;
    this.random = random;
    dimension = around.dimension();
  }

  /** Tells whether there is a kink, and neither a way down nor a minimum could be shown. */
  boolean isUnresolved() {
    return unresolved;
  }

  Optional<Verdict.GoOn> descend() {
    double[] offset = scatter(RADIUS);
    if (!around.canSpend(4) || !isKinked(offset)) {
      return Optional.empty();
    }
    List<double[]> gradients = new ArrayList<>();
    while (gradients.size() < Math.min(MOST_GRADIENTS, 4 * dimension + 4)
        && around.canSpend(dimension + 2L)) {
      double[] gradient = gradientAt(Vectors.plus(offset, 1, scatter(RADIUS / JITTER_PARTS)));
      if (!Vectors.isFinite(gradient)) {
        break;
      }
      gradients.add(gradient);
      double[] shortest = shortestInHull(gradients);
      if (Vectors.norm(shortest) <= ZERO) {
        return Optional.empty();
      }
      offset = Vectors.times(-RADIUS / Vectors.norm(shortest), shortest);
      double change = around.change(offset);
      Optional<Verdict.GoOn> lower = change < 0 ? around.follow(offset, change) : Optional.empty();
      if (lower.isPresent()) {
        return lower;
      }
    }
    unresolved = true;
    return Optional.empty();
  }

  /** Slopes cancel in the sum of both sides, unless a bound holds one side back. */
  private boolean isKinked(double[] direction) {
    double[] offset = around.bothWaysFree(direction);
    double near = bend(Vectors.times(1.0 / 8, offset));
    double far = bend(offset);
    return near > 0 && far > 4 * near && far < KINKED * near;
  }

  private double bend(double[] offset) {
    return around.change(offset) + around.change(Vectors.times(-1, offset));
  }

  /** Returns a unit vector, since only directions decide whether the hull holds zero. */
  private double[] gradientAt(double[] offset) {
    double center = around.change(offset);
    double[] gradient = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double[] probe = offset.clone();
      probe[j] += STEP;
      gradient[j] = around.change(probe) - center;
    }
    double norm = Vectors.norm(gradient);
    return norm == 0 ? gradient : Vectors.times(1 / norm, gradient);
  }

  /** Moves weight from the vector most along the present one to the least: pairwise Frank–Wolfe. */
  private static double[] shortestInHull(List<double[]> vectors) {
    double[] weights = new double[vectors.size()];
    weights[0] = 1;
    double[] point = vectors.get(0).clone();
    for (int exchange = 0; exchange < EXCHANGES; exchange++) {
      double[] along = vectors.stream().mapToDouble(v -> Vectors.dot(v, point)).toArray();
      int from = -1;
      int to = 0;
      for (int i = 0; i < along.length; i++) {
        from = weights[i] > 0 && (from < 0 || along[i] > along[from]) ? i : from;
        to = along[i] < along[to] ? i : to;
      }
      double gap = along[from] - along[to];
      if (gap < ZERO * ZERO / 100) {
        break;
      }
      double[] edge = Vectors.minus(vectors.get(to), vectors.get(from));
      double moved = Math.min(weights[from], gap / Vectors.dot(edge, edge));
      weights[from] -= moved;
      weights[to] += moved;
      Vectors.addTo(point, moved, edge);
    }
    return point;
  }

  private double[] scatter(double radius) {
    double[] offset = random.doubles(dimension, -1, 1).toArray();
    return Vectors.times(radius / Vectors.norm(offset), offset);
  }
}
