package io.zo.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.zo.bench.RunReport;
import io.zo.bench.internal.report.Chromium.Visit;
import io.zo.core.Study;
import io.zo.report.internal.run.RunTrace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BrowserTest {
  private static final int BENCH_CHARTS = 6 + 3 * Awkward.CASES;

  @TempDir Path folder;

  @BeforeEach
  void needsChromiumOutsideCi() {
    assumeTrue(
        Chromium.onPath().isPresent() || "true".equals(System.getenv("CI")),
        "no chromium on the PATH");
  }

  @Test
  void aBenchReportDrawsEveryChart() throws Exception {
    assertThat(Chromium.visit(benchPage(), folder))
        .isEqualTo(new Visit(BENCH_CHARTS, BENCH_CHARTS, List.of()));
  }

  @Test
  void aRunReportDrawsEveryChart() throws Exception {
    Study.empty()
        .with("problem", "chebyquad")
        .with("start-factor", 10)
        .with("budget", 5_000)
        .with("out", folder)
        .solve();
    RunReport.write(folder);
    int charts = 3 + RunTrace.MOST_VARIABLES;
    assertThat(Chromium.visit(page(), folder)).isEqualTo(new Visit(charts, charts, List.of()));
  }

  @Test
  void aRunReportFitsAPhone() throws Exception {
    Located.store(folder);
    RunReport.write(folder);
    // Progress, two profiles, three variables, the sample size and the step length.
    assertThat(Chromium.visitOnPhone(page(), folder)).isEqualTo(new Visit(8, 8, List.of()));
  }

  @Test
  void aPageTooWideForAPhoneIsNoticed() throws Exception {
    Visit visit = Chromium.visitOnPhone("<p style='width: 400px'>wide</p>", folder);
    assertThat(visit.console()).anyMatch(line -> line.contains("scrolls sideways"));
  }

  @Test
  void aScriptThatThrowsIsNoticed() throws Exception {
    Visit visit = Chromium.visit(benchPage().replace("new uPlot(", "new Missing("), folder);
    assertThat(visit.drawn()).isZero();
    assertThat(visit.console()).anyMatch(line -> line.contains("Missing is not defined"));
  }

  @Test
  void axesWithoutLinesAreNoticed() throws Exception {
    String page = benchPage().replace("up.toUnit(figure)", "null");
    assertThat(Chromium.visit(page, folder)).isEqualTo(new Visit(BENCH_CHARTS, 0, List.of()));
  }

  private String benchPage() throws IOException {
    BenchReport.write(Awkward.bench(), folder);
    return page();
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }
}
