package io.zo.auto.internal.gradient;

import io.zo.api.internal.CallHistory;
import io.zo.auto.internal.diagnosis.Diagnosis;
import io.zo.auto.internal.diagnosis.Examiner;
import io.zo.auto.internal.model.Steering;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one place where a diagnosis becomes a strategy for steps. */
final class StepChoice {
  private final Examiner examiner;
  private final Steering steering;
  private final @Nullable CallHistory history;
  private @Nullable Steps steps;
  private boolean fullAccuracy;
  private int count;
  private boolean rough;
  private Diagnosis.@Nullable PathKind kind;

  /** Without a history of calls there is nothing to fit a model to. */
  StepChoice(Examiner examiner, Steering steering, @Nullable CallHistory history) {
    this.history = history;
    this.steering = steering;
    this.examiner = examiner;
  }

  /** Smooth paths get narrow steps, which are the cheapest, and rough ones a model. */
  void choose(double[] x) {
    Diagnosis diagnosis = examiner.diagnosis();
    count += diagnosis.paths() == kind && diagnosis.isRough() == rough ? 0 : 1;
    rough = diagnosis.isRough();
    kind = diagnosis.paths();
    if (diagnosis.isRough() && history != null && ModelSteps.suit(diagnosis)) {
      steps =
          new ModelSteps(
              diagnosis, steering, history, x, examiner.sizes(), examiner.quantizationWidths());
    } else {
      steering.use(null);
      steps =
          new AxisSteps(
              diagnosis, examiner.quantizationWidths(), fullAccuracy && !diagnosis.seedsDiffer());
    }
  }

  /** Chooses from a new survey, if the budget allows one. */
  void resurvey(double[] x) {
    if (examiner.resurvey(x)) {
      kind = null;
      choose(x);
    }
  }

  /** Later choices for a run without noise will be central differences throughout. */
  void demandFullAccuracy() {
    fullAccuracy = true;
  }

  /** Returns how often the steps have been replaced; a routine renewal does not count. */
  int count() {
    return count;
  }

  /** Tells whether paths count as rough now but did not, as when noise has shown itself late. */
  boolean isOverturned() {
    return examiner.diagnosis().isRough() != rough;
  }

  boolean isMade() {
    return steps != null;
  }

  Steps steps() {
    return Objects.requireNonNull(steps);
  }
}
