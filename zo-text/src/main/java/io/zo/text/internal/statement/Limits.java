package io.zo.text.internal.statement;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a problem's constraints. That waits until now, since names may be given after them. */
public final class Limits {
  /** Limits are stored densely, and this many coefficients take 80 MB. */
  private static final long MOST_COEFFICIENTS = 10_000_000;

  private Limits() {}

  /**
   * Returns the limits, in the order of {@link Problem#constraints()}.
   *
   * @throws InvalidInputException if one cannot be read, or an output has a variable's name
   */
  public static List<Limit> of(Problem problem) {
    List<String> texts = problem.constraints();
    if (texts.isEmpty() && problem.outputs().isEmpty()) {
      return List.of();
    }
    if ((long) texts.size() * problem.dimension() > MOST_COEFFICIENTS) {
      throw new InvalidInputException(
          "a problem with "
              + Figures.count(problem.dimension(), "variable")
              + " may have at most "
              + Figures.count(MOST_COEFFICIENTS / problem.dimension(), "constraint")
              + ", but this has "
              + Figures.count(texts.size()));
    }
    Map<String, Integer> indices = indices(problem);
    return texts.stream()
        .map(text -> new LimitParser(text, indices, problem.dimension()).limit())
        .toList();
  }

  /**
   * Returns the problem's constraints as they read when its variables take these names, by
   * position. Without a name for each variable, they are unchanged.
   */
  public static List<String> renamed(Problem problem, List<String> names) {
    List<String> texts = problem.constraints();
    if (texts.isEmpty()
        || names.size() != problem.dimension()
        || names.equals(variables(problem))) {
      return texts;
    }
    Map<String, Integer> indices = indices(problem);
    return texts.stream()
        .map(text -> new LimitParser(text, indices, problem.dimension()).renamed(names))
        .toList();
  }

  private static List<String> variables(Problem problem) {
    return IntStream.range(0, problem.dimension()).mapToObj(problem::name).toList();
  }

  private static Map<String, Integer> indices(Problem problem) {
    List<String> names = new ArrayList<>(variables(problem));
    names.addAll(problem.outputs());
    Map<String, Integer> indices = new HashMap<>();
    for (String name : names) {
      if (indices.put(name, indices.size()) != null) {
        throw new InvalidInputException("a variable and an output are both named " + name);
      }
    }
    return indices;
  }
}
