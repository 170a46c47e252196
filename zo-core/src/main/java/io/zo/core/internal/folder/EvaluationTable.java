package io.zo.core.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Request;
import io.zo.core.internal.folder.CallReader.RecordedCall;
import io.zo.core.internal.text.Csv;
import io.zo.text.internal.Notation;
import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** evaluations.csv: one row per call, made from the journal when a run stops. */
final class EvaluationTable {
  /** About 100 MB at most, and never more rows than the million that a spreadsheet takes. */
  static final long MOST_CELLS = 5_000_000;

  private static final List<String> BEFORE = List.of("evaluation", "seed");

  private final List<String> header;
  private final Notation notation;

  /** The columns of outputs; none if the value is the only one. */
  private final int outputs;

  /** The last row's point and its digits. Finding digits is slow, and probes share most of them. */
  private final double[] point;

  private final String[] digits;

  EvaluationTable(Problem problem) {
    outputs = problem.outputs().size() > 1 ? problem.outputs().size() : 0;
    List<String> after = new ArrayList<>(List.of("value", "failure"));
    for (String name : problem.outputs().subList(0, outputs)) {
      String column = Csv.asText(name);
      while (BEFORE.contains(column)
          || after.contains(column)
          || (!column.equals(name) && problem.outputs().contains(column))) {
        column = "output." + column;
      }
      after.add(after.size() - 1, column);
    }
    header = Header.of(BEFORE, problem, after);
    point = new double[problem.dimension()];
    digits = new String[point.length];
    notation = Notation.of(problem);
    Arrays.setAll(digits, j -> notation.text(j, 0));
  }

  /** Writes the latest of a journal's calls, as many as fit in so many cells. */
  void write(Path journal, long calls, long cells, Path file) throws IOException {
    try (CallReader reader = new CallReader(journal, calls - cells / header.size());
        Writer out = new BufferedWriter(new FileWriter(file.toFile(), UTF_8))) {
      Csv.FORMAT.printRecord(out, header.toArray());
      for (RecordedCall call = reader.next(); call != null; call = reader.next()) {
        out.append(row(call));
      }
    }
  }

  private StringBuilder row(RecordedCall call) {
    StringBuilder row = new StringBuilder().append(call.number()).append(',');
    Entry outcome = call.outcome();
    Request request = call.request();
    if (request == null) {
      row.append(",".repeat(1 + point.length));
    } else {
      row.append(request.seed(outcome.index())).append(',');
      double[] x = request.point(outcome.index());
      for (int j = 0; j < x.length; j++) {
        if (Double.compare(x[j], point[j]) != 0) {
          point[j] = x[j];
          digits[j] = notation.text(j, x[j]);
        }
        row.append(digits[j]).append(',');
      }
    }
    if (outcome.is(Entry.FAILURE)) {
      String cause = Csv.FORMAT.format(Csv.asText(outcome.cause()));
      return row.append(",".repeat(1 + outputs)).append(cause).append('\n');
    }
    return row.append(outputs == 0 ? outcome.field(1) : outcome.tail().replace(' ', ','))
        .append(",\n");
  }
}
