package io.zo.cli;

import io.zo.api.Box;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.core.Result;
import java.util.stream.IntStream;

/** A result as a person reads it. */
final class ResultText {
  private static final int SHOWN_VARIABLES = 60;
  private static final int DIGITS = 8;

  private ResultText() {}

  static String ofRun(Result result, Problem problem, int width) {
    Table table = new Table("", width);
    addStatus(table, result);
    addPoint(table, result, problem);
    result
        .improvement()
        .ifPresent(
            gain ->
                table.add(
                    "Improvement",
                    (problem.isMaximization() ? "a rise of " : "a fall of ") + gain));
    result.findings().forEach(finding -> table.add("Found", finding));
    String failed =
        result.failedEvaluations() == 0
            ? ""
            : " (" + Figures.count(result.failedEvaluations()) + " failed)";
    table.add(
        "Spent",
        Figures.count(result.evaluations(), "evaluation")
            + failed
            + " in "
            + Figures.count(result.iterations(), "iteration")
            + ", with seed "
            + result.seed());
    return table.toString();
  }

  static String ofEvaluation(Result result, Problem problem, int width) {
    Table table = new Table("", width);
    if (result.status() != Status.BUDGET) {
      // Fewer seeds were evaluated than were asked for.
      addStatus(table, result);
    }
    addPoint(table, result, problem);
    result.findings().forEach(finding -> table.add("Reply", finding));
    return table.toString().stripTrailing();
  }

  private static void addStatus(Table table, Result result) {
    // A failure's message has gone to standard error.
    table.add(
        "Status",
        result.status().label()
            + (result.status() == Status.FAILED ? "" : ": " + result.message()));
  }

  private static void addPoint(Table table, Result result, Problem problem) {
    double[] x = result.x();
    int shown = Math.min(x.length, SHOWN_VARIABLES);
    int longest = IntStream.range(0, shown).map(j -> problem.name(j).length()).max().orElse(0);
    StringBuilder variables = new StringBuilder();
    for (int j = 0; j < shown; j++) {
      variables
          .append(problem.name(j))
          .append(" ".repeat(longest - problem.name(j).length()))
          .append(" = ")
          .append(Figures.rounded(x[j], DIGITS))
          .append(boundNote(x[j], problem.box(), j))
          .append('\n');
    }
    String more =
        x.length > SHOWN_VARIABLES
            ? "and " + Figures.count(x.length - SHOWN_VARIABLES) + " more, which --json gives"
            : "";
    table.add("Point", (variables + more).strip());
    result.estimate().ifPresent(estimate -> table.add("Estimate", estimate.toString()));
    result.trueValue().ifPresent(value -> table.add("True value", Figures.rounded(value, 10)));
  }

  private static String boundNote(double value, Box box, int j) {
    if (box.lower(j) == box.upper(j)) {
      return "  (fixed)";
    }
    return value == box.lower(j)
        ? "  (at its lower bound)"
        : value == box.upper(j) ? "  (at its upper bound)" : "";
  }
}
