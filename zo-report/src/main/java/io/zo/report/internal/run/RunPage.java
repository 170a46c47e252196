package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.tag;

import io.zo.core.Solver;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Page;
import java.io.IOException;
import java.nio.file.Path;

/** The page of one run folder: the answer first, and the solver's own figures last. */
public final class RunPage {
  private RunPage() {}

  /** Writes report.html into the folder. */
  public static void write(Path folder) throws IOException {
    ReportedRun run;
    Html body;
    try {
      run = ReportedRun.read(folder);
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
