package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.text.internal.statement.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The points that linear limits allow. Equalities are solved for some of the variables, and the
 * solver moves the rest within a polytope that has an interior.
 */
final class FeasibleSet {
  /** Each pass aims this many times further inside than the last, from one rounding error on. */
  private static final double FURTHER = 8;

  private static final int PASSES = 8;

  /** Multiples of 2⁻²⁰ below 2³⁰ add up exactly, in any order. */
  private static final double EXACT_GRID = 0x1p20;

  private static final double EXACT_RANGE = 0x1p30;

  /** The branches that the search for a first point on the grid may take. */
  private static final int TRIES = 20_000;

  private final Box bounds;
  private final IntPredicate whole;
  private final Lattice lattice;
  private final Elimination elimination;
  private final int[] free;

  /** The limit behind each of the polytope's rows. */
  private final List<Limit> sources = new ArrayList<>();

  private final Polytope polytope;
  private final double[] scales;
  private final double[] start;

  /** Refuses limits that no point meets. */
  FeasibleSet(List<Limit> limits, Box bounds, double[] wanted, IntPredicate whole) {
    this.bounds = bounds;
    this.whole = whole;
    LinearSystem system = new LinearSystem(limits, bounds);
    double[] nearest = bounds.clamp(system.nearest(wanted));
    elimination = new Elimination(system.equalities(nearest), nearest, whole);
    free = IntStream.range(0, wanted.length).filter(j -> !elimination.isBasic(j)).toArray();

    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder rowBounds = DoubleStream.builder();
    for (Limit limit : system.limits()) {
      double[] row = elimination.substitute(limit);
      boolean inTheBox =
          limit.text().isEmpty() && Arrays.stream(free).anyMatch(j -> limit.coefficients()[j] != 0);
      if (!limit.equality() && !inTheBox && Vectors.norm(reduce(row)) > 0) {
        sources.add(limit);
        rows.add(reduce(row));
        // In decimals 0.1 + 0.2 is 0.3, and a grid is meant in decimals.
        rowBounds.add(
            row[wanted.length]
                + (isOnTheGrid(limit) ? Rounding.at(LinearSystem.size(limit, nearest)) : 0));
      }
    }
    Box box =
        Box.of(
            Arrays.stream(free).mapToDouble(bounds::lower).toArray(),
            Arrays.stream(free).mapToDouble(bounds::upper).toArray());
    polytope = new Polytope(box, rows, rowBounds.build().toArray());
    scales = Vectors.filled(free.length, 1);
    lattice = latticeOf(free, whole);
    double[] onTheGrid =
        lattice.isEmpty()
            ? reduce(nearest)
            : lattice
                .nearest(polytope, reduce(nearest), scales, TRIES)
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "no point on the grid was found that meets the constraints on the"
                                + " variables; if there is one, start there"));
    start =
        admit(onTheGrid)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the limits on variables leave no more room than rounding; state a limit"
                            + " that must hold exactly as an equality"));
  }

  /** Returns the lattice of some of the variables. */
  static Lattice latticeOf(int[] variables, IntPredicate whole) {
    boolean[] flags = new boolean[variables.length];
    for (int j = 0; j < flags.length; j++) {
      flags[j] = whole.test(variables[j]);
    }
    return new Lattice(flags);
  }

  /** Returns the problem's numbers for the variables that the solver moves. */
  int[] free() {
    return free;
  }

  Polytope polytope() {
    return polytope;
  }

  /** Returns the allowed point nearest to the wanted start, in the problem's variables. */
  double[] start() {
    return start.clone();
  }

  /** Returns the polytope's row for a limit, or −1 if the limit holds as an equality. */
  int rowOf(String text) {
    return sources.stream().map(Limit::text).toList().indexOf(text);
  }

  /** Returns the problem's point for the allowed point that is nearest to x. */
  double[] expand(double[] x) {
    return Vectors.isFinite(x)
        ? admit(x).orElseGet(this::start)
        : Vectors.filled(start.length, Double.NaN);
  }

  private Optional<double[]> admit(double[] wanted) {
    double[] x = polytope.box().clamp(wanted);
    for (int j : lattice.coordinates(true)) {
      x[j] = Math.rint(x[j]);
    }
    for (int pass = 0; pass <= PASSES; pass++) {
      double[] full = new double[bounds.dimension()];
      for (int j = 0; j < free.length; j++) {
        full[free[j]] = x[j];
      }
      if (elimination.complete(full, bounds)
          && sources.stream()
              .allMatch(
                  limit ->
                      limit.text().isEmpty()
                          || (isOnTheGrid(limit)
                              ? limit.residual(full)
                                  <= 2 * Rounding.at(LinearSystem.size(limit, full))
                              : surelyHolds(limit, full)))) {
        return Optional.of(full);
      }
      double[] tightened = polytope.bounds().clone();
      for (int i = 0; i < tightened.length && pass > 0; i++) {
        tightened[i] -=
            isOnTheGrid(sources.get(i))
                ? 0
                : Math.pow(FURTHER, pass) * Math.ulp(LinearSystem.size(sources.get(i), full));
      }
      Polytope inner = new Polytope(polytope.box(), polytope.rows(), tightened);
      x = lattice.through(x, inner).nearest(pass == 0 ? wanted : x, scales).orElse(x);
    }
    return Optional.empty();
  }

  /** The simulator may add the terms in another order, so the limit must hold by their rounding. */
  private static boolean surelyHolds(Limit limit, double[] full) {
    double residual = limit.residual(full);
    double size = LinearSystem.size(limit, full);
    return residual <= -4 * Math.ulp(size)
        || (residual <= 0
            && size < EXACT_RANGE
            && Arrays.stream(Matrices.entrywise(full, limit.coefficients()))
                .allMatch(term -> term * EXACT_GRID == Math.rint(term * EXACT_GRID)));
  }

  private boolean isOnTheGrid(Limit limit) {
    return IntStream.range(0, bounds.dimension())
        .filter(j -> limit.coefficients()[j] != 0)
        .allMatch(whole);
  }

  private double[] reduce(double[] full) {
    return Arrays.stream(free).mapToDouble(j -> full[j]).toArray();
  }
}
