package io.zo.bench;

import io.zo.core.internal.folder.RunFolder;
import io.zo.report.internal.run.RepeatsPage;
import io.zo.report.internal.run.RunPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page that shows one run: its result, its progress and the paths of its variables. */
public final class RunReport {
  private RunReport() {}

  /**
   * Writes or replaces {@code report.html} in a run folder. The page needs no other file and no
   * network.
   *
   * @param runFolder the folder of one run that has stopped; or the parent of repeats that have
   *     been compared, for a page on their answers
   * @throws io.zo.api.InvalidInputException if it is not a run folder
   * @throws IOException if the result or the trace cannot be read, or the page cannot be written
   */
  public static void write(Path runFolder) throws IOException {
    if (Files.exists(runFolder.resolve(RunFolder.SUMMARY))) {
      RepeatsPage.write(runFolder);
    } else {
      RunPage.write(runFolder);
    }
  }
}
