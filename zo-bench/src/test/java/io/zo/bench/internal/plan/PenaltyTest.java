package io.zo.bench.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.problems.Constrained;
import org.junit.jupiter.api.Test;

class PenaltyTest {
  /** Problem 22 costs 1 at its start, and needs x1 + x2 ≤ 2 and x2 ≥ x1². */
  @Test
  void chargesTheLargestViolationInPlaceOfTheLimits() throws Exception {
    Problem penalized = new Penalty(3).apply(Constrained.hockSchittkowski(22));

    assertThat(penalized.constraints()).isEmpty();
    assertThat(penalized.objective().evaluate(new double[] {0, 1}, 1)).isEqualTo(4);
    assertThat(penalized.objective().evaluate(new double[] {2, 2}, 1)).isEqualTo(1 + 3 * 2);
    assertThat(penalized.objective().evaluate(new double[] {0, 3}, 1))
        .isCloseTo(8 + 3 * 0.5, within(1e-12));
  }
}
