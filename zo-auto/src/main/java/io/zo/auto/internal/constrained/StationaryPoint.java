package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.Polytope;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Where a descent ended within the limits.
 *
 * @param leastScale the objective's scale where its value and slope vanish
 */
@SuppressWarnings("ArrayRecordComponent")
record StationaryPoint(
    double[] x, double[] values, double[] multipliers, double[] sizes, double leastScale) {
  /** The Lagrangian's slope may be this share of the objective's slope and curvature. */
  private static final double RESIDUAL = 1e-5;

  /** Values are equal within this share of the objective's scale. */
  private static final double TOLERANCE = 1e-8;

  /** The second stencil is this many times wider. A kink's curvature falls by that factor. */
  private static final double WIDER = 8;

  /** Returns the difference in the objective that is too small to matter. */
  double tolerance() {
    return TOLERANCE * (Math.abs(values[0]) + leastScale);
  }

  /**
   * Tells whether the Karush–Kuhn–Tucker conditions hold, by stencils that find the path smooth.
   */
  boolean isOptimalOn(ExactPath path) {
    Differences differences = new Differences(path);
    Optional<Differences.Derivatives> narrow =
        differences.at(x, values, sizes, Differences.CENTRAL, true);
    Optional<Differences.Derivatives> wide =
        differences.at(x, values, sizes, WIDER * Differences.CENTRAL, true);
    if (narrow.isEmpty() || wide.isEmpty()) {
      return false;
    }
    Linearization planes = narrow.get().planes().scaled(sizes);
    double[] curvatures = curvatures(narrow.get());
    double[] wider = curvatures(wide.get());
    double scale = planes.slope(0) + Vectors.norm(wider);
    double rounding =
        Rounding.at(Math.abs(values[0]) + scale) / Differences.CENTRAL / Differences.CENTRAL;
    Linearization broad = wide.get().planes().scaled(sizes);
    for (int j = 0; j < x.length; j++) {
      boolean kinked = Math.abs(curvatures[j] - wider[j]) > Math.abs(wider[j]) + 100 * rounding;
      int variable = j;
      boolean unfelt =
          wider[j] == 0
              && Arrays.stream(broad.gradients()).allMatch(g -> g[variable] == 0)
              && path.task.region().rows().stream().allMatch(row -> row[variable] == 0);
      if (kinked || unfelt) {
        return false;
      }
    }
    // With a Hessian of scale · I, the step is the Lagrangian's slope over that scale.
    DMatrixRMaj round = new DampedBfgs(x.length, scale).matrix();
    Polytope.Walls walls = path.task.region().around(x, sizes);
    return scale > 0
        && Stream.of(planes, broad)
            .map(each -> new Subproblem(each, path.task.equalities(), walls, 1).solve(round))
            .allMatch(solution -> !solution.relaxed() && Vectors.norm(solution.step()) <= RESIDUAL);
  }

  private double[] curvatures(Differences.Derivatives derivatives) {
    double[] raw =
        new Linearization(values, derivatives.curvatures()).lagrangianGradient(multipliers);
    return Matrices.entrywise(Matrices.entrywise(raw, sizes), sizes);
  }
}
