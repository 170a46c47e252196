package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.statement.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Solves linear equalities for some variables, the basic ones, in terms of the others. */
final class Elimination {
  /** An entry that cancels to this share of its terms is zero. */
  private static final double CANCELLED = 1e-11;

  private final List<Integer> basic = new ArrayList<>();

  /**
   * For each basic variable: an equality's coefficients, 1 for it and 0 for the others, and then
   * its bound.
   */
  private final List<double[]> solved = new ArrayList<>();

  /**
   * Each equality is solved for its largest term at the point, which has the most room to give. A
   * whole variable is taken only if the equality has no other kind, and if it comes out whole.
   */
  Elimination(List<Limit> equalities, double[] point, IntPredicate whole) {
    for (Limit equality : equalities) {
      double[] row = substitute(equality);
      int[] named = IntStream.range(0, point.length).filter(j -> row[j] != 0).toArray();
      boolean allWhole = Arrays.stream(named).allMatch(whole);
      Optional<Integer> pivot =
          Arrays.stream(named)
              .filter(
                  j ->
                      allWhole
                          ? Arrays.stream(row).allMatch(entry -> isWhole(entry / row[j]))
                          : !whole.test(j))
              .boxed()
              .max(
                  Comparator.<Integer>comparingDouble(j -> Math.abs(row[j] * point[j]))
                      .thenComparingDouble(j -> Math.abs(row[j])));
      if (pivot.isPresent()) {
        double[] unit = Arrays.stream(row).map(entry -> entry / row[pivot.get()]).toArray();
        solveFor(pivot.get(), allWhole ? Arrays.stream(unit).map(Math::rint).toArray() : unit);
      } else if (named.length > 0) {
        throw new InvalidInputException(
            "'"
                + equality.text()
                + "' cannot be kept on the grid: one variable's step, times its coefficient, must"
                + " divide each other term and the total. State an inequality, or limit an output"
                + " that the simulator computes");
      }
    }
  }

  boolean isBasic(int variable) {
    return basic.contains(variable);
  }

  /** Returns a limit's coefficients, and then its bound, with the basic variables taken out. */
  double[] substitute(Limit limit) {
    double[] row = Arrays.copyOf(limit.coefficients(), limit.coefficients().length + 1);
    row[row.length - 1] = limit.bound();
    for (int i = 0; i < basic.size(); i++) {
      subtract(row, basic.get(i), solved.get(i));
    }
    return row;
  }

  /** Sets the basic variables from the others, and tells whether their bounds allowed that. */
  boolean complete(double[] point, Box bounds) {
    boolean allowed = true;
    for (int i = 0; i < basic.size(); i++) {
      int variable = basic.get(i);
      double[] row = solved.get(i);
      double value = row[point.length];
      double size = Math.abs(value);
      for (int j = 0; j < point.length; j++) {
        double term = j == variable ? 0 : row[j] * point[j];
        value -= term;
        size += Math.abs(term);
      }
      point[variable] = bounds.clamp(variable, value);
      allowed &= Math.abs(point[variable] - value) <= 4 * Math.ulp(size);
    }
    return allowed;
  }

  private static boolean isWhole(double value) {
    return !Rounding.differ(value, Math.rint(value));
  }

  private void solveFor(int pivot, double[] unit) {
    solved.forEach(earlier -> subtract(earlier, pivot, unit));
    basic.add(pivot);
    solved.add(unit);
  }

  private static void subtract(double[] row, int pivot, double[] unit) {
    double factor = row[pivot];
    for (int j = 0; j < row.length && factor != 0; j++) {
      double rest = row[j] - factor * unit[j];
      row[j] = Math.abs(rest) <= CANCELLED * Math.abs(row[j]) ? 0 : rest;
    }
  }
}
