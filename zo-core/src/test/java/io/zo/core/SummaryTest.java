package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.comparison.Repeats;
import io.zo.core.internal.run.RepeatPlan;
import io.zo.core.internal.space.SpreadStarts;
import io.zo.core.internal.study.Entries;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Repeats that end in a comparison, and starts that are spread over the box. */
@Tag("slow")
class SummaryTest {
  private static final RepeatPlan SPREAD = new RepeatPlan(4, true);
  private static final RepeatPlan PLAIN = new RepeatPlan(3, false);

  @TempDir Path folder;
  private long calls;

  /** Himmelblau's function has four minima. The tilt makes that near (−3.78, −3.28) the lowest. */
  private final Problem himmelblau =
      Problem.minimize(
              (x, seed) -> {
                calls++;
                SplittableRandom random = new SplittableRandom(seed);
                return Math.pow(x[0] * x[0] + x[1] - 11, 2)
                    + Math.pow(x[0] + x[1] * x[1] - 7, 2)
                    + x[0] * (0.5 + 0.1 * random.nextGaussian())
                    + random.nextGaussian();
              })
          .from(1, 1)
          .within(new double[] {-5, -5}, new double[] {5, 5});

  @Test
  void spreadStartsFindTheFourOptimaAndTheBestWithinTheBudget() {
    Summary summary = Solver.auto().budget(600).multistart(himmelblau, 16);
    Comparison comparison = summary.comparison();

    assertThat(summary.hasDistinctOptima()).isTrue();
    assertThat(summary.groups()).hasSize(4);
    Result best = Objects.requireNonNull(comparison.results().get(comparison.best().orElseThrow()));
    assertThat(best.x()).containsExactly(new double[] {-3.78, -3.28}, within(0.02));
    assertThat(summary.groups().get(0)).containsAll(comparison.rivals());
    assertThat(comparison.commonSeeds()).isGreaterThanOrEqualTo(4);
    assertThat(summary.evaluations()).isEqualTo(calls).isLessThanOrEqualTo(16 * 600);
  }

  @Test
  void aTieGoesToTheMiddleAnswerAndNotToTheLuckiest() {
    Problem bowl =
        Problem.minimize((x, seed) -> Math.pow(x[0] - new SplittableRandom(seed).nextGaussian(), 2))
            .from(5);
    double lossOfBest = 0;
    double lossOfLeader = 0;
    for (int seed = 0; seed < 100; seed += 5) {
      Solver solver = Solver.auto().budget(400).seed(seed);
      Comparison comparison =
          new Summary(runs(solver, bowl, new RepeatPlan(5, false)).solve()).comparison();
      Result best =
          Objects.requireNonNull(comparison.results().get(comparison.best().orElseThrow()));
      Result leader =
          Collections.min(
              comparison.results().values(),
              Comparator.comparingDouble(answer -> answer.estimate().orElseThrow().mean()));
      lossOfBest += Math.pow(best.x()[0], 2);
      lossOfLeader += Math.pow(leader.x()[0], 2);
      assertThat(comparison.toString().contains("may be chance"))
          .isEqualTo(best.x()[0] != leader.x()[0]);
    }
    assertThat(lossOfBest).isLessThan(lossOfLeader / 2);
  }

