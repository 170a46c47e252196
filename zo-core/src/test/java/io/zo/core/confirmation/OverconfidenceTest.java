package io.zo.core.confirmation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.support.NamedPlugin;
import io.zo.text.internal.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small problems on which a solver is tempted to claim more than it knows. */
@Tag("slow")
class OverconfidenceTest {
  private static final Solver AUTO = Solver.auto();

  /** F = (x − 3)² + 5x, which is least at 0.5; 10,000 seeds place that to about 0.35. */
  private static final Problem RARE_COST =
      Problem.minimize((x, seed) -> square(x[0] - 3) + (uniform(seed) < 0.005 ? 1000 * x[0] : 0))
          .from(1)
          .within(new double[] {0}, new double[] {Double.POSITIVE_INFINITY});

  @Test
  void aRareCostCountsInFull() {
    List<Result> results = runs(AUTO.budget(20_000), RARE_COST, 20);
    assertThat(results).extracting(Result::status).doesNotContain(Status.CONVERGED);
    double[] errors =
        results.stream().mapToDouble(r -> Math.abs(r.x()[0] - 0.5)).sorted().toArray();
    assertThat(errors[10]).isLessThan(0.5);
    assertThat(errors[19]).isLessThan(1.5);
  }

  /** F = (x − 3)² + 4x is least at 1, and the calls without the cost are least at 3. */
  @Test
  void aRareCostCountsInFullAmongNoiseThatIgnoresTheSeed() {
    for (int run = 0; run < 5; run++) {
      SplittableRandom random = new SplittableRandom(run);
      Objective objective =
          (x, seed) ->
              square(x[0] - 3)
                  + (random.nextDouble() < 0.05 ? 80 * x[0] : 0)
                  + 0.1 * random.nextGaussian();
      Result result = AUTO.budget(20_000).seed(run).solve(Problem.minimize(objective).from(0));
      assertThat(result.x()[0]).isCloseTo(1, within(0.8));
    }
  }

  @Test
  void aRareGainThatIsZeroAtTheBoundIsNotMissed() {
    Problem problem =
        Problem.minimize((x, seed) -> x[0] + 100 * x[1] - (uniform(seed) < 0.01 ? 1000 * x[0] : 0))
            .from(0, 0)
            .within(new double[2], new double[] {1, 1});
    assertThat(runs(AUTO.budget(20_000), problem, 5))
        .allMatch(r -> r.x()[0] > 0.5 && r.x()[1] < 0.01);
  }

