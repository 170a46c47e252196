package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.bench.RunReport;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.RunListener;
import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes a run's report.html when it stops. The result is safe by then, so a failure only warns.
 */
record ReportWriter(Path out, Console console) implements RunListener {
  @Override
  public void iterated(IterationEvent event) {}

  @Override
  public void finished(Result result) {
    Path ofRepeat = out.resolve("seed-" + result.seed());
    write(Files.isDirectory(ofRepeat) ? ofRepeat : out, console);
  }

  static void write(Path folder, Console console) {
    try {
      RunReport.write(folder);
    } catch (IOException | InvalidInputException fault) {
      String reason =
          fault instanceof IOException failed ? TextFiles.reason(failed) : fault.getMessage();
      console
          .err()
          .println(
              "zo: warning: Could not write "
                  + folder.resolve("report.html")
                  + ": "
                  + reason
                  + ".");
    }
  }
}
