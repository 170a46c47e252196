package io.zo.core;

import static io.zo.core.KnownOptima.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.core.KnownOptima.Known;
import io.zo.core.KnownOptima.Noise;
import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.run.OutlookJson;
import io.zo.core.internal.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class OptimumTest {
  private static final Solver SOLVER = Solver.auto().budget(3_000);

  private static double normal(int seed) {
    return new SplittableRandom(seed).nextGaussian();
  }

  /** The best estimate of this optimum is the mean of the draws, so its error is σ / √n. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "fd-norm"})
  void theIntervalOfAMeanIsTheTextbookOne(String recipe) {
    Map<Integer, Set<Double>> points = new HashMap<>();
    Problem problem =
        Problem.minimize(
                (x, seed) -> {
                  points.computeIfAbsent(seed, unused -> new HashSet<>()).add(x[0]);
                  return 3 * square(x[0] - 10 - 2 * normal(seed));
                })
            .from(4);

    Optimum optimum =
        Solver.named(recipe).budget(3_000).validation(0).solve(problem).optimum().orElseThrow();

    double[] draws =
        points.keySet().stream()
            .filter(seed -> points.get(seed).size() > 1)
            .mapToDouble(seed -> 10 + 2 * normal(seed))
            .toArray();
    double mean = Arrays.stream(draws).average().orElseThrow();
    double halfWidth = 1.96 * 2 / Math.sqrt(draws.length);
    assertThat(optimum.low()[0]).isCloseTo(mean - halfWidth, within(0.35 * halfWidth));
    assertThat(optimum.high()[0]).isCloseTo(mean + halfWidth, within(0.35 * halfWidth));
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void mostIntervalsOfABowlHoldItsOptimum(Noise noise) {
    Known bowl = KnownOptima.rotatedBowl(noise);

    long covered =
        IntStream.range(0, 5)
            .mapToLong(
                seed ->
                    bowl.covered(SOLVER.seed(seed).solve(bowl.problem()).optimum().orElseThrow()))
            .sum();

    assertThat(covered).isGreaterThanOrEqualTo(17);
  }

  @Test
  void maximizingGivesTheSameIntervalsAndMirroredProfiles() throws IOException {
    Objective cost = (x, seed) -> square(x[0] - 2 - normal(seed));
    Result least = SOLVER.solve(Problem.minimize(cost).from(5));
    Result most = SOLVER.solve(Problem.maximize((x, seed) -> -cost.evaluate(x, seed)).from(5));

    assertThat(most.optimum().orElseThrow().low()).isEqualTo(least.optimum().orElseThrow().low());
    assertThat(most.optimum().orElseThrow().gainLeft()).isPositive();
    assertThat(profile(least, "x1").change().get(0)).isPositive();
    assertThat(profile(most, "x1").high().get(0)).isEqualTo(-profile(least, "x1").low().get(0));
  }

  @Test
  void aModelledProfileHasTheTrueCurvature() throws IOException {
    Result result =
        SOLVER.solve(Problem.minimize((x, seed) -> 3 * square(x[0] - normal(seed))).from(5));

    Outlook.Profile profile = profile(result, "x1");
    double step = profile.at().get(10) - result.x()[0];
    assertThat(profile.measured()).isFalse();
    assertThat(profile.change().get(0) + profile.change().get(10))
        .isCloseTo(6 * step * step, withinPercentage(1));
  }

  @Test
  void aConvergedRunsMeasuredPointsAreApartAndOnTheAxis() throws Exception {
    Objective valley = (x, seed) -> 100 * square(x[1] - x[0] * x[0]) + square(1 - x[0]);
    Result result = SOLVER.solve(Problem.minimize(valley).from(-1.2, 1));

    for (int j = 0; j < 2; j++) {
      Outlook.Profile profile = profile(result, "x" + (j + 1));
      List<Double> at = profile.at();
      double span = at.get(at.size() - 1) - at.get(0);
      assertThat(span).isBetween(1e-3, 2.2);
      for (int i = 0; i < at.size(); i++) {
        double[] x = result.x();
        x[j] = at.get(i);
        double truth = valley.evaluate(x, 0);
        assertThat(profile.change().get(i)).isCloseTo(truth, within(1e-12 + truth / 100));
        assertThat(i == 0 ? span : at.get(i) - at.get(i - 1)).isGreaterThan(span / 40);
      }
    }
  }

  @Test
  void aWholeVariableGetsAMeasuredProfileAndAReason() throws IOException {
    Problem problem =
        Problem.minimize((x, seed) -> square(x[0] - 7.2) + x[0] * normal(seed))
            .from(3)
            .named("n")
            .integer("n");

    Result result = SOLVER.solve(problem);

    Outlook.Profile profile = profile(result, "n");
    int next = profile.at().indexOf(8.0);
    assertThat(result.x()).containsExactly(7);
    assertThat(result.whyNoOptimum().orElseThrow()).contains("grid");
    assertThat(profile.measured()).isTrue();
    assertThat(0.64 - 0.04).isBetween(profile.low().get(next), profile.high().get(next));
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void aVariableOnABoundIsMarkedAndStaysThere(Noise noise) {
    Problem problem =
        noise
            .on(x -> square(x[0] + 1) + square(x[1] - 2), 0.3, 3, 3)
            .within(new double[] {0, -9}, new double[] {9, 9});

    Result result = SOLVER.solve(problem);

    Optimum optimum = result.optimum().orElseThrow();
    assertThat(result.marks()).containsExactly(Map.entry("x1", "at its lower bound"));
    assertThat(optimum.high()[0]).isCloseTo(0, within(1e-12));
    assertThat(2.0).isBetween(optimum.low()[1], optimum.high()[1]);
  }

  /** On a + b = 2, (a − 3)² + (b − 2)² is least at (1.5, 0.5). */
  @Test
  void intervalsFollowALimitOnVariables() {
    Problem problem =
        Noise.TILT
            .on(x -> square(x[0] - 3) + square(x[1] - 2), 0.5, 0, 0)
            .named("a", "b")
            .subjectTo("a + b <= 2");

    Result result = SOLVER.solve(problem);

    Optimum optimum = result.optimum().orElseThrow();
    assertThat(result.marks().values())
        .containsExactly("on the limit a + b <= 2", "on the limit a + b <= 2");
    assertThat(1.5).isBetween(optimum.low()[0], optimum.high()[0]);
    assertThat(optimum.low()[0] + optimum.high()[1]).isCloseTo(2, within(1e-3));
  }

  /** The least x with 4 / x ≤ 2 is 2, and all the doubt is in the limit. */
  @Test
  void theNoiseOfALimitOnOutputsWidensTheInterval() {
    Problem problem =
        Problem.minimize("cost", (x, seed) -> new double[] {x[0], 4 / x[0] + normal(seed)})
            .outputs("cost", "wait")
            .from(5)
            .within(new double[] {0.5}, new double[] {10})
            .subjectTo("wait <= 2");

    Optimum optimum = SOLVER.solve(problem).optimum().orElseThrow();

    assertThat(2.0).isBetween(optimum.low()[0], optimum.high()[0]);
    assertThat(optimum.high()[0] - optimum.low()[0]).isBetween(2 * 1.96 / Math.sqrt(3_000), 0.25);
  }

  @Test
  void aLogarithmicVariableGetsItsIntervalInItsOwnUnits() {
    Problem problem =
        Problem.minimize((x, seed) -> square(Math.log(x[0] / 1e-4) - normal(seed)))
            .from(0.1)
            .within(new double[] {1e-8}, new double[] {1})
            .logScale("x1");

    Optimum optimum = SOLVER.solve(problem).optimum().orElseThrow();

    assertThat(optimum.low()[0]).isBetween(0.8e-4, 1e-4);
    assertThat(optimum.high()[0]).isBetween(1e-4, 1.2e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVariableWithoutEffectHardlyMattersAndSpoilsNoOtherInterval(boolean rough)
      throws IOException {
    Objective objective =
        (x, seed) ->
            rough
                ? square(x[0] - 2) + 0.1 * normal(seed + Arrays.hashCode(x))
                : square(x[0] - 2 - normal(seed));

    Result result = SOLVER.solve(Problem.minimize(objective).from(9, 1).named("key", "idle"));

    Optimum optimum = result.optimum().orElseThrow();
    assertThat(result.marks()).containsExactly(Map.entry("idle", "hardly matters"));
    assertThat(2.0).isBetween(optimum.low()[0], optimum.high()[0]);
    assertThat(optimum.high()[1]).isInfinite();
    assertThat(OutlookJson.read(Json.read(result.toJson())).optimum().orElseThrow().low())
        .contains(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aVariableThatStartsAtItsOptimumStillMatters() {
    Result result =
        SOLVER.solve(
            Problem.minimize((x, seed) -> square(x[0] - 2 - normal(seed)) + square(x[1] - 4))
                .from(9, 4));

    Optimum optimum = result.optimum().orElseThrow();
    assertThat(result.marks()).isEmpty();
    assertThat(4.0).isBetween(optimum.low()[1], optimum.high()[1]);
    assertThat(optimum.high()[1] - optimum.low()[1]).isLessThan(1e-2);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void aValleyStoppedEarlyAndAPlateauSayWhyTheyHaveNone(Noise noise) {
    for (Result result :
        List.of(
            SOLVER.budget(200).solve(KnownOptima.rosenbrock(noise, 0.1).problem()),
            SOLVER.solve(KnownOptima.plateau(noise).problem()))) {
      assertThat(result.optimum()).isEmpty();
      assertThat(result.whyNoOptimum().orElseThrow()).doesNotContain("could not be worked out");
      assertThat(result.toJson()).contains("\"optimum\":null");
    }
  }

  @Test
  void eachRunWithoutAModelHasItsOwnReason() {
    Objective bowl = (x, seed) -> Vectors.dot(x, x) + x[0] * normal(seed);

    assertThat(why(Problem.minimize((x, seed) -> square(x[0])).from(1))).contains("confirmed");
    assertThat(why(Problem.minimize((x, seed) -> Double.NaN).from(1))).contains("failed");
    assertThat(why(Problem.minimize(bowl).from(Vectors.filled(21, 1)))).contains("at most 20");
    assertThat(SOLVER.evaluate(Problem.minimize(bowl).from(1), 10).whyNoOptimum()).isEmpty();
  }

  @Test
  void aStoredResultGivesBackTheSameOutlook(@TempDir Path folder) {
    Problem problem = KnownOptima.queue().problem();

    Result first = SOLVER.solve(problem, folder);
    Result stored = SOLVER.resume(problem, folder);

    assertThat(stored.optimum()).isPresent();
    assertThat(stored.toJson())
        .isEqualTo(first.toJson())
        .isEqualTo(SOLVER.workers(2).solve(problem).toJson());
  }

  private static String why(Problem problem) {
    return SOLVER.solve(problem).whyNoOptimum().orElseThrow();
  }

  private static Outlook.Profile profile(Result result, String variable) throws IOException {
    return OutlookJson.read(Json.read(result.toJson())).profiles().get(variable);
  }
}
