package io.zo.core.internal.evaluation;

import io.zo.api.InvalidInputException;
import java.util.OptionalInt;

/**
 * A budget, and the part of it that is kept for validating the answer.
 *
 * @param validation the fresh seeds to evaluate at the answer
 */
public record Allowance(long budget, int validation) {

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

  /**
   * Returns how many of the validation seeds are also evaluated at the start, for the improvement.
   */
  public int paired() {
    return Math.min(validation, Math.max(2, defaultValidation(budget)));
  }

  /** Returns the evaluations that validation takes. */
  public long reserve() {
    return (long) validation + paired();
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

  private static int defaultValidation(long budget) {
    return budget < 10 ? 0 : (int) Math.max(2, Math.min(200, budget / 50));
  }
}
