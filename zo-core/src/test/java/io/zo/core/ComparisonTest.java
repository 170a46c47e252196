package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.api.Status;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Points on common seeds. */
class ComparisonTest {
  private static final Solver SOLVER = Solver.auto();

  /** F is x². Most of the noise is shared, and a difference keeps (a − b) standard normals. */
  private static double bowl(double[] x, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return x[0] * x[0] + 100 * random.nextGaussian() + x[0] * random.nextGaussian();
  }

  private static final Problem BOWL = Problem.minimize(ComparisonTest::bowl).from(3);

  /** A shortage, which costs 1,000, is 1% likelier at 1 than at 2, so 2 is truly better by 9. */
  @Test
  void aLeadThatAnUnseenJumpCouldUndoIsNotCalledSure() {
    Problem stock =
        BOWL.withObjective(
            (x, seed) -> {
              double demand = 100 * new SplittableRandom(seed).nextDouble() - 50;
              return x[0] + demand + (demand > x[0] ? 1_000 : 0);
            });
    Comparison few = SOLVER.compare(stock, points(1, 2), 8);
    assertThat(few.best()).contains("1.0");
    assertThat(few.toString()).contains("too rare");
    assertThat(SOLVER.compare(stock, points(1, 2), 5_000).toString())
        .isEqualTo("2.0 is the best, by more than noise explains.");
  }

  @Test
  void sharedNoiseCancelsAndTheIntervalCoversTheTrueDifference() {
    long covered =
        IntStream.range(0, 300)
            .mapToObj(seed -> SOLVER.seed(seed).compare(BOWL, points(1, 2), 10))
            .map(comparison -> comparison.difference("2.0", "1.0").orElseThrow())
            .peek(gap -> assertThat(gap.high() - gap.low()).isLessThan(3))
            .filter(gap -> gap.low() <= 3 && 3 <= gap.high())
            .count();
    assertThat(covered).isBetween(273L, 296L);
  }

  @Test
  void theBestHeedsTheDirectionAndADifferenceKeepsItsSign() {
    Comparison comparison =
        SOLVER.compare(Problem.maximize(ComparisonTest::bowl).from(3), points(1, 2, 0), 100);
    assertThat(comparison.best()).contains("2.0");
    assertThat(comparison.rivals()).isEmpty();
    assertThat(comparison.differences())
        .extracting(
            gap -> gap.point() + "-" + gap.minus() + "=" + Math.round(gap.estimate().mean()))
        .containsExactly("2.0-1.0=3", "0.0-1.0=-1", "0.0-2.0=-4");
  }

  @Test
  void equallyGoodPointsAreRivals() {
    Comparison comparison = SOLVER.compare(BOWL, points(1, -1, 5), 100);
    assertThat(comparison.rivals()).hasSize(1).doesNotContain("5.0");
    assertThat(comparison.toString()).contains("cannot be told from");
  }

  @Test
  void feasiblePointsComeFirstAndThenTheLeastViolation() {
    Problem limited =
        Problem.minimize("cost", (x, seed) -> new double[] {x[0], 1 / x[0]})
            .outputs("cost", "wait")
            .from(1)
            .subjectTo("wait <= 0.3");
    assertThat(SOLVER.compare(limited, points(1, 5, 4, 2), 5).best()).contains("4.0");
    assertThat(SOLVER.compare(limited, points(1, 3, 2), 5).toString())
        .isEqualTo("No point is feasible; 3.0 breaks the limits least.");
  }

  @Test
  void aSeedThatFailsAtOnePointLeavesOnlyItsPairs() {
    Problem fragile =
        BOWL.withObjective(
            (x, seed) -> x[0] == 0 || (x[0] == 2 && seed % 2 == 0) ? Double.NaN : x[0] + seed % 7);
    Comparison comparison = SOLVER.compare(fragile, points(0, 1, 2, 3), 100);
    Estimate gap = comparison.difference("2.0", "1.0").orElseThrow();

    assertThat(gap.mean()).isCloseTo(1, within(1e-12));
    assertThat(gap.samples()).isBetween(30, 70);
    assertThat(comparison.difference("3.0", "1.0").orElseThrow().samples()).isEqualTo(100);
    assertThat(comparison.difference("0.0", "1.0")).isEmpty();
    assertThat(comparison.best()).contains("1.0");
    assertThat(comparison.warnings()).singleElement().asString().contains("failed");
  }

  @Test
  void workersChangeNoBit() {
    assertThat(SOLVER.workers(3).compare(BOWL.threadSafe(), points(1, 2), 50).toJson())
        .isEqualTo(SOLVER.compare(BOWL, points(1, 2), 50).toJson());
  }

  @Test
  void anInterruptLeavesThePairsThatWereMade() {
    AtomicInteger calls = new AtomicInteger();
    Problem counted =
        BOWL.withObjective((x, seed) -> bowl(x, seed) + 0 * (double) calls.incrementAndGet());
    Comparison cut = SOLVER.cancelWhen(() -> calls.get() >= 52).compare(counted, points(1, 2), 999);

    assertThat(cut.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(cut.difference("2.0", "1.0").orElseThrow().mean())
        .isEqualTo(
            SOLVER.compare(BOWL, points(1, 2), 16).difference("2.0", "1.0").orElseThrow().mean());
  }

  @Test
  void theSeedsAreNoneOfARunsAndThePointsKeepEveryBit() {
    Set<Integer> seeds = new HashSet<>();
    Set<Double> seen = new HashSet<>();
    Problem watched =
        BOWL.withObjective(
                (x, seed) -> {
                  seeds.add(seed);
                  seen.add(x[0]);
                  return bowl(x, seed);
                })
            .within(new double[] {1e-3}, new double[] {10})
            .logScale("x1");
    SOLVER.budget(500).solve(watched);
    int ofTheRun = seeds.size();
    seen.clear();
    SOLVER.compare(watched, points(0.1, 0.007, 0.3, 7), 50);

    assertThat(seeds).hasSize(ofTheRun + 50);
    assertThat(seen).containsExactlyInAnyOrder(0.1, 0.007, 0.3, 7.0);
  }

  @Test
  void aRefusalNamesThePointAndDoesNotCallItAStart() {
    assertThatThrownBy(() -> SOLVER.compare(BOWL.integer("x1"), points(1, 2.5), 5))
        .hasMessageStartingWith("2.5: x1 is 2.5, which is not a whole number");
  }

  private static Map<String, double[]> points(double... values) {
    Map<String, double[]> points = new LinkedHashMap<>();
    for (double value : values) {
      points.put(Double.toString(value), new double[] {value});
    }
    return points;
  }
}
