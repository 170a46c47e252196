package io.zo.core.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.Problem;
import io.zo.core.internal.iteration.Step;
import io.zo.core.internal.text.Csv;
import io.zo.text.internal.Notation;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.LimitSide;
import io.zo.text.internal.statement.Limits;
import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * trace.csv: one row per iteration. It is rebuilt from the journal, so a trace that cannot be
 * written, as when a spreadsheet holds it open, is no reason to stop a run.
 */
final class Trace {
  static final List<String> FIGURES =
      List.of("iteration", "evaluations", "sample_size", "step_length", "value", "gradient_norm");

  /** In the journal, parts the variables from the residuals of the limits on outputs. */
  static final String BEFORE_RESIDUALS = " | ";

  private final List<LimitSide> limits;
  private final Notation notation;
  private final Path file;
  private final Consumer<String> warnings;
  private Writer out = Writer.nullWriter();
  private boolean broken;

  Trace(Path file, Problem problem, Consumer<String> warnings) {
    limits = Limits.of(problem).stream().filter(Limit::onOutputs).map(LimitSide::of).toList();
    List<String> texts = limits.stream().map(side -> Csv.asText(side.limit().text())).toList();
    notation = Notation.of(problem);
    this.file = file;
    this.warnings = warnings;
    try {
      out = new BufferedWriter(new FileWriter(file.toFile(), UTF_8));
      Csv.FORMAT.printRecord(out, Header.of(FIGURES, problem, texts).toArray());
    } catch (IOException fault) {
      giveUp(fault);
    }
  }

  /** Returns a row as the journal holds it, with spaces between the columns. */
  static String columns(long iteration, long evaluations, Step step, double[] x) {
    String counts = iteration + " " + evaluations + " " + Math.round(step.sampleSize()) + " ";
    String residuals =
        step.residuals().length == 0
            ? ""
            : Arrays.stream(step.residuals())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" ", BEFORE_RESIDUALS, ""));
    return DoubleStream.concat(
            DoubleStream.of(step.length(), step.value(), step.gradientNorm()), Arrays.stream(x))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", counts, residuals));
  }

  /** Writes a row without the CSV library: it holds only numbers, which never need quotes. */
  void add(String columns) {
    try {
      if (!broken) {
        out.write(row(columns) + "\n");
      }
    } catch (IOException fault) {
      giveUp(fault);
    }
  }

  /** Returns a row of the journal up to its last variable. */
  static String withoutResiduals(String columns) {
    int end = columns.indexOf(BEFORE_RESIDUALS);
    return end < 0 ? columns : columns.substring(0, end);
  }

  private String row(String columns) {
    String head = withoutResiduals(columns);
    String[] residuals =
        head.length() == columns.length()
            ? new String[0]
            : columns.substring(head.length() + BEFORE_RESIDUALS.length()).split(" ", -1);
    StringBuilder row = new StringBuilder(inNotation(head));
    for (int i = 0; i < limits.size(); i++) {
      double residual = i < residuals.length ? Double.parseDouble(residuals[i]) : Double.NaN;
      row.append(',').append(limits.get(i).at(residual));
    }
    return row.toString();
  }

  private String inNotation(String head) {
    if (notation.onGrid().isEmpty()) {
      return head.replace(' ', ',');
    }
    String[] cells = head.split(" ", -1);
    for (int i = FIGURES.size(); i < cells.length; i++) {
      cells[i] = notation.text(i - FIGURES.size(), Double.parseDouble(cells[i]));
    }
    return String.join(",", cells);
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException fault) {
      giveUp(fault);
    }
  }

  void close() {
    try {
      out.close();
    } catch (IOException fault) {
      giveUp(fault);
    }
  }

  private void giveUp(IOException fault) {
    if (!broken) {
      broken = true;
      warnings.accept(RunFolder.notWritten(file, fault));
    }
  }
}
