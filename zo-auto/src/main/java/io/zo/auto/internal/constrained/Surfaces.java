package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Quadratic;
import io.zo.numerics.internal.algebra.Spectrum;
import io.zo.numerics.internal.programming.Polytope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The fitted objective and limits, and the step to their constrained minimum. Offsets are in radii.
 */
final class Surfaces {
  /** Standard errors inside one limit: the normal quantile of 0.84, a little over four in five. */
  private static final double MARGIN = 1;

  /** What each e-fold of the noisy limits adds, so that all of them hold as often. */
  private static final double MARGIN_PER_FOLD = 0.55;

  /** Curvature is at least this many errors of the slope, so noise alone moves little. Tuned. */
  private static final double CAUTION = 1;

  /**
   * A step follows the slopes' errors, and so breaks a limit by this share of the most they could.
   * Tuned.
   */
  private static final double OPTIMISM = 0.6;

  /** The subproblem is solved this often, each time with the limits linearized at its last step. */
  private static final int PASSES = 3;

  /** The misfit that is borne, in errors of a slope. Tuned. */
  private static final double MOST_MISFIT = 0.5;

  /** A limit may bend by this share of its slope within a radius. Tuned. */
  private static final double MOST_BENDING = 0.35;

  private final List<Surface> each;
  private final boolean[] equalities;
  private final int dimension;

  Surfaces(Design design, boolean[] equalities, @Nullable Surfaces last) {
    this.equalities = equalities;
    dimension = design.dimension;
    each =
        IntStream.rangeClosed(0, equalities.length)
            .mapToObj(
                k ->
                    new Surface(
                        design, k, last == null ? Double.NaN : last.get(k).relativeMisfit()))
            .toList();
  }

  Surface get(int response) {
    return each.get(response);
  }

  int size() {
    return each.size();
  }

  /** Returns the fitted responses and their slopes at u. */
  Linearization at(double[] u) {
    List<Quadratic> there = each.stream().map(surface -> surface.quadratic().around(u)).toList();
    return new Linearization(
        there.stream().mapToDouble(Quadratic::level).toArray(),
        there.stream().map(Quadratic::gradient).toArray(double[][]::new));
  }

  /** Tells whether the calls show no way toward a broken limit, or no change at all. */
  boolean areOnAPlateau() {
    return each.stream().allMatch(Surface::isFlat)
        || IntStream.range(1, size()).anyMatch(k -> get(k).isFlat() && violation(k) > 0);
  }

  /** Tells whether a limit is broken at the center by more than its error explains. */
  boolean plainlyBreakALimit() {
    return IntStream.range(1, size())
        .anyMatch(k -> violation(k) > 3 * get(k).error(new double[dimension]));
  }

  /** Returns the count of noisy limits that bind, or might. */
  int noisyLimitsNearby() {
    return (int)
        IntStream.range(1, size())
            .filter(k -> get(k).isNoisy())
            .filter(
                k ->
                    equalities[k - 1]
                        || get(k).quadratic().level() > -4 * get(k).error(new double[dimension]))
            .count();
  }

  Subproblem.Solution minimum(Polytope.Walls walls, double radius, double[] lastMultipliers) {
    return minimumFrom(new double[dimension], walls, radius, lastMultipliers);
  }

  /** Returns the step from an offset, about which the walls and the radius are given. */
  Subproblem.Solution minimumFrom(
      double[] origin, Polytope.Walls walls, double radius, double[] lastMultipliers) {
    double margin = MARGIN + MARGIN_PER_FOLD * Math.log(Math.max(1, noisyLimitsNearby()));
    Subproblem.Solution solution =
        new Subproblem.Solution(new double[dimension], lastMultipliers, false, false);
    double[] multipliers = lastMultipliers;
    for (int pass = 0; pass < PASSES; pass++) {
      double[] u = solution.step();
      double[] reached = Vectors.plus(origin, 1, u);
      Linearization there = at(reached);
      double[] aimed = there.values().clone();
      for (int k = 1; k < aimed.length; k++) {
        aimed[k] +=
            equalities[k - 1]
                ? 0
                : margin * get(k).error(reached)
                    + OPTIMISM * Vectors.norm(u) * Math.sqrt(dimension) * get(k).slopeError();
      }
      Linearization planes = there.through(u, aimed);
      DMatrixRMaj hessian = convexHessian(multipliers);
      // The program's Hessian acts from u, and its caution from the center.
      Vectors.addTo(planes.gradients()[0], -1, Matrices.times(hessian, u));
      double caution = CAUTION * Math.sqrt(dimension) * weighted(multipliers, Surface::slopeError);
      CommonOps_DDRM.addEquals(hessian, caution, alongLimits(planes, multipliers));
      solution = new Subproblem(planes, equalities, walls, radius).solve(hessian);
      multipliers = solution.relaxed() ? multipliers : solution.multipliers();
    }
    return solution;
  }

  /**
   * Tells whether misfit outweighs the noise, or a binding limit bends too much for a quadratic.
   */
  boolean areTooWide(double[] multipliers) {
    return weighted(multipliers, Surface::evidentMisfit)
            > MOST_MISFIT * weighted(multipliers, Surface::slopeError)
        || IntStream.range(1, size())
            .filter(k -> multipliers[k - 1] != 0)
            .mapToObj(this::get)
            .anyMatch(
                limit ->
                    limit.quadratic().typicalCurvature() - 2 * limit.curvatureError()
                        > MOST_BENDING * Vectors.norm(limit.quadratic().gradient()));
  }

  /** Returns the norm of a figure over the Lagrangian's terms. */
  double weighted(double[] multipliers, ToDoubleFunction<Surface> figure) {
    return Vectors.norm(
        IntStream.range(0, size())
            .mapToDouble(
                k ->
                    k == 0
                        ? figure.applyAsDouble(get(0))
                        : multipliers[k - 1] == 0
                            ? 0
                            : multipliers[k - 1] * figure.applyAsDouble(get(k)))
            .toArray());
  }

  /** Returns the projector on the moves that change no binding limit; only those are in doubt. */
  private DMatrixRMaj alongLimits(Linearization planes, double[] multipliers) {
    DMatrixRMaj projector = CommonOps_DDRM.identity(dimension);
    List<double[]> normals = new ArrayList<>();
    for (int k = 1; k < size() && normals.size() < dimension; k++) {
      double[] normal =
          multipliers[k - 1] == 0
              ? new double[] {Double.NaN}
              : Matrices.orthonormal(planes.gradients()[k], normals);
      if (Vectors.isFinite(normal)) {
        normals.add(normal);
        DMatrixRMaj column = DMatrixRMaj.wrap(dimension, 1, normal);
        CommonOps_DDRM.multAddTransB(-1, column, column, projector);
      }
    }
    return projector;
  }

  private double violation(int response) {
    return Merit.violation(get(response).quadratic().level(), equalities[response - 1]);
  }

  /** Returns the Lagrangian's Hessian with its negative eigenvalues at zero. */
  private DMatrixRMaj convexHessian(double[] multipliers) {
    DMatrixRMaj hessian = get(0).quadratic().hessian().copy();
    for (int k = 1; k < size(); k++) {
      CommonOps_DDRM.addEquals(hessian, multipliers[k - 1], get(k).quadratic().hessian());
    }
    return Spectrum.of(hessian)
        .map(Spectrum::positivePart)
        .orElseGet(() -> new DMatrixRMaj(dimension, dimension));
  }
}
