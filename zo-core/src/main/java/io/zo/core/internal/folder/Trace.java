package io.zo.core.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.Problem;
import io.zo.core.internal.iteration.Step;
import io.zo.core.internal.text.Csv;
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

  private final Path file;
  private final Consumer<String> warnings;
  private Writer out = Writer.nullWriter();
  private boolean broken;

  Trace(Path file, Problem problem, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    try {
      out = new BufferedWriter(new FileWriter(file.toFile(), UTF_8));
      Csv.FORMAT.printRecord(out, Header.of(FIGURES, problem, List.of()).toArray());
    } catch (IOException fault) {
      giveUp(fault);
    }
  }

  /** Returns a row as the journal holds it, with spaces between the columns. */
  static String columns(long iteration, long evaluations, Step step, double[] x) {
    String counts = iteration + " " + evaluations + " " + Math.round(step.sampleSize()) + " ";
    return DoubleStream.concat(
            DoubleStream.of(step.length(), step.value(), step.gradientNorm()), Arrays.stream(x))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", counts, ""));
  }

  /** Writes a row without the CSV library: it holds only numbers, which never need quotes. */
  void add(String columns) {
    try {
      if (!broken) {
        out.write(columns.replace(' ', ',') + "\n");
      }
    } catch (IOException fault) {
      giveUp(fault);
    }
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