  @Test
  void oneOptimumIsNotTakenForSeveral() {
    Problem bowl =
        himmelblau.withObjective(
            (x, seed) -> {
              SplittableRandom random = new SplittableRandom(seed);
              return Math.pow(x[0] - random.nextGaussian(), 2)
                  + 0.01 * Math.pow(x[1] - 10 * random.nextGaussian(), 2);
            });
    for (int seed = 0; seed < 50; seed += 5) {
      Summary summary = Solver.auto().budget(400).seed(seed).multistart(bowl, 5);
      assertThat(summary.hasDistinctOptima()).as(summary.toString()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 200, 2",
    "auto, 1000, 10",
    "auto, 1150, 12",
    "fd-norm, 600, 6",
    "spsa, 500, 5"
  })
  void onlyTheImprovementPaysForCommonSeeds(String recipe, int budget, int pairs) {
    Solver solver = Solver.named(recipe).budget(budget);
    Summary summary = new Summary(runs(solver, himmelblau, PLAIN).solve());

    assertThat(summary.evaluations()).isEqualTo(calls).isLessThanOrEqualTo(3L * budget);
    assertThat(summary.comparison().commonSeeds()).isGreaterThanOrEqualTo(2);
    for (int i = 0; i < 3; i++) {
      Result run = summary.results().get(i);
      Result single = solver.seed(1 + i).solve(himmelblau);
      assertThat(run.x()).isEqualTo(single.x());
      assertThat(run.status()).isEqualTo(single.status());
      assertThat(run.iterations()).isEqualTo(single.iterations());
      assertThat(run.estimate()).usingRecursiveComparison().isEqualTo(single.estimate());
      assertThat(run.improvement().orElseThrow().samples()).isEqualTo(pairs);
      assertThat(single.evaluations() - run.evaluations()).isEqualTo(budget / 50 - pairs);
    }
  }

  @Test
  void aRunThatWasCutShortResumesAloneAsItsParentWould() {
    Solver solver = Solver.auto().budget(500);
    Result unbroken = runs(solver, himmelblau, PLAIN).solve().results().get(0);
    calls = 0;
    runs(solver.cancelWhen(() -> calls >= 100), himmelblau, PLAIN).begin(folder);
    Path child = folder.resolve("seed-1");

    assertThat(solver.resume(himmelblau, child).toJson()).isEqualTo(unbroken.toJson());
    Result extended = solver.budget(1_000).resume(himmelblau, child);
    assertThat(extended.improvement().orElseThrow().samples()).isEqualTo(10);
  }

  @Test
  void runsWithoutNoiseAreComparedOnFewSeeds() {
    Problem exact = himmelblau.withObjective((x, seed) -> Math.pow(x[0] - 2, 4) + x[1] * x[1]);
    Solver solver = Solver.named("cmaes").budget(5_000);
    Summary summary = new Summary(runs(solver, exact, PLAIN).solve());

    assertThat(summary.results().get(2).toJson()).isEqualTo(solver.seed(3).solve(exact).toJson());
    assertThat(summary.comparison().commonSeeds()).isEqualTo(16);
    assertThat(summary.agrees()).isTrue();
  }

  @Test
  void ownSeedsNeverRankAPointAboveItself() {
    Problem fixed = himmelblau.within(new double[] {1, 1}, new double[] {1, 1});
    for (int seed = 0; seed < 200; seed += 2) {
      Summary summary = Solver.auto().budget(200).seed(seed).multistart(fixed, 2);
      assertThat(summary.comparison().rivals()).hasSize(1);
    }
  }

  @Test
  void noCallOfTheComparisonIsLostOrRepeated() {
    Solver solver = Solver.auto().budget(400);
    Summary unbroken = new Summary(runs(solver, himmelblau, SPREAD).solve());
    calls = 0;

    Solver impatient = solver.cancelWhen(() -> calls >= unbroken.evaluations() - 5);
    Summary cut = new Summary(runs(impatient, himmelblau, SPREAD).begin(folder));
    assertThat(cut.results()).hasSize(4);
    assertThat(cut.comparison().status()).isEqualTo(Status.INTERRUPTED);

    for (int resume = 0; resume < 2; resume++) {
      runs(solver, himmelblau, SPREAD).resume(folder);
      assertThat(folder.resolve("summary.json")).content().isEqualTo(unbroken.toJson() + "\n");
      assertThat(calls).isEqualTo(unbroken.evaluations());
    }
  }

  @Test
  void anExtensionPaysForTheComparisonBeforeIt() {
    runs(Solver.auto().budget(200), himmelblau, SPREAD).begin(folder);
    for (int budget : new int[] {201, 202, 210, 300, 300, 400}) {
      Summary summary =
          new Summary(runs(Solver.auto().budget(budget), himmelblau, SPREAD).resume(folder));
      assertThat(summary.evaluations()).isEqualTo(calls).isLessThanOrEqualTo(4L * budget);
      assertThat(summary.comparison().commonSeeds()).isPositive();
    }
  }

  @Test
  void finishedRunsThatWereNeverComparedComeBackWithoutACall() {
    Solver solver = Solver.auto().budget(400);
    solver.repeats(Entries.NONE, himmelblau, SPREAD, false, UnaryOperator.identity()).begin(folder);
    calls = 0;
    Summary summary = new Summary(runs(solver, himmelblau, SPREAD).resume(folder));

    assertThat(calls).isZero();
    assertThat(summary.comparison().commonSeeds()).isZero();
    assertThat(summary.comparison().best()).isPresent();
  }

  @Test
  void runsThatBeganUncomparedAreExtendedAsSingleRunsAre(@TempDir Path single) {
    Solver solver = Solver.auto().budget(400);
    solver.repeats(Entries.NONE, himmelblau, PLAIN, false, UnaryOperator.identity()).begin(folder);
    solver.solve(himmelblau, single);
    Solver longer = solver.budget(800);

    assertThat(runs(longer, himmelblau, PLAIN).resume(folder).results().get(0).toJson())
        .isEqualTo(longer.resume(himmelblau, single).toJson());
  }

  @Test
  void startsHeedScalesGridsFixedVariablesAndLimits() {
    Problem problem =
        Problem.minimize((x, seed) -> 0)
            .from(1, 2, 7, 0.5, 0.5, 10)
            .named("rate", "staff", "fixed", "a", "b", "batch")
            .within(new double[] {1e-6, 1, 7, 0, 0, 1}, new double[] {1, 6, 7, 4, 4, 1e6})
            .logScale("rate", "batch")
            .integer("staff", "batch")
            .subjectTo("a + b <= 3");
    for (int seed = 0; seed < 10; seed++) {
      List<double[]> starts = SpreadStarts.of(problem, 7, seed);
      assertThat(starts.get(0)).isEqualTo(problem.start());
      List<double[]> drawn = starts.subList(1, 7);
      assertThat(drawn.stream().map(x -> Math.floor(Math.log10(x[0]))))
          .containsExactlyInAnyOrder(-6.0, -5.0, -4.0, -3.0, -2.0, -1.0);
      assertThat(drawn.stream().map(x -> x[1]))
          .containsExactlyInAnyOrder(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
      assertThat(drawn.stream().filter(x -> x[5] < 1_000)).hasSize(3);
      assertThat(drawn).allMatch(x -> x[2] == 7 && x[3] + x[4] <= 3 && x[5] == Math.rint(x[5]));
    }
  }

  @Test
  void aMissingBoundIsNamed() {
    Problem open =
        himmelblau.within(new double[] {0, 0}, new double[] {9, Double.POSITIVE_INFINITY});
    assertThatThrownBy(() -> Solver.auto().multistart(open, 3))
        .hasMessageContaining("x2 has no upper bound");
  }

  private static Repeats<Result> runs(Solver solver, Problem problem, RepeatPlan plan) {
    return solver.repeats(Entries.NONE, problem, plan, true, UnaryOperator.identity());
  }
}
