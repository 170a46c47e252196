package io.zo.core.internal.evaluation;

import io.zo.api.InvalidInputException;
import java.util.OptionalInt;

/**
 * A budget, and the part of it that is kept for validating the answer.
 *
 * @param validation the fresh seeds to evaluate at the answer
 * @param shared whether the run is one of several, and leaves calls to compare their answers
 */
public record Allowance(long budget, int validation, boolean shared) {

  /** The fewest seeds that give an interval. */
  private static final int LEAST_PAIRS = 2;

  /** Makes the allowance of a run that stands alone. */
  public Allowance(long budget, int validation) {
    this(budget, validation, false);
  }

  /** Returns the allowance with the chosen validation, or else the default one. */
  public static Allowance of(long budget, OptionalInt validation) {
    Allowance allowance = new Allowance(budget, validation.orElse(defaultValidation(budget)));
    if (allowance.searchLimit() <= 0) {
      throw new InvalidInputException(
          "validation on "
              + allowance.validation
              + " seeds takes "
              + allowance.reserve()
              + " evaluations, which leaves nothing of the budget of "
              + budget
              + " for the search");
    }
    return allowance;
  }

  /** Returns this allowance for one of several runs, or for a run that stands alone. */
  public Allowance withShared(boolean isShared) {
    return new Allowance(budget, validation, isShared);
  }

  /**
   * Returns how many of the validation seeds are also evaluated at the start, for the improvement.
   */
  public int paired() {
    return startCalls() - leftToCompare();
  }

  /** Returns the evaluations that are kept from the search. */
  public long reserve() {
    return (long) validation + startCalls();
  }

  /** Returns the count of evaluations at which validation must end. */
  public long validationLimit() {
    return budget - leftToCompare();
  }

  /** Returns the count of evaluations at which the search must end. */
  public long searchLimit() {
    return budget - reserve();
  }

  /**
   * Returns the default validation where outputs are limited. A budget of 2,000 gives 100 seeds,
   * and it takes 76 without an event to show that its chance is under 5%.
   */
  public static int validationOfLimits(long budget) {
    long seeds = Math.max(Math.min(20, budget / 10), Math.min(1_000, budget / 20));
    return (int) Math.max(defaultValidation(budget), seeds);
  }

  private int startCalls() {
    return Math.min(validation, Math.max(LEAST_PAIRS, defaultValidation(budget)));
  }

  /** Only the improvement pays, so the search and the estimate are those of a run alone. */
  private int leftToCompare() {
    return shared ? Math.max(0, Math.min(startCalls() / 2, startCalls() - LEAST_PAIRS)) : 0;
  }

  private static int defaultValidation(long budget) {
    return budget < 10 ? 0 : (int) Math.max(2, Math.min(200, budget / 50));
  }
}
