package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.RunContext;
import io.zo.auto.internal.diagnosis.Diagnosis;
import io.zo.auto.internal.diagnosis.Examiner;
import io.zo.auto.internal.diagnosis.Examiner.Range;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the estimator tries when an iteration has gained nothing. */
final class StallRecovery {
  /** Lower ground within this share of a size lay between x and the wide probes. A guess. */
  private static final double STEPPED_OVER = 0.005;

  /** After this many stalls in a row, a run with noise is near its end. A guess. */
  private static final int STALLS_WITH_NOISE = 6;

  /** A fall of this many times the error level is a real gain. A guess. */
  private static final double REAL_GAIN = 10;

  private final RunContext run;
  private final Examiner examiner;
  private final StepChoice choice;

  /** Where this iteration's request to refine was turned down, if it was. */
  private double @Nullable [] declinedAt;

  private int declinedInARow;
  private int choicesBefore;
  private double valueWhenRefined = Double.POSITIVE_INFINITY;

  StallRecovery(RunContext run, Examiner examiner, StepChoice choice) {
    this.run = run;
    this.examiner = examiner;
    this.choice = choice;
  }

  void beginIteration() {
    choicesBefore = choice.count();
    declinedInARow = declinedAt == null ? 0 : declinedInARow + 1;
    declinedAt = null;
  }

  /** Tries to do better at x, and tells whether the steps have changed or are about to. */
  boolean refine(double[] x) {
    if (declinedAt != null && !Arrays.equals(x, declinedAt)) {
      // The loop has found lower ground that these steps missed, so the sizes are in doubt.
      examiner.startOver(x, rangeSteppedOver(declinedAt, x));
      choice.choose(x);
      return true;
    }
    // Steps that were replaced in this iteration have yet to be tried with a fresh Hessian.
    boolean replaced = choicesBefore > 0 && choice.count() > choicesBefore;
    choicesBefore = choice.count();
    boolean refined =
        replaced
            || choice.steps().canImprove()
            || (examiner.diagnosis().seedsDiffer() ? refineWithNoise(x) : refineWithoutNoise(x));
    declinedAt = refined ? null : x;
    return refined;
  }

  /** A tiny gainful move along one axis shows that wide steps straddle that variable's range. */
  private @Nullable Range rangeSteppedOver(double[] from, double[] x) {
    int[] moved = IntStream.range(0, x.length).filter(j -> x[j] != from[j]).toArray();
    if (examiner.diagnosis().isSmooth() || moved.length != 1) {
      return null;
    }
    int j = moved[0];
    Box box = run.box();
    double distance = Math.abs(x[j] - from[j]);
    boolean inside = x[j] > box.lower(j) && x[j] < box.upper(j);
    return inside && distance < STEPPED_OVER * examiner.sizes()[j]
        ? new Range(j, from[j], distance)
        : null;
  }

  /** A jump that narrow steps miss also makes line searches fail. */
  private boolean refineWithNoise(double[] x) {
    if (declinedInARow == STALLS_WITH_NOISE && examiner.checkForRareJumps(x)) {
      choice.choose(x);
      return true;
    }
    examiner.suspectJumps(x);
    return false;
  }

  /** A stall calls for central differences, and for a new survey while those gain. */
  private boolean refineWithoutNoise(double[] x) {
    Diagnosis diagnosis = examiner.diagnosis();
    if (!examiner.canAffordSurvey()) {
      return false;
    }
    double value = run.oracle().values(x, new int[] {diagnosis.survey().path().seed()})[0];
    if (!(value < valueWhenRefined - REAL_GAIN * diagnosis.errorLevel())) {
      return false;
    }
    valueWhenRefined = value;
    choice.demandFullAccuracy();
    choice.resurvey(x);
    examiner.checkAnswer(x, diagnosis.errorLevel());
    return true;
  }
}
