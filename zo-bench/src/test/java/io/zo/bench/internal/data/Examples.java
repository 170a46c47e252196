package io.zo.bench.internal.data;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Small results whose statistics can be worked by hand. */
public final class Examples {
  private Examples() {}

  /** Returns a case of 4 variables that starts at 100, with its optimum at 0. */
  public static Case problem(String label, Map<String, String> traits) {
    return new Case(
        label, 4, 1_000, false, 100, OptionalDouble.of(0), OptionalDouble.empty(), traits);
  }

  /** Returns a run that goes from 100 to the value in one step. */
  public static Trial trial(
      String problem, String solver, long seed, long evaluations, double value) {
    return new Trial(
        problem,
        solver,
        "",
        seed,
        "budget",
        "Spent.",
        evaluations,
        value,
        List.of(new Trial.Point(0, 100), new Trial.Point(evaluations, value)),
        List.of(new Trial.Iteration(1, 2, 0.01), new Trial.Iteration(2, 8, 1)));
  }

  /** Returns results whose solvers are those of the trials. */
  public static Results results(String suite, List<Case> cases, List<Trial> trials) {
    List<String> solvers = trials.stream().map(Trial::solver).distinct().toList();
    return new Results(
        suite,
        true,
        false,
        cases,
        solvers,
        List.of(),
        Map.of(),
        trials,
        0,
        List.of(),
        Map.of("zo", "test"));
  }
}
