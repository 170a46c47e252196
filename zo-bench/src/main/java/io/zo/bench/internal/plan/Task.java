package io.zo.bench.internal.plan;

import io.zo.api.Problem;
import io.zo.bench.internal.data.Case;
import io.zo.core.ExternalSimulator;
import java.time.Duration;
import java.util.HashMap;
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
 */
public record Task(
    String label,
    String identity,
    Problem problem,
    OptionalLong budget,
    int workers,
    Optional<Duration> timeLimit,
    OptionalDouble samplingLimit,
    Map<String, String> traits) {

  /** Creates a task with no time limit. */
  public Task(
      String label,
      String identity,
      Problem problem,
      OptionalLong budget,
      int workers,
      OptionalDouble samplingLimit,
      Map<String, String> traits) {
    this(label, identity, problem, budget, workers, Optional.empty(), samplingLimit, traits);
  }

  /** Returns a task with nothing but a problem. */
  public static Task of(String label, String identity, Problem problem) {
    return new Task(
        label, identity, problem, OptionalLong.empty(), 1, OptionalDouble.empty(), Map.of());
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
        label, identity, problem, OptionalLong.of(evaluations), workers, timeLimit, limit, kept);
  }

  /** Tells whether runs on it may overlap. A command's processes might share scratch files. */
  public boolean allowsOverlap() {
    return problem.isThreadSafe() && !(problem.objective() instanceof ExternalSimulator);
  }
}
