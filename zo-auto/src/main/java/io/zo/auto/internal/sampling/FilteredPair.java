package io.zo.auto.internal.sampling;

import io.zo.api.CurvaturePair;
import io.zo.api.Spread;
import io.zo.api.Vectors;

/**
 * A noisy change in gradient, shrunk toward the change that the Hessian expected, as a Kalman
 * filter would. The curvature along the step is one number and is usually well measured; the rest
 * gathers noise from every coordinate. So each gets its own weight.
 *
 * @param along the measured curvature over the expected one, less 1
 * @param alongNoise the variance of that
 * @param error the variance that remains in the filtered change
 */
record FilteredPair(CurvaturePair pair, double along, double alongNoise, double error) {
  /** The presumed relative variance of the Hessian's error along the step. A guess. */
  private static final double PRIOR_ALONG = 0.5;

  /** The same across the step. A guess. */
  private static final double PRIOR_ACROSS = 0.2;

  /** Filters a change that was measured with the covariance {@code share} × {@code covariance}. */
  static FilteredPair of(
      CurvaturePair expected, double[] measured, Spread covariance, double share, Metric metric) {
    double[] s = expected.step();
    double[] prior = expected.gradientChange();
    double curvature = expected.curvature();
    double noise = share * metric.variance(covariance);
    if (noise == 0 || !(curvature >= Double.MIN_NORMAL)) {
      return new FilteredPair(CurvaturePair.of(s, measured), 0, 0, noise);
    }
    double size = metric.squared(prior);
    double[] surprise = Vectors.minus(measured, prior);
    double along = Vectors.dot(s, surprise) / curvature;
    double alongNoise = share * covariance.along(Vectors.times(1 / curvature, s));
    double[] across = Vectors.plus(surprise, -along, prior);
    double acrossNoise = Math.max(0, noise - alongNoise * size);
    double alongWeight = weight(PRIOR_ALONG, along * along, alongNoise);
    double acrossWeight = weight(PRIOR_ACROSS * size, metric.squared(across), acrossNoise);
    double[] change =
        Vectors.plus(Vectors.times(1 + alongWeight * along, prior), acrossWeight, across);
    return new FilteredPair(
        CurvaturePair.of(s, change),
        along,
        alongNoise,
        alongWeight * alongNoise * size + acrossWeight * acrossNoise);
  }

  /** A surprise that is far above the noise shows that the prior was too confident. */
  private static double weight(double prior, double surprise, double noise) {
    double signal = Math.max(prior, surprise - noise);
    return noise > 0 && Double.isFinite(signal) ? signal / (signal + noise) : 1;
  }
}
