package io.zo.core.internal.inference;

import io.zo.numerics.internal.statistics.SampleMean;
import java.util.Optional;

/**
 * What validation says of the sizes that matter in F. Each is 0 if unknown.
 *
 * @param gain the least that the run has gained over its start
 * @param precision how well F is reported at the answer
 * @param noise the deviation of one call there
 */
public record Stakes(double gain, double precision, double noise) {
  /** What a variable that hardly matters may change, of the gain and of F itself. Guesses. */
  private static final double SHARE_OF_GAIN = 1e-2;

  private static final double SHARE_OF_VALUE = 1e-3;

  /** Takes the estimates of F and of the improvement. */
  public static Stakes of(Optional<SampleMean> estimate, Optional<SampleMean> improvement) {
    double gain = improvement.map(SampleMean::low).filter(low -> low > 0).orElse(0.0);
    return estimate
        .filter(mean -> mean.samples() > 1)
        .map(
            mean -> {
              double halfWidth = mean.high() - mean.mean();
              double error = halfWidth / SampleMean.quantile(mean.samples(), 1);
              return new Stakes(
                  gain,
                  Math.max(halfWidth, SHARE_OF_VALUE * Math.abs(mean.mean())),
                  error * Math.sqrt(mean.samples()));
            })
        .orElse(new Stakes(gain, 0, 0));
  }

  /** Returns a change that is small beside the gain, and would not show in the reported F. */
  double negligible() {
    return Math.min(SHARE_OF_GAIN * gain, precision);
  }

  /** Returns the same for a change that may well be none, which need only be lost in the noise. */
  double negligibleIfUndetected() {
    return Math.min(SHARE_OF_GAIN * gain, Math.max(precision, noise));
  }
}
