package io.zo.bench.internal.report;

import static io.zo.bench.internal.report.Html.tag;

import io.zo.core.Solver;
import java.io.IOException;
import java.nio.file.Path;

/** The page of one run folder: the answer first, and the solver's own figures last. */
public final class RunPage {
  private RunPage() {}

  /** Writes report.html into the folder. */
  public static void write(Path folder) throws IOException {
    StoredRun run;
    Html body;
    try {
      run = StoredRun.read(folder);
      body =
          Html.all(
              new AnswerSection(run).html(),
              new ProgressSection(run).html(),
              new SensitivitySection(run).html(),
              new SearchSection(run).html(),
              tag("p.note", "zo ", Solver.version()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw new IOException(folder.resolve("result.json") + " is damaged", damaged);
    }
    Page.write(folder, run.name(), body);
  }
}
