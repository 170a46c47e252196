package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Failures;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.wiring.StartedPlugins;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a run's result from the state that the run is in. */
public record Reporter(
    Problem problem, long seed, MeteredOracle oracle, StartedPlugins plugins, Observers observers) {

  /** About what the first few iterations take, with two seeds and a curvature pair each. */
  private static final int CALLS_PER_VARIABLE = 24;

  /** The broken limits that a message names. */
  private static final int NAMED_LIMITS = 3;

  static List<String> names(Problem problem) {
    return IntStream.range(0, problem.dimension()).mapToObj(problem::name).toList();
  }

  /** Puts first that the answer breaks a limit, if it does. Such a point is no optimum. */
  static Stop heedingLimits(Stop stop, Report.Estimates estimates) {
    List<LimitCheck> broken = estimates.limits().stream().filter(LimitCheck::isBroken).toList();
    if (broken.isEmpty()) {
      return stop;
    }
    String violations =
        broken.stream()
                .limit(NAMED_LIMITS)
                .map(limit -> limit.text() + " is " + limit.standing())
                .collect(Collectors.joining(", "))
            + (broken.size() > NAMED_LIMITS
                ? ", and " + (broken.size() - NAMED_LIMITS) + " more"
                : "");
    String lead =
        "No feasible point was found. At the least violation reached, " + violations + ".";
    return stop.status() == Status.CONVERGED || stop.status() == Status.UNBOUNDED
        ? new Stop(Status.STALLED, lead)
        : new Stop(stop.status(), lead + " " + stop.reason());
  }

  /** Reports on an answer given in the solver's variables. */
  public Report report(
      Stop stop,
      double[] answer,
      long iterations,
      Report.Estimates estimates,
      Supplier<Outlook> outlook) {
    Failures failures = oracle.failures();
    List<String> warnings = new ArrayList<>(observers.warnings());
    if (failures.droppedSeeds() > 0 && stop.status() != Status.FAILED) {
      warnings.add(
          Figures.count(failures.droppedSeeds(), "seed")
              + " failed and had to be left out, which may bias the answer. The last failure was "
              + failures.latest());
    } else if (!failures.latest().isEmpty() && stop.status() != Status.FAILED) {
      warnings.add(
          Figures.count(failures.evaluations(), "evaluation")
              + " failed. The last failure was "
              + failures.latest());
    }
    if (stop.status() == Status.BUDGET && iterations == 0 && estimates.improvement().isPresent()) {
      warnings.add(
          "The budget paid for no step, so the answer is the start. Allow a few dozen calls for"
              + " each variable: "
              + Figures.count(CALLS_PER_VARIABLE * (answer.length + 1L))
              + " or more.");
    }
    if (estimates.limits().stream()
        .anyMatch(
            limit ->
                limit.estimate().isEmpty() && limit.verdict() == LimitCheck.Verdict.BORDERLINE)) {
      warnings.add("No fresh seed was evaluated at the answer, so its limits may not hold.");
    }
    double[] x = oracle.space().expand(answer);
    Report.Tally tally =
        new Report.Tally(
            oracle.spent(), iterations, failures.evaluations(), failures.droppedSeeds());
    OptionalDouble trueValue = OptionalDouble.empty();
    try {
      trueValue = problem.trueValue(x);
    } catch (RuntimeException fault) {
      warnings.add("The problem's true value threw " + fault + ".");
    }
    return new Report(
        stop.status(),
        stop.reason(),
        Arrays.stream(problem.start()).boxed().toList(),
        Arrays.stream(x).boxed().toList(),
        names(problem),
        Notation.of(problem),
        seed,
        tally,
        estimates,
        outlook,
        trueValue,
        List.copyOf(plugins.findings()),
        warnings);
  }
}
