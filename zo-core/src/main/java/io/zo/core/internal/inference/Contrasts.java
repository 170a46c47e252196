package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * How a bundle's paths are read: the first value, and then each value's difference from that at the
 * nearest earlier point. A finite difference so keeps its digits.
 */
final class Contrasts {
  /** Of points that are as near as this share, the first is taken: the center of a stencil. */
  private static final double NEARLY = 0.99;

  private final PathBundle bundle;
  private final double[][] points;
  private final int[] neighbours;

  /** Measures distances in these coordinates. */
  Contrasts(PathBundle bundle, UnaryOperator<double[]> coordinates) {
    this.bundle = bundle;
    points = new double[bundle.size()][];
    neighbours = new int[bundle.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = coordinates.apply(bundle.sites().get(i).x());
      neighbours[i] = nearestBefore(i);
    }
  }

  int size() {
    return points.length;
  }

  List<Call[]> paths() {
    return bundle.paths();
  }

  double[] point(int i) {
    return points[i];
  }

  /** Returns the number of the point from which contrast i is taken, or −1 for the first. */
  int neighbour(int i) {
    return neighbours[i];
  }

  /** Returns the point from which contrast i is taken: the origin for the first. */
  double[] base(int i) {
    return i == 0 ? new double[points[0].length] : points[neighbours[i]];
  }

  /** Returns those of a response, one path to a row. */
  double[][] ofResponse(ToDoubleFunction<Call> response) {
    double[][] rows = new double[paths().size()][];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = ofPath(paths().get(k), response);
    }
    return rows;
  }

  /** Returns those of a model's terms, one term to a column. */
  double[][] ofTerms(UnaryOperator<double[]> termsAt) {
    double[][] rows = new double[size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = termsAt.apply(bundle.sites().get(i).x());
    }
    for (int i = rows.length - 1; i > 0; i--) {
      Vectors.addTo(rows[i], -1, rows[neighbours[i]]);
    }
    return rows;
  }

  private double[] ofPath(Call[] path, ToDoubleFunction<Call> response) {
    double[] values = new double[path.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = response.applyAsDouble(path[i]);
    }
    for (int i = values.length - 1; i > 0; i--) {
      values[i] -= values[neighbours[i]];
    }
    return values;
  }

  private int nearestBefore(int i) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < i; k++) {
      double distance = Matrices.distance(points[i], points[k]);
      if (nearest < 0 || distance < NEARLY * least) {
        nearest = k;
        least = distance;
      }
    }
    return nearest;
  }
}
