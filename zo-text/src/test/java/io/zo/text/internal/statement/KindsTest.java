package io.zo.text.internal.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.Notation;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KindsTest {
  private static final Problem UNNAMED = Problem.minimize((x, seed) -> 0).from(6, 0.3, 1);
  private static final Problem PLAIN =
      UNNAMED
          .named("phone", "chat", "decay")
          .within(new double[] {1, 0.25, 0.5}, new double[] {9, 0.75, 2});

  @Test
  void kindsMayComeBeforeNamesAndSurviveEveryCopy() {
    Kinds kinds =
        Kinds.of(
            UNNAMED
                .integer("a")
                .step("b", 0.1)
                .logScale("a")
                .named("a", "b", "c")
                .within(new double[] {1, 0, 0}, new double[] {9, 9, 9})
                .from(2, 3 * 0.1, 0)
                .withObjective((x, seed) -> 1)
                .subjectTo("2*a <= 9"));
    assertThat(new double[] {kinds.step(0), kinds.step(1), kinds.step(2)})
        .containsExactly(1, 0.1, 0);
    assertThat(kinds.isLogarithmic(0)).isTrue();
    assertThat(kinds.isLogarithmic(1)).isFalse();
    assertThat(Kinds.of(UNNAMED.integer("x1").step("x1", 3)).step(0)).isEqualTo(3);
    assertThat(Kinds.of(PLAIN).hasGrid()).isFalse();
    assertThat(Kinds.of(PLAIN.logScale("decay")).hasGrid()).isFalse();
    assertThat(Kinds.of(PLAIN.integer("phone")).hasLogarithms()).isFalse();
  }

  @Test
  void aGridValueIsItsDecimalAndIsWrittenAsOne() {
    Problem problem = UNNAMED.integer("x1").step("x2", 0.01);
    Kinds kinds = Kinds.of(problem);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1_000; i++) {
      int count = random.nextInt(-1_000_000, 1_000_000);
      assertThat(kinds.gridValue(1, count)).isEqualTo(Double.parseDouble(count + "e-2"));
    }
    assertThat(Double.toString(kinds.gridValue(0, -0.0))).isEqualTo("0.0");
    assertThat(Notation.of(problem).text(new double[] {1e7, 1e-4, 1e7}))
        .isEqualTo("10000000 0.0001 1.0E7");
  }

  @Test
  void whatCannotBeSearchedIsRefusedByName() {
    refuses(PLAIN.integer("phoen"), "Did you mean 'phone'?");
    for (double step : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      refuses(PLAIN.step("chat", step), "chat has the step");
    }
    refuses(PLAIN.integer("phone").step("phone", 0.5), "phone is an integer, but its step 0.5");
    refuses(PLAIN.step("chat", 0.25), "chat starts at 0.3, which is not a multiple of 0.25");
    refuses(PLAIN.integer("chat"), "chat has no whole number within its bounds [0.25, 0.75]");
    refuses(PLAIN.step("phone", 1e-320), "cannot be told from the next");
    refuses(UNNAMED.logScale("x3"), "x3 is on a logarithmic scale, but may be zero");
    refuses(PLAIN.logScale("decay").subjectTo("decay <= phone"), "'decay <= phone'");
    refuses(PLAIN.logScale("decay").subjectTo("decay = 1"), "'decay = 1'");
  }

  private static void refuses(Problem problem, String message) {
    assertThatThrownBy(() -> Kinds.of(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
