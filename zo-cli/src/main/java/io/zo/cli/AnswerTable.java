package io.zo.cli;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Optimum;
import io.zo.core.Result;
import io.zo.core.internal.inference.AnswerText;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Each variable's start, answer and interval, in columns. */
final class AnswerTable {
  private static final String GAP = "  ";

  private AnswerTable() {}

  /** Returns the headings, with this one over the answers, and then the first variables. */
  static List<AnswerText.Row> rows(Result result, Problem problem, int shown, String heading) {
    double[] start = result.start();
    double[] x = result.x();
    double[] low = result.optimum().map(Optimum::low).orElse(x);
    double[] high = result.optimum().map(Optimum::high).orElse(x);
    Notation notation = Notation.of(problem);
    List<AnswerText.Row> rows = new ArrayList<>();
    for (int j = 0; j < shown; j++) {
      String name = problem.name(j);
      rows.add(
          AnswerText.row(
              new AnswerText.Variable(name, start[j], x[j], low[j], high[j], notation.isOnGrid(j)),
              result.marks().getOrDefault(name, ""),
              result.status() == Status.CONVERGED));
    }
    boolean located = rows.stream().anyMatch(row -> !row.interval().isEmpty());
    rows.add(
        0, new AnswerText.Row("Variable", "Start", heading, located ? "Best value (95%)" : "", ""));
    return rows;
  }

  static String of(List<AnswerText.Row> rows, int width) {
    int names = widest(rows, AnswerText.Row::name);
    int starts = widest(rows, AnswerText.Row::start);
    int answers = widest(rows, AnswerText.Row::answer);
    StringBuilder table = new StringBuilder();
    for (AnswerText.Row row : rows) {
      String figures =
          padded(row.name(), names)
              + padded(row.start(), starts)
              + padded(row.answer(), answers)
              + row.interval();
      String mark =
          row.interval().isEmpty() || row.mark().isEmpty() ? row.mark() : GAP + row.mark();
      String line = (figures + mark).stripTrailing();
      table
          .append(
              line.length() <= width || mark.isEmpty()
                  ? line
                  : figures.stripTrailing() + "\n" + GAP + row.mark())
          .append('\n');
    }
    return table.toString();
  }

  private static int widest(List<AnswerText.Row> rows, Function<AnswerText.Row, String> column) {
    return rows.stream().map(column).mapToInt(String::length).max().orElse(0);
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(width - cell.length()) + GAP;
  }
}
