package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Rows;

/** The covariance of a bundle's contrasts, for a unit of each way in which paths differ from F. */
final class Kernels {
  /** Each call by itself, as when the simulator ignores its seed. */
  private static final int CALL = 0;

  /** The level of a whole path, its slope and its curvature. */
  private static final int LEVEL = 1;

  private static final int SLOPE = 2;
  private static final int CURVATURE = 3;

  /** The slope of each secant, as where a path has kinks. */
  private static final int KINKS = 4;

  /** Brownian motion, as where it has jumps. */
  private static final int JUMPS = 5;

  /** What a polynomial misses of a slope, which grows with the distance from the answer. */
  private static final int MISFIT = 6;

  static final int COUNT = 7;

  private final int size;

  /** Each kernel's upper triangle, row after row. */
  private final double[][] triangles;

  Kernels(Contrasts contrasts) {
    size = contrasts.size();
    triangles = new double[COUNT][diagonal(size)];
    double[][] moves = new double[size][];
    double[][] middles = new double[size][];
    double[][] distances = new double[size][];
    for (int i = 0; i < size; i++) {
      moves[i] = Vectors.minus(contrasts.point(i), contrasts.base(i));
      middles[i] = Vectors.between(contrasts.point(i), contrasts.base(i), 0.5);
      distances[i] = distancesFrom(contrasts.point(i), contrasts);
    }
    double[] fromOrigin = distancesFrom(contrasts.base(0), contrasts);
    double[][] slopes = Rows.gram(Rows.transposed(moves));
    double[][] places = Rows.gram(Rows.transposed(middles));
    double[][] mixed = Rows.product(moves, Rows.transposed(middles));
    triangles[LEVEL][0] = 1;
    for (int i = 0; i < size; i++) {
      int from = contrasts.neighbour(i);
      double[] farther = Vectors.minus(i == 0 ? fromOrigin : distances[from], distances[i]);
      for (int j = i, at = diagonal(i); j < size; j++, at++) {
        int base = contrasts.neighbour(j);
        triangles[CALL][at] = base == i ? -1 : base == from ? 1 : 0;
        triangles[SLOPE][at] = slopes[i][j];
        triangles[CURVATURE][at] = slopes[i][j] * places[i][j] + mixed[i][j] * mixed[j][i];
        triangles[JUMPS][at] = (farther[1 + j] - farther[1 + base]) / 2;
      }
      triangles[CALL][diagonal(i)] = i == 0 ? 1 : 2;
      triangles[KINKS][diagonal(i)] = slopes[i][i];
      // A cubic's slope grows as the square of the distance, and its variance as the square of
      // that.
      double remoteness = Math.max(fromOrigin[1 + i], fromOrigin[1 + from]);
      triangles[MISFIT][diagonal(i)] = slopes[i][i] * Math.pow(remoteness * remoteness, 2);
    }
  }

  int size() {
    return size;
  }

  /** Returns the variance of contrast i under one kernel. */
  double variance(int kernel, int i) {
    return triangles[kernel][diagonal(i)];
  }

  /** Returns the upper triangle of the kernels' weighted sum. */
  double[][] sum(double[] weights) {
    double[] triangle = Rows.combination(weights, triangles);
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(triangle, diagonal(i), rows[i], i, size - i);
    }
    return rows;
  }

  /** Returns the trace of each kernel's product with a symmetric matrix. */
  double[] traces(double[][] symmetric) {
    double[] triangle = new double[diagonal(size)];
    for (int i = 0; i < size; i++) {
      System.arraycopy(symmetric[i], i, triangle, diagonal(i), size - i);
      triangle[diagonal(i)] /= 2;
    }
    return Vectors.times(2, Rows.times(triangles, triangle));
  }

  /** Returns where row i of a triangle begins. */
  private int diagonal(int i) {
    return i * size - i * (i - 1) / 2;
  }

  /** Returns the distances to the origin, and then to each point. */
  private static double[] distancesFrom(double[] point, Contrasts contrasts) {
    double[] distances = new double[1 + contrasts.size()];
    distances[0] = Vectors.norm(point);
    for (int j = 0; j < contrasts.size(); j++) {
      distances[1 + j] = Matrices.distance(point, contrasts.point(j));
    }
    return distances;
  }
}
