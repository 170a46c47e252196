package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.algebra.Rows;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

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

  private final double[] variances;

  /** The residual contrasts of some paths of one bundle, one path to a row. */
  @SuppressWarnings("ArrayRecordComponent")
  record Residuals(Kernels kernels, double[][] paths) {}

  VarianceComponents(List<Residuals> sample) {
    variances = new double[Kernels.COUNT];
    Arrays.setAll(variances, kernel -> firstGuess(kernel, sample));
  }

  /**
   * Returns the factored covariance of the mean of so many paths; nothing if rounding has spoilt
   * it, and those paths then get no weight.
   */
  Optional<NormalEquations> covariance(Kernels kernels, int paths) {
    double[][] rows = kernels.sum(Vectors.times(1.0 / paths, variances));
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] += JITTER * rows[i][i] + ROUNDING * ROUNDING / paths;
    }
    NormalEquations covariance = new NormalEquations(rows);
    return covariance.factor() ? Optional.of(covariance) : Optional.empty();
  }

  /** Takes one step toward the greatest likelihood, by the update of Fellner and Schall. */
  void learn(List<Residuals> sample) {
    double[] seen = new double[variances.length];
    double[] expected = new double[variances.length];
    for (Residuals residuals : sample) {
      Kernels kernels = residuals.kernels();
      covariance(kernels, 1)
          .map(NormalEquations::inverse)
          .ifPresent(
              precision -> {
                double[][] weighted = Rows.product(residuals.paths(), precision);
                Vectors.addTo(seen, 1, kernels.traces(Rows.gram(weighted)));
                Vectors.addTo(expected, weighted.length, kernels.traces(precision));
              });
    }
    for (int k = 0; k < variances.length; k++) {
      variances[k] *= expected[k] > 0 ? Math.max(STEEPEST_FALL, seen[k] / expected[k]) : 1;
    }
  }

  /**
   * Returns the F ratio of the residuals that a bundle's seeds share to those in which they differ;
   * NaN unless most differences were taken on several seeds.
   */
  double lackOfFit(List<Residuals> sample) {
    double shared = 0;
    double pure = 0;
    long replicated = 0;
    for (Residuals residuals : sample) {
      int seeds = residuals.paths().length;
      replicated += (seeds > 1 ? seeds : -1) * (residuals.kernels().size() - 1L);
      Optional<NormalEquations> covariance = covariance(residuals.kernels(), 1);
      if (covariance.isPresent()) {
        double[] mean = Vectors.mean(Arrays.asList(residuals.paths()));
        shared += (seeds - 1) * seeds * covariance.get().variance(mean);
        for (double[] path : residuals.paths()) {
          pure += covariance.get().variance(Vectors.minus(path, mean));
        }
      }
    }
    return replicated > 0 ? shared / pure : Double.NaN;
  }

  private static double firstGuess(int kernel, List<Residuals> sample) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Residuals residuals : sample) {
      for (double[] path : residuals.paths()) {
        for (int i = 0; i < path.length; i++) {
          double ratio = path[i] * path[i] / residuals.kernels().variance(kernel, i);
          if (ratio > 0 && Double.isFinite(ratio)) {
            ratios.add(ratio);
          }
        }
      }
    }
    double[] usable = ratios.build().toArray();
    return usable.length == 0 ? 0 : Samples.quantile(usable, QUIETEST);
  }
}
