package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.exact;
import static io.zo.core.auto.Trials.median;
import static io.zo.core.auto.Trials.mistakes;
import static io.zo.core.auto.Trials.runs;
import static io.zo.core.auto.Trials.square;
import static io.zo.core.auto.Verdicts.converge;
import static io.zo.core.auto.Verdicts.reach;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.noisyBowl;
import static io.zo.core.support.Objectives.randomSlope;
import static io.zo.core.support.Objectives.rosenbrock;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Status;
import io.zo.core.Result;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes of the objective and the variables must not matter, nor mislead. */
@Tag("slow")
class UnitsTest {
  @ParameterizedTest(name = "f × {0}, x × {1}")
  @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6", "1e150, 1", "1e-150, 1"})
  void reachesTheSameAccuracyInAnyUnits(double ofValue, double ofVariable) {
    UnaryOperator<double[]> plain = x -> at(x[0] / ofVariable, x[1]);
    ToDoubleFunction<double[]> gap = x -> bowl(plain.apply(x));
    Objective noisy = (x, seed) -> ofValue * noisyBowl(plain.apply(x), seed);
    Objective jumpy = (x, seed) -> ofValue * bowl(dithered(plain.apply(x), seed));
    Objective noiseFree = exact(x -> ofValue * rosenbrock(plain.apply(x)));

    for (double[] start : List.of(at(0, 0), at(0, 0.5), at(1.8 * ofVariable, 0.5))) {
      // The sampling limit is 8e-6.
      assertThat(median(runs(noisy, 2_000, start), gap)).isLessThan(1e-4);
      assertThat(median(runs(jumpy, 2_000, start), gap)).isLessThan(2e-3);
      converge(runs(noiseFree, 2_000, start), gap, 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"1e6, 0", "1e6, 1.8", "1e-6, 1.8"})
  void findsTheBestThresholdsOfACountInAnyUnits(double unit, double start) {
    Objective count = (x, seed) -> mistakes(3 * x[0] / unit, seed) + mistakes(3 * x[1], ~seed);

    assertThat(median(runs(count, 2_000, at(start * unit, 0.5)), x -> bowl(at(x[0] / unit, x[1]))))
        .isLessThan(2e-3);
  }

  @Test
  void descendsASteepExponential() {
    List<Result> results =
        runs(exact(x -> Math.exp(10 * x[0]) + x[0] * x[0]), 1_000, at(3), at(0), at(-3));

    converge(results, x -> Math.abs(10 * Math.exp(10 * x[0]) + 2 * x[0]), 1e-6);
  }

  @Test
  void fitsParametersOfVeryDifferentSizesToSixDigitsAndStopsEarly() {
    List<Result> results =
        runs(
            exact(UnitsTest::misfit), 5_000, at(500, 1e-4), at(250, 5e-4), at(100, 0), at(0, 1e-4));

    converge(
        results, x -> Math.max(Math.abs(x[0] / 523.4 - 1), Math.abs(x[1] / 1.234e-4 - 1)), 1e-7);
    assertThat(results).allMatch(result -> result.evaluations() < 1_500);
  }

  @Test
  void doesNotCallAFitConvergedWhoseRateHasRunOff() {
    for (Result result : runs(exact(UnitsTest::misfit), 5_000, at(0, 0))) {
      assertThat(result.status())
          .as("%s", result)
          .isEqualTo(misfit(result.x()) < 1e-9 ? Status.CONVERGED : Status.STALLED);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-9, -1e-9, 1e-30})
  void takesATinyStartForZero(double tiny) {
    ToDoubleFunction<double[]> gap = x -> square(x[0] - 5) + square(x[1] - 1);
    double[][] starts = {{tiny, 3}, {tiny, tiny}, {tiny, 0}, {tiny, 1}};

    converge(runs(exact(gap), 2_000, starts), gap, 1e-12);
    reach(
        runs((x, seed) -> gap.applyAsDouble(x) + 0.1 * randomSlope(x, seed), 2_000, starts),
        gap,
        1e-3);
  }

  @Test
  void findsAnOptimumThreeAwayFromAMillion() {
    List<DoubleUnaryOperator> shapes =
        List.of(
            u -> u * u,
            u -> Math.cosh(u) - 1,
            u -> Math.hypot(1, u) - 1,
            u -> 1 - Math.exp(-u * u / 20));

    for (DoubleUnaryOperator shape : shapes) {
      ToDoubleFunction<double[]> gap = x -> shape.applyAsDouble(x[0] - 1e6 - 3) + square(x[1] - 1);
      converge(runs(exact(gap), 2_000, at(1e6, 0), at(1e6, 3)), gap, 1e-9);
    }
    reach(
        runs((x, seed) -> noisyBowl(at(x[0] - 1e6 - 2, x[1]), seed), 2_000, at(1e6, 3)),
        x -> bowl(at(x[0] - 1e6 - 2, x[1])),
        1e-3);
  }

  @Test
  void doesNotClaimToHaveFoundANarrowWellOfACountFarFromZero() {
    List<Result> results = runs((x, seed) -> mistakes(x[0] - 1e6, seed), 2_000, at(1e6));

    assertThat(results)
        .allMatch(
            result ->
                result.status() != Status.CONVERGED || Math.abs(result.x()[0] - 1e6 - 3) < 0.1);
  }

  /** Rounds to tenths at a random phase, which adds a constant to the bowl's mean. */
  private static double[] dithered(double[] x, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Arrays.stream(x)
        .map(
            u -> {
              double phase = random.nextDouble();
              return (Math.rint(10 * u + phase) - phase) / 10;
            })
        .toArray();
  }

  private static double misfit(double[] x) {
    return IntStream.rangeClosed(1, 14)
        .mapToDouble(
            i -> square(x[0] * Math.expm1(-x[1] * 60 * i) - 523.4 * Math.expm1(-1.234e-4 * 60 * i)))
        .sum();
  }
}
