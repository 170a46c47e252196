package io.zo.cli;

import io.zo.api.Box;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.api.internal.Notation;
import io.zo.core.Constraint;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.internal.run.SampleMean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A result as a person reads it. */
final class ResultText {
  private static final int SHOWN_VARIABLES = 60;
  private static final int SHOWN_LINES = 30;
  private static final int DIGITS = 8;

  private ResultText() {}

  static String ofRun(Result result, Problem problem, int width) {
    Table table = new Table("", width);
    if (result.isFeasible()) {
      addStatus(table, result);
    } else {
      table.add("Infeasible", result.message());
      table.add("Status", result.status().label());
    }
    addPoint(table, result, problem);
    result.improvement().ifPresent(gain -> table.add("Improvement", change(gain, problem)));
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
    if (!result.isFeasible()) {
      table.add("Infeasible", "This point breaks a limit.");
    }
    if (result.status() != Status.BUDGET) {
      // Fewer seeds were evaluated than were asked for.
      addStatus(table, result);
    }
    addPoint(table, result, problem);
    result.findings().forEach(finding -> table.add("Reply", finding));
    return table.toString().stripTrailing();
  }

  /** Meeting a limit that the start broke often costs something, and "a fall of -18" hides that. */
  private static String change(Estimate gain, Problem problem) {
    if (gain.mean() < 0 && !problem.constraints().isEmpty()) {
      SampleMean loss = new SampleMean(-gain.mean(), -gain.high(), -gain.low(), gain.samples());
      return "none over the start: a "
          + (problem.isMaximization() ? "fall" : "rise")
          + " of "
          + loss;
    }
    return (problem.isMaximization() ? "a rise of " : "a fall of ") + gain;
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
    Notation notation = Notation.of(problem);
    StringBuilder variables = new StringBuilder();
    for (int j = 0; j < shown; j++) {
      variables
          .append(problem.name(j))
          .append(" ".repeat(longest - problem.name(j).length()))
          .append(" = ")
          .append(notation.isOnGrid(j) ? notation.text(j, x[j]) : Figures.rounded(x[j], DIGITS))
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
    addOutputs(table, result);
    addLimits(table, result);
  }

  private static void addOutputs(Table table, Result result) {
    int longest = result.outputs().keySet().stream().mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    result
        .outputs()
        .forEach(
            (name, mean) -> lines.add(name + " ".repeat(longest - name.length()) + " = " + mean));
    addList(table, "Outputs", lines);
  }

  /** Those in doubt come first, so that a long list cannot hide them. */
  private static void addLimits(Table table, Result result) {
    addList(
        table,
        "Limits",
        result.constraints().stream()
            .sorted(Comparator.comparing(Constraint::verdict).reversed())
            .map(Constraint::toString)
            .toList());
    if (result.constraints().stream().anyMatch(limit -> limit.price().orElse(0) != 0)) {
      table.add(
          "", "A price is the gain per unit that a limit is loosened, or an equality raised.");
    }
  }

  private static void addList(Table table, String label, List<String> lines) {
    for (int i = 0; i < Math.min(lines.size(), SHOWN_LINES); i++) {
      table.add(i == 0 ? label : "", lines.get(i));
    }
    if (lines.size() > SHOWN_LINES) {
      table.add(
          "", "and " + Figures.count(lines.size() - SHOWN_LINES) + " more, which --json gives");
    }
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