  @Test
  void saysHowRareAnEventCouldHaveBeenMissed() {
    Result result = AUTO.budget(10_400).solve(Problem.minimize((x, seed) -> bowl(x)).from(3, 3));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.message())
        .containsPattern("70[01] other seeds")
        .contains("rarer than 1 in 233");
  }

  @Test
  void aValidationThatTheUserSetIsHonoured() {
    Result result =
        AUTO.budget(20_000).validation(5_000).solve(Problem.minimize((x, seed) -> bowl(x)).from(3));
    assertThat(result.estimate().orElseThrow().samples()).isEqualTo(5_000);
  }

  @Test
  void anEventThatOnlyValidationMeetsWithdrawsTheClaim() {
    Problem problem =
        Problem.minimize((x, seed) -> bowl(x) + (uniform(seed) < 2e-4 ? 1e4 * x[0] : 0)).from(3);
    assertThat(runs(AUTO.budget(51_000).validation(50_000), problem, 3))
        .extracting(Result::status)
        .doesNotContain(Status.CONVERGED);
  }

  @Test
  void followsAnExactPenaltyToTheOptimum() {
    Problem problem =
        Problem.maximize(
                (x, seed) ->
                    0.05 * Math.pow(x[0], 0.64)
                        + 0.4 * Math.pow(x[1], 0.36)
                        - Math.abs(x[0] + x[1] - 5000))
            .from(2500, 2500)
            .within(new double[2], new double[] {5000, 5000});
    for (Result result : runs(AUTO, problem, 5)) {
      assertThat(result.estimate().orElseThrow().mean()).isCloseTo(14.9138, within(1e-4));
      assertThat(result.x()).containsExactly(new double[] {3901.69, 1098.31}, within(5.0));
    }
  }

  @Test
  void makesNoClaimOnACrescentPrintedToSixDigits() {
    Objective crescent =
        (x, seed) -> {
          double outer = Arrays.stream(x).map(u -> square(u + 1)).sum();
          double value = x[4] + 10 * Math.max(0, bowl(x) - 25) + 10 * Math.max(0, 25 - outer);
          return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
        };
    Problem problem =
        Problem.minimize(crescent)
            .from(new double[5])
            .within(Vectors.filled(5, -6), Vectors.filled(5, Double.POSITIVE_INFINITY));
    assertThat(runs(AUTO, problem, 10))
        .allMatch(
            r -> r.status() != Status.CONVERGED || r.estimate().orElseThrow().mean() < -3.999);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fd-norm"})
  void oneFailedRandomDirectionProvesNothing(String recipe) {
    Solver solver =
        Solver.builder()
            .recipe(recipe)
            .estimator("sphere-smoothing")
            .set("sphere-smoothing.directions", 1)
            .build();
    Problem rosenbrock =
        Problem.minimize((x, seed) -> 100 * square(x[1] - x[0] * x[0]) + square(1 - x[0]))
            .from(-1.2, 1);
    assertThat(runs(solver, rosenbrock, 6))
        .allMatch(r -> r.status() != Status.CONVERGED || r.estimate().orElseThrow().mean() < 1e-6);
  }

  @Test
  void leavesANoisySaddleThatIsLevelAlongBothAxes() {
    Objective votes =
        (x, seed) -> {
          double chance = (1 + Math.sin(4 * x[0]) * Math.sin(x[1])) / 2;
          return new SplittableRandom(seed).doubles(1024).map(u -> u < chance ? 1 : -1).sum()
              / 1024;
        };
    assertThat(runs(AUTO.budget(3_000), Problem.minimize(votes).from(0, 0), 25))
        .allMatch(r -> Math.sin(4 * r.x()[0]) * Math.sin(r.x()[1]) < -0.98);
  }

  @Test
  void aLastBitThatDependsOnTheSeedIsNoNoise() {
    Objective jittery =
        (x, seed) -> {
          double value = 1 + 100 * square(x[1] - x[0] * x[0]) + square(1 - x[0]);
          return uniform(seed + 31L * Arrays.hashCode(x)) < 0.5 ? value : Math.nextUp(value);
        };
    for (Result result : runs(AUTO.budget(4_000), Problem.minimize(jittery).from(-1.2, 1), 5)) {
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.estimate().orElseThrow().mean()).isLessThan(1 + 1e-10);
      assertThat(result.evaluations()).isLessThan(1_000);
    }
  }

  @Test
  void onlyARepeatedCallShowsThatTheSeedIsIgnored() {
    Objective staircase =
        (x, seed) -> Math.floor(1e12 * bowl(x)) / 1e12 + 0.01 * uniform(Arrays.hashCode(x));
    SplittableRandom own = new SplittableRandom(1);
    Objective ignoring = (x, seed) -> bowl(x) + 0.01 * own.nextDouble();
    String claim = "noisy even with its seed fixed";
    assertThat(AUTO.budget(500).solve(Problem.minimize(staircase).from(3, 3)).findings().get(0))
        .doesNotContain(claim);
    assertThat(AUTO.budget(500).solve(Problem.minimize(ignoring).from(3, 3)).findings().get(0))
        .contains(claim);
  }

  @Test
  void aBudgetBelowOneGradientStillGainsOrSaysWhatIsNeeded() {
    Problem wide = Problem.minimize((x, seed) -> bowl(x)).from(Vectors.filled(5_000, 3));
    // 200 directions of 5,000 hold 4% of the gap.
    assertThat(bowl(AUTO.budget(1_000).solve(wide).x())).isLessThan(0.97 * 20_000);
    assertThat(Solver.named("fd-norm").budget(1_000).solve(wide).warnings())
        .anyMatch(warning -> warning.contains("no step") && warning.contains("120,024"));
  }

  @Test
  void aStallBesideFailuresNamesThem() {
    Objective walled =
        (x, seed) ->
            x[0] + x[1] > 5000
                ? Double.NEGATIVE_INFINITY
                : 0.05 * Math.pow(x[0], 0.64) + 0.4 * Math.pow(x[1], 0.36);
    Result result =
        AUTO.solve(
            Problem.maximize(walled)
                .from(2000, 2000)
                .within(new double[2], new double[] {5000, 5000}));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message())
        .contains(Figures.count(result.failedEvaluations(), "call") + " failed")
        .doesNotContain("plugins check");
  }

  @Test
  void theHessianObservesOnceInAnIteration() {
    AtomicLong observed = new AtomicLong();
    class Counting extends NamedPlugin implements HessianApproximation {
      Counting() {
        super("counting");
      }

      @Override
      public double[] multiply(double[] v) {
        return Vectors.times(0.5, v);
      }

      @Override
      public void update(CurvaturePair pair) {}

      @Override
      public void observe(double[] gradient, Terrain terrain) {
        observed.incrementAndGet();
      }
    }
    Result result =
        Solver.builder()
            .recipe("fd-norm")
            .hessian(Counting::new)
            .build()
            .budget(3_000)
            .solve(Problem.minimize((x, seed) -> bowl(x) + x[0] * uniform(seed)).from(3, 3));
    assertThat(observed.get()).isBetween(result.iterations(), result.iterations() + 1);
  }

  private static List<Result> runs(Solver solver, Problem problem, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(seed -> solver.seed(seed).solve(problem))
        .toList();
  }

  private static double bowl(double[] x) {
    return Arrays.stream(x).map(u -> square(u - 1)).sum();
  }

  private static double uniform(long seed) {
    return new SplittableRandom(seed).nextDouble();
  }

  private static double square(double value) {
    return value * value;
  }
}
