package io.zo.text.internal.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading constraints. */
class LimitsTest {
  private static final List<String> NAMES = List.of("phone", "chat", "e");
  private static final Problem BARE = Problem.minimize("cost", (x, seed) -> x).from(0, 0, 0);

  private static Limit read(String text) {
    return Limits.of(BARE.subjectTo(text).named("phone", "chat", "e").outputs("cost", "wait"))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*phone + 4*chat <= 80       | 2   | 4  | 0  | 80   | false
          phone >= chat                | -1  | 1  | 0  | 0    | false
          phone+chat+e=1               | 1   | 1  | 1  | 1    | true
          1 == e                       | 0   | 0  | -1 | -1   | true
          2phone − 3(chat - 1) ≤ e/4   | 2   | -3 | -0.25 | -3 | false
          -(phone - 2) * 3 ≥ -.5e1     | 3   | 0  | 0  | 11   | false
          2e < 2e1                     | 0   | 0  | 2  | 20   | false
          phone/2/4 - chat - e > 1 - 2 | -0.125 | 1 | 1 | 1   | false
          """)
  void readsHandWorkedCases(
      String text, double phone, double chat, double e, double bound, boolean equality) {
    assertThat(read(text))
        .usingRecursiveComparison()
        .isEqualTo(new Limit(text, false, new double[] {phone, chat, e}, bound, equality));
  }

  @Test
  void aLimitOnOutputsCountsThemInTheirOrder() {
    Limit limit = read("wait <= cost / 10 + 2");
    assertThat(limit.onOutputs()).isTrue();
    assertThat(limit.coefficients()).containsExactly(-0.1, 1);
    assertThat(limit.residual(new double[] {10, 7})).isEqualTo(4);
  }

  @Test
  void theLongestKnownNameWins() {
    Problem problem = BARE.named("a", "a-b", "rate [1]").subjectTo("a-b - 2 rate [1] + 3a <= 1");
    assertThat(Limits.of(problem).get(0).coefficients()).containsExactly(3, 1, -2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 + waitt <= 2       | 5  | Did you mean 'wait'?
          phones <= 2          | 1  | Did you mean 'phone'?
          phone * chat <= 2    | 7  | a product of variables
          wait (cost + 1) <= 2 | 6  | a product of outputs
          phone <= wait        | 10 | mixes the variable 'phone' and the output 'wait'
          1 / phone <= 2       | 3  | a division by a variable
          phone / (1 - 1) <= 2 | 7  | a division by zero
          phone^2 <= 2         | 6  | a power
          sqrt(phone) <= 2     | 1  | a function
          1/2 phone <= 2       | 5  | two ways
          0 <= phone <= 1      | 12 | Write two constraints
          phone != 1           | 7  | expected <=, >= or =, but found '!'
          phone <=             | 9  | but found the end
          (phone <= 1          | 8  | expected ')'
          phone <= 1,000       | 11 | found ','
          phone <= 1e999       | 10 | too large
          phone <= phone + 1   | 1  | no variable and no output
          ""                   | 1  | expected a number
          """)
  void badInputNamesItsPlace(String text, int column, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'" + text + "', column " + column + ":", cause);
  }

  @Test
  void sizesAndNamesAreChecked() {
    String[] many = IntStream.rangeClosed(0, 1_000).mapToObj(k -> "y" + k).toArray(String[]::new);
    assertThatThrownBy(() -> BARE.outputs(many)).hasMessageContaining("at most 1000 outputs");
    Problem full = withConstraints(BARE, 1_000);
    assertThat(Limits.of(full)).hasSize(1_000);
    assertThatThrownBy(() -> full.subjectTo("x1 <= 1")).hasMessageContaining("at most 1000");
    Problem wide = Problem.minimize((x, seed) -> 0).from(new double[100_000]);
    assertThatThrownBy(() -> Limits.of(withConstraints(wide, 101)))
        .hasMessageContaining("at most 100 constraints");
    assertThatThrownBy(() -> read("(".repeat(100_000))).hasMessageContaining("100 deep");
    assertThatThrownBy(() -> read("-".repeat(100_000))).hasMessageContaining("100 deep");
    assertThatThrownBy(() -> BARE.outputs("cost", "cost")).hasMessageContaining("two outputs");
    assertThatThrownBy(() -> BARE.outputs("costs", "wait")).hasMessageContaining("mean 'costs'");
    assertThatThrownBy(() -> Limits.of(BARE.outputs("cost", "x2")))
        .hasMessageContaining("both named x2");
  }

  private static Problem withConstraints(Problem problem, int count) {
    Problem limited = problem;
    for (int i = 0; i < count; i++) {
      limited = limited.subjectTo("x1 <= " + i);
    }
    return limited;
  }

  private record Expression(String text, double value) {}

  @Test
  void aRandomExpressionHasTheValueThatItWasBuiltWith() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2_000; trial++) {
      double[] x = random.doubles(3, -1, 1).toArray();
      Expression left = expression(random, x, 4);
      Expression right = expression(random, x, 4);
      boolean atMost = random.nextBoolean();
      // An irrational weight, which no other term can cancel.
      String text = Math.PI + " e + " + left.text + (atMost ? "<=" : ">=") + right.text;
      double difference = Math.PI * x[2] + left.value - right.value;
      assertThat(read(text).residual(x))
          .as(text)
          .isCloseTo(atMost ? difference : -difference, within(1e-9));
    }
  }

  private static Expression expression(SplittableRandom random, double[] x, int depth) {
    int number = random.nextInt(1, 10);
    if (depth == 0) {
      int j = random.nextInt(4);
      return j == 3 ? new Expression(number + ".", number) : new Expression(NAMES.get(j), x[j]);
    }
    Expression a = expression(random, x, depth - 1);
    Expression b = expression(random, x, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> new Expression(a.text + " + " + b.text, a.value + b.value);
      case 1 -> new Expression(a.text + "-(" + b.text + ")", a.value - b.value);
      case 2 -> new Expression(number + "(" + a.text + ")", number * a.value);
      case 3 -> new Expression("(" + a.text + ")*-" + number, -number * a.value);
      default -> new Expression("(" + a.text + ") / " + number, a.value / number);
    };
  }

  @Test
  void anyTextIsReadOrRefusedWithItsColumn() {
    List<String> pieces =
        List.of(
            "phone", "chat", "e", "wait", "x", "2", "0", ".", "1e308", "+", "-", "*", "/", "(", ")",
            " ", "<=", "=", "≥", "^", "\n", "\0", "\ud83d", "é", "٣");
    SplittableRandom random = new SplittableRandom(2);
    int accepted = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder("2*phone - (chat + 1)/4 <= 3");
      for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(read(text.toString()).residual(new double[2])).as("%s", text).isFinite();
        accepted++;
      } catch (InvalidInputException refused) {
        assertThat(refused).hasMessageContaining("', column ");
      }
    }
    assertThat(accepted).isBetween(100, 9_000);
  }
}
