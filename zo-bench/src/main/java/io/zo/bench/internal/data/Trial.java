package io.zo.bench.internal.data;

import io.zo.api.Status;
import java.util.List;
import java.util.Optional;

/**
 * One run of one solver on one case. Values are F in the user's sign: exact, or else estimated
 * outside the budget. One may be NaN or infinite where the run diverged or could not be scored.
 *
 * @param variant the tuned setting, such as constant.step=0.25; empty if the solver is not tuned
 * @param status a {@link Status#label()}, or {@link #REFUSED}
 * @param value F at the answer
 * @param curve F at the iterate held after each count of evaluations, in order, beginning at 0
 * @param steps the iterations' figures, thinned to a few hundred
 * @param answer present if the case has limits; its other values then charge for breaking them
 */
public record Trial(
    String problem,
    String solver,
    String variant,
    long seed,
    String status,
    String message,
    long evaluations,
    double value,
    List<Point> curve,
    List<Iteration> steps,
    Optional<Answer> answer) {

  /** The status of a solver that cannot take the problem; the run is left at its start. */
  public static final String REFUSED = "refused";

  /** Creates a trial on a case without limits. */
  public Trial(
      String problem,
      String solver,
      String variant,
      long seed,
      String status,
      String message,
      long evaluations,
      double value,
      List<Point> curve,
      List<Iteration> steps) {
    this(
        problem,
        solver,
        variant,
        seed,
        status,
        message,
        evaluations,
        value,
        curve,
        steps,
        Optional.empty());
  }

  /** Tells whether the run failed, was refused, or has no finite value. */
  public boolean isFlagged() {
    return status.equals(Status.FAILED.label())
        || status.equals(REFUSED)
        || !Double.isFinite(value);
  }

  /** F at an answer, and how far it truly breaks the limits. */
  public record Answer(double cost, double violation) {}

  /** F after so many evaluations. It holds until the next point. */
  public record Point(long evaluations, double value) {}

  /** One iteration's figures. */
  public record Iteration(long number, long sampleSize, double stepLength) {}
}
