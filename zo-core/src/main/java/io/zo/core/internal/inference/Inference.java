package io.zo.core.internal.inference;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.Call;
import io.zo.core.internal.space.SearchSpace;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Works out a run's outlook from its calls, whichever solver made them. */
public final class Inference {
  /** A fit takes time as the fourth power of the count, and calls as its square. */
  private static final int MOST_VARIABLES = 20;

  private Inference() {}

  /** Returns what the calls support, and says why if that is not an interval. */
  public static Outlook of(StoppedRun run) {
    try {
      return infer(run);
    } catch (RuntimeException | OutOfMemoryError fault) {
      // The answer must not be lost with its intervals.
      return new Outlook(
          Optional.empty(),
          "The intervals could not be worked out: " + fault + ".",
          Map.of(),
          Map.of());
    }
  }

  private static Outlook infer(StoppedRun run) {
    SearchSpace space = run.space();
    Problem problem = run.problem();
    Map<String, String> marks = Marks.held(problem, space.expand(run.answer()));
    int dimension = run.answer().length;
    String doubt = doubtInAdvance(run);
    List<Call> calls = dimension > MOST_VARIABLES ? List.of() : usableCalls(run);
    if (calls.isEmpty() || run.status() == Status.FAILED || run.status() == Status.UNBOUNDED) {
      return new Outlook(
          Optional.empty(),
          doubt.isEmpty() ? Unsupported.tooFewCalls().reason() : doubt,
          marks,
          Map.of());
    }

    Cloud cloud = new Cloud(calls, run.answer(), space.start(), space.box());
    Secants secants = new Secants(cloud, run);
    List<Limit> limits = Limits.of(problem);
    Set<Integer> negligible = new TreeSet<>();
    IntStream.range(0, dimension)
        .filter(j -> !isLimited(limits, space.variable(j)) && secants.showsNegligible(j))
        .forEach(negligible::add);
    Locator.Finding finding =
        doubt.isEmpty()
            ? new Locator(run, cloud, secants).locate(negligible)
            : Locator.Finding.refused(doubt, negligible);
    finding.negligible().forEach(j -> marks.put(problem.name(space.variable(j)), Marks.NEGLIGIBLE));
    return new Outlook(finding.optimum(), finding.doubt(), marks, profiles(run, cloud, finding));
  }

  /** Returns why no model is worth fitting; empty if one is. */
  private static String doubtInAdvance(StoppedRun run) {
    if (run.status() == Status.FAILED) {
      return "The run failed.";
    } else if (run.status() == Status.UNBOUNDED) {
      return "The objective improves without end, so there is no optimum.";
    } else if (!run.feasible()) {
      return "The answer breaks a limit.";
    } else if (run.status() == Status.CONVERGED) {
      return "None is needed: the answer is confirmed, and a larger budget would not change it.";
    } else if (!run.space().lattice().isEmpty()) {
      return ("On a grid, the answer is raced against its neighbours instead. "
              + Ties.describe(run))
          .strip();
    } else if (run.answer().length > MOST_VARIABLES) {
      return "Intervals are worked out for at most " + MOST_VARIABLES + " variables.";
    } else if (!run.noisy()) {
      return "The calls show no noise, so there is no error to measure. The answer is not"
          + " confirmed.";
    }
    return "";
  }

  private static List<Call> usableCalls(StoppedRun run) {
    List<Call> usable = new ArrayList<>();
    for (Call call : run.history().callsAfter(0)) {
      boolean finite = Double.isFinite(call.value());
      for (OutputLimit limit : run.limits()) {
        finite &= Double.isFinite(limit.residual(call));
      }
      if (finite) {
        usable.add(call);
      }
    }
    return usable;
  }

  /** A variable in a limit matters to the others, whatever it does to F. */
  private static boolean isLimited(List<Limit> limits, int variable) {
    return limits.stream()
        .anyMatch(limit -> !limit.onOutputs() && limit.coefficients()[variable] != 0);
  }

  /** A model that located the optimum draws on more calls than lie along any one variable. */
  private static Map<String, Outlook.Profile> profiles(
      StoppedRun run, Cloud cloud, Locator.Finding finding) {
    Profiles profiles = new Profiles(run, cloud);
    Map<String, Outlook.Profile> byName = new LinkedHashMap<>();
    for (int j = 0; j < run.answer().length; j++) {
      int variable = j;
      finding
          .optimum()
          .flatMap(
              location ->
                  finding
                      .ensemble()
                      .flatMap(models -> profiles.modelled(variable, models, location)))
          .or(() -> profiles.measured(variable))
          .ifPresent(
              profile -> byName.put(run.problem().name(run.space().variable(variable)), profile));
    }
    return byName;
  }
}
