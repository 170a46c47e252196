package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.Problem;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The variables that can move. Plugins see only these; those that equal bounds or equalities
 * determine are filled back in.
 */
public final class SearchSpace {
  private final double[] fullStart;
  private final int[] variables;
  private final Box box;
  private final Coordinates coordinates;
  private final @Nullable FeasibleSet feasible;

  /**
   * Takes the movable variables of a problem.
   *
   * @throws InvalidInputException if no point meets its limits on variables
   */
  public SearchSpace(Problem problem) {
    List<Limit> stated = Limits.of(problem).stream().filter(limit -> !limit.onOutputs()).toList();
    coordinates = new Coordinates(problem, stated);
    Box bounds = coordinates.box();
    List<Limit> linear = coordinates.convert(stated);
    feasible =
        linear.isEmpty()
            ? null
            : new FeasibleSet(linear, bounds, coordinates.start(), coordinates::isWhole);
    double[] start = feasible == null ? coordinates.start() : feasible.start();
    fullStart = values(start);
    variables =
        feasible == null
            ? IntStream.range(0, fullStart.length)
                .filter(j -> bounds.lower(j) < bounds.upper(j))
                .toArray()
            : feasible.free();
    box =
        Box.of(
            Arrays.stream(variables).mapToDouble(bounds::lower).toArray(),
            Arrays.stream(variables).mapToDouble(bounds::upper).toArray());
  }

  /** Tells whether each coordinate stands for one variable, and moves no other. */
  public boolean isSeparable() {
    return feasible == null;
  }

  /** Returns the allowed points. */
  public Polytope region() {
    return feasible == null ? new Polytope(box, List.of(), new double[0]) : feasible.polytope();
  }

  /** Returns which coordinates count the steps of a grid. */
  public Lattice lattice() {
    return FeasibleSet.latticeOf(variables, coordinates::isWhole);
  }

  /** Returns the region's row for a limit on variables, or −1 if it holds as an equality. */
  public int rowOf(Limit limit) {
    return feasible == null ? -1 : feasible.rowOf(limit.text());
  }

  /** Returns the bounds of the movable variables. */
  public Box box() {
    return box;
  }

  /** Returns the start of the movable variables. */
  public double[] start() {
    return reduce(fullStart);
  }

  /** Returns the allowed point that is nearest to x. */
  public double[] project(double[] x) {
    return box.clamp(x);
  }

  /** Returns the allowed value of a coordinate's variable that is nearest to this position. */
  public double valueOf(int coordinate, double position) {
    return coordinates.value(variables[coordinate], position);
  }

  /** Returns the allowed points along a direction from x. */
  public ProjectedPath path(double[] x, double[] direction) {
    return new ProjectedPath(x, direction, box);
  }

  /** Returns the part of a direction that no bound ever stops. */
  public double[] recession(double[] direction) {
    double[] ray = new double[direction.length];
    Arrays.setAll(
        ray,
        j -> Double.isInfinite(direction[j] > 0 ? box.upper(j) : box.lower(j)) ? direction[j] : 0);
    return ray;
  }

  /** Returns the problem's number for a movable variable. */
  public int variable(int coordinate) {
    return variables[coordinate];
  }

  /** Returns the movable variables of one of the problem's points. */
  public double[] reduce(List<Double> full) {
    return reduce(full.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Returns the movable variables of one of the problem's points. */
  public double[] reduce(double[] full) {
    double[] x = new double[variables.length];
    Arrays.setAll(x, j -> box.clamp(j, coordinates.of(variables[j], full[variables[j]])));
    return x;
  }

  /** Returns the problem's point for x, within its bounds and its limits on variables. */
  public double[] expand(double[] x) {
    if (x.length != variables.length) {
      throw new IllegalArgumentException(
          "a point has length " + x.length + ", not " + variables.length);
    }
    if (feasible != null) {
      return values(feasible.expand(x));
    }
    double[] full = fullStart.clone();
    for (int j = 0; j < x.length; j++) {
      full[variables[j]] = valueOf(j, x[j]);
    }
    return full;
  }

  private double[] values(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> coordinates.value(j, point[j]))
        .toArray();
  }
}
