package io.zo.core.internal.study;

import io.zo.api.Problem;
import io.zo.text.internal.statement.Kinds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A study's whole, stepped and logarithmic variables: laid over a problem, or taken from one. A
 * study may rename the variables, so a kind follows its variable's position.
 */
public final class StudyKinds {
  /** The keys that hold them. */
  public static final List<Key<?>> KEYS = List.of(Key.STEP, Key.INTEGER, Key.LOG_SCALE);

  private StudyKinds() {}

  /** Gives a bare problem the kinds of the base problem, and adds those of the entries. */
  public static Problem lay(Problem bare, Problem base, Entries entries) {
    Problem problem = bare;
    Entries own = describe(base, Entries.NONE.withNames(StudyProblem.names(bare)));
    for (Key<?> key : KEYS) {
      Problem laid = apply(key, entries, apply(key, own, problem));
      // One key at a time, so that a refusal has the line of its key.
      entries.convert(key, given -> Kinds.of(laid));
      problem = laid;
    }
    return problem;
  }

  /** Replaces the entries' kinds with the problem's, under the entries' names for the variables. */
  public static Entries describe(Problem problem, Entries entries) {
    Entries described = entries.without(KEYS);
    if (problem.integers().isEmpty()
        && problem.steps().isEmpty()
        && problem.logScaled().isEmpty()) {
      return described;
    }
    List<String> integers = new ArrayList<>();
    Map<String, Double> steps = new LinkedHashMap<>();
    List<String> logScaled = new ArrayList<>();
    for (int j = 0; j < problem.dimension(); j++) {
      String name = j < entries.names().size() ? entries.names().get(j) : "x" + (j + 1);
      Double step = problem.steps().get(problem.name(j));
      if (step != null) {
        steps.put(name, step);
      }
      if (problem.integers().contains(problem.name(j))) {
        integers.add(name);
      }
      if (problem.logScaled().contains(problem.name(j))) {
        logScaled.add(name);
      }
    }
    return adding(described, integers, steps, logScaled);
  }

  /** Tells whether a stored study has this problem's kinds. */
  public static boolean describes(Entries stored, Problem problem) {
    Entries wanted = describe(problem, stored);
    return sameGrid(stored, wanted) && sameNames(Key.LOG_SCALE, stored, wanted);
  }

  /** Tells whether two problems allow the same values. A scale changes only the search. */
  static boolean sameGrid(Problem a, Problem b) {
    return sameGrid(describe(a, Entries.NONE), describe(b, Entries.NONE));
  }

  private static boolean sameGrid(Entries a, Entries b) {
    return sameNames(Key.INTEGER, a, b) && steps(a).equals(steps(b));
  }

  /** Adds kinds to the entries. A plain problem adds no key. */
  static Entries adding(
      Entries entries, List<String> integers, Map<String, Double> steps, List<String> logScaled) {
    Entries added = integers.isEmpty() ? entries : entries.with(Key.INTEGER, integers);
    added = steps.isEmpty() ? added : added.with(Key.STEP, steps);
    return logScaled.isEmpty() ? added : added.with(Key.LOG_SCALE, logScaled);
  }

  private static Problem apply(Key<?> key, Entries entries, Problem problem) {
    if (entries.get(key).isEmpty()) {
      return problem;
    }
    if (key == Key.INTEGER) {
      return problem.integer(names(Key.INTEGER, entries).toArray(String[]::new));
    }
    if (key == Key.LOG_SCALE) {
      return problem.logScale(names(Key.LOG_SCALE, entries).toArray(String[]::new));
    }
    Problem stepped = problem;
    for (Map.Entry<String, Double> step : steps(entries).entrySet()) {
      stepped = stepped.step(step.getKey(), step.getValue());
    }
    return stepped;
  }

  private static boolean sameNames(Key<List<String>> key, Entries a, Entries b) {
    return Set.copyOf(names(key, a)).equals(Set.copyOf(names(key, b)));
  }

  private static List<String> names(Key<List<String>> key, Entries entries) {
    return entries.get(key).orElse(List.of());
  }

  private static Map<String, Double> steps(Entries entries) {
    return entries.get(Key.STEP).orElse(Map.of());
  }
}
