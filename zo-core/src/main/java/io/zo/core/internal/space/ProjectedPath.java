package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.Vectors;

/** The path x(α) = clamp(x + αp), which bends along any bound that it meets. */
public final class ProjectedPath {
  private final double[] x;
  private final double[] direction;
  private final Box box;

  ProjectedPath(double[] x, double[] direction, Box box) {
    this.x = x;
    this.direction = direction;
    this.box = box;
  }

  /** Returns x. */
  public double[] origin() {
    return x;
  }

  /** Returns p. */
  public double[] direction() {
    return direction;
  }

  /** Returns x(α). */
  public double[] point(double step) {
    return box.clamp(Vectors.plus(x, step, direction));
  }

  /** Returns x(α) − x. */
  public double[] displacement(double step) {
    return Vectors.minus(point(step), x);
  }

  /** Returns the least step that moves some variable by its distance, if the bounds allow one. */
  public double stepToCover(double[] distances) {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      if (direction[j] != 0 && room(j) >= distances[j]) {
        least = Math.min(least, distances[j] / Math.abs(direction[j]));
      }
    }
    return least;
  }

  /** Returns the step at which the path first bends. */
  public double stepToFirstBound() {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      least = direction[j] == 0 ? least : Math.min(least, room(j) / Math.abs(direction[j]));
    }
    return least;
  }

  private double room(int j) {
    return direction[j] > 0 ? box.upper(j) - x[j] : x[j] - box.lower(j);
  }
}
