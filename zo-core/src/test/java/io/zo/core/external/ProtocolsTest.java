package io.zo.core.external;

import static io.zo.core.external.Scripts.BOWL;
import static io.zo.core.external.Scripts.oneShot;
import static io.zo.core.external.Scripts.shell;
import static io.zo.core.external.Scripts.solve;
import static io.zo.core.external.Scripts.solver;
import static io.zo.core.external.Scripts.worker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** What reaches a simulator, and how its answers are read. */
class ProtocolsTest {
  private static final double[] POINT = {0.1, -2e-7};

  @TempDir Path folder;

  @ProcessTest
  void aWorkerReadsTheSeedAndThePointAndSeesItsInputEnd() throws Exception {
    ExternalSimulator simulator =
        shell(folder, "read line; echo \"$line\" >seen; echo 4; read line || echo end >>seen");
    assertThat(simulator.evaluate(POINT, 7)).isEqualTo(4);
    assertThat(folder.resolve("seen")).hasContent("7 0.1 -2.0E-7\nend");
  }

  @ProcessTest
  void everyPlaceholderIsFilled() throws Exception {
    assertThat(arguments(List.of(), "--seed={seed}", "{x}", "at {x}", "{x2}:{x1}", "{x3}"))
        .containsExactly("--seed=7", "0.1", "-2.0E-7", "at 0.1 -2.0E-7", "-2.0E-7:0.1", "{x3}");
    assertThat(arguments(List.of("rate", "x"), "{rate}", "{x}", "{x1}"))
        .containsExactly("0.1", "-2.0E-7", "{x1}");
  }

  @ProcessTest
  void aVariablesNameStaysText() throws Exception {
    assertThat(
            arguments(
                List.of("$(touch made); *", "a.\\1"),
                "{$(touch made); *}",
                "$(touch made); *={a.\\1}",
                "{ab\\1}"))
        .containsExactly("0.1", "$(touch made); *=-2.0E-7", "{ab\\1}");
    assertThat(folder.resolve("made")).doesNotExist();
  }

  @ProcessTest
  void theBracesOfAwkAndOfTheShellStay() throws Exception {
    assertThat(
            ExternalSimulator.of("awk", "BEGIN { if (1) {print {seed} * 2} }", "{x}")
                .evaluate(POINT, 7))
        .isEqualTo(14);
    assertThat(worker(folder, "echo ${x}; : ${seed}").evaluate(new double[] {5}, 7)).isEqualTo(5);
  }

  @ProcessTest
  void aNomadBlackBoxRunsAsItIs() throws Exception {
    Files.writeString(
        folder.resolve("bb"), "#!/bin/sh\ncp \"$1\" seen\necho \"$1\" >name\necho $ZO_SEED\n");
    assertThat(folder.resolve("bb").toFile().setExecutable(true)).isTrue();
    assertThat(ExternalSimulator.of("./bb", "{file}").in(folder).evaluate(POINT, 7)).isEqualTo(7);
    assertThat(folder.resolve("seen")).hasContent("0.1 -2.0E-7\n");
    assertThat(Path.of(Files.readString(folder.resolve("name")).strip())).doesNotExist();
  }

  @ProcessTest
  void repliesAreReadThroughBannersAndLineEndings() throws Exception {
    for (Map.Entry<String, Double> reply :
        Map.of(
                "Model v2.1\\n\\n3\\nbye\\n",
                3.0,
                "3.5\\r\\n",
                3.5,
                "   1.5D+03\\n",
                1500.0,
                "NaN\\n",
                Double.NaN,
                "-inf\\n",
                Double.NEGATIVE_INFINITY)
            .entrySet()) {
      String body = "printf '%b' '" + reply.getKey() + "'";
      for (ExternalSimulator simulator : List.of(worker(folder, body), oneShot(folder, body))) {
        assertThat(Double.valueOf(simulator.evaluate(POINT, 1)))
            .as(body)
            .isEqualTo(reply.getValue());
      }
    }
  }

  @ProcessTest
  void theLastNumberOfAProcessIsItsValue() throws Exception {
    assertThat(oneShot(folder, "seq 50000; printf 0.5").evaluate(POINT, 1)).isEqualTo(0.5);
  }

  @ProcessTest
  void aRequestMayBeLongerThanAPipe() throws Exception {
    assertThat(worker(folder, "echo $x | wc -w").evaluate(new double[50_000], 1)).isEqualTo(50_000);
  }

  @Tag("slow")
  @ProcessTest
  void eachWorkerStartsOnceAndKnowsItsNumber() throws Exception {
    ExternalSimulator simulator =
        shell(
            folder, "echo $ZO_WORKER >>starts; while read seed x; do sleep 0.1; echo $seed; done");
    Result result =
        solver(100).workers(3).evaluate(Problem.minimize(simulator).from(3).threadSafe(), 24);
    assertThat(result.failedEvaluations()).isZero();
    assertThat(Files.readAllLines(folder.resolve("starts")))
        .containsExactlyInAnyOrder("0", "1", "2");
    assertThat(oneShot(folder, "echo $ZO_WORKER").evaluate(POINT, 1)).isZero();
  }

  @ProcessTest
  void bothProtocolsGiveTheSameBitsWithOneWorkerOrFour() {
    Result alone = solve(worker(folder, BOWL), 80);
    assertThat(alone.x()[0]).isCloseTo(1, within(0.01));
    for (ExternalSimulator simulator : List.of(worker(folder, BOWL), oneShot(folder, BOWL))) {
      Problem problem = Problem.minimize(simulator).from(3).threadSafe();
      assertThat(solver(80).workers(4).solve(problem).toJson()).isEqualTo(alone.toJson());
    }
  }

  private List<String> arguments(List<String> names, String... words) throws Exception {
    shell(folder, "printf '%s\\n' \"$@\" >seen; echo 0", words)
        .named(names.toArray(String[]::new))
        .evaluate(POINT, 7);
    return Files.readAllLines(folder.resolve("seen"));
  }
}
