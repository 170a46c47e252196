package io.zo.auto.internal.diagnosis;

import org.jspecify.annotations.Nullable;

/**
 * What is known of the sample paths at one moment of a run.
 *
 * @param seedsDiffer whether two seeds have given different values at one point
 * @param paths the kind of path, as last concluded
 * @param nonsmoothness the kink or jump that steps must allow for, if any
 * @param survey the latest survey, which gives the errors and curvatures along each axis
 */
public record Diagnosis(
    boolean seedsDiffer, PathKind paths, @Nullable Nonsmoothness nonsmoothness, AxisSurvey survey) {

  /** The most variables that a local model takes: it is dense, and a fit takes seconds beyond. */
  public static final int MOST_MODELLED = 200;

  /** How a path looks from close by. */
  public enum PathKind {
    /** Differentiable, and exact but for rounding. */
    SMOOTH,
    /** Quantized, or noisy even with its seed fixed. */
    INEXACT,
    /** Continuous, but straight or kinked. */
    KINKED,
    /** Discontinuous. */
    JUMPING;

    static PathKind of(AxisSurvey survey, @Nullable Nonsmoothness nonsmoothness) {
      if (nonsmoothness != null) {
        return nonsmoothness.isJump() ? JUMPING : KINKED;
      }
      return survey.isRough() ? INEXACT : SMOOTH;
    }
  }

  /** Tells whether narrow differences measure the paths' slopes. */
  public boolean isSmooth() {
    return paths == PathKind.SMOOTH;
  }

  /** Tells whether differences would keep too few digits, or miss part of the slope. */
  public boolean isRough() {
    // Exact steps of a staircase are crossed by wider differences, and trials on them do not
    // mislead.
    return survey.noise().plain()
        || (seedsDiffer
            ? nonsmoothness != null
                || survey.isCoarse()
                || (survey.isQuantized() && !survey.isFine())
            : survey.isCoarse() && !survey.isQuantized());
  }

  /** Tells whether calls on one seed share much of their noise. */
  public boolean hasCommonNoise() {
    return seedsDiffer
        && (nonsmoothness != null
            || survey.isQuantized()
            || survey.path().seedEffect() > PathNoise.VISIBLE * errorLevel());
  }

  /** Returns the standard deviation of the error within one path. */
  public double errorLevel() {
    return survey.noise().level();
  }
}
