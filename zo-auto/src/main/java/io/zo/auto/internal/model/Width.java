package io.zo.auto.internal.model;

/** Chooses the probes' width that gives the gradient its least error per call. */
final class Width {
  /**
   * The least misfit: this share of the curvature, for probes as wide as a typical size. Residuals
   * show misfit only once it rivals the noise, but it biases the mean of many calls long before.
   * Tuned.
   */
  private static final double PRESUMED_MISFIT = 0.25;

  /** Probes span those places when the curvature is the noise over this. Tuned. */
  private static final double AGREEMENT = 1;

  /**
   * Paths also agree where there is no noise, so a size is doubted by this factor at most. A guess.
   */
  private static final double OVERSIZE = 10;

  /** Probes below this share of a typical size are narrow. A guess. */
  private static final double NARROW = 0.02;

  /** The factors on the width that are compared, and the ratio between them. */
  private static final double NARROWEST = 0.2;

  private static final double WIDEST = 4;
  private static final double SPACING = 1.08;

  /** The share of the way to the best width that one iteration goes, on a log scale. Tuned. */
  private static final double RATE = 0.5;

  private Width() {}

  /**
   * Returns the factor for the next width ρ. A slope's squared error is (noise² / n + misfit² ρ⁶) /
   * ρ², for n calls to a term.
   *
   * @param extent the frame's size over the variables' typical sizes
   */
  static double factor(Regression fit, ErrorModel errors, double extent, boolean commonNoise) {
    double curvature = fit.evidentCurvature();
    // Paths that kink or jump agree with each other once the probes span the places where they do.
    double span =
        commonNoise
            ? Math.max(
                extent,
                Math.min(Math.min(1, OVERSIZE * extent), AGREEMENT * curvature / errors.noise()))
            : extent;
    double misfit = Math.max(errors.misfit(), PRESUMED_MISFIT * curvature * span) / errors.noise();
    double callsPerTerm =
        Math.max(1, fit.effectiveCalls() / Terms.count(fit.quadratic().gradient().length));
    double best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (double width = NARROWEST; width < WIDEST; width *= SPACING) {
      double noise = errors.relativeNoise(curvature * width * width / 2);
      double bias = misfit * width * width * width;
      // Common seeds cancel less at a greater width.
      double variance = noise * noise * (commonNoise ? Math.sqrt(width) : 1) / callsPerTerm;
      double error = (variance + bias * bias) / (width * width);
      best = error < least ? width : best;
      least = Math.min(least, error);
    }
    // Rare events pass for misfit, and would narrow probes that already show nothing but slopes.
    boolean blind = commonNoise && extent < NARROW && curvature < errors.noise();
    return Math.pow(blind ? Math.max(best, 2) : best, RATE);
  }
}
