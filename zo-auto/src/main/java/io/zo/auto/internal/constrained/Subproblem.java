package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.LeastDistance;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.numerics.internal.programming.QuadraticProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The quadratic program of one iteration: the least gᵀu + uᵀHu / 2 within a ball, the walls and the
 * linearized limits. Limits that the ball cannot reach are first relaxed to what a step toward them
 * attains, as in the method of Byrd and Omojokun (Nocedal and Wright 2006, section 18.5).
 */
final class Subproblem {
  /** The share of the radius that the step toward the limits may take. Nocedal and Wright's. */
  private static final double NORMAL_SHARE = 0.8;

  /** The least curvature, over slope / radius. Less would lose the limits to cancellation. */
  private static final double LEAST_SHIFT = 1e-6;

  /** Enough to find the shift within a tenth. */
  private static final int BISECTIONS = 8;

  private final Linearization planes;
  private final boolean[] equalities;
  private final Polytope.Walls walls;
  private final double radius;
  private final int dimension;

  /**
   * A step.
   *
   * @param multipliers for each limit, and then for each wall
   * @param relaxed whether the step leaves a linearized limit broken
   * @param cut whether the radius held it back
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] step, double[] multipliers, boolean relaxed, boolean cut) {}

  /** One inequality, and whose multiplier it adds to. An equality is two of them. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(double[] normal, double room, int owner, int sign) {}

  Subproblem(Linearization planes, boolean[] equalities, Polytope.Walls walls, double radius) {
    this.planes = planes;
    this.equalities = equalities;
    this.walls = walls;
    this.radius = radius;
    dimension = planes.gradients()[0].length;
  }

  /** Solves it for a Hessian that has no negative eigenvalue. */
  Solution solve(DMatrixRMaj hessian) {
    List<Row> rows = rows(new double[planes.values().length]);
    Optional<double[]> direct =
        shortest(rows).filter(u -> Vectors.norm(u) <= NORMAL_SHARE * radius);
    double[] normal = direct.orElseGet(() -> towardLimits(rows));
    List<Row> reachable = direct.isPresent() ? rows : rows(planes.after(normal));
    boolean relaxed = direct.isEmpty();

    double natural = Math.max(planes.slope(0) / radius, Double.MIN_NORMAL / LEAST_SHIFT);
    double low = LEAST_SHIFT * natural;
    Optional<Solution> free = shifted(hessian, low, reachable, relaxed, false);
    if (free.isPresent()) {
      return free.get();
    }
    // A shift of the Hessian shortens the step, down to the shortest that meets the limits.
    double high = (natural + CommonOps_DDRM.trace(hessian)) * 2 / (1 - NORMAL_SHARE);
    Solution best =
        new Solution(normal, new double[equalities.length + walls.room().length], true, true);
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      Optional<Solution> within = shifted(hessian, middle, reachable, relaxed, true);
      best = within.orElse(best);
      high = within.isPresent() ? middle : high;
      low = within.isPresent() ? low : middle;
    }
    return best;
  }

  /** Returns the rows that allow each limit the residual that is given for it. */
  private List<Row> rows(double[] allowed) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < equalities.length; i++) {
      double[] gradient = planes.gradients()[i + 1];
      double room =
          (equalities[i] ? allowed[i + 1] : Math.max(0, allowed[i + 1])) - planes.values()[i + 1];
      // The two sides of an equality must not exclude each other by rounding.
      double play = Rounding.at(Math.abs(room) + Math.abs(allowed[i + 1]));
      rows.add(new Row(gradient, room + play, i, 1));
      if (equalities[i]) {
        rows.add(new Row(Vectors.times(-1, gradient), play - room, i, -1));
      }
    }
    for (int i = 0; i < walls.room().length; i++) {
      rows.add(
          new Row(walls.rows().get(i), Math.max(0, walls.room()[i]), equalities.length + i, 1));
    }
    return rows;
  }

  private Optional<double[]> shortest(List<Row> rows) {
    return LeastDistance.solve(dimension, rows.stream().map(Row::normal).toList(), rooms(rows))
        .map(LeastDistance.Solution::point);
  }

  /** A Levenberg–Marquardt step on the violations: each limit gets a slack, ever less dear. */
  private double[] towardLimits(List<Row> all) {
    List<Row> rows = all.stream().filter(row -> Vectors.norm(row.normal()) > 0).toList();
    double[] u = new double[dimension];
    for (double give = 1e-3; give < 2; give *= 10) {
      List<double[]> elastic = new ArrayList<>();
      for (Row row : rows) {
        double[] normal = Arrays.copyOf(row.normal(), dimension + equalities.length);
        if (row.owner() < equalities.length) {
          normal[dimension + row.owner()] = -row.sign() * give * Vectors.norm(row.normal());
        }
        elastic.add(normal);
      }
      u =
          LeastDistance.solve(dimension + equalities.length, elastic, rooms(rows))
              .map(solution -> Arrays.copyOf(solution.point(), dimension))
              .orElse(u);
      if (Vectors.norm(u) <= 2 * radius) {
        break;
      }
    }
    return Vectors.times(Math.min(1, NORMAL_SHARE * radius / Vectors.norm(u)), u);
  }

  private Optional<Solution> shifted(
      DMatrixRMaj hessian, double shift, List<Row> rows, boolean relaxed, boolean cut) {
    return QuadraticProgram.shifted(hessian, shift)
        .solve(planes.gradients()[0], rows.stream().map(Row::normal).toList(), rooms(rows))
        .map(
            found -> {
              double[] multipliers = new double[equalities.length + walls.room().length];
              for (int i = 0; i < rows.size(); i++) {
                multipliers[rows.get(i).owner()] += rows.get(i).sign() * found.multipliers()[i];
              }
              return new Solution(found.point(), multipliers, relaxed, cut);
            })
        .filter(solution -> Vectors.norm(solution.step()) <= radius);
  }

  private static double[] rooms(List<Row> rows) {
    return rows.stream().mapToDouble(Row::room).toArray();
  }
}
