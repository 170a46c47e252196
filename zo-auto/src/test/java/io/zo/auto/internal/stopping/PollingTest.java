package io.zo.auto.internal.stopping;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Box;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;
import io.zo.testing.internal.FunctionOracle;
import io.zo.testing.internal.Runs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PollingTest {
  private static final Verdict.End PROPOSED = new Verdict.End(Status.STALLED, "Proposed.");

  @Test
  void aMinimumIsClaimed() {
    assertThat(((Verdict.End) review((x, seed) -> Vectors.dot(x, x))).status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void leavesASaddleThatRisesAlongBothAxes() {
    FunctionOracle.Function saddle =
        (x, seed) -> Vectors.dot(x, x) - 3 * x[0] * x[1] + Math.pow(Vectors.dot(x, x), 2);
    // The least value is -1/16, where both variables are the root of 1/8.
    assertThat(((Verdict.GoOn) review(saddle)).value()).isBetween(-1.0 / 16, -0.05);
  }

  @Test
  void crossesAPlateau() {
    Verdict.GoOn lower =
        (Verdict.GoOn) review((x, seed) -> Math.min(4, Math.abs(x[0] - 10)) + x[1] * x[1]);
    assertThat(lower.point()[0]).isBetween(6.0, 14.0);
  }

  private static Verdict review(FunctionOracle.Function function) {
    return started(function)
        .review(new Standstill(new double[2], new double[] {1, 1}, true, false), PROPOSED);
  }

  private static Polling started(FunctionOracle.Function function) {
    FunctionOracle oracle = new FunctionOracle(function, Box.unbounded(2), 10_000);
    double[] unused = oracle.values(new double[] {1, 1}, oracle.freshSeeds(8));
    return Runs.started(new Polling(), oracle, new double[2], Map.of());
  }
}
