package io.zo.auto.internal.gradient;

import io.zo.api.GradientEstimator;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Slot;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.internal.CallHistory;
import io.zo.api.internal.Safeguard;
import io.zo.auto.internal.diagnosis.Examiner;
import io.zo.auto.internal.diagnosis.PenaltyDetection;
import io.zo.auto.internal.model.Steering;
import io.zo.auto.internal.stopping.Polling;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Differences whose steps and schemes follow from the sample paths. The {@link Examiner} diagnoses
 * the paths, {@link StepChoice} picks the steps for that diagnosis, and {@link StallRecovery}
 * answers a stall.
 */
public final class AdaptiveDifference
    implements GradientEstimator, Safeguard.Source, CallHistory.Reader {
  /** The budget for nonsmoothness detection. The default is a guess. */
  private static final Setting<Double> DETECTION_SHARE =
      Setting.real("hunt-share", 0.08, "the share of evaluations spent looking for kinks and jumps")
          .atLeast(0)
          .below(1);

  private @Nullable CallHistory history;
  private RunContext run;
  private Examiner examiner;
  private StepChoice choice;
  private StallRecovery recovery;

  @Override
  public String name() {
    return "adaptive-difference";
  }

  @Override
  public String description() {
    return "Chooses its probes from the sample paths: narrow differences, or a fitted local model";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DETECTION_SHARE);
  }

  /** Its steps rely on these, in whatever solver it serves. */
  @Override
  public List<Safeguard> safeguards() {
    return List.of(new PenaltyDetection(), new Polling());
  }

  @Override
  public void follow(CallHistory history) {
    this.history = history;
  }

  @Override
  public void start(RunContext run) {
    this.run = run;
    examiner = new Examiner(run, run.get(DETECTION_SHARE));
    choice = new StepChoice(examiner, Steering.join(run, Slot.ESTIMATOR), history);
    recovery = new StallRecovery(run, examiner, choice);
  }

  @Override
  public Stencil stencil(double[] x) {
    if (SubspaceDifference.isNeeded(run)) {
      return SubspaceDifference.draw(run);
    }
    recovery.beginIteration();
    updateDiagnosis(x);
    Steps steps = choice.steps();
    steps.revise(x, examiner.sizes(), examiner.diagnosis());
    return steps.stencil(x);
  }

  /** Examines the paths as far as is due at x, and chooses steps anew after each conclusion. */
  private void updateDiagnosis(double[] x) {
    if (!Arrays.equals(x, run.start()) || (choice.isMade() && choice.steps().hasSeenChange())) {
      examiner.noteVariation();
    }
    if (choice.isMade()) {
      examiner.moveTo(x);
      // A run whose budget has been extended may afford the survey that it first went without.
      boolean skipped = !examiner.diagnosis().survey().path().isKnown();
      if (skipped || choice.steps().isOutdated(examiner.sizes())) {
        choice.resurvey(x);
      }
    } else {
      examiner.firstSurvey(x);
      choice.choose(x);
    }
    if (examiner.checkRoutinely(x) || choice.isOverturned()) {
      choice.choose(x);
    }
  }

  @Override
  public Optional<Terrain> terrain() {
    return choice.isMade()
        ? Optional.of(choice.steps().terrain(examiner.sizes(), examiner.diagnosis()))
        : Optional.empty();
  }

  @Override
  public boolean refine(double[] x) {
    return choice.isMade() && recovery.refine(x);
  }

  @Override
  public List<String> findings() {
    return choice.isMade()
        ? List.of(examiner.describe() + "; using " + choice.steps().describe() + ".")
        : SubspaceDifference.isNeeded(run)
            ? List.of(
                "The budget is too small for a whole gradient, which takes "
                    + Figures.count(run.dimension() + 1L, "call")
                    + " a seed; using differences along random directions.")
            : List.of();
  }
}
