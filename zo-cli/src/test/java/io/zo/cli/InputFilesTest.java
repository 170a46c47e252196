package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.core.ExternalSimulator;
import io.zo.core.Solver;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulator that reads its point from a template, in a private folder. */
@DisabledOnOs(OS.WINDOWS)
class InputFilesTest {
  private static final String BOWL =
      "LC_ALL=C awk '{ printf \"%.17g\\n\", ($2 - 1 + $1 % 7 / 50) ^ 2 }'";

  @TempDir Path root;
  private Path project;

  @BeforeEach
  void writeProject() throws IOException {
    project = Files.createDirectory(root.resolve("project"));
    write("model.inp", "{seed} {rate}\n");
    write("sim.sh", BOWL + " < \"$1\"\n");
    study("templates = ['model.inp']");
  }

  @Test
  void givesTheBitsOfAWorker() throws IOException {
    write("worker.sh", "while read -r line; do echo \"$line\" | " + BOWL + "; done\n");
    Outcome files = solve("--budget 40 --workers 3 --out " + root.resolve("run"));
    study("");
    Outcome worker = solve("--budget 40 -- sh " + project.resolve("worker.sh"));
    assertThat(files.x()).isEqualTo(worker.x());
    assertThat(files.x().get(0)).isBetween(0.8, 1.1);
    assertThat(names(root.resolve("run"))).doesNotContain("running-calls", "failed-calls");
  }

  @Test
  void touchesNothingOutsideItsFolder() throws Exception {
    write("tables/a/b.txt", "1");
    write("tables/a/n.txt", "{seed}");
    write("log.txt", "by hand");
    write("tool", "#!/bin/sh\ncat tables/a/b.txt tables/a/n.txt\n").toFile().setExecutable(true);
    write(
            "run.tpl",
            """
            #!/bin/sh
            echo 0 > "$1"; ln -s "$ZO_FOLDER" link; echo 9
            echo $(./tool){x1} > out/r; echo 2 > tables/a/b.txt
            """)
        .toFile()
        .setExecutable(true);
    ExternalSimulator simulator =
        ExternalSimulator.of("./run", "log.txt")
            .in(project)
            .templates("run.tpl", "tables/a/n.txt")
            .copy("tables", "tool")
            .reply("out/r");
    assertThat(simulator.evaluate(new double[] {3.5}, 2)).isEqualTo(123.5);
    assertThat(project.resolve("log.txt")).hasContent("by hand");
    assertThat(project.resolve("tables/a/b.txt")).hasContent("1");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rm r              | without writing the reply file r
          : > r             | left the reply file r empty
          echo 5            | left the reply file r stale
          echo 1,5 > r      | wrote no number to r
          echo 5 >r; exit 3 | exited with status 3
          echo nan > r      | NaN
          sleep 60          | took longer than the time-out
          """)
  void keepsAFailedCall(String script, String cause) throws IOException {
    write("r", "4\n");
    write("sim.sh", "echo out; echo err >&2; " + script + "\n");
    study(
        "templates = ['model.inp']\ncopy = ['r']\nreply = 'r'\ntimeout = "
            + (script.startsWith("sleep") ? 1 : 60));
    Path run = root.resolve("run");
    Outcome outcome = solve("--budget 1 --validation 0 --out " + run);
    Path failed = run.resolve("failed-calls");
    assertThat(outcome.out()).contains(cause, failed.toString());
    Path kept = failed.resolve(names(failed).get(0));
    assertThat(kept.resolve("model.inp")).content().endsWith(" 3.0\n");
    assertThat(kept.resolve("zo-stdout.txt")).content().startsWith("out\n");
    assertThat(kept.resolve("zo-stderr.txt")).content().startsWith("err\n");
    assertThat(kept.resolve("zo-failure.txt")).content().contains(cause);
  }

  @Tag("slow")
  @Test
  void capsWhatIsKeptAcrossAMoveAndAResume() throws IOException {
    write(
        "sim.sh",
        "read -r s x < $1; if [ $((s % 3)) = 0 ]; then echo nan; else " + BOWL + " < $1; fi\n");
    solve("--budget 150 --validation 100 --set loop.retries=0 --out " + project.resolve("run"));
    List<String> kept = names(project.resolve("run/failed-calls"));
    assertThat(kept).hasSize(10);
    write("run/running-calls/seed-1-0/model.inp", "left by a kill");
    Path run = Files.move(project, root.resolve("moved")).resolve("run");
    Outcome resumed = Outcome.of("resume --json --budget 180 " + run);
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(names(run.resolve("failed-calls"))).isEqualTo(kept);
    assertThat(run.resolve("running-calls")).doesNotExist();
  }

  @Test
  void keepsOnlyWhatTheRunCountsAsFailed() throws IOException {
    write("sim.sh", "echo 1 nan inf\n");
    String options = "--budget 1 --validation 0 --outputs a,b,c --out ";
    solve(options + root.resolve("free"));
    assertThat(names(root.resolve("free"))).contains("journal.log").doesNotContain("failed-calls");
    solve("--constraint c<=0 " + options + root.resolve("limited"));
    assertThat(names(root.resolve("limited/failed-calls"))).hasSize(1);
  }

  @Test
  void storesWhatJavaNames() {
    ExternalSimulator simulator =
        ExternalSimulator.of("sh", "-c", "sh sim.sh model.inp > r")
            .in(project)
            .named("rate")
            .templates("model.inp")
            .copy("sim.sh")
            .reply("r");
    Path run = root.resolve("run");
    Solver.auto().budget(10).solve(Problem.minimize(simulator).from(3), run);
    assertThat(Study.ofRun(run).with("budget", 40).solve().get(0).x()[0]).isBetween(0.8, 1.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {rate} {Seed} | --seed 1          | model.inp, line 1: {Seed} is no placeholder
          {seed} 2.5 | --seed 1          | rate reaches the command and its templates nowhere
          {{rate}}      | --seed 1          | line 1 has it in doubled braces
          {rate}        | --copy ../project | names nothing inside
          {rate}        | --reply /r        | names nothing inside
          {rate}        | --copy mesh       | mesh does not exist
          """)
  void refusesBeforeAnyCall(String template, String option, String cause) throws IOException {
    write("model.inp", template);
    Outcome outcome = solve(option + " --out " + root.resolve("run"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(root.resolve("run")).doesNotExist();
  }

  private Outcome solve(String options) {
    return Outcome.of("solve --json " + project.resolve("study.toml") + " " + options);
  }

  private void study(String keys) throws IOException {
    write(
        "study.toml",
        "command = ['sh', 'sim.sh', 'model.inp']\n"
            + keys
            + "\n[variables]\nrate = { start = 3 }\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
