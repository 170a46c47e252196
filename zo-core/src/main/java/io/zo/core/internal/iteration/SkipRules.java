package io.zo.core.internal.iteration;

import io.zo.api.CurvaturePair;
import io.zo.api.Settings;
import io.zo.api.Vectors;

/** The paper's rules for which curvature pairs keep H positive definite and bounded. */
public record SkipRules(
    double minCurvature, double minStep, double maxCurvature, boolean nonsmooth) {

  /** Reads the rules from the loop's settings. */
  public static SkipRules of(Settings settings, boolean nonsmooth) {
    return new SkipRules(
        settings.get(LoopSettings.MIN_CURVATURE),
        settings.get(LoopSettings.MIN_STEP),
        settings.get(LoopSettings.MAX_CURVATURE),
        nonsmooth);
  }

  boolean admit(CurvaturePair pair) {
    double length = Vectors.norm(pair.step());
    double curvature = pair.curvature();
    boolean bounded =
        nonsmooth ? Vectors.norm(pair.gradientChange()) <= maxCurvature * length : length > minStep;
    boolean invertible = curvature >= Double.MIN_NORMAL && Double.isFinite(curvature);
    return invertible && curvature > minCurvature * length * length && bounded;
  }
}
