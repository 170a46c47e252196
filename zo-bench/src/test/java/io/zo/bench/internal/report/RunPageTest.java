package io.zo.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.bench.RunReport;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.report.internal.run.RunTrace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunPageTest {
  @TempDir Path folder;

  @Test
  void showsTheResultAndTheFirstVariables() throws IOException {
    Study.empty()
        .with("problem", "cube")
        .with("dim", 20)
        .with("budget", 2_000)
        .with("out", folder)
        .solve();
    RunReport.write(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<h1>cube</h1>", "<th>x20</th>", "The first 12 variables", "True value");
  }

  @Test
  void leadsWithTheAnswerAndEndsWithTheSolver() throws IOException {
    Located.store(folder);
    assertThat(page().replaceAll(" data-label=\"[^\"]*\"", ""))
        .containsSubsequence(
            "<h1>" + folder.getFileName(),
            "<th>rate<small>hardly matters</small></th><td>6</td><td><b>3.00</b></td>"
                + "<td>2.75 to 3.25</td><td>1 to 10</td>",
            "<th>&lt;staff&gt;</th><td>9</td><td><b>4</b></td><td></td><td>≥\u00a00</td>",
            "Expected value",
            "Gain over the start",
            "About 0.02, and at most 0.06",
            "Why it stopped",
            "Progress",
            "rate (modelled)",
            "&lt;staff&gt; (measured)",
            "does not show this for spare.",
            "Sample size");
  }

  /** The objective has no noise, and goes from ±10 at the start to ±1 at the optimum. */
  @ParameterizedTest
  @CsvSource({"1, 20", "-1, 20", "1, 0", "-1, 0"})
  void progressBeginsAtTheStartWithOrWithoutValidation(int sign, int validation)
      throws IOException {
    Objective bowl = (x, seed) -> sign * (1 + x[0] * x[0]);
    Problem problem = (sign > 0 ? Problem.minimize(bowl) : Problem.maximize(bowl)).from(3);
    Solver.auto().budget(300).validation(validation).solve(problem, folder);
    String page = page();
    assertThat(page).contains(";start " + 10 * sign + "&quot;");
    assertThat(page.contains(";answer " + sign + "&quot;")).isEqualTo(validation > 0);
    assertThat(page.contains("the search's first calls")).isEqualTo(validation == 0);
  }

  @Test
  void aStartThatIsNotOnRecordIsNotMadeUp() throws IOException {
    Solver.auto()
        .budget(300)
        .validation(0)
        .solve(Problem.minimize((x, seed) -> x[0] * x[0]).from(3), folder);
    Files.delete(folder.resolve("evaluations.csv"));
    assertThat(page()).contains("not on record").doesNotContain(";start ");
  }

  @ParameterizedTest
  @CsvSource({
    "shop/Study.toml, '', shop",
    "shop/rota.v2.toml, '', rota.v2",
    "study.toml, Q3 <rota>, Q3 &lt;rota&gt;"
  })
  void theTitleIsTheStudysNameAndOutlastsAnExtension(String path, String name, String title)
      throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file, "problem = 'rosenbrock'\n" + (name.isEmpty() ? "" : "name = '" + name + "'"));
    Study study = Study.read(file);
    assertThat(study.fingerprint())
        .isEqualTo(Study.empty().with("problem", "rosenbrock").fingerprint());
    Path run = folder.resolve("run");
    study.with("budget", 20).with("out", run).solve();
    Study.ofRun(run).with("budget", 40).solve();
    Solver.auto().budget(60).resume(study.problem(), run);
    RunReport.write(run);
    assertThat(run.resolve("report.html")).content(UTF_8).contains("<h1>" + title + "</h1>");
  }

  @Test
  void showsOutputsAndChartsEachLimitAgainstItsBound() throws IOException {
    Problem problem =
        Problem.minimize("cost", (x, seed) -> new double[] {x[0], 0.5})
            .outputs("cost", "fill")
            .from(3)
            .within(new double[] {3}, new double[] {3})
            .subjectTo("fill >= 0.75");
    Solver.auto().budget(100).solve(problem, folder);
    Files.writeString(
        folder.resolve("trace.csv"), "1,9,2,1,3,1,3,0.625\n", StandardOpenOption.APPEND);
    RunReport.write(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "No answer",
            "No feasible point",
            "broken by 0.25",
            "<dt>Expected fill</dt>",
            "[0.625]",
            "[0.75]");
  }

  @Test
  void aRunThatFailsAtOnceHasAPageWithItsMessageAsText() throws IOException {
    Problem broken =
        Problem.minimize(
                (x, seed) -> {
                  throw new IllegalStateException("<b>no licence");
                })
            .from(1);
    Solver.auto().budget(100).solve(broken, folder);
    RunReport.write(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;b&gt;no licence", "No answer", "nothing to chart", "not estimated");

    Files.writeString(folder.resolve("result.json"), "{}");
    assertThatIOException()
        .isThrownBy(() -> RunReport.write(folder))
        .withMessageContaining("damaged");
  }

  @Test
  void aLongTraceIsThinnedEvenlyAndKeepsItsLastWholeRow() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 2_002)
            .mapToObj(k -> k + ",1,2,1.0,NaN,1.0,3.0,4.0\n")
            .collect(joining());
    Path file =
        Files.writeString(folder.resolve("trace.csv"), "i,e,s,l,v,g,'=a,'b\n" + rows + "2003,1");
    RunTrace trace = RunTrace.read(file, 2);
    assertThat(trace.variables()).containsExactly("=a", "'b");
    List<Double> iterations = trace.column(RunTrace.ITERATION);
    assertThat(iterations).hasSize(502).startsWith(1.0, 5.0, 9.0).endsWith(1997.0, 2001.0, 2002.0);
  }

  private String page() throws IOException {
    RunReport.write(folder);
    return Files.readString(folder.resolve("report.html"));
  }
}
