package io.zo.core.auto;

import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.exact;
import static io.zo.core.auto.Trials.median;
import static io.zo.core.auto.Trials.mistakes;
import static io.zo.core.auto.Trials.newsvendor;
import static io.zo.core.auto.Trials.runs;
import static io.zo.core.auto.Trials.square;
import static io.zo.core.auto.Trials.toSixDigits;
import static io.zo.core.auto.Verdicts.converge;
import static io.zo.core.auto.Verdicts.reach;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.noisyBowl;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.Result;
import io.zo.core.support.Objectives;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Output that is rounded, counted or noisy however short the step. */
@Tag("slow")
class ResolutionTest {
  private static final double[][] STARTS = {{0, 0, 0}, {5, -2, 3}};

  @Test
  void convergesOnSixDigits() {
    converge(runs(exact(x -> toSixDigits(bowl(x))), 2_000, STARTS), Objectives::bowl, 1e-12);
    converge(runs(exact(x -> toSixDigits(1 + bowl(x))), 2_000, STARTS), Objectives::bowl, 1e-5);
    reach(
        runs((x, seed) -> toSixDigits(noisyBowl(x, seed)), 2_000, STARTS), Objectives::bowl, 1e-3);
  }

  @Test
  void convergesInSinglePrecision() {
    converge(runs(exact(x -> (float) bowl(x)), 2_000, STARTS), Objectives::bowl, 1e-12);
    converge(runs(exact(x -> (float) (1 + bowl(x))), 2_000, STARTS), Objectives::bowl, 1e-6);
  }

  @Test
  void convergesBesideAHugeConstant() {
    converge(runs(exact(x -> bowl(x) + 1e9), 2_000, STARTS), Objectives::bowl, 4 * Math.ulp(1e9));
  }

  @Test
  void findsTheBestThresholdOfACount() {
    reach(
        runs((x, seed) -> mistakes(x[0], seed), 2_000, at(0), at(1), at(6)),
        x -> Math.abs(x[0] - 3),
        0.1);
  }

  @Test
  void findsTheNewsvendorsOptimumThoughEveryPathSlopesAwayFromIt() {
    NormalDistribution unit = NormalDistribution.of(0, 1);
    DoubleUnaryOperator cost =
        stock -> {
          double z = (stock - 10) / 2;
          return 2 * (z * unit.cumulativeProbability(z) + unit.density(z))
              + 20 * unit.survivalProbability(z);
        };
    double least =
        IntStream.range(1_000, 2_000)
            .mapToDouble(i -> cost.applyAsDouble(i / 100.0))
            .min()
            .orElseThrow();

    for (double start : at(0, 5, 10, 25)) {
      List<Result> results = runs((x, seed) -> newsvendor(x[0], seed), 4_000, at(start));

      // The cost is 20 at an empty shelf and 4.3 at best.
      reach(results, x -> cost.applyAsDouble(x[0]) - least, 0.4);
      assertThat(median(results, x -> cost.applyAsDouble(x[0]) - least)).isLessThan(0.1);
    }
  }

  @Test
  void takesWideStepsThroughNoiseThatIgnoresTheSeed() {
    SplittableRandom random = new SplittableRandom(1);

    List<Result> results = runs((x, seed) -> bowl(x) + 0.1 * random.nextGaussian(), 4_000, STARTS);

    reach(results, Objectives::bowl, 2e-3);
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(result.findings().get(0))
                    .matches(
                        "The output is noisy even with its seed fixed; using a local model.*"));
  }

  @Test
  void movesAVariableThatTheSimulatorRounds() {
    UnaryOperator<double[]> rounded = x -> at(Math.rint(x[0]) - 6, x[1]);
    ToDoubleFunction<double[]> gap = x -> bowl(rounded.apply(x));
    double[][] starts = {{0, 0}, {1, 3}, {2, 3}, {20, 3}};

    converge(runs(exact(gap), 2_000, starts), gap, 1e-12);
    reach(runs((x, seed) -> noisyBowl(rounded.apply(x), seed), 2_000, starts), gap, 0.02);
    ToDoubleFunction<double[]> alone = x -> square(Math.rint(x[0]) - 7);
    reach(runs(exact(alone), 2_000, at(0), at(2), at(20)), alone, 0);
    reach(
        runs((x, seed) -> alone.applyAsDouble(x) * (1 + 0.2 * normal(seed)), 2_000, at(0), at(2)),
        alone,
        0);
  }
}
