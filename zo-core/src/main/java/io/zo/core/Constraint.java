package io.zo.core;

import io.zo.core.internal.run.LimitCheck;
import java.util.Optional;
import java.util.OptionalDouble;

/** How one of the problem's limits stands at the answer. Immutable. */
public final class Constraint {
  private final LimitCheck check;

  /** What the evidence says of a limit. */
  public enum Verdict {
    /** Its 95% interval lies within the limit, or for an equality holds the bound. */
    MET,
    /** The seeds cannot tell. */
    BORDERLINE,
    /** It is off by more than chance or rounding explains. */
    BROKEN
  }

  Constraint(LimitCheck check) {
    this.check = check;
  }

  /** Returns the limit as it was written. */
  public String text() {
    return check.text();
  }

  /**
   * Returns the value of the limit's names, gathered on one side, from fresh seeds; empty if the
   * run could not validate. For a limit on variables it is exact, and from 0 samples.
   */
  public Optional<Estimate> estimate() {
    return check.estimate().map(Estimate::new);
  }

  /** Returns the number that the estimate is compared with. */
  public double bound() {
    return check.bound();
  }

  /** Returns whether the limit holds. */
  public Verdict verdict() {
    return Verdict.valueOf(check.verdict().name());
  }

  /** Returns how far the estimate lies on the wrong side of the bound, or 0; NaN if unknown. */
  public double violation() {
    return check.violation();
  }

  /**
   * Returns the Lagrange multiplier: the rate at which the objective would improve as the limit is
   * loosened, or as an equality's bound is raised. Empty if the solver does not know it, or if the
   * answer is not feasible.
   */
  public OptionalDouble price() {
    return check.price();
  }

  @Override
  public String toString() {
    return check.toString();
  }
}
