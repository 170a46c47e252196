package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.internal.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SolveTest {
  private static final String NOISY =
      "solve --problem rosenbrock --noise abs-normal --sigma 0.01 --solver fd-ipqn --budget 500";

  @Test
  void jsonHasTheKeysOfTheContract() throws IOException {
    Outcome outcome = Outcome.of(NOISY + " --json --validation 20 --seed 0");
    Json.Fields result = outcome.object();
    assertThat(outcome.status()).isZero();
    assertThat(result.values()).containsKeys("message", "x", "iterations", "trueValue");
    assertThat(result.text("status")).isEqualTo("budget");
    assertThat(result.whole("seed")).isZero();
    assertThat(result.whole("evaluations")).isBetween(1L, 500L);
    Json.Fields estimate = result.object("estimate").orElseThrow();
    assertThat(estimate.whole("samples")).isEqualTo(20);
    assertThat(estimate.number("mean"))
        .isStrictlyBetween(estimate.number("low"), estimate.number("high"));
  }

  @Test
  void theAnswerEvaluatesToItsOwnTrueValue() throws IOException {
    Outcome solved = Outcome.of(NOISY + " --json");
    String at = solved.x().get(0) + "," + solved.x().get(1);
    Outcome again =
        Outcome.of("evaluate --problem rosenbrock --noise abs-normal --sigma 0.01 --json --at", at);
    assertThat(again.object().number("trueValue")).isEqualTo(solved.object().number("trueValue"));
  }

  @Test
  void repeatsAreTheRunsOfSuccessiveSeedsAndMeetOnCommonOnes() throws IOException {
    Outcome repeated = Outcome.of(NOISY + " --json --seed -1 --repeat 3");
    assertThat(repeated.out()).hasLineCount(3);
    assertThat(repeated.err()).containsPattern("on \\d+ common seeds");
    for (int i = 0; i < 3; i++) {
      Map<String, Object> single =
          Outcome.of(NOISY + " --json --seed " + (i - 1)).object().values();
      Map<String, Object> run = repeated.objects().get(i).values();
      for (String key : List.of("seed", "x", "status", "iterations", "estimate")) {
        assertThat(run.get(key)).as(key).isNotNull().isEqualTo(single.get(key));
      }
    }
  }

  @Test
  void negativeNumbersAndInfinitiesAreValues() throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve --problem rosenbrock --solver fd-ipqn --x0 -1,-.5 --lower -inf --upper inf,1e-05"
                + " --json");
    assertThat(outcome.x().get(1)).isEqualTo(1e-5);
  }

  @Test
  void textNamesTheBoundThatHolds() {
    assertThat(
            Outcome.of(
                    "solve --problem rosenbrock --solver fd-ipqn --maximize --x0 1.5,0 --lower -2"
                        + " --upper 2")
                .out())
        .contains(
            "x1        1.5    2       at its upper bound",
            "x2        0      -2      at its lower bound",
            "True value   3601");
  }

  @Test
  void aSettingAndASlotChangeTheRun() {
    assertThat(
            Stream.of("", " --set lbfgs.memory=1", " --hessian identity")
                .map(option -> Outcome.of(NOISY + " --json" + option)))
        .allMatch(outcome -> outcome.status() == 0)
        .extracting(Outcome::out)
        .doesNotHaveDuplicates();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailedRunExitsWithOneAndKeepsItsJsonClean() throws IOException {
    Outcome outcome = Outcome.of("solve --x0 1 --budget 4 --json -- sh -c", "echo chatter; exit 7");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.object().text("status")).isEqualTo("failed");
    assertThat(outcome.err()).contains("status 7", "chatter");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theTimeLimitIsAResult() throws IOException {
    Outcome outcome = Outcome.of("solve --x0 1 --time-limit 200ms --json -- sleep 300");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.object().text("status")).isEqualTo("time-limit");
  }

  @Test
  void anInterruptEndsTheRepeatsAndSaysHowToGoOn() throws IOException {
    Outcome outcome = Outcome.on(0, () -> true, NOISY + " --json --repeat 5");
    assertThat(outcome.status()).isEqualTo(130);
    assertThat(outcome.object().text("status")).isEqualTo("interrupted");
    assertThat(outcome.err()).contains("--x0 -1.2,1.0");
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            Zo.run(new Console(closed, new PrintWriter(err), 0, () -> false), NOISY.split(" ", -1)))
        .isEqualTo(1);
    assertThat(err.toString()).contains("could not write");
  }
}
