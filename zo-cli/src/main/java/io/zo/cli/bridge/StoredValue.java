package io.zo.cli.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the search's own value from a run folder, as a finished run is not replayed. */
final class StoredValue {
  private static final int TRACE_COLUMN = 4;

  /** In evaluations.csv, the call's number and its seed. */
  private static final int BEFORE_THE_VARIABLES = 2;

  private StoredValue() {}

  /** Returns the value after the last step, or else that of the first call that worked. */
  static Optional<Double> read(Path folder, int dimension) {
    try (Stream<String> steps = Files.lines(folder.resolve("trace.csv"));
        Stream<String> calls = Files.lines(folder.resolve("evaluations.csv"))) {
      return column(steps, TRACE_COLUMN)
          .reduce((earlier, later) -> later)
          .or(() -> column(calls, BEFORE_THE_VARIABLES + dimension).findFirst())
          .map(Double::valueOf);
    } catch (IOException | UncheckedIOException | NumberFormatException unreadable) {
      return Optional.empty();
    }
  }

  /** Only numbers stand before the column, so no comma is quoted. */
  private static Stream<String> column(Stream<String> lines, int index) {
    return lines
        .skip(1)
        .flatMap(line -> Stream.of(line.split(",", -1)).skip(index).limit(1))
        .filter(cell -> !cell.isEmpty());
  }
}
