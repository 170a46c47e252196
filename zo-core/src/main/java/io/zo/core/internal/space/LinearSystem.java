package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.api.Vectors;
import io.zo.numerics.internal.programming.LeastDistance;
import io.zo.text.internal.statement.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A problem's linear limits on variables, and its finite bounds as more of them. */
final class LinearSystem {
  /** Limits that miss each other by this share of their terms do so by rounding. */
  private static final double ROUNDING = 1e-14;

  /** A limit binds at a point that is within this share of its terms. */
  private static final double BINDING = 1e-11;

  private final List<Limit> limits;
  private final int dimension;

  LinearSystem(List<Limit> stated, Box box) {
    dimension = box.dimension();
    limits = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      for (int side : new int[] {1, -1}) {
        double bound = side > 0 ? box.upper(j) : -box.lower(j);
        if (bound < Double.POSITIVE_INFINITY) {
          double[] row = new double[dimension];
          row[j] = side;
          limits.add(new Limit("", false, row, bound, box.width(j) == 0));
        }
      }
    }
    limits.addAll(stated);
  }

  /** Returns the bounds, and then the stated limits. */
  List<Limit> limits() {
    return limits;
  }

  /**
   * Returns the allowed point that is nearest to x.
   *
   * @throws InvalidInputException if there is none, naming limits that contradict each other
   */
  double[] nearest(double[] x) {
    return nearest(limits, x).orElseThrow(() -> contradiction(x));
  }

  /** Returns the equalities, and the inequalities that the others leave no room in. */
  List<Limit> equalities(double[] allowed) {
    List<Limit> binding =
        limits.stream()
            .filter(
                limit ->
                    limit.equality() || limit.residual(allowed) >= -BINDING * size(limit, allowed))
            .toList();
    boolean roomy = canLeave(binding, limit -> true);
    return binding.stream()
        .filter(limit -> limit.equality() || (!roomy && !canLeave(binding, limit::equals)))
        .toList();
  }

  /** Returns the sum of the sizes of a limit's terms at a point. */
  static double size(Limit limit, double[] x) {
    double size = Math.abs(limit.bound());
    for (int j = 0; j < x.length; j++) {
      size += Math.abs(limit.coefficients()[j] * x[j]);
    }
    return size;
  }

  /**
   * Tells whether some direction keeps to all these limits, and leads off the chosen inequalities.
   */
  private boolean canLeave(List<Limit> binding, Predicate<Limit> chosen) {
    return shortest(
            binding,
            (limit, side) ->
                !limit.equality() && chosen.test(limit) ? -Vectors.norm(limit.coefficients()) : 0)
        .isPresent();
  }

  private Optional<double[]> nearest(List<Limit> some, double[] x) {
    return shortest(some, (limit, side) -> -side * limit.residual(x))
        .or(
            () ->
                shortest(
                    some, (limit, side) -> ROUNDING * size(limit, x) - side * limit.residual(x)))
        .map(move -> Vectors.plus(x, 1, move));
  }

  private Optional<double[]> shortest(List<Limit> some, ToDoubleBiFunction<Limit, Integer> room) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder rooms = DoubleStream.builder();
    for (Limit limit : some) {
      for (int side : limit.equality() ? new int[] {1, -1} : new int[] {1}) {
        rows.add(Vectors.times(side, limit.coefficients()));
        rooms.add(room.applyAsDouble(limit, side));
      }
    }
    return LeastDistance.solve(dimension, rows, rooms.build().toArray())
        .map(LeastDistance.Solution::point);
  }

  /** Drops every stated limit that the contradiction does not need. */
  private InvalidInputException contradiction(double[] x) {
    List<Limit> needed = new ArrayList<>(limits);
    for (Limit limit : limits) {
      if (!limit.text().isEmpty()
          && nearest(needed.stream().filter(other -> !other.equals(limit)).toList(), x).isEmpty()) {
        needed.remove(limit);
      }
    }
    List<Limit> stated = needed.stream().filter(limit -> !limit.text().isEmpty()).toList();
    return new InvalidInputException(
        "no point "
            + (nearest(stated, x).isPresent() ? "within the bounds " : "")
            + "meets "
            + stated.stream()
                .map(limit -> "'" + limit.text() + "'")
                .collect(Collectors.joining(" and ")));
  }
}
