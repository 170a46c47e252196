package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportWriterTest {
  private static final String SOLVE =
      "solve --problem rosenbrock --noise abs-normal --sigma 0.01 --budget 200";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void eachRepeatGetsAReportThatAResumeRenews() {
    Outcome.of(SOLVE + " --repeat 2 --out", folder.toString());
    assertThat(folder.resolve("seed-1/report.html")).content().contains("with seed 1");
    assertThat(folder.resolve("seed-2/report.html")).content().contains("with seed 2");
    assertThat(folder.resolve("report.html")).content().contains("2 runs", "seed-2/report.html");

    Path second = folder.resolve("seed-2");
    Outcome.of("resume --budget 400", second.toString());
    assertThat(second.resolve("report.html"))
        .content()
        .containsPattern("[34]\\d\\d evaluations in");
  }

  @Test
  void aReportThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    Outcome.of(SOLVE + " --out", folder.toString());
    Files.delete(folder.resolve("report.html"));
    Files.createDirectories(folder.resolve("report.html/taken"));
    Outcome resumed = Outcome.of("resume --json", folder.toString());
    assertThat(resumed.status()).isZero();
    assertThat(resumed.object().text("status")).isEqualTo("budget");
    assertThat(resumed.err())
        .contains("zo: warning: Could not write " + folder.resolve("report.html"));
  }
}
