package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What only a JVM of its own can show: signals and the default locale. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
@Tag("slow")
class MainTest {
  private static final String SOLVE =
      "solve --solver fd-ipqn --x0 1234.5 --lower -inf --budget 60 --json";
  private static final String BOWL =
      "LC_ALL=C awk -v s=$seed -v x=$x 'BEGIN { printf \"%.17G\\n"
          + "\", (x - 1200)^2 + s % 7 * x / 1e3 }'";

  /** Hangs from the 30th call on. A shell's background child ignores Ctrl-C, so zo must end it. */
  private static final String BOWL_THAT_HANGS =
      "echo >>calls; if [ $(wc -l <calls) -ge 30 ] && [ ! -e mended ]; then sleep 300 >/dev/null"
          + " 2>&1 & echo $! $$ >ids; mv ids pids; wait; fi; "
          + BOWL;

  @TempDir Path folder;

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void ctrlCWithAWorker() throws Exception {
    interruptAndResume("while read seed x; do " + BOWL_THAT_HANGS + "; done");
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void ctrlCWithAProcessPerEvaluation() throws Exception {
    interruptAndResume("seed={seed} x={x}; " + BOWL_THAT_HANGS);
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void theDefaultLocaleChangesNoByte() throws Exception {
    Map<String, String> english = filesUnder("en", "US");
    assertThat(english)
        .containsKeys(
            "requests", "run/trace.csv", "run/result.json", "run/study.toml", "run/journal.log");
    assertThat(english.get("requests")).contains(" 1234.5\n");
    assertThat(filesUnder("de", "DE")).isEqualTo(english);
    assertThat(filesUnder("tr", "TR")).isEqualTo(english);
  }

  private void interruptAndResume(String script) throws Exception {
    // As a terminal runs it: in a process group of its own, and with SIGINT not ignored.
    List<String> asForeground = List.of("setsid", "env", "--default-signal=INT");
    Programs.assumeWorks(
        Stream.concat(asForeground.stream(), Stream.of("true")).toArray(String[]::new));
    Process zo = start(asForeground, List.of(), SOLVE + " --out run", script);
    while (zo.isAlive() && !Files.exists(folder.resolve("pids"))) {
      Thread.sleep(20);
    }
    assertThat(zo.isAlive()).as(Files.readString(folder.resolve("err"))).isTrue();
    assertThat(new ProcessBuilder("sh", "-c", "kill -s INT -- -" + zo.pid()).start().waitFor())
        .isZero();

    Outcome stopped = finish(zo);
    assertThat(stopped.status()).isEqualTo(130);
    assertThat(stopped.object().text("status")).isEqualTo("interrupted");
    assertThat(stopped.object().whole("failedEvaluations")).isZero();
    assertThat(stopped.x().get(0)).isCloseTo(1200, within(1.0));
    assertThat(stopped.err()).contains("zo resume run");
    assertThat(Files.readString(folder.resolve("pids")).strip().split(" ", -1))
        .noneMatch(
            pid ->
                ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent());

    Files.createFile(folder.resolve("mended"));
    Outcome unbroken = Outcome.of(SOLVE + " -- sh -c", "while read seed x; do " + BOWL + "; done");
    assertThat(Outcome.of("resume --json", folder.resolve("run").toString()).out())
        .isEqualTo(unbroken.out());
  }

  /** Every run has the same path, since the stored study names it. */
  private Map<String, String> filesUnder(String language, String country) throws Exception {
    List<String> locale = List.of("-Duser.language=" + language, "-Duser.country=" + country);
    String script = "while read seed x; do echo $seed $x >>requests; " + BOWL + "; done";
    String options =
        SOLVE.replace("--json", "--upper INF --time-limit 1.5h --timeout 90.5s --out run");
    Outcome outcome = finish(start(List.of(), locale, options, script));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
        Files.delete(file);
      }
    }
    // Progress lines depend on the clock.
    files.remove("err");
    return files;
  }

  private Process start(List<String> prefix, List<String> javaOptions, String line, String script)
      throws IOException {
    List<String> words = new ArrayList<>(prefix);
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(javaOptions);
    words.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    words.addAll(List.of(line.split(" ", -1)));
    words.addAll(List.of("--", "sh", "-c", script));
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private Outcome finish(Process zo) throws Exception {
    try {
      return new Outcome(
          zo.waitFor(),
          Files.readString(folder.resolve("out")),
          Files.readString(folder.resolve("err")));
    } finally {
      zo.destroy();
    }
  }
}
