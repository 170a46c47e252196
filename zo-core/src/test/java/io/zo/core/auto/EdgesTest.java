package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.exact;
import static io.zo.core.auto.Trials.mistakes;
import static io.zo.core.auto.Trials.runs;
import static io.zo.core.auto.Trials.square;
import static io.zo.core.auto.Verdicts.converge;
import static io.zo.core.auto.Verdicts.end;
import static io.zo.core.auto.Verdicts.reach;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.noisyBowl;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Result;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds, and regions where the simulator fails or returns a penalty. */
@Tag("slow")
class EdgesTest {
  @Test
  void endsExactlyOnTheBoundThatHoldsACount() {
    for (double start : at(0, 1, 2)) {
      Problem problem =
          Problem.minimize((x, seed) -> mistakes(x[0], seed)).from(start).within(at(0), at(2));

      reach(runs(problem, 2_000), x -> 2 - x[0], 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e10, 1e300})
  void keepsAWideStencilOutOfARefusedRegion(double refusal) {
    Objective count = (x, seed) -> x[0] > 3.4 ? refusal : mistakes(x[0], seed);
    Objective coarse = exact(x -> x[0] > 1.05 ? refusal : Math.rint(100 * bowl(x)) / 100);

    reach(runs(count, 2_000, at(0), at(1), at(3.3)), x -> Math.abs(x[0] - 3), 0.15);
    reach(runs(coarse, 2_000, at(0, 0), at(1.04, 3)), Objectives::bowl, 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e10, 1e300})
  void doesNotTakeTheEdgeOfARefusedRegionForAJump(double refusal) {
    double[][] starts = {{0, 0}, {1.04, 3}, {1.05, 3}};

    converge(
        runs(exact(x -> x[0] > 1.05 ? refusal : bowl(x)), 2_000, starts), Objectives::bowl, 1e-12);
    reach(
        runs((x, seed) -> x[0] > 1.05 ? refusal : noisyBowl(x, seed), 2_000, starts),
        Objectives::bowl,
        3e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e10})
  void doesNotClaimConvergenceAgainstARefusedRegion(double refusal) {
    List<Result> results =
        runs(exact(x -> x[0] > 0.5 ? refusal : bowl(x)), 3_000, at(0, 0), at(-2, 3));

    reach(results, x -> bowl(x) - 0.25, 1e-3);
    end(results, Status.STALLED, "");
  }

  @Test
  void doesNotConvergeOnSeedsThatMissedARareCost() {
    // One seed in 10 has a loss that moves the optimum from 3 to 2.
    Objective risky =
        (x, seed) ->
            square(x[0] - 3) + (normal(seed) > 1.28155 ? 10 * square(Math.max(0, x[0] - 1)) : 0);

    reach(runs(risky, 4_000, at(0), at(-5)), x -> Math.abs(x[0] - 2), 0.2);
  }

  @ParameterizedTest(name = "[{0}, {1}]")
  @CsvSource({
    "0.5, 0.501",
    "0.5, 0.5000000001",
    "0.5, 0.5000000000000004",
    "0.5, 0.5000000000000001",
    "0, 1.5e-323"
  })
  void fitsIntoANarrowBox(double lower, double upper) {
    Recorder recorder = new Recorder(exact(Objectives::bowl));
    Function<Objective, Problem> boxed =
        objective -> Problem.minimize(objective).from(lower, 2).within(at(lower, -9), at(upper, 9));

    converge(runs(boxed.apply(recorder), 2_000), x -> bowl(x) - square(1 - upper), 1e-12);
    assertThat(recorder.coordinate(0)).allMatch(x -> x >= lower && x <= upper);
    reach(runs(boxed.apply(Objectives::noisyBowl), 2_000), x -> square(x[1] - 1), 3e-4);
    Objective count = (x, seed) -> mistakes(x[0], seed) + mistakes(x[1], ~seed);
    reach(runs(boxed.apply(count), 2_000), x -> Math.abs(x[1] - 3), 0.15);
  }
}
