package io.zo.bench.internal.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.zo.api.Problem;
import io.zo.bench.RunReport;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunPageTest {
  @TempDir Path folder;

  @Test
  void showsTheResultAndTheFirstVariables() throws IOException {
    Result result =
        Study.empty()
            .with("problem", "cube")
            .with("dim", 20)
            .with("budget", 2_000)
            .with("out", folder)
            .solve()
            .get(0);
    RunReport.write(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("zo run: cube", "The first 12 of 20 variables", "" + result.x()[11], "Exact F");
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
        .contains("No feasible point", "broken by 0.25", "<dt>fill</dt>", "[0.625]", "[0.75]");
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
        .contains("&lt;b&gt;no licence", "nothing to chart", "not estimated");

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
}
