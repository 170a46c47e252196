package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.sheet.Columns;
import io.zo.core.internal.sheet.ResultSheet;
import io.zo.process.internal.Daemons;
import io.zo.text.internal.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads the results in a file or a pipe, whose writer may not be done. */
final class ResultSource {
  /** Millions of rows, and far more than a run waits for at once. */
  private static final int MAX_BYTES = 256 << 20;

  /** A file that stops in mid-line must stay as it is for this long. A guess. */
  private static final long QUIET_MILLIS = 1_000;

  private static final long POLL_MILLIS = 50;
  private static final Path STANDARD_INPUT = Path.of("standard input");

  private ResultSource() {}

  /** Reads a file, or standard input for "-"; empty if Ctrl-C comes first. */
  static Optional<ResultSheet> read(Path file, Columns columns, Console console) {
    // Nothing can interrupt the reading of a terminal, so another thread does it.
    FutureTask<ResultSheet> reading = new FutureTask<>(() -> read(file, columns));
    Daemons.start("zo-tell", reading);
    while (!console.interrupted().getAsBoolean()) {
      try {
        return Optional.of(reading.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException notYet) {
        // Look for Ctrl-C again.
      } catch (ExecutionException | InterruptedException fault) {
        if (fault.getCause() instanceof Error error) {
          throw error;
        }
        throw fault.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException("could not read " + file, fault);
      }
    }
    return Optional.empty();
  }

  private static ResultSheet read(Path file, Columns columns) throws InterruptedException {
    if (file.toString().equals("-")) {
      byte[] piped = TextFiles.bytesOf(() -> System.in, STANDARD_INPUT, MAX_BYTES);
      return new ResultSheet(STANDARD_INPUT, piped, columns);
    }
    byte[] bytes = TextFiles.bytesOf(file, MAX_BYTES);
    if (!ResultSheet.endsALine(bytes) && Files.isRegularFile(file)) {
      long age = System.currentTimeMillis() - file.toFile().lastModified();
      Thread.sleep(Math.max(0, QUIET_MILLIS - Math.max(0, age)));
      if (!Arrays.equals(bytes, TextFiles.bytesOf(file, MAX_BYTES))) {
        throw new InvalidInputException(file + " is still being written; tell it once it is whole");
      }
    }
    return new ResultSheet(file, bytes, columns);
  }
}
