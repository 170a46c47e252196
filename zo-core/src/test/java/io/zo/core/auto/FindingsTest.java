package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.exact;
import static io.zo.core.auto.Trials.mistakes;
import static io.zo.core.auto.Trials.runs;
import static io.zo.core.auto.Trials.toSixDigits;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.core.Result;
import io.zo.core.support.Objectives;
import org.junit.jupiter.api.Test;

/** The result says what kind of output it met. */
class FindingsTest {
  private static final String STEPS =
      "; using ([a-z ]+ differences|a local model, probed) with (a step|steps) of [-0-9.e+ to]+\\.";

  @Test
  void describesSmoothOutput() {
    finds(
        exact(Objectives::rosenbrock),
        "The output is smooth, and is the same for every seed tried");
    finds(exact(x -> bowl(x) + 1e9), "The output is smooth, and is the same for every seed tried");
    finds(Objectives::noisyBowl, "Sample paths are smooth");
  }

  @Test
  void describesAConstant() {
    finds(exact(x -> 3), "The output is the same at every point examined");
  }

  @Test
  void describesRoundedOutput() {
    finds(
        exact(x -> toSixDigits(bowl(x))),
        "The output is stepwise, with no more than 6 significant digits");
    finds(
        exact(x -> (float) bowl(x)), "The output is stepwise, with no more than single precision");
  }

  @Test
  void describesCountsAndRoundedVariables() {
    finds((x, seed) -> mistakes(x[0], seed) + mistakes(x[1], ~seed), "The output is stepwise");
    finds(exact(x -> bowl(at(Math.rint(x[0]) - 6, x[1]))), "The output is stepwise");
  }

  @Test
  void describesKinksAndJumps() {
    finds(
        exact(x -> Math.abs(x[0] - 1) + Math.abs(x[1] - 3)),
        "The output is straight or kinked, and is the same for every seed tried");
    finds((x, seed) -> bowl(x) + (x[0] > 1 + 0.3 * normal(seed) ? 0.3 : 0), "Sample paths jump");
  }

  @Test
  void admitsThatATinyBudgetShowedNothing() {
    assertThat(runs(Objectives::noisyBowl, 15, at(0, 0)))
        .allSatisfy(
            result ->
                assertThat(result.findings())
                    .containsExactly(
                        "The output could not be examined; using forward differences with a step of"
                            + " 1.5e-08."));
  }

  private static void finds(Objective objective, String words) {
    for (Result result : runs(objective, 2_000, at(0, 0), at(2.5, 1.7))) {
      assertThat(result.findings()).singleElement().asString().matches(words + STEPS);
    }
  }
}
