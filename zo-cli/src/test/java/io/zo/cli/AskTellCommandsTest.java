package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.core.AskTell;
import io.zo.core.Study;
import io.zo.core.internal.folder.RunFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class AskTellCommandsTest {
  private static final String FIRST = "--x0 3,3,3,3 --budget 60 --solver fd-norm";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aWorkerJavaAndTheCommandsGiveTheSameBits() throws Exception {
    Programs.assumeWorks("python3", "--version");
    Files.writeString(
        folder.resolve("worker.py"),
        """
        import sys
        for line in sys.stdin:
            seed, a, b = map(float, line.split())
            print(repr((a - 1 - seed % 7 / 50) * (a - 1) + b * b), repr(a + b), flush=True)
        """);
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            command = ["python3", "worker.py"]
            outputs = ["cost", "sum"]
            constraints = ["sum >= 2"]
            budget = 150
            seed = 5
            variables = { a = { start = 3.1 }, b = { start = 3, step = 0.5 } }
            """);
    Outcome worker = Outcome.of("solve --json", study.toString());

    try (AskTell java = Study.read(study).start(UnaryOperator.identity())) {
      for (List<AskTell.Call> calls = java.ask(); !calls.isEmpty(); calls = java.ask()) {
        calls.forEach(call -> java.tell(call.id(), model(call.seed(), call.x()[0], call.x()[1])));
      }
      assertThat(java.result().orElseThrow().toJson()).isEqualTo(worker.out().strip());
    }

    for (List<String[]> rows = rows(ask("", study)); !rows.isEmpty(); rows = rows(ask(""))) {
      StringBuilder text = new StringBuilder("Sum;id;cost\n");
      for (String[] row : rows) {
        assertThat(row[3]).matches("-?\\d+(\\.5)?");
        double[] outputs =
            model(Integer.parseInt(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3]));
        text.append((outputs[1] + ";" + row[0] + ";" + outputs[0] + "\n").replace('.', ','));
      }
      assertThat(tell(text.toString()).status()).isZero();
    }
    assertThat(run().resolve("report.html")).exists();
    assertThat(Outcome.of("resume --json", run().toString()).out()).isEqualTo(worker.out());
    Outcome ended = ask("");
    assertThat(ended.out()).isEqualTo("id,seed,a,b\n");
    assertThat(ended.err()).contains("Answer", "The run has ended");
  }

  @Test
  void askingAgainGivesTheSameRowsUnlessTheStudyDiffers() throws IOException {
    String first = FIRST + " --set lbfgs.Memory=7 --hessian LBFGS --time-limit 1ms";
    Outcome asked = ask(first);
    assertThat(asked.err()).contains("time limit is ignored", "waiting for 1 call");
    assertThat(asked.out()).matches("id,seed,x1,x2,x3,x4\n1,\\d+,3.0,3.0,3.0,3.0\n");
    assertThat(ask(first).out()).isEqualTo(asked.out());
    assertThat(ask("--budget 90").out()).isEqualTo(asked.out());
    assertThat(ask(first).err()).contains("waiting for 1 call");
    assertThat(Files.readString(run().resolve("study.toml")))
        .contains("budget = 90")
        .doesNotContain("time-limit");
    for (String other :
        List.of(
            "--seed 2", "--solver auto", "--lower 0", "--validation 9", "--set lbfgs.memory=8")) {
      for (String line : List.of(other, first + " " + other)) {
        Outcome refused = Outcome.of("ask " + run() + " " + line);
        assertThat(refused.status()).as(line).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).containsAnyOf("another", "cannot change");
      }
    }
    assertThat(ask("").out()).isEqualTo(asked.out());
  }

  @Test
  void aFileIsTakenWholeOrNotAtAll() throws IOException {
    List<String[]> rows = batch();
    String good = "id,seed,value\n" + rows.get(0)[0] + "," + rows.get(0)[1] + ",4\n";
    String before = ask("").out();

    assertRefused(
        good + "1,,0.5\n999,,1\n2,,0.5\n", "line 4: the run has asked for no call with id 999");
    assertRefused(good + "1,,7\n", "line 3: call 1 was already told 0.5");
    assertRefused(good + rows.get(1)[0] + ",42,1\n", "line 3: call 4 has seed");
    assertThat(ask("").out()).isEqualTo(before);

    Outcome mixed = Outcome.of("tell " + run() + " " + file("id\n") + " " + file(good));
    assertThat(mixed.status()).isEqualTo(2);
    assertThat(mixed.err()).contains("lacks value", "took 1 new result");
    Outcome again = tell(good);
    assertThat(again.status()).isZero();
    assertThat(again.err()).contains("took 0 new results");
    Outcome fromTheJournal = ask("");
    assertThat(rows(fromTheJournal)).hasSize(rows.size() - 1);
    assertThat(fromTheJournal.err()).contains("3 of a budget of 60");
    assertThat(ask(FIRST)).as("by replay").isEqualTo(fromTheJournal);
  }

  @Test
  void aFailedRunHasEndedUntilItsBudgetIsRaised() throws IOException {
    for (List<String[]> rows = rows(ask(FIRST)); !rows.isEmpty(); rows = rows(ask(FIRST))) {
      assertThat(tell(results(rows, "")).status()).isZero();
    }
    assertThat(Outcome.of("resume --json", run().toString()).out()).contains("\"failed\"");
    assertThat(tell("id,value\n1,nan\n").status()).isZero();
    assertRefused("id,value\n1,3\n", "already told a failure");
    assertThat(rows(ask("--budget 100"))).isNotEmpty();
  }

  @Test
  void neitherCommandLeavesAFolderThatIsNoRun() throws IOException {
    assertThat(tell("id,value\n1,2\n").err()).contains("does not exist");
    assertThat(Outcome.of("ask " + run()).err()).contains("there is no run");
    assertThat(Outcome.of("ask " + run() + " --x0 1 --repeat 2").status()).isEqualTo(2);
    assertThat(run()).doesNotExist();
  }

  @Test
  void ctrlCEndsTheWaitForTheFolder() throws IOException {
    ask(FIRST);
    AtomicInteger looks = new AtomicInteger();
    try (RunFolder held = RunFolder.open(run())) {
      Outcome stopped = Outcome.on(0, () -> looks.incrementAndGet() > 3, "ask " + held.path());
      assertThat(stopped.status()).isEqualTo(130);
      assertThat(stopped.out()).isEmpty();
    }
  }

  @Test
  void threadsThatRaceLoseNothing() throws Exception {
    race(line -> Outcome.of(line));
  }

  @Test
  @Tag("slow")
  void processesThatRaceLoseNothing() throws Exception {
    race(
        line ->
            launch(
                Stream.concat(
                    Stream.of(JAVA, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, "io.zo.cli.Main"),
                    Stream.of(line.split(" ", -1)))));
  }

  @Test
  @Tag("slow")
  @EnabledOnOs(OS.LINUX)
  void aDiskThatTakesNoMoreIsAFailure() throws Exception {
    List<String[]> rows = batch();
    Path results = file(results(rows, "0.12345678901234567"));
    long limit = Files.size(run().resolve("journal.log")) + 50;
    Programs.assumeWorks("prlimit", "--version");
    Outcome full =
        launch(
            Stream.of(
                "prlimit",
                "--fsize=" + limit,
                JAVA,
                "-XX:-UsePerfData",
                "-cp",
                CLASS_PATH,
                "io.zo.cli.Main",
                "tell",
                run().toString(),
                results.toString()));
    assertThat(full.status()).as(full.err()).isEqualTo(1);
    assertThat(full.err()).contains("cannot use the run folder").doesNotContain("took");

    assertThat(Outcome.of("tell " + run() + " " + results).status()).isZero();
    assertThat(Long.parseLong(rows(ask("")).get(0)[0])).isEqualTo(3 + rows.size());
  }

  @Test
  @Tag("slow")
  @EnabledOnOs(OS.LINUX)
  void theBatchQueueExampleNearsItsOptimum() throws Exception {
    Path zo =
        Files.writeString(
            folder.resolve("zo"),
            "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' io.zo.cli.Main \"$@\"\n"
                .formatted(JAVA, CLASS_PATH));
    assertThat(zo.toFile().setExecutable(true)).isTrue();
    Outcome driven =
        launch(
            Stream.of(
                "env",
                "ZO=" + zo,
                "sh",
                "../examples/batch-queue/drive.sh",
                run().toString(),
                "--solver",
                "fd-norm",
                "--budget",
                "24",
                "--validation",
                "0"));
    assertThat(driven.status()).as(driven.err()).isZero();
    assertThat(driven.out()).contains("temperature");
    assertThat(
            Files.readAllLines(run().resolve("evaluations.csv")).stream()
                .filter(row -> row.contains(",3.0,3.0,"))
                .map(row -> row.split(",", -1)[4])
                .distinct())
        .as("the start's values on several seeds")
        .hasSizeGreaterThan(1);
    List<Double> x = Outcome.of("resume --json", run().toString()).x();
    assertThat(x.get(0)).isCloseTo(1, within(0.3));
    assertThat(x.get(1)).isCloseTo(-2, within(0.3));
  }

  private interface Launcher {
    Outcome run(String line) throws Exception;
  }

  private void race(Launcher zo) throws Exception {
    String first = "ask " + run() + " " + FIRST;
    assertThat(atOnce(zo, List.of(first, first, first)).stream().map(Outcome::out))
        .containsOnly(ask("").out());

    List<String[]> rows = batch();
    List<String> lines = new ArrayList<>(List.of("ask " + run()));
    for (int task = 0; task < 5; task++) {
      List<String[]> share = rows.subList(task * rows.size() / 5, (task + 1) * rows.size() / 5);
      lines.add("tell " + run() + " " + file(results(share, task + ".5")));
    }
    atOnce(zo, lines);
    assertThat(Long.parseLong(rows(ask("")).get(0)[0])).isEqualTo(3 + rows.size());
    assertThat(Files.readAllLines(run().resolve("journal.log")))
        .filteredOn(line -> line.contains(" value "))
        .hasSize(2 + rows.size());
  }

  private static List<Outcome> atOnce(Launcher zo, List<String> lines) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Outcome> outcomes = new ArrayList<>();
    try {
      for (Future<Outcome> done :
          threads.invokeAll(
              lines.stream().<Callable<Outcome>>map(line -> () -> zo.run(line)).toList())) {
        assertThat(done.get().status()).as(done.get().err()).isZero();
        outcomes.add(done.get());
      }
    } finally {
      threads.shutdown();
    }
    return outcomes;
  }

  /** What these commands print fits in a pipe. */
  private static Outcome launch(Stream<String> words) throws Exception {
    Process process = new ProcessBuilder(words.toList()).start();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  /** Tells the two calls that check the seed, and returns those of the first gradient. */
  private List<String[]> batch() throws IOException {
    for (int call = 1; call <= 2; call++) {
      assertThat(tell(results(rows(ask(FIRST)), "0.5")).status()).isZero();
    }
    List<String[]> rows = rows(ask(""));
    assertThat(rows).hasSizeGreaterThanOrEqualTo(5);
    return rows;
  }

  private void assertRefused(String text, String cause) throws IOException {
    Outcome outcome = tell(text);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(".csv, line", cause, "Nothing of this file was taken");
  }

  private static double[] model(int seed, double a, double b) {
    return new double[] {(a - 1 - seed % 7 / 50.0) * (a - 1) + b * b, a + b};
  }

  private static String results(List<String[]> rows, String value) {
    return rows.stream()
        .map(row -> row[0] + "," + value + "\n")
        .collect(Collectors.joining("", "id,value\n", ""));
  }

  private static List<String[]> rows(Outcome asked) {
    return asked.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private Outcome ask(String options, Path... study) {
    Outcome outcome =
        Outcome.of(
            ("ask " + run() + " " + options).strip(),
            Stream.of(study).map(Path::toString).toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  private Outcome tell(String text) throws IOException {
    return Outcome.of("tell", run().toString(), file(text).toString());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "results", ".csv"), text);
  }

  private Path run() {
    return folder.resolve("run");
  }
}
