package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Quadratic;
import io.zo.numerics.internal.algebra.Spectrum;
import io.zo.numerics.internal.programming.LeastDistance;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A fit made convex and cautious: along each of the Hessian's axes, the curvature is raised by its
 * own error, so that no step rests on a curvature that may be too low.
 */
final class Bowl {
  /** Standard errors added to each curvature, in quadrature. Tuned. */
  private static final double CAUTION = 0.9;

  /** The share of a negative curvature's size that counts. Tuned. */
  private static final double CONCAVE = 0.7;

  /** The least curvature, over the slope's error: noise alone then moves a few radii. Tuned. */
  private static final double LEAST_OVER_ERROR = 0.4;

  /** The least curvature over the typical one, which keeps the step well conditioned. */
  private static final double LEAST_SHARE = 1e-6;

  /** A step's cubic penalty, over the misfit, as in cubic regularization. Tuned. */
  private static final double MISFIT_PENALTY = 0.7;

  /** The damping grows by this factor until the step is short enough. A guess. */
  private static final double DAMPING_GROWTH = 1.4;

  /** That covers eight orders of magnitude. */
  private static final int DAMPINGS = 60;

  /** The most that the frame's shape changes along one axis in one iteration. A guess. */
  private static final double MOST_STRETCH = 1.6;

  private final double[] gradient;
  private final double[][] axes;
  private final double[] curvatures;

  private Bowl(double[] gradient, double[][] axes, double[] curvatures) {
    this.gradient = gradient;
    this.axes = axes;
    this.curvatures = curvatures;
  }

  /** Returns the bowl, unless the fit is not finite. */
  static Optional<Bowl> of(Regression fit) {
    Quadratic quadratic = fit.quadratic();
    int dimension = quadratic.gradient().length;
    Optional<Spectrum> spectrum = Spectrum.of(quadratic.hessian());
    if (!quadratic.isFinite() || spectrum.isEmpty()) {
      return Optional.empty();
    }
    double least =
        Math.max(LEAST_OVER_ERROR * fit.slopeError(), LEAST_SHARE * quadratic.typicalCurvature());
    double[][] axes = spectrum.get().vectors();
    double[] curvatures = new double[dimension];
    for (int k = 0; k < dimension; k++) {
      double fitted = spectrum.get().values()[k];
      curvatures[k] =
          Math.max(
              least,
              Math.hypot(
                  fitted < 0 ? CONCAVE * fitted : fitted, CAUTION * fit.curvatureError(axes[k])));
    }
    return Arrays.stream(curvatures)
            .allMatch(curvature -> curvature > 0 && Double.isFinite(curvature))
        ? Optional.of(new Bowl(quadratic.gradient(), axes, curvatures))
        : Optional.empty();
  }

  double[] inverseTimes(double[] v) {
    return inverseTimes(v, 0);
  }

  /** Returns the minimum within a trust radius and the limits aᵀu ≤ b, less the cost of misfit. */
  double[] step(double trustRadius, double misfit, List<double[]> rows, double[] limits) {
    double penalty = MISFIT_PENALTY * misfit;
    double firstDamping =
        Math.max(
                Arrays.stream(curvatures).min().orElseThrow(),
                Math.max(penalty, Vectors.norm(gradient) / trustRadius / 100))
            / 10;
    double damping = 0;
    for (int tries = 1; ; tries++) {
      double[] step = minimum(damping, rows, limits);
      double length = Vectors.norm(step);
      if ((length <= trustRadius && damping >= penalty * length) || tries == DAMPINGS) {
        return step;
      }
      damping = DAMPING_GROWTH * damping + firstDamping;
    }
  }

  /** Returns the map that changes size by a factor, and goes a share of the way to a round bowl. */
  DMatrixRMaj stretch(double factor, double share) {
    double typical = Arrays.stream(curvatures).map(Math::log).average().orElseThrow();
    double most = Math.log(MOST_STRETCH);
    double[] logs =
        Arrays.stream(curvatures)
            .map(
                curvature ->
                    Math.max(-most, Math.min(most, share / 2 * (typical - Math.log(curvature)))))
            .toArray();
    double mean = Samples.mean(logs);
    return Matrices.congruence(
        CommonOps_DDRM.diag(
            Arrays.stream(logs).map(log -> factor * Math.exp(log - mean)).toArray()),
        new DMatrixRMaj(axes));
  }

  /** In coordinates that make the bowl round, the limited minimum is the nearest allowed point. */
  private double[] minimum(double damping, List<double[]> rows, double[] limits) {
    double[] step = Vectors.times(-1, inverseTimes(gradient, damping));
    double[] slack =
        IntStream.range(0, limits.length)
            .mapToDouble(i -> limits[i] - Vectors.dot(rows.get(i), step))
            .toArray();
    if (Arrays.stream(slack).allMatch(room -> room >= 0)) {
      return step;
    }
    double[] widths =
        Arrays.stream(curvatures).map(curvature -> 1 / Math.sqrt(curvature + damping)).toArray();
    List<double[]> rounded =
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, axes.length)
                        .mapToDouble(k -> widths[k] * Vectors.dot(axes[k], row))
                        .toArray())
            .toList();
    LeastDistance.solve(axes.length, rounded, slack)
        .ifPresent(
            nearest ->
                IntStream.range(0, axes.length)
                    .forEach(k -> Vectors.addTo(step, widths[k] * nearest.point()[k], axes[k])));
    return step;
  }

  private double[] inverseTimes(double[] v, double damping) {
    double[] product = new double[v.length];
    for (int k = 0; k < axes.length; k++) {
      Vectors.addTo(product, Vectors.dot(axes[k], v) / (curvatures[k] + damping), axes[k]);
    }
    return product;
  }
}
