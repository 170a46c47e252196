package io.zo.auto.internal.step;

import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Slot;
import io.zo.auto.internal.model.Steering;

/**
 * Fits a parabola through each trial to shorten or lengthen the step. A trial costs a small part of
 * a gradient, so a well-chosen step is worth a few. A step too short for trials to judge is taken
 * on trust.
 */
public final class InterpolatingSearch implements LineSearch {
  /** The first trial moves no variable by more than this many typical sizes. A guess. */
  private static final double FIRST_RADIUS = 0.5;

  /** No trial moves one by more than this many. A guess. */
  private static final double LARGEST_RADIUS = 2;

  /** Armijo's c₁, as in the paper. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** Backtracking this often shortens the step at least 4,000-fold. The value is a guess. */
  private static final int MAX_TRIALS = 12;

  /**
   * An accepted step is left alone while the parabola's vertex lies between these multiples of it,
   * where a parabola gives over 80% of its decrease. The values are guesses.
   */
  private static final double TOO_LONG = 0.7;

  private static final double TOO_SHORT = 1.3;

  /** Two trials that agree to this relative error repeat each other. A guess. */
  private static final double SAME_TRIAL = 1e-3;

  /** Standard errors of increase that are forgiven on nonsmooth sample paths. A guess. */
  private static final double FORGIVEN_ERRORS = 0.5;

  /** The factor on a step that failed, and so gave no parabola. A guess. */
  private static final double AFTER_FAILURE = 0.25;

  /** The least factor on a rejected step: the customary safeguard of interpolation. */
  private static final double SHORTEST_BACKTRACK = 0.1;

  /** The greatest such factor, likewise customary. */
  private static final double LONGEST_BACKTRACK = 0.5;

  /** The least factor on a step that was accepted but is too long. A guess. */
  private static final double SHORTEST_REFINEMENT = 0.3;

  /** The least factor on a step that is too short. A guess. */
  private static final double LEAST_EXPANSION = 2;

  /** The greatest such factor. A guess. */
  private static final double MOST_EXPANSION = 4;

  /** A step that the radius cuts to less than this multiple of the last is not tried. A guess. */
  private static final double LEAST_PROGRESS = 1.2;

  /**
   * A few seeds can fall far beyond where their mean does, so this error allows one expansion. A
   * guess.
   */
  private static final double NOISY = 0.05;

  private Oracle oracle;
  private Steering steering;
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
      return Math.abs(change / earlier.change - 1) < SAME_TRIAL
          && Math.abs(predicted / earlier.predicted - 1) < SAME_TRIAL;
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
    steering = Steering.join(run, Slot.LINE_SEARCH);
  }

  @Override
  public double search(Line line) {
    return steering
        .trustRegion()
        .map(region -> region.search(line, oracle))
        .orElseGet(() -> interpolate(line));
  }

  private double interpolate(Line line) {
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
      double forgiven = resolved > 0 ? FORGIVEN_ERRORS * line.standardError(step) : 0;
      if (trial.change < SUFFICIENT_DECREASE * trial.predicted + forgiven) {
        boolean tooShort = trials == 0 && (trial.vertex() > TOO_SHORT || trial.repeats(previous));
        previous = trial;
        // A trial that the budget cannot pay for would end the run, and lose the step in hand.
        long affordable = Math.min(MAX_TRIALS, oracle.remaining() / Math.max(1, cost));
        if (affordable == 0) {
          return step;
        }
        return tooShort
            ? lengthen(line, trial, line.relativeGradientError() > NOISY ? 1 : affordable)
            : shorten(line, trial);
      }
      boolean failed = !Double.isFinite(trial.change);
      mayTrust &= !failed;
      step *=
          failed
              ? AFTER_FAILURE
              : Math.max(SHORTEST_BACKTRACK, Math.min(LONGEST_BACKTRACK, trial.vertex()));
    }
    return 0;
  }

  private static double shorten(Line line, Trial accepted) {
    if (line.trialsPerBatch() > 1) {
      return accepted.step; // Its batch held shorter steps already.
    }
    double step = accepted.step * Math.max(SHORTEST_REFINEMENT, accepted.vertex());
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
              best.step * Math.max(LEAST_EXPANSION, Math.min(MOST_EXPANSION, best.vertex())));
      boolean leadsFurther =
          step > LEAST_PROGRESS * best.step && line.predictedChange(step) < best.predicted;
      Trial next = leadsFurther ? Trial.at(line, step) : best;
      if (!(next.change < best.change)) {
        break;
      }
      best = next;
    }
    return best.step;
  }
}
