package io.zo.bench;

import io.zo.api.InvalidInputException;
import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.report.TerminalSummary;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a finished bench found. Immutable. */
public final class BenchResult {
  private final Results results;
  private final Path report;
  private final int reusedRuns;

  BenchResult(Results results, Path report, int reusedRuns) {
    this.results = results;
    this.report = report;
    this.reusedRuns = reusedRuns;
  }

  /** Returns the ranking and the verdicts, as plain text. */
  public String summary() {
    return TerminalSummary.text(results);
  }

  /** Tells whether every run failed, was refused, or ended without a finite value. */
  public boolean hasOnlyFailures() {
    return results.hasOnlyFailures();
  }

  /** Returns the report's file. */
  public Path report() {
    return report;
  }

  /** Returns the solvers that were left out of a race on one study, each with the reason. */
  public Map<String, String> refusals() {
    return results.refusals();
  }

  /** Returns the number of runs that the folder already held, with those for tuning. */
  public int reusedRuns() {
    return reusedRuns;
  }

  /**
   * Returns F at each repeat's answer, in the order of the seeds; NaN where it is not finite. Where
   * the problem has limits, it is the score that also charges for breaking them.
   */
  public double[] values(String problem, String solver) {
    List<String> problems = results.cases().stream().map(Case::label).toList();
    if (!problems.contains(problem)) {
      throw Suggestions.unknown("problem", problem, problems);
    }
    if (refusals().containsKey(solver)) {
      throw new InvalidInputException(solver + " did not run: " + refusals().get(solver));
    }
    if (!results.solvers().contains(solver)) {
      throw Suggestions.unknown("solver", solver, results.solvers());
    }
    return results.trials().stream()
        .filter(trial -> trial.problem().equals(problem) && trial.solver().equals(solver))
        .mapToDouble(Trial::value)
        .toArray();
  }
}
