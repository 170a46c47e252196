package io.zo.cli;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Comparison;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.Summary;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A comparison of points, and the summary of repeated runs, as a person reads them. */
final class ComparisonText {
  private static final int SHOWN_VARIABLES = 8;
  private static final int SHOWN_LINES = 30;
  private static final int DIGITS = 6;

  private ComparisonText() {}

  static String of(Comparison comparison, Problem problem, int width) {
    Table table = new Table("", width);
    table.add("Best", comparison.toString());
    if (comparison.status() != Status.BUDGET) {
      table.add("Status", comparison.status().label() + ": " + comparison.message());
    }
    addLines(
        table,
        "Differences",
        comparison.differences().stream()
            .map(gap -> gap.point() + " minus " + gap.minus() + ": " + gap.estimate())
            .toList());
    StringBuilder text = new StringBuilder(table.toString());
    comparison.results().entrySet().stream()
        .limit(SHOWN_LINES)
        .forEach(
            point ->
                text.append(
                    '\n' + point.getKey() + '\n' + details(point.getValue(), problem, width)));
    return text.append(more(comparison.results().size())).toString().stripTrailing();
  }

  static String of(Summary summary, Problem problem, int width) {
    Comparison comparison = summary.comparison();
    Map<String, Result> answers = comparison.results();
    Table table = new Table("", width);
    table.add("Best", comparison.toString());
    comparison.best().map(answers::get).ifPresent(best -> table.add("", point(best, problem)));
    table.add("Agreement", summary.agreement());
    if (summary.groups().size() > 1) {
      addLines(
          table,
          "",
          summary.groups().stream().map(group -> group(group, answers, problem)).toList());
    }
    if (answers.size() > 1) {
      addLines(
          table,
          "Spread",
          IntStream.range(0, problem.dimension())
              .mapToObj(j -> spread(answers, problem, j))
              .toList());
    }
    addLines(
        table,
        "Estimates",
        answers.entrySet().stream()
            .map(
                answer ->
                    answer.getKey()
                        + ": "
                        + estimate(answer.getValue())
                        + (comparison.isFeasible(answer.getKey()) ? "" : ", infeasible"))
            .toList());
    comparison
        .best()
        .ifPresent(best -> addLines(table, "Differences", differences(comparison, best)));
    if (answers.size() > 1) {
      table.add("Compared", comparison.message());
    }
    int unanswered = summary.results().size() - answers.size();
    if (unanswered > 0) {
      table.add("Left out", Figures.count(unanswered, "run") + " that failed");
    }
    long ofRuns = summary.results().stream().mapToLong(Result::evaluations).sum();
    table.add(
        "Spent",
        Figures.count(summary.evaluations(), "evaluation")
            + " in all, "
            + Figures.count(summary.evaluations() - ofRuns)
            + " of them to compare the answers");
    return "Summary of " + Figures.count(summary.results().size(), "run") + "\n" + table;
  }

  private static List<String> differences(Comparison comparison, String best) {
    return comparison.results().keySet().stream()
        .filter(name -> !name.equals(best))
        .flatMap(
            name ->
                comparison
                    .difference(name, best)
                    .map(gap -> name + " minus " + best + ": " + gap)
                    .stream())
        .toList();
  }

  private static String details(Result result, Problem problem, int width) {
    Table table = new Table("  ", width);
    table.add("Point", point(result, problem));
    table.add("Estimate", estimate(result));
    result.trueValue().ifPresent(value -> table.add("True value", Figures.rounded(value, 10)));
    List<String> outputs = new ArrayList<>();
    result.outputs().forEach((name, mean) -> outputs.add(name + " = " + mean));
    addLines(table, "Outputs", outputs);
    addLines(table, "Limits", ResultText.limitLines(result));
    return table.toString();
  }

  private static String estimate(Result result) {
    return result.estimate().map(Estimate::toString).orElse("none")
        + (result.droppedSeeds() > 0
            ? "; " + Figures.count(result.droppedSeeds(), "seed") + " failed"
            : "");
  }

  private static String group(List<String> names, Map<String, Result> answers, Problem problem) {
    Result first = Objects.requireNonNull(answers.get(names.get(0)));
    String others = names.size() > SHOWN_VARIABLES ? ", ..." : "";
    return names.stream().limit(SHOWN_VARIABLES).collect(Collectors.joining(", ", "", others))
        + (names.size() > 1 ? " near " : " at ")
        + point(first, problem);
  }

  private static String spread(Map<String, Result> answers, Problem problem, int j) {
    DoubleSummaryStatistics values =
        answers.values().stream().mapToDouble(answer -> answer.x()[j]).summaryStatistics();
    String low = value(problem, j, values.getMin());
    String high = value(problem, j, values.getMax());
    return problem.name(j)
        + (low.equals(high) ? " is " + low + " in all" : " from " + low + " to " + high);
  }

  private static String point(Result result, Problem problem) {
    double[] x = result.x();
    return IntStream.range(0, Math.min(x.length, SHOWN_VARIABLES))
        .mapToObj(j -> problem.name(j) + " = " + value(problem, j, x[j]))
        .collect(Collectors.joining(", ", "", x.length > SHOWN_VARIABLES ? ", ..." : ""));
  }

  private static String value(Problem problem, int j, double value) {
    return Notation.of(problem).isOnGrid(j) ? Figures.plain(value) : Figures.rounded(value, DIGITS);
  }

  private static void addLines(Table table, String label, List<String> lines) {
    if (!lines.isEmpty()) {
      table.add(
          label,
          lines.stream().limit(SHOWN_LINES).collect(Collectors.joining("\n")) + more(lines.size()));
    }
  }

  private static String more(int count) {
    return count > SHOWN_LINES ? "\nand " + Figures.count(count - SHOWN_LINES) + " more" : "";
  }
}
