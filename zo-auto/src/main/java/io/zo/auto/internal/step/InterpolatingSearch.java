package io.zo.auto.internal.step;

import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Oracle;
import io.zo.api.RunContext;

/**
 * Fits a parabola through each trial to shorten or lengthen the step. A trial costs a small part of
 * a gradient, so a well-chosen step is worth a few. A step too short for trials to judge is taken
 * on trust.
 */
public final class InterpolatingSearch implements LineSearch {
  /**
   * The first trial moves no variable by more than this many lengths, and no trial by more than the
   * next.
   */
  private static final double FIRST_RADIUS = 0.5;

  private static final double LARGEST_RADIUS = 2;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_TRIALS = 12;

  /**
   * An accepted step is left alone while the parabola's vertex lies between these multiples of it.
   */
  private static final double TOO_LONG = 0.7;

  private static final double TOO_SHORT = 1.3;

  private Oracle oracle;
  private Trial previous = new Trial(0, 0, 0);

  private record Trial(double step, double change, double predicted) {
    static Trial at(Line line, double step) {
      return new Trial(step, line.change(step), line.predictedChange(step));
    }

    /**
     * Returns where the parabola with this change and this slope is lowest, in multiples of the
     * step.
     */
    double vertex() {
      return change > predicted
          ? -predicted / (2 * (change - predicted))
          : Double.POSITIVE_INFINITY;
    }

    /** Along a kink the line is straight but less steep than predicted, and no pair shows it. */
    boolean repeats(Trial earlier) {
      return Math.abs(change / earlier.change - 1) < 1e-3
          && Math.abs(predicted / earlier.predicted - 1) < 1e-3;
    }
  }

  @Override
  public String name() {
    return "interpolating";
  }

  @Override
  public String description() {
    return "Fits parabolas to shorten or lengthen the step, within a radius set by the variables'"
        + " sizes";
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
  }

  @Override
  public double search(Line line) {
    double step = Math.min(1, FIRST_RADIUS * line.longStep());
    double resolved = line.shortestResolvedStep();
    boolean mayTrust = true;
    for (int trials = 0; trials < MAX_TRIALS && line.moves(step); trials++) {
      if (step < resolved && mayTrust) {
        return step;
      }
      long before = oracle.spent();
      if (line.trialsPerBatch() > 1) {
        step = Ladder.best(line, step, trials == 0 ? LARGEST_RADIUS * line.longStep() : step);
      }
      Trial trial = Trial.at(line, step);
      long cost = oracle.spent() - before;
      double forgiven = resolved > 0 ? line.standardError(step) / 2 : 0;
      if (trial.change < SUFFICIENT_DECREASE * trial.predicted + forgiven) {
        boolean tooShort = trials == 0 && (trial.vertex() > TOO_SHORT || trial.repeats(previous));
        previous = trial;
        // A trial that the budget cannot pay for would end the run, and lose the step in hand.
        long affordable = Math.min(MAX_TRIALS, oracle.remaining() / Math.max(1, cost));
        if (affordable == 0) {
          return step;
        }
        return tooShort ? lengthen(line, trial, affordable) : shorten(line, trial);
      }
      boolean failed = !Double.isFinite(trial.change);
      mayTrust &= !failed;
      step *= failed ? 0.25 : Math.max(0.1, Math.min(0.5, trial.vertex()));
    }
    return 0;
  }

  private static double shorten(Line line, Trial accepted) {
    if (line.trialsPerBatch() > 1) {
      return accepted.step; // Its batch held shorter steps already.
    }
    double step = accepted.step * Math.max(0.3, accepted.vertex());
    return accepted.vertex() < TOO_LONG && line.change(step) < accepted.change
        ? step
        : accepted.step;
  }

  private static double lengthen(Line line, Trial accepted, long mostTrials) {
    Trial best = accepted;
    for (int trials = 0; trials < mostTrials; trials++) {
      double step =
          Math.min(
              LARGEST_RADIUS * line.longStep(),
              best.step * Math.max(2, Math.min(4, best.vertex())));
      boolean leadsFurther = step > 1.2 * best.step && line.predictedChange(step) < best.predicted;
      Trial next = leadsFurther ? Trial.at(line, step) : best;
      if (!(next.change < best.change)) {
        break;
      }
      best = next;
    }
    return best.step;
  }
}
