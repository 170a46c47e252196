package io.zo.report.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.core.internal.text.Csv;
import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The first rows of evaluations.csv, which tell the start's value where no fresh seeds do. */
final class OpeningCalls {
  /** After the evaluation's number and its seed. */
  private static final int FIRST_VARIABLE = 2;

  /** The start is called in the first iteration, and the file may be large. */
  private static final int MOST_CELLS = 100_000;

  private OpeningCalls() {}

  /** Returns the mean over the seeds that were called at this point, if any are on record. */
  static OptionalDouble meanAt(List<Double> point, Path folder) {
    int value = FIRST_VARIABLE + point.size();
    try (Reader in = new FileReader(folder.resolve("evaluations.csv").toFile(), UTF_8);
        CSVParser parser = Csv.FORMAT.parse(in)) {
      Map<String, Double> bySeed = new LinkedHashMap<>();
      parser.stream()
          .skip(1)
          .limit(1 + MOST_CELLS / value)
          .filter(call -> call.size() > value && !call.get(value).isEmpty() && isAt(point, call))
          .forEach(call -> bySeed.put(call.get(1), Double.valueOf(call.get(value))));
      return bySeed.values().stream()
          .mapToDouble(Double::doubleValue)
          .filter(Double::isFinite)
          .average();
    } catch (IOException | UncheckedIOException | NumberFormatException missingOrDamaged) {
      // Release 0.1.0 wrote no such file, and the page can do without it.
      return OptionalDouble.empty();
    }
  }

  private static boolean isAt(List<Double> point, CSVRecord call) {
    return IntStream.range(0, point.size())
        .allMatch(
            j -> {
              String cell = call.get(FIRST_VARIABLE + j);
              return !cell.isEmpty() && Double.parseDouble(cell) == point.get(j);
            });
  }
}
