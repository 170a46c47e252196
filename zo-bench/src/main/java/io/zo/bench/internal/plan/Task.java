package io.zo.bench.internal.plan;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.pose.Posing;
import io.zo.core.ExternalSimulator;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A problem of a suite.
 *
 * @param identity what tells it from another of the same label, so that stored runs are not misused
 * @param budget its own budget, if it does not take the suite's
 * @param workers evaluations at once within each run
 * @param timeLimit of each run
 * @param samplingLimit the least expected gap at its own budget
 * @param solution a point with the optimum; empty if none is known
 * @param posing how it is posed afresh for each run, if it is
 */
public record Task(
    String label,
    String identity,
    Problem problem,
    OptionalLong budget,
    int workers,
    Optional<Duration> timeLimit,
    OptionalDouble samplingLimit,
    Map<String, String> traits,
    List<Double> solution,
    Optional<Posing> posing) {

  /** Creates a task that is not posed. */
  public Task(
      String label,
      String identity,
      Problem problem,
      OptionalLong budget,
      int workers,
      Optional<Duration> timeLimit,
      OptionalDouble samplingLimit,
      Map<String, String> traits) {
    this(
        label,
        identity,
        problem,
        budget,
        workers,
        timeLimit,
        samplingLimit,
        traits,
        List.of(),
        Optional.empty());
  }

  /** Returns a task with nothing but a problem. */
  public static Task of(String label, String identity, Problem problem) {
    return new Task(
        label,
        identity,
        problem,
        OptionalLong.empty(),
        1,
        Optional.empty(),
        OptionalDouble.empty(),
        Map.of());
  }

  /** Returns this task with another budget. The sampling limit scales, and the references lapse. */
  public Task withBudget(long evaluations) {
    if (budget.equals(OptionalLong.of(evaluations))) {
      return this;
    }
    Map<String, String> kept = new HashMap<>(traits);
    kept.remove(Case.BEST_REFERENCE);
    OptionalDouble limit =
        samplingLimit.stream()
            .map(gap -> gap * budget.orElse(evaluations) / evaluations)
            .findFirst();
    return new Task(
        label,
        identity,
        problem,
        OptionalLong.of(evaluations),
        workers,
        timeLimit,
        limit,
        kept,
        solution,
        posing);
  }

  /** Returns this task with a point that has the optimum. */
  Task solvedAt(double... point) {
    List<Double> known = Arrays.stream(point).boxed().toList();
    return new Task(
        label, identity, problem, budget, workers, timeLimit, samplingLimit, traits, known, posing);
  }

  /**
   * Returns this task, to be posed afresh for each run.
   *
   * @throws InvalidInputException if the rules do not fit the problem
   */
  Task posed(Posing rules) {
    rules.check(problem, solution);
    return marked(Case.POSED, Optional.of(rules));
  }

  /** Returns this task, set aside. */
  Task setAside() {
    return marked(Case.SET_ASIDE, posing);
  }

  /** Tells whether its gap and violations are measured in each run's units. */
  public boolean isScoredInUnits() {
    return Case.IN_UNITS.equals(traits.get(Case.TARGETS));
  }

  /** Tells whether a run's start may have another score than the problem's start has. */
  public boolean scoresEachStart() {
    return posing.isPresent() || isScoredInUnits();
  }

  /** Tells whether it is never to be looked at while a solver is tuned. */
  public boolean isSetAside() {
    return traits.containsKey(Case.SET_ASIDE);
  }

  /** Tells whether runs on it may overlap. A command's processes might share scratch files. */
  public boolean allowsOverlap() {
    return problem.isThreadSafe() && !(problem.objective() instanceof ExternalSimulator);
  }

  private Task marked(String trait, Optional<Posing> rules) {
    Map<String, String> all = new HashMap<>(traits);
    all.put(trait, "yes");
    return new Task(
        label, identity, problem, budget, workers, timeLimit, samplingLimit, all, solution, rules);
  }
}
