package io.zo.auto.internal.diagnosis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts into words what the surveys and nonsmoothness detection of a run have shown of its sample
 * paths.
 */
final class Findings {

  /** An error of more than this many ulps is not just a double's own rounding. A guess. */
  private static final double COARSE = 100;

  private boolean examined;
  private boolean varies;
  private boolean quantized;
  private boolean erratic;
  private boolean ignoresSeed;
  private Optional<String> rounding = Optional.empty();

  /** Rounding is remembered, since it does not show where the output is near zero. */
  void note(AxisSurvey survey) {
    if (!survey.path().isKnown()) {
      return;
    }
    examined = true;
    varies |= survey.effect() > 0;
    // Any double moves in steps of an ulp, and that is not worth telling.
    boolean coarse = survey.largestError() > COARSE * Math.ulp(survey.path().value());
    quantized = survey.isQuantized() && (coarse || survey.effect() == 0);
    erratic = coarse && !quantized && survey.isRough();
    ignoresSeed = ignoresSeed || (erratic && survey.path().differsWhenRepeated());
    if (rounding.isEmpty() && quantized) {
      rounding = Digits.of(survey);
    }
  }

  /** Takes note that the output differed between two points. */
  void noteVariation() {
    varies = true;
  }

  /** Returns the beginning of a sentence. */
  String kindOfPaths(@Nullable Nonsmoothness found, boolean seedsDiffer) {
    if (!examined) {
      return "The output could not be examined";
    }
    if (!varies) {
      return "The output is the same at every point examined";
    }
    if (rounding.isPresent()) {
      return "The output is stepwise, with no more than " + rounding.get();
    }
    if (found != null && seedsDiffer) {
      return switch (found) {
        case JUMP -> "Sample paths jump";
        case KINK -> "Sample paths are straight or kinked";
        case RIPPLE -> "Sample paths ripple";
      };
    }
    if (quantized) {
      return "The output is stepwise";
    }
    if (erratic) {
      return ignoresSeed
          ? "The output is noisy even with its seed fixed"
          : "The output is rough at the finest scale tried";
    }
    if (seedsDiffer) {
      return "Sample paths are smooth";
    }
    String kind = found == null ? "is smooth" : found.isJump() ? "jumps" : "is straight or kinked";
    return "The output " + kind + ", and is the same for every seed tried";
  }
}
