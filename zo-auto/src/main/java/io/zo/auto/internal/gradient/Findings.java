package io.zo.auto.internal.gradient;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts into words what the surveys and hunts of a run have shown of its sample paths. */
final class Findings {
  private boolean examined;
  private boolean varies;
  private boolean stepwise;
  private boolean erratic;
  private Optional<String> rounding = Optional.empty();

  /** Rounding is remembered, since it does not show where the output is near zero. */
  void note(AxisSurvey survey) {
    if (Double.isNaN(survey.path.value)) {
      return;
    }
    examined = true;
    varies |= survey.effect() > 0;
    // Any double moves in steps of an ulp, and that is not worth telling.
    boolean coarse = survey.largestError() > 100 * Math.ulp(survey.path.value);
    stepwise = survey.isStepwise() && (coarse || survey.effect() == 0);
    erratic = coarse && !stepwise && survey.isRough();
    if (rounding.isEmpty() && stepwise) {
      rounding = Digits.of(survey);
    }
  }

  /** Takes note that the output differed between two points. */
  void noteVariation() {
    varies = true;
  }

  /** Returns the beginning of a sentence. */
  String kindOfPaths(@Nullable Flaw flaw, boolean noisy) {
    if (!examined) {
      return "The output could not be examined";
    }
    if (!varies) {
      return "The output is the same at every point examined";
    }
    if (rounding.isPresent()) {
      return "The output is stepwise, with no more than " + rounding.get();
    }
    if (flaw != null && noisy) {
      return flaw.isJump() ? "Sample paths jump" : "Sample paths are straight or kinked";
    }
    if (stepwise) {
      return "The output is stepwise";
    }
    if (erratic) {
      return "The output is noisy even with its seed fixed";
    }
    if (noisy) {
      return "Sample paths are smooth";
    }
    String kind = flaw == null ? "is smooth" : flaw.isJump() ? "jumps" : "is straight or kinked";
    return "The output " + kind + ", and is the same for every seed";
  }
}
