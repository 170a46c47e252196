package io.zo.bench.internal.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.text.internal.statement.Kinds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One disguise, worked by hand. */
class DisguiseTest {
  private static final Problem PROBLEM =
      Problem.minimize("cost", (x, seed) -> new double[] {x[0] + x[1], x[2] / 3})
          .outputs("cost", "wait")
          .from(3, 0.3, 100)
          .named("rate", "stock", "gain")
          .within(new double[] {1, 0.05, 1}, new double[] {Double.POSITIVE_INFINITY, 0.7, 10_000})
          .step("stock", 0.1)
          .logScale("gain")
          .subjectTo("rate + 10*stock <= 9")
          .subjectTo("wait >= 2")
          .withTrueValue(x -> x[0] + x[1])
          .withOptimum(1.1);

  /**
   * x1 = 20 / √gain, x2 = 4 (5 − 10 stock), x3 = 2 (5 − rate); y1 = 4 (wait − 1), y2 = 7 − cost.
   */
  private static final Disguise DISGUISE =
      new Disguise(
          List.of(
              new Recoding.Logarithmic(2, -0.5, 20),
              new Recoding.Stepped(1, Kinds.of(PROBLEM), 5, -4),
              new Recoding.Linear(0, 5, -2)),
          List.of(new Recoding.Linear(1, 1, 4), new Recoding.Linear(0, 7, -1)),
          PROBLEM.box());

  private static Problem shown(int digits) {
    return DISGUISE.dress(
        PROBLEM, new PosedObjective(PROBLEM.objective(), DISGUISE, 1, new double[0], digits));
  }

  @Test
  void theStartTheBoundsAndTheKindsFollow() {
    Problem shown = shown(Posing.ALL_DIGITS);

    assertThat(shown.start()).containsExactly(2, 8, 4);
    assertThat(shown.box().clamp(new double[] {0, -99, -1e99})).containsExactly(0.2, -8, -1e99);
    assertThat(shown.box().clamp(new double[] {99, 99, 99})).containsExactly(20, 16, 8);
    assertThat(shown.steps()).isEqualTo(Map.of("x2", 4.0));
    assertThat(shown.logScaled()).containsExactly("x1");
    assertThat(DISGUISE.reveal(shown.start()))
        .containsExactly(new double[] {3, 0.3, 100}, within(1e-13));
  }

  /** (5 − x3/2) + (5 − x2/4) ≤ 9, and 1 + y1/4 ≥ 2. */
  @Test
  void theLimitsFollow() {
    assertThat(shown(Posing.ALL_DIGITS).constraints())
        .containsExactly("-1.0*x2 + -2.0*x3 <= -4.0", "-1.0*y1 <= -4.0");
  }

  @Test
  void aMirroredCostIsMaximized() throws Exception {
    Problem shown = shown(Posing.ALL_DIGITS);

    assertThat(shown.isMaximization()).isTrue();
    assertThat(shown.objectiveOutput()).isEqualTo(1);
    assertThat(shown.objective().evaluate(shown.start(), 1)).isCloseTo(3.7, within(1e-15));
  }

  @Test
  void whatIsShownIsRounded() throws Exception {
    assertThat(shown(6).objective().outputs(new double[] {2, 8, 4}, 1))
        .containsExactly(129.333, 3.7);
  }

  @Test
  void noNameOrTruthIsShown() {
    Problem shown = shown(6);

    assertThat(shown.name(0)).isEqualTo("x1");
    assertThat(shown.outputs()).containsExactly("y1", "y2");
    assertThat(shown.trueValue(shown.start())).isEmpty();
    assertThat(shown.optimum()).isEmpty();
  }
}
