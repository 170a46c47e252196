package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.core.Catalog;
import io.zo.core.Solver;
import io.zo.problems.MoreWild;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Single runs of the cases in {@link AutoTargetsTest} that go wrong most easily. */
class AutoHardCasesTest {
  /** At F = 2.7e137 most variables change nothing, as if the simulator rounded them. */
  @Test
  void descendsChebyquadFromThePapersStart() {
    Problem problem = new MoreWild.Instance("chebyquad", 30, 45, 10).problem("rel-normal", 1e-3);

    assertThat(Gaps.median(Solver.auto().budget(20_000), problem, 1)).isLessThan(1);
  }

  /** The gap starts at 193. */
  @Test
  void descendsKinkedPathsInManyVariables() {
    Problem problem = Catalog.fromClassPath().problem("l1-regression", Map.of());

    assertThat(Gaps.median(Solver.auto().budget(100_000), problem, 1)).isLessThan(0.6);
  }
}
