package io.zo.core.internal.comparison;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.internal.space.SearchSpace;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyProblem;
import io.zo.text.internal.statement.Kinds;
import java.util.List;
import java.util.function.Supplier;

/** Points to evaluate. They obey the rules for a start, but are not called one. */
public final class GivenPoints {
  private GivenPoints() {}

  /** Builds a problem that has the point as its start, and words a refusal for a point. */
  public static Problem posing(String name, Supplier<Problem> problem) {
    try {
      Problem posed = problem.get();
      Kinds.of(posed);
      return posed;
    } catch (InvalidInputException wrong) {
      String said = String.valueOf(wrong.getMessage());
      String meant =
          said.replace(" starts at ", " is ")
              .replace("the start has", "the point has")
              .replace(" has no start", " has no value");
      throw meant.equals(said) ? wrong : new InvalidInputException(name + ": " + meant, wrong);
    }
  }

  /** Refuses a point that is outside the bounds, off the grid or of another length. */
  static void check(Problem problem, String name, double[] x) {
    if (x.length != problem.dimension()) {
      throw new InvalidInputException(
          name + ": the point has length " + x.length + ", not " + problem.dimension());
    }
    posing(name, () -> problem.from(x));
  }

  /** Returns the point, or the nearest one that the limits on variables allow. */
  static double[] allowed(Problem problem, double[] x) {
    SearchSpace space = new SearchSpace(problem.from(x));
    return space.expand(space.start());
  }

  /**
   * A scale serves only a search, and the way through a logarithm would cost a point's last bit.
   */
  static Problem onLinearScales(Problem problem) {
    if (problem.logScaled().isEmpty()) {
      return problem;
    }
    Problem bare = Problem.minimize(problem.objective()).from(problem.start());
    Entries entries = StudyProblem.describe(problem, Entries.NONE).without(List.of(Key.LOG_SCALE));
    Problem linear =
        StudyProblem.adjust(problem.isThreadSafe() ? bare.threadSafe() : bare, entries);
    return problem.trueValue(problem.start()).isPresent()
        ? linear.withTrueValue(x -> problem.trueValue(x).orElseThrow())
        : linear;
  }
}
