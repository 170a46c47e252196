package io.zo.process.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.text.internal.Notation;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyTest {
  @ParameterizedTest
  @CsvSource({
    "'  +1.5 \t', 1.5", "1.5D+03, 1500", "1.5d-1, 0.15", ".5, 0.5", "5., 5", "1e-05, 1e-5",
        "0.25-100, 0.25e-100",
    "\uFEFF7, 7", "NaN, NaN", "-nan(ind), NaN", "NA, NaN", "-inf, -Infinity", "1.#INF00, Infinity",
        "1e99999999999, Infinity"
  })
  void readsANumberAsAnyCommonLanguagePrintsIt(String line, double value) {
    assertThat(Reply.parse(line)).isEqualTo(OptionalDouble.of(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "3,5",
        "1 2",
        "f = 3",
        "1.2.3",
        "2024-001",
        "50%",
        "1f",
        "0x10",
        "1e",
        "info"
      })
  void takesAnythingElseForChatter(String line) {
    assertThat(Reply.parse(line)).isEmpty();
  }

  @Property(seed = "1", tries = 3_000)
  void anyTextIsAValueOrChatter(@ForAll("texts") String line) {
    OptionalDouble value = Reply.parse(line);
    if (value.isPresent()) {
      assertThat(Reply.parse(" " + line + "\r")).isEqualTo(value);
      assertThat(Reply.parse("step " + line)).isEmpty();
    } else {
      Transcript transcript = new Transcript(List.of());
      transcript.add(line);
      assertThat(transcript.diagnosis()).matches("(?s)| .*\\.");
    }
  }

  @Property(seed = "2", tries = 3_000)
  void everyDoubleRoundTrips(@ForAll("doubles") double value) {
    String sent = Notation.REAL.text(new double[] {value});
    for (String line :
        List.of(sent, sent.replace('E', 'D'), String.format(Locale.ROOT, "%.17g", value))) {
      assertThat(Reply.parse(line)).as(line).isEqualTo(OptionalDouble.of(value));
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings(),
        Arbitraries.strings().withChars("0019+-..,eEdD #naif()").ofMaxLength(8));
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
        Arbitraries.of(
            0.0,
            -0.0,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY));
  }
}
