package io.zo.core.internal.inference;

import io.zo.api.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the calls say about the optimum near a run's answer, in the user's variables and sign.
 *
 * @param doubt why the optimum is not located, as a sentence; empty if it is, or if nothing was
 *     searched
 * @param marks by name, a few words on each variable that is held or that hardly matters
 * @param profiles by name, for the variables that have one
 */
public record Outlook(
    Optional<Location> optimum,
    String doubt,
    Map<String, String> marks,
    Map<String, Profile> profiles) {
  /** Returns the outlook of a point that was only evaluated. */
  public static Outlook ofPoint(Problem problem, double[] x) {
    return new Outlook(Optional.empty(), "", Marks.held(problem, x), Map.of());
  }

  /**
   * Where the optimum is, and how much better it is than the answer.
   *
   * @param low with {@code high}, a 95% interval for each variable's best value
   * @param gainLeft the median of what the optimum gains over the answer
   * @param gainLeftAtMost its 95th percentile
   * @param gainFromFourfoldBudget the part of {@code gainLeft} that such a run would likely get
   */
  public record Location(
      List<Double> low,
      List<Double> high,
      double gainLeft,
      double gainLeftAtMost,
      double gainFromFourfoldBudget) {}

  /**
   * How the objective changes as one variable leaves the answer and the others stay.
   *
   * @param measured whether these points were called on the answer's seeds, or come from a model
   * @param at values of the variable, ascending, with the answer's among them
   * @param change F there, less F at the answer
   * @param low with {@code high}, a 95% interval for each change
   */
  public record Profile(
      boolean measured,
      List<Double> at,
      List<Double> change,
      List<Double> low,
      List<Double> high) {}
}
