package io.zo.process.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies to a problem that names its outputs. In the cases, ~ ends a line. */
class NamedReplyTest {
  private static final List<String> TWO = List.of("cost", "wait");
  private static final List<String> CHATTER =
      List.of(
          "step 3 of 9", "elapsed = 0.2", "my y0 = 7", "y0x: 4", "{oops", "{\"a\": {\"y0\": 1}}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12.5 -2",
        " 1.25D+01\t-2 ",
        "12.5,-2",
        "12.5 , -2,",
        "1 1~12.5 -2",
        "[12.5, -2]",
        "[1] 12.5 -2",
        "array([12.5, -2. ])",
        "(np.float64(12.5), np.int64(-2))",
        "wait: -2 min~7 7~cost = 12.5",
        "cost=12.5,wait=-2",
        "status=ok cost=12.5 wait=-2",
        "[INFO] Result: cost = 12.5; wait = -2.",
        "cost = 99~cost = 12.5~wait = -2~holding cost = 3~unit_cost = 4~wait: done",
        "\033[1mcost\033[0m: 12.5~wait: \u22122",
        "{\"wait\": -2, \"cost\": 12.5, \"parts\": {\"cost\": 3}, \"note\": \"cost = 4\"}",
        "{~\"cost\": 12.5,~\"parts\": {~\"cost\": 3~},~\"all\": [~1, 2~],~\"wait\": -2~}",
        "{~cost = 12.5~wait = -2",
        "{'cost': np.float64(12.5), 'wait': -2}"
      })
  void everyFormIsRead(String reply) {
    assertThat(values(TWO, "start~" + reply + "~done")).containsExactly(12.5, -2);
  }

  @Test
  void truthAndFailureAreValues() {
    double inf = Double.POSITIVE_INFINITY;
    assertThat(values(TWO, "cost = True~wait = false")).containsExactly(1, 0);
    assertThat(values(TWO, "{\"cost\": Infinity, \"wait\": true}")).containsExactly(inf, 1);
    assertThat(values(TWO, "{\"cost\": null, \"wait\": NaN}"))
        .containsExactly(Double.NaN, Double.NaN);
    assertThat(values(TWO, "3 inf")).containsExactly(3, inf);
    assertThat(values(TWO, "inf")).containsExactly(inf, inf);
  }

  @Test
  void oneNameOutranksBareNumbers() {
    List<String> one = List.of("cost");
    assertThat(values(one, "12.5")).containsExactly(12.5);
    assertThat(of(one, "250~cost = 12.5").answer().orElseThrow().rivals()).isEmpty();
    Transcript.Answer answer = of(one, "cost = 12.5~250").answer().orElseThrow();
    assertThat(answer.values()).containsExactly(12.5);
    assertThat(answer.rivals()).containsValue("250");
    assertThat(of(one, "12,5").diagnosis()).contains("decimal comma");
    assertThat(of(one, "1 2").diagnosis()).contains("2 numbers", "1 output: cost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2 3|'1 2 3' holds 3 numbers, but the problem has 2 outputs: cost, wait.",
        "1|'1' holds 1 number,",
        "1,5 2,5|A comma parts",
        "cost = 1|no value for wait",
        "cost = 1~Wait = 2|no value for wait",
        "{\"wait\": 1, \"a\": {\"cost\": 2}}|no value for cost",
        "{\"wait\": 1, \"cost\": 2|no value for cost, wait",
        "hello|no value for cost, wait",
        "cost = 1~wait = 2~cost = 12,5|'12,5' has a decimal comma",
        "cost = 1 200~wait = 2|no value for cost",
        "cost = 3 / 4~wait = 2|no value for cost",
        "cost = 12%~wait = 2|no value for cost",
        "cost = *****~wait = 2|Fortran"
      })
  void aBadReplyHasItsCause(String reply, String cause) {
    assertThat(of(TWO, reply).answer()).isEmpty();
    assertThat(of(TWO, reply).diagnosis()).contains(cause);
  }

  @Test
  void anyNumbersComeBackToTheBitInAnyFormAmongChatter() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1_000; trial++) {
      double[] values =
          random.longs(1 + random.nextInt(6)).mapToDouble(Double::longBitsToDouble).toArray();
      String reply =
          pick(random, CHATTER) + "~" + write(values, random) + "~" + pick(random, CHATTER);
      assertThat(values(names(values.length), reply)).as(reply).containsExactly(values);
    }
  }

  @Test
  void aMangledReplyGivesAllTheOutputsOrACause() {
    Random random = new Random(2);
    String alphabet = "{}[]()\"':=,;~ \t\\.-+eE019y\0\033\ufffd\ud800";
    int answered = 0;
    for (int trial = 0; trial < 3_000; trial++) {
      int count = 1 + random.nextInt(3);
      StringBuilder reply = new StringBuilder(write(random.doubles(count).toArray(), random));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(reply.length());
        reply.replace(
            at, at + random.nextInt(2), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      Transcript transcript = of(names(count), reply.toString());
      if (transcript.answer().isPresent()) {
        answered++;
        assertThat(transcript.answer().orElseThrow().values()).as("%s", reply).hasSize(count);
      } else {
        assertThat(transcript.diagnosis()).as("%s", reply).isNotBlank().doesNotContain("\033");
      }
    }
    assertThat(answered).isBetween(100, 2_900);
  }

  @Tag("slow")
  @Test
  void theLongestLinesAreJudged() {
    for (String unit : List.of("[", "{\"a\":", "1 ", "1", ",1", "a=", "a ", " ", "cost=x ", "(")) {
      String line = unit.repeat(65_000 / unit.length()) + "x";
      assertThat(of(TWO, line + "~cost = " + line).answer()).isEmpty();
    }
    double[] many = new Random(3).doubles(1_000).toArray();
    for (int seed = 0; seed < 6; seed++) {
      assertThat(values(names(1_000), write(many, new Random(seed)))).containsExactly(many);
    }
  }

  private static String write(double[] values, Random random) {
    int form = random.nextInt(3);
    List<String> items = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      String label = "y" + i + pick(random, List.of("=", " = ", ": ", "\t:\t"));
      items.add(List.of("", label, "\"y" + i + "\": ").get(form) + values[i]);
    }
    if (form == 0) {
      return String.join(pick(random, List.of(" ", "\t", ",", ", ", "   ")), items);
    }
    Collections.shuffle(items, random);
    return form == 1
        ? String.join(pick(random, List.of("~", " ", ", ", ";")), items)
        : items.stream().collect(Collectors.joining(pick(random, List.of(",", ",~")), "{", "}"));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(i -> "y" + i).toList();
  }

  private static double[] values(List<String> names, String reply) {
    return of(names, reply).answer().orElseThrow(() -> new AssertionError(reply)).values();
  }

  private static Transcript of(List<String> names, String reply) {
    Transcript transcript = new Transcript(names);
    List.of(reply.split("~", -1)).forEach(transcript::add);
    return transcript;
  }
}
