package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.exact;
import static io.zo.core.auto.Trials.runs;
import static io.zo.core.auto.Trials.square;
import static io.zo.core.auto.Verdicts.converge;
import static io.zo.core.auto.Verdicts.end;
import static io.zo.core.auto.Verdicts.reach;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.noisyBowl;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.core.Result;
import io.zo.core.support.Objectives;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Points where the gradient is zero or misleads, of which only some are minima. */
class StationaryPointsTest {
  @Test
  void leavesAMaximum() {
    leaves(x -> square(x[0] * x[0] - 1) + square(x[1] * x[1] - 1), at(0, 0));
    leaves(x -> 2 + Math.cos(x[0] - 2) + Math.cos(x[1] - 3), at(2, 3));
  }

  @Test
  void leavesASaddle() {
    leaves(x -> x[0] * x[0] + square(x[1] * x[1] - 1), at(0, 0), at(1, 0));
  }

  @Test
  void leavesASaddleThatFallsAlongNoAxis() {
    leaves(x -> square(x[0] * x[1] - 1), at(0, 0));
    leaves(x -> square(x[0] * x[1] + 1), at(0, 0));
    leaves(
        x -> square(x[0] - x[1]) + square(x[0] * x[0] - x[1] * x[1]) + square(2 * x[0] * x[1] - 1),
        at(0, 0));
  }

  @Test
  void staysAtAnExactOptimumAndSaysThatItIsOne() {
    converge(runs(exact(Objectives::bowl), 1_000, at(1), at(1, 1, 1)), Objectives::bowl, 0);
    converge(runs(exact(x -> 7 + square(x[0]) + square(x[1])), 1_000, at(0, 0)), Vectors::norm, 0);
    reach(runs(Objectives::noisyBowl, 2_000, at(1, 1, 1)), Objectives::bowl, 3e-4);
  }

  @Test
  void crossesAFlatRegionAroundTheStart() {
    ToDoubleFunction<double[]> well = x -> Math.min(4, square(x[0] - 3) + square(x[1] - 1));
    ToDoubleFunction<double[]> shelf = x -> x[0] < 2 ? 9 : square(x[0] - 5);

    converge(runs(exact(well), 2_000, at(0, 0), at(0.5, 1), at(6, 1)), well, 1e-12);
    leaves(shelf, at(0), at(0.1), at(1));
  }

  @Test
  void doesNotCallAConstantConverged() {
    end(runs(exact(x -> 3), 2_000, at(0, 0), at(1, 2)), Status.STALLED, "flat here");
    end(runs((x, seed) -> normal(seed), 2_000, at(0, 0), at(1, 2)), Status.STALLED, "flat here");
  }

  @Test
  void doesNotCallAFlatMeanUnboundedBecauseItsPathsAre() {
    assertThat(runs(Objectives::randomSlope, 2_000, at(0, 0), at(1, 2)))
        .extracting(Result::status)
        .doesNotContain(Status.UNBOUNDED);
  }

  @Test
  void leavesAVariableWithoutEffectWhereItIs() {
    for (double idle : at(0, 7)) {
      List<Result> noiseFree = runs(exact(Objectives::rosenbrock), 2_000, at(-1, 2, idle));
      List<Result> noisy =
          runs((x, seed) -> noisyBowl(at(x[0], x[1]), seed), 2_000, at(0, 3, idle));

      converge(noiseFree, Objectives::rosenbrock, 1e-12);
      reach(noisy, x -> bowl(at(x[0], x[1])), 3e-4);
      assertThat(noiseFree).allMatch(result -> result.x()[2] == idle);
      assertThat(noisy).allMatch(result -> result.x()[2] == idle);
    }
  }

  @Test
  void followsKinksToTheMinimum() {
    List<ToDoubleFunction<double[]>> kinked =
        List.of(
            x -> Math.abs(x[0] - 1) + 2 * Math.abs(x[1] + 2) + 3 * Math.abs(x[2] - 0.5),
            x ->
                Math.abs(x[0] + x[1] - 1)
                    + 2 * Math.abs(x[1] - x[2] + 2)
                    + 3 * Math.abs(x[2] - 0.5 + 0.3 * x[0]),
            x -> Math.abs(x[0] - 1) + 10 * Math.abs(x[1] - x[0]) + 10 * Math.abs(x[2] - x[1]),
            x -> Arrays.stream(x).map(u -> Math.abs(u - 1)).max().orElseThrow());

    for (ToDoubleFunction<double[]> function : kinked) {
      reach(runs(exact(function), 4_000, at(0, 0, 0), at(3, 3, 3), at(5, -2, 3)), function, 1e-3);
    }
  }

  @Test
  void stopsEarlyWhereNoiseOnlyShiftsTheOutput() {
    List<Result> results =
        runs((x, seed) -> bowl(x) + 5 * normal(seed), 10_000, at(0, 0, 0), at(5, -2, 3));

    converge(results, Objectives::bowl, 1e-12);
    assertThat(results).allMatch(result -> result.evaluations() < 2_700);
  }

  /** Tries a function whose least value is zero, without noise and with noise that shifts it. */
  private static void leaves(ToDoubleFunction<double[]> function, double[]... starts) {
    converge(runs(exact(function), 2_000, starts), function, 1e-12);
    reach(
        runs((x, seed) -> function.applyAsDouble(x) + normal(seed), 2_000, starts), function, 1e-6);
  }
}
