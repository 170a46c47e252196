package io.zo.report.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.core.internal.text.Csv;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Pen;
import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * As much of a run's trace.csv as a page can show.
 *
 * @param variables the names of the first variables
 * @param limits the texts of the first limits on outputs
 * @param rows evenly thinned, with the first and the last; the limits' columns follow the
 *     variables'
 */
public record RunTrace(List<String> variables, List<String> limits, List<List<Double>> rows) {
  public static final int ITERATION = 0;
  static final int EVALUATIONS = 1;
  static final int SAMPLE_SIZE = 2;
  static final int STEP_LENGTH = 3;
  static final int VALUE = 4;
  static final int FIRST_VARIABLE = 6;
  public static final int MOST_VARIABLES = 12;
  static final int MOST_LIMITS = 12;
  static final int MOST_ROWS = 600;

  /** Reads the trace of a problem with so many variables. */
  public static RunTrace read(Path file, int dimension) throws IOException {
    try (Reader in = new FileReader(file.toFile(), UTF_8);
        CSVParser parser = Csv.FORMAT.parse(in)) {
      Iterator<CSVRecord> records = parser.iterator();
      if (!records.hasNext()) {
        return new RunTrace(List.of(), List.of(), List.of());
      }
      CSVRecord header = records.next();
      int firstLimit = FIRST_VARIABLE + dimension;
      return new RunTrace(
          header.stream()
              .limit(firstLimit)
              .skip(FIRST_VARIABLE)
              .limit(MOST_VARIABLES)
              .map(RunTrace::name)
              .toList(),
          header.stream().skip(firstLimit).limit(MOST_LIMITS).map(RunTrace::name).toList(),
          thinned(records, header.size(), firstLimit));
    } catch (UncheckedIOException | NumberFormatException damaged) {
      throw new IOException(file + " is damaged", damaged);
    }
  }

  public List<Double> column(int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }

  /** Returns a chart of one column against another. */
  Chart chart(String title, int across, int column, Axis axis) {
    // Samples grow, so most iterations take place in the first few percent of the budget.
    Axis x =
        across == ITERATION
            ? Axis.linear("iteration")
            : Axis.fitting("evaluations", column(across));
    return new Chart(title, x, axis, column(across))
        .line(Pen.of(title, List.of(title)), column(column));
  }

  /** Keeps every row, then every second, and so on, so that memory is bounded. */
  private static List<List<Double>> thinned(
      Iterator<CSVRecord> records, int width, int firstLimit) {
    List<List<Double>> kept = new ArrayList<>();
    List<String> unkept = List.of();
    long stride = 1;
    for (long index = 0; records.hasNext(); index++) {
      CSVRecord record = records.next();
      if (record.size() < width) {
        break;
      }
      unkept =
          Stream.concat(
                  record.stream().limit(Math.min(firstLimit, FIRST_VARIABLE + MOST_VARIABLES)),
                  record.stream().skip(firstLimit).limit(MOST_LIMITS))
              .toList();
      if (index % stride == 0 && kept.size() == MOST_ROWS) {
        for (int i = kept.size() - 1; i > 0; i -= 2) {
          kept.remove(i);
        }
        stride *= 2;
      }
      if (index % stride == 0) {
        kept.add(numbers(unkept));
        unkept = List.of();
      }
    }
    if (!unkept.isEmpty()) {
      kept.add(numbers(unkept));
    }
    return kept;
  }

  private static List<Double> numbers(List<String> cells) {
    return cells.stream().map(Double::valueOf).toList();
  }

  /** Undoes {@link Csv#asText}. */
  private static String name(String heading) {
    return heading.startsWith("'") && Csv.asText(heading.substring(1)).equals(heading)
        ? heading.substring(1)
        : heading;
  }
}
