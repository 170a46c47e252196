package io.zo.cli;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Constraint;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.internal.inference.AnswerText;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A result as a person reads it. */
public final class ResultText {
  /** Follows a list that is cut short. It is true only of the command. */
  public static final String SEE_JSON = ", which --json gives";

  private static final int SHOWN_VARIABLES = 60;
  private static final int SHOWN_LINES = 30;
  private static final int DIGITS = 8;

  private ResultText() {}

  /** The answer comes first, unless the last point is none. */
  public static String ofRun(Result result, Problem problem, int width) {
    return (isSound(result) ? "" : alarm(result, width) + "\n")
        + AnswerTable.of(variables(result, problem), width)
        + more(problem.dimension() - SHOWN_VARIABLES)
        + "\n"
        + figures(result, problem, width);
  }

  /** Returns the cells of {@link #ofRun}'s three tables, for a page to lay out. */
  public static Map<String, List<List<String>>> cellsOfRun(Result result, Problem problem) {
    return Map.of(
        "alarm",
        isSound(result) ? List.of() : alarm(result, 0).cells(),
        "variables",
        variables(result, problem).stream()
            .map(row -> List.of(row.name(), row.start(), row.answer(), row.interval(), row.mark()))
            .toList(),
        "figures",
        figures(result, problem, 0).cells());
  }

  private static boolean isSound(Result result) {
    return result.isFeasible()
        && result.status() != Status.FAILED
        && result.status() != Status.UNBOUNDED;
  }

  private static Table alarm(Result result, int width) {
    Table alarm = new Table("", width);
    // A failure's message has gone to standard error.
    alarm.add(
        result.isFeasible() ? "No answer" : "Infeasible",
        result.status() == Status.FAILED ? "The run failed." : result.message());
    return alarm;
  }

  private static List<AnswerText.Row> variables(Result result, Problem problem) {
    int shown = Math.min(problem.dimension(), SHOWN_VARIABLES);
    return AnswerTable.rows(result, problem, shown, isSound(result) ? "Answer" : "Last point");
  }

  private static Table figures(Result result, Problem problem, int width) {
    boolean sound = isSound(result);
    Table table = new Table("", width);
    addValue(table, result);
    result
        .improvement()
        .ifPresent(
            gain ->
                table.add(
                    "Improvement", AnswerText.gain(mean(gain), problem.isMaximization(), "seed")));
    result.optimum().ifPresent(optimum -> table.add("Gain left", optimum.toString()));
    result
        .whyNoOptimum()
        .filter(unused -> sound)
        .ifPresent(doubt -> table.add("No interval", doubt));
    addOutputs(table, result);
    addLimits(table, result);
    table.add("Status", result.status().label() + (sound ? ": " + result.message() : ""));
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
    return table;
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
    addValue(table, result);
    addOutputs(table, result);
    addLimits(table, result);
    result.findings().forEach(finding -> table.add("Reply", finding));
    return table.toString().stripTrailing();
  }

  private static SampleMean mean(Estimate estimate) {
    return new SampleMean(estimate.mean(), estimate.low(), estimate.high(), estimate.samples());
  }

  private static String more(int hidden) {
    return hidden > 0 ? "and " + Figures.count(hidden) + " more" + SEE_JSON + "\n" : "";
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
          .append(
              Optional.ofNullable(result.marks().get(problem.name(j)))
                  .map(mark -> "  (" + mark + ")")
                  .orElse(""))
          .append('\n');
    }
    table.add("Point", (variables + more(x.length - shown)).strip());
  }

  private static void addValue(Table table, Result result) {
    result.estimate().ifPresent(estimate -> table.add("Estimate", estimate.toString()));
    result.trueValue().ifPresent(value -> table.add("True value", Figures.rounded(value, 10)));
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
  static List<String> limitLines(Result result) {
    return result.constraints().stream()
        .sorted(Comparator.comparing(Constraint::verdict).reversed())
        .map(Constraint::toString)
        .toList();
  }

  private static void addLimits(Table table, Result result) {
    addList(table, "Limits", limitLines(result));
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
      table.add("", more(lines.size() - SHOWN_LINES).strip());
    }
  }
}
