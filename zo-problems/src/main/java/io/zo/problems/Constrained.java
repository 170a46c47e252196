package io.zo.problems;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.problems.internal.Capacity;
import io.zo.problems.internal.ConstrainedModel;
import io.zo.problems.internal.FillRate;
import io.zo.problems.internal.HockSchittkowski;
import io.zo.problems.internal.Shares;
import io.zo.problems.internal.Staffing;
import java.util.List;

/** The built-in problems that have limits. Each knows its outputs' expectations and its optimum. */
public final class Constrained {
  private static final List<ConstrainedModel> MODELS =
      List.of(new Staffing(), new FillRate(), new Capacity(), new Shares());

  private Constrained() {}

  /** Returns the names of the simulation models, always in the same order. */
  public static List<String> names() {
    return MODELS.stream().map(ConstrainedModel::name).toList();
  }

  /**
   * Builds a simulation model's problem.
   *
   * @throws InvalidInputException if there is no such model
   */
  public static Problem problem(String name) {
    requireOneOf(names(), name, "constrained model");
    return MODELS.get(names().indexOf(name)).create();
  }

  /** Returns the numbers of the Hock–Schittkowski problems that are built in, ascending. */
  public static List<Integer> hockSchittkowskiNumbers() {
    return HockSchittkowski.numbers();
  }

  /**
   * Builds a problem of Hock and Schittkowski, "Test Examples for Nonlinear Programming Codes".
   *
   * @throws InvalidInputException if it is not built in
   */
  public static Problem hockSchittkowski(int number) {
    requireOneOf(hockSchittkowskiNumbers(), number, "Hock-Schittkowski problem");
    return HockSchittkowski.create(number);
  }

  private static <T> void requireOneOf(List<T> known, T chosen, String what) {
    if (!known.contains(chosen)) {
      String choices = String.join(", ", known.stream().map(String::valueOf).toList());
      throw new InvalidInputException(
          "the " + what + " must be one of " + choices + ", not " + chosen);
    }
  }
}
