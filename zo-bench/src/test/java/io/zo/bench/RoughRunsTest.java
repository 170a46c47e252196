package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.core.Catalog;
import io.zo.core.Solver;
import io.zo.problems.MoreWild;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small rough problems on which differences along the axes end no better than they began. */
@Tag("slow")
class RoughRunsTest {
  private static final Solver AUTO = Solver.auto().validation(0);

  @ParameterizedTest
  @CsvSource({
    "abs-independent, 0.1, 10, 60, 1.2",
    "ripple, 0.5, 4, 1000, 0.08",
    "lognormal-independent, 1, 6, 700, 0.05"
  })
  void descendsARoughBowl(
      String noise, String sigma, String dimension, long budget, double median) {
    Problem problem =
        Catalog.fromClassPath()
            .problem("bowl", Map.of("noise", noise, "sigma", sigma, "dim", dimension));

    double[] gaps = Gaps.sorted(AUTO.budget(budget), problem, 11);

    assertThat(gaps[5]).isLessThan(median);
    assertThat(gaps[10]).isLessThan(Gaps.at(problem, problem.start()));
  }

  @Test
  void neverEndsAboveItsStartOnChebyquad() {
    Problem problem =
        new MoreWild.Instance("chebyquad", 10, 10, 1).problem("rel-independent", 0.01);

    double[] gaps = Gaps.sorted(AUTO.budget(1_100), problem, 7);

    double start = Gaps.at(problem, problem.start());
    assertThat(gaps[3]).isLessThan(0.1 * start);
    assertThat(gaps[6]).isLessThan(start);
  }

  /**
   * F = (x − 3)² + 4x is least at 1, and the usual value at 3. With other noise beside the rare
   * cost, many runs stay at 3; docs/how-it-works/auto.md states that limit.
   */
  @Test
  void aRareCostCountsInFullWhenTheSeedIsIgnored() {
    for (long run = 1001; run <= 1003; run++) {
      SplittableRandom own = new SplittableRandom(run);
      Problem problem =
          Problem.minimize(
                  (x, seed) -> (x[0] - 3) * (x[0] - 3) + (own.nextDouble() < 0.05 ? 80 * x[0] : 0))
              .from(2)
              .within(new double[] {0}, new double[] {10});

      assertThat(AUTO.budget(20_000).workers(1).seed(run).solve(problem).x()[0])
          .isCloseTo(1, within(0.8));
    }
  }
}
