package io.zo.problems.internal;

import io.zo.api.Vectors;

/**
 * The whole point nearest to a centre in a positive definite form, by the exact enumeration of
 * Schnorr and Euchner (1994). Its time is exponential in the dimension.
 */
final class ClosestVector {
  /** The form after elimination: row k, squared and over its pivot, is one term of the distance. */
  private final double[][] upper;

  private final double[] centre;
  private final double[] point;
  private double[] best;
  private double least = Double.POSITIVE_INFINITY;

  private ClosestVector(double[] centre, double[][] form) {
    this.centre = centre;
    point = new double[centre.length];
    best = point;
    upper = form.clone();
    for (int k = 0; k < upper.length; k++) {
      for (int i = k + 1; i < upper.length; i++) {
        upper[i] = Vectors.plus(upper[i], -upper[i][k] / upper[k][k], upper[k]);
      }
    }
  }

  static double[] to(double[] centre, double[][] form) {
    var search = new ClosestVector(centre, form);
    search.choose(centre.length - 1, 0);
    return search.best;
  }

  /** Tries coordinate k, nearest value first, with those after it fixed at the given distance. */
  private void choose(int k, double distance) {
    if (k < 0) {
      least = distance;
      best = point.clone();
      return;
    }
    double ideal = centre[k];
    for (int j = k + 1; j < point.length; j++) {
      ideal -= upper[k][j] / upper[k][k] * (point[j] - centre[j]);
    }
    point[k] = Math.rint(ideal);
    for (int jump = ideal > point[k] ? 1 : -1; ; jump = -jump - Integer.signum(jump)) {
      double further = distance + upper[k][k] * Math.pow(point[k] - ideal, 2);
      if (further >= least) {
        return;
      }
      choose(k - 1, further);
      point[k] += jump;
    }
  }
}
