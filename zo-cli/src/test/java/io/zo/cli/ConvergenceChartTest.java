package io.zo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script that draws the README's chart. */
@Tag("slow")
class ConvergenceChartTest {
  @TempDir Path folder;

  @BeforeEach
  void needsPython() throws InterruptedException {
    Programs.assumeWorks("python3", "-c", "import sys; sys.exit(sys.version_info < (3, 10))");
  }

  @Test
  void drawsWhatTheBenchWritesForTheKeptSuite() throws Exception {
    Outcome bench =
        Outcome.of(
            "bench ../examples/suites/convergence.toml --budget 300 --repeat 2 --out", "" + folder);
    assertThat(bench.status()).as(bench.err()).isZero();
    assertThat(draw(0))
        .contains("σ = 0.001 (mean and range of 2 runs)", ">auto<", ">ss-sg (tuned)<")
        .endsWith("</svg>\n");
  }

  /** The axes span 0 to 100 calls from x = 62 to 622, and gaps of 1 to 1e4 from y = 320 to 40. */
  @Test
  void drawsTheMeanAndTheRangeWhereTheyBelong() throws Exception {
    Files.writeString(
        folder.resolve("curves.csv"),
        """
        case,solver,seed,evaluations,gap,format
        c,a<b,1,0,1000,1
        c,a<b,1,50,1,1
        c,a<b,2,0,1000,1
        c,a<b,2,100,19,1
        """);
    assertThat(draw(0))
        .containsPattern("<polyline points=\"62,110.0 .* 338,110.0 342,131.0 .* 622,250.0\"")
        .containsPattern("<polygon points=\".* 622,230.5 622,320.0 ")
        .contains(">a&lt;b<");
  }

  @Test
  void namesTheCauseOfARefusal() throws Exception {
    assertThat(draw(2)).contains("curves.csv");
    Files.writeString(
        folder.resolve("curves.csv"),
        "case,solver,seed,evaluations,gap,format\none,a,1,0,1,1\ntwo,a,1,0,1,1\n");
    assertThat(draw(2)).contains("give --case one of: one; two");
  }

  private String draw(int status) throws IOException, InterruptedException {
    Process script =
        new ProcessBuilder("python3", "../scripts/draw-convergence.py", folder.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(script.getInputStream().readAllBytes(), UTF_8);
    assertThat(script.waitFor()).as(printed).isEqualTo(status);
    return printed;
  }
}
