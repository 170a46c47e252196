package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.statement.Kinds;
import io.zo.text.internal.statement.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each variable as the solver sees it: a count of steps, the logarithm of its ratio to the start,
 * or just itself. A variable on a grid is counted even if it is logarithmic.
 */
final class Coordinates {
  private final Kinds kinds;
  private final double[] origin;

  /** The bounds in the user's terms. Those of a logarithmic variable heed its own limits too. */
  private final Box bounds;

  private final Box box;

  Coordinates(Problem problem, List<Limit> limits) {
    kinds = Kinds.of(problem);
    bounds = kinds.hasLogarithms() ? narrowed(problem, limits) : problem.box();
    origin = bounds.clamp(problem.start());
    box =
        Box.of(
            IntStream.range(0, origin.length)
                .mapToDouble(j -> inward(j, bounds.lower(j), 1))
                .toArray(),
            IntStream.range(0, origin.length)
                .mapToDouble(j -> inward(j, bounds.upper(j), -1))
                .toArray());
  }

  Box box() {
    return box;
  }

  double[] start() {
    return IntStream.range(0, origin.length).mapToDouble(j -> of(j, origin[j])).toArray();
  }

  boolean isWhole(int variable) {
    return kinds.step(variable) > 0;
  }

  /** Returns the coordinate of a variable's value. */
  double of(int variable, double value) {
    if (isWhole(variable)) {
      return Math.rint(value / kinds.step(variable)) + 0.0;
    }
    return isLogarithm(variable) ? StrictMath.log(value / origin[variable]) : value;
  }

  /** Returns the allowed value that is nearest to a coordinate. */
  double value(int variable, double coordinate) {
    double within = box.clamp(variable, coordinate);
    if (isWhole(variable)) {
      return kinds.gridValue(variable, Math.rint(within));
    }
    if (!isLogarithm(variable)) {
      return within;
    }
    if (within == box.lower(variable) || within == box.upper(variable)) {
      return within == box.lower(variable) ? bounds.lower(variable) : bounds.upper(variable);
    }
    return bounds.clamp(variable, origin[variable] * StrictMath.exp(within));
  }

  /** Returns the limits in coordinates, less those that the bounds now hold. */
  List<Limit> convert(List<Limit> limits) {
    List<Limit> converted = new ArrayList<>();
    for (Limit limit : limits) {
      double[] row = limit.coefficients().clone();
      Arrays.setAll(row, j -> isWhole(j) ? row[j] * kinds.step(j) : row[j]);
      if (IntStream.range(0, row.length).noneMatch(j -> row[j] != 0 && isLogarithm(j))) {
        converted.add(new Limit(limit.text(), false, row, limit.bound(), limit.equality()));
      }
    }
    return converted;
  }

  private boolean isLogarithm(int variable) {
    return kinds.isLogarithmic(variable) && !isWhole(variable);
  }

  private double inward(int variable, double bound, int direction) {
    double coordinate = of(variable, bound);
    boolean outside =
        isWhole(variable) && direction * (bound - kinds.gridValue(variable, coordinate)) > 0;
    return outside ? coordinate + direction : coordinate;
  }

  private Box narrowed(Problem problem, List<Limit> limits) {
    double[] lower =
        IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::lower).toArray();
    double[] upper =
        IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::upper).toArray();
    for (Limit limit : limits) {
      for (int j = 0; j < lower.length; j++) {
        double a = limit.coefficients()[j];
        if (a != 0 && isLogarithm(j)) {
          double edge = limit.bound() / a;
          edge =
              a * edge <= limit.bound()
                  ? edge
                  : Math.nextAfter(edge, -a * Double.POSITIVE_INFINITY);
          upper[j] = a > 0 ? Math.min(upper[j], edge) : upper[j];
          lower[j] = a < 0 ? Math.max(lower[j], edge) : lower[j];
          if (lower[j] > upper[j]) {
            throw new InvalidInputException(
                "no point within the bounds meets '" + limit.text() + "'");
          }
        }
      }
    }
    return Box.of(lower, upper);
  }
}
