package io.zo.numerics.internal.programming;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The points of a box with aᵢᵀx ≤ bᵢ for each row. */
@SuppressWarnings("ArrayRecordComponent")
public record Polytope(Box box, List<double[]> rows, double[] bounds) {
  /** A step that a quadratic program aimed at a bound misses it by less than this share. */
  private static final double LANDING = 1e-9;

  /** A shorter step has the rounding of one this long, as the program's other terms are larger. */
  private static final double LEAST_STEP = 1e-3;

  /** Inequalities aᵢᵀu ≤ roomᵢ on a move u. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Walls(List<double[]> rows, double[] room) {}

  /** Returns the rows, and then the finite bounds, for the points x + scales ∘ u. */
  public Walls around(double[] x, double[] scales) {
    List<double[]> scaled = new ArrayList<>();
    DoubleStream.Builder room = DoubleStream.builder();
    for (int i = 0; i < bounds.length; i++) {
      scaled.add(Matrices.entrywise(rows.get(i), scales));
      room.add(bounds[i] - Vectors.dot(rows.get(i), x));
    }
    for (int j = 0; j < x.length; j++) {
      for (int side : new int[] {1, -1}) {
        double gap = side > 0 ? box.upper(j) - x[j] : x[j] - box.lower(j);
        if (gap < Double.POSITIVE_INFINITY) {
          double[] row = new double[x.length];
          row[j] = side * scales[j];
          scaled.add(row);
          room.add(gap);
        }
      }
    }
    return new Walls(scaled, room.build().toArray());
  }

  /** Returns the same rows in another box. */
  public Polytope within(Box other) {
    return new Polytope(other, rows, bounds);
  }

  /** Tells whether x is in the box, and meets every row. */
  public boolean contains(double[] x) {
    return IntStream.range(0, x.length).allMatch(j -> box.clamp(j, x[j]) == x[j])
        && IntStream.range(0, bounds.length)
            .allMatch(i -> Vectors.dot(rows.get(i), x) <= bounds[i]);
  }

  /** Returns the point nearest to x, with each variable measured in its scale, if there is one. */
  public Optional<double[]> nearest(double[] x, double[] scales) {
    double[] clamped = box.clamp(x);
    if (contains(clamped)) {
      return Optional.of(clamped);
    }
    Walls walls = around(x, scales);
    return LeastDistance.solve(x.length, walls.rows(), walls.room())
        .map(solution -> move(x, solution.point(), scales));
  }

  /** Returns x + scales ∘ u. A variable that comes within rounding of a bound lands on it. */
  public double[] move(double[] x, double[] u, double[] scales) {
    double[] moved = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double value = x[j] + scales[j] * u[j];
      double rounding = LANDING * scales[j] * (Math.abs(u[j]) + LEAST_STEP) + Math.ulp(value);
      moved[j] =
          value - rounding <= box.lower(j)
              ? box.lower(j)
              : value + rounding >= box.upper(j) ? box.upper(j) : value;
    }
    return moved;
  }
}
