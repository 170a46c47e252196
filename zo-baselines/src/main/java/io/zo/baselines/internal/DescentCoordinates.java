package io.zo.baselines.internal;

import io.zo.api.Box;
import io.zo.api.RunContext;
import io.zo.api.Terrain;
import java.util.Arrays;
import org.hipparchus.optim.SimpleBounds;

/**
 * The coordinates of one descent: it begins at zero, and its first moves have length 1 along every
 * axis, whatever the units of the variables.
 */
final class DescentCoordinates {
  /** BOBYQA needs a range of at least two units; a third leaves room for rounding. */
  private static final double UNITS_PER_RANGE = 3;

  private final Box box;
  private final double[] origin;
  private final double[] units;

  /**
   * Makes each unit this share of its variable's typical size, but at most a third of its range.
   */
  DescentCoordinates(RunContext run, double[] origin, double radius) {
    this.box = run.box();
    this.origin = origin.clone();
    double[] start = run.start();
    double[] lengths = Terrain.guessedFrom(start, box).lengths();
    units = new double[origin.length];
    // A variable that has outgrown its guessed length has shown the guess to be too small.
    Arrays.setAll(
        units,
        j ->
            Math.min(
                radius * Math.max(lengths[j], Math.abs(origin[j] - start[j])),
                box.width(j) / UNITS_PER_RANGE));
  }

  int dimension() {
    return origin.length;
  }

  double lower(int axis) {
    return axis < dimension()
        ? (box.lower(axis) - origin[axis]) / units[axis]
        : Double.NEGATIVE_INFINITY;
  }

  double upper(int axis) {
    return axis < dimension()
        ? (box.upper(axis) - origin[axis]) / units[axis]
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the bounds of this many axes; those beyond the last variable have none. */
  SimpleBounds bounds(int axes) {
    double[] lower = new double[axes];
    double[] upper = new double[axes];
    Arrays.setAll(lower, this::lower);
    Arrays.setAll(upper, this::upper);
    return new SimpleBounds(lower, upper);
  }

  /** Returns the point of the box that is nearest to these coordinates. */
  double[] point(double[] coordinates) {
    double[] x = new double[origin.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = box.clamp(j, origin[j] + units[j] * coordinates[j]);
    }
    return x;
  }
}
