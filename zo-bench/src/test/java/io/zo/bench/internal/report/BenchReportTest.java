package io.zo.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.bench.internal.data.Examples;
import io.zo.core.Solver;
import io.zo.core.internal.text.Csv;
import io.zo.report.internal.page.Pen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchReportTest {
  @TempDir Path folder;

  @Test
  void thePageStandsAloneAndKeepsNamesAsText() throws IOException {
    BenchReport.write(Awkward.bench(), folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "=&quot;&lt;/script&gt;&lt;script&gt;console.error('ran')&lt;/script&gt;&lt;!-- %s"
                + " &amp;amp;")
        .doesNotContain("<script>console", "<!--", " src=", "<link")
        .contains("The MIT License", "≤ 1.0e-30", "infinite †");
  }

  @Test
  void everyRowOfEveryTableHasItsSeedsItsVersionsAndNoFormula() throws IOException {
    BenchReport.write(Awkward.bench(), folder);
    for (String name : CsvFiles.NAMES) {
      assertThat(rows(name))
          .isNotEmpty()
          .allSatisfy(
              row -> {
                assertThat(row.isConsistent()).isTrue();
                assertThat(row.get("case")).startsWith("'" + Awkward.NAME);
                assertThat(row.get(row.isMapped("seed") ? "seed" : "seeds")).isIn("1", "2", "1 2");
                assertThat(row.toList())
                    .noneMatch(cell -> cell.startsWith("="))
                    .endsWith("1", Solver.version());
              });
    }
  }

  @Test
  void negativeValuesStayNumbers() throws IOException {
    BenchReport.write(
        Examples.results(
            "mine",
            List.of(Examples.problem("p", Map.of())),
            List.of(Examples.trial("p", "a", 7, 10, -3), Examples.trial("p", "b", 7, 10, -1))),
        folder);
    assertThat(rows("runs.csv").get(1).toMap())
        .containsEntry("value", "-1.0")
        .containsEntry("gap", "2.0");
    assertThat(rows("summary.csv").get(0).toMap())
        .containsEntry("floored", "true")
        .containsEntry("gap_low", "");
  }

  @Test
  void theSummaryFitsATerminal() {
    assertThat(TerminalSummary.text(Awkward.bench()).lines())
        .allMatch(line -> line.length() <= 80 && !line.contains("\u001b"))
        .anyMatch(line -> line.matches(" ?1  solver-0 +1.50 +5 of 5 .*"));
  }

  @Test
  void theNinthSolverRepeatsAColourWithDashes() {
    List<String> solvers = Awkward.bench().solvers();
    List<Pen> pens = solvers.stream().map(solver -> Pen.of(solver, solvers)).toList();
    assertThat(pens.subList(0, 8)).allMatch(pen -> pen.dash().isEmpty());
    assertThat(pens).extracting(pen -> pen.colour() + pen.dash()).doesNotHaveDuplicates();
  }

  private List<CSVRecord> rows(String name) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(folder.resolve(name), UTF_8, Csv.FORMAT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }
}
