package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.programming.LeastDistance;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.numerics.internal.programming.QuadraticProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** The quadratic program that a model of F and of the binding limits poses, in the vicinity's u. */
final class LocalProgram {
  /** The weights, in curvatures, that are tried on the walls to make the Hessian positive. */
  private static final double[] PENALTIES = {0, 1, 10, 1e2, 1e4};

  /** A wall this near, in u, is touched. */
  private static final double TOUCHING = 1e-6;

  private final Polynomial polynomial;
  private final List<Wall> fixedWalls = new ArrayList<>();
  private final List<OutputLimit> limits;

  /** aᵀu ≤ room. One that holds the answer may lend its normal to the Hessian. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Wall(double[] normal, double room, boolean holds) {
    static Wall of(double[] row, double room, boolean holds) {
      double length = Math.max(Double.MIN_NORMAL, Vectors.norm(row));
      return new Wall(Vectors.times(1 / length, row), room / length, holds);
    }
  }

  LocalProgram(
      Polytope region,
      double[] answer,
      Vicinity vicinity,
      Polynomial polynomial,
      List<OutputLimit> limits) {
    this.polynomial = polynomial;
    this.limits = limits;
    Polytope.Walls walls = region.around(answer, Vectors.filled(answer.length, 1));
    for (int i = 0; i < walls.room().length; i++) {
      double[] row = vicinity.row(walls.rows().get(i));
      if (Vectors.norm(row) > 0) {
        double room = Math.max(0, walls.room()[i]);
        fixedWalls.add(Wall.of(row, room, room <= TOUCHING * Vectors.norm(row)));
      }
    }
  }

  /**
   * Returns the minimum, if the model has one.
   *
   * @param model the coefficients of F, and then of each limit's residual
   */
  Optional<double[]> solve(List<double[]> model) {
    DMatrixRMaj hessian = polynomial.hessian(model.get(0));
    List<Wall> walls = new ArrayList<>(fixedWalls);
    for (int k = 0; k < limits.size(); k++) {
      double[] residual = model.get(1 + k);
      OutputLimit limit = limits.get(k);
      CommonOps_DDRM.addEquals(hessian, limit.price(), polynomial.hessian(residual));
      Wall wall = Wall.of(polynomial.gradient(residual), -residual[0], limit.price() != 0);
      walls.add(wall);
      if (limit.equality()) {
        walls.add(new Wall(Vectors.times(-1, wall.normal()), TOUCHING / 2 - wall.room(), false));
      }
    }
    double[] gradient = polynomial.gradient(model.get(0));
    double scale = Vectors.norm(hessian.data) + Vectors.norm(gradient);
    for (double penalty : PENALTIES) {
      Optional<double[]> minimum = solve(gradient, hessian, walls, penalty * scale);
      if (minimum.isPresent()) {
        return minimum;
      }
    }
    return Optional.empty();
  }

  /**
   * Only the curvature along the walls that hold the minimum need be positive. A penalty on leaving
   * them supplies the rest, and changes nothing if the minimum then stays on them.
   */
  private static Optional<double[]> solve(
      double[] gradient, DMatrixRMaj hessian, List<Wall> walls, double penalty) {
    int d = gradient.length;
    double[] slope = gradient.clone();
    DMatrixRMaj curvature = hessian.copy();
    List<Wall> holding = walls.stream().filter(wall -> wall.holds() && penalty > 0).toList();
    for (Wall wall : holding) {
      DMatrixRMaj normal = DMatrixRMaj.wrap(d, 1, wall.normal());
      VectorVectorMult_DDRM.rank1Update(penalty, curvature, normal, normal);
      Vectors.addTo(slope, -penalty * wall.room(), wall.normal());
    }
    return QuadraticProgram.ifConvex(curvature)
        .flatMap(
            program ->
                program.solve(
                    slope,
                    walls.stream().map(Wall::normal).toList(),
                    walls.stream().mapToDouble(Wall::room).toArray()))
        .map(LeastDistance.Solution::point)
        .filter(
            u ->
                holding.stream()
                    .allMatch(wall -> Vectors.dot(wall.normal(), u) >= wall.room() - TOUCHING));
  }
}
