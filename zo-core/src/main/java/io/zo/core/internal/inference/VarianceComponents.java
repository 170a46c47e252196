package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.core.internal.inference.Kernels.Component;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.statistics.Samples;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How far paths stray from F, by variance component. This only weighs the calls: a fit's error is
 * measured by leaving seeds out, so it holds even where this model does not.
 */
final class VarianceComponents {
  /** Keeps a covariance invertible where a path is exactly a shifted F. */
  private static final double JITTER = 1e-7;

  /** The error in a value that was scaled to at most 1. */
  private static final double ROUNDING = 0x1p-52;

  /** A component starts at the size that would explain this share of the contrasts. A guess. */
  private static final double QUIETEST = 0.1;

  /** The most that one step shrinks a component by, since 0 could never grow again. */
  private static final double STEEPEST_FALL = 1e-3;

  private static final List<Component> COMPONENTS = List.of(Component.values());

  private final double[] variances;

  /** The residual contrasts of some paths of one design. */
  record Residuals(Kernels kernels, List<double[]> paths) {}

  VarianceComponents(List<Residuals> sample) {
    variances =
        COMPONENTS.stream().mapToDouble(component -> firstGuess(component, sample)).toArray();
  }

  /** Returns the matrix that makes a path's contrasts independent, with unit variance. */
  DMatrixRMaj whitener(Kernels kernels) {
    int size = kernels.size();
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    for (int k = 0; k < variances.length; k++) {
      CommonOps_DDRM.addEquals(covariance, variances[k], kernels.of(COMPONENTS.get(k)));
    }
    for (int i = 0; i < size; i++) {
      covariance.add(i, i, JITTER * covariance.get(i, i) + ROUNDING * ROUNDING);
    }
    // If rounding has spoilt the covariance, its paths get no weight.
    return Matrices.whitener(covariance).orElseGet(() -> new DMatrixRMaj(size, size));
  }

  /** Takes one step toward the greatest likelihood, by the update of Fellner and Schall. */
  void learn(List<Residuals> sample) {
    double[] seen = new double[variances.length];
    double[] expected = new double[variances.length];
    for (Residuals residuals : sample) {
      DMatrixRMaj whitener = whitener(residuals.kernels());
      DMatrixRMaj precision = CommonOps_DDRM.multTransA(whitener, whitener, null);
      List<double[]> weighted =
          residuals.paths().stream().map(path -> Matrices.solve(whitener, path)).toList();
      for (int k = 0; k < variances.length; k++) {
        DMatrixRMaj kernel = residuals.kernels().of(COMPONENTS.get(k));
        expected[k] += weighted.size() * Vectors.dot(precision.data, kernel.data);
        for (double[] path : weighted) {
          seen[k] += Vectors.dot(path, Matrices.times(kernel, path));
        }
      }
    }
    for (int k = 0; k < variances.length; k++) {
      variances[k] *= expected[k] > 0 ? Math.max(STEEPEST_FALL, seen[k] / expected[k]) : 1;
    }
  }

  /**
   * Returns the F ratio of the residuals that a design's seeds share to those in which they differ;
   * NaN unless most differences were taken on several seeds.
   */
  double lackOfFit(List<Residuals> sample) {
    double shared = 0;
    double pure = 0;
    long replicated = 0;
    for (Residuals residuals : sample) {
      int seeds = residuals.paths().size();
      replicated += (seeds > 1 ? seeds : -1) * (residuals.kernels().size() - 1L);
      DMatrixRMaj whitener = whitener(residuals.kernels());
      List<double[]> white =
          residuals.paths().stream().map(path -> Matrices.times(whitener, path)).toList();
      double[] mean = Vectors.mean(white);
      shared += (seeds - 1) * seeds * Vectors.dot(mean, mean);
      for (double[] path : white) {
        pure += Matrices.distance(path, mean) * Matrices.distance(path, mean);
      }
    }
    return replicated > 0 ? shared / pure : Double.NaN;
  }

  private static double firstGuess(Component component, List<Residuals> sample) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Residuals residuals : sample) {
      DMatrixRMaj kernel = residuals.kernels().of(component);
      for (double[] path : residuals.paths()) {
        IntStream.range(0, path.length)
            .forEach(i -> ratios.add(path[i] * path[i] / kernel.get(i, i)));
      }
    }
    double[] usable = ratios.build().filter(ratio -> ratio > 0 && Double.isFinite(ratio)).toArray();
    return usable.length == 0 ? 0 : Samples.quantile(usable, QUIETEST);
  }
}
