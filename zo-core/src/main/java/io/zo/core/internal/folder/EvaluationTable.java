package io.zo.core.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Request;
import io.zo.core.internal.folder.CallReader.RecordedCall;
import io.zo.core.internal.text.Csv;
import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** evaluations.csv: one row per call, made from the journal when a run stops. */
final class EvaluationTable {
  /** About 100 MB at most, and never more rows than the million that a spreadsheet takes. */
  static final long MOST_CELLS = 5_000_000;

  private final List<String> header;

  /** The last row's point and its digits. Finding digits is slow, and probes share most of them. */
  private final double[] point;

  private final String[] digits;

  EvaluationTable(Problem problem) {
    header = Header.of(List.of("evaluation", "seed"), problem, List.of("value", "failure"));
    point = new double[problem.dimension()];
    digits = new String[point.length];
    Arrays.fill(digits, "0.0");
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
          digits[j] = Double.toString(x[j]);
        }
        row.append(digits[j]).append(',');
      }
    }
    return outcome.is(Entry.FAILURE)
        ? row.append(',').append(Csv.FORMAT.format(Csv.asText(outcome.cause()))).append('\n')
        : row.append(outcome.field(1)).append(",\n");
  }
}
