package io.zo.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Box;
import io.zo.api.PeerSolver;
import io.zo.testing.internal.FunctionOracle;
import io.zo.testing.internal.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeersTest {
  static Stream<PeerSolver> peers() {
    return Stream.of(new Bobyqa(), new NelderMead(), new Cmaes(), new Spsa());
  }

  @ParameterizedTest
  @MethodSource("peers")
  void findsTheMinimumUnderNoiseThatSeedsShare(PeerSolver peer) {
    FunctionOracle oracle =
        new FunctionOracle((x, seed) -> bowl(x) + Math.sin(seed), Box.unbounded(2), 2_000);

    assertThat(answer(peer, oracle)).containsExactly(new double[] {1, 2}, within(0.02));
  }

  @ParameterizedTest
  @MethodSource("peers")
  void stopsAtABound(PeerSolver peer) {
    Box box = Box.of(new double[] {2, -5}, new double[] {5, 5});

    double[] x = answer(peer, new FunctionOracle((at, seed) -> bowl(at), box, 4_000));

    assertThat(x).containsExactly(new double[] {2, 2}, within(0.1));
    assertThat(x[0]).isGreaterThanOrEqualTo(2);
  }

  @Test
  void spsaMovesFirstByItsStepInTypicalSizes() {
    FunctionOracle oracle = new FunctionOracle((x, seed) -> 7 * x[0], Box.unbounded(1), 100);
    double[] start = {50};
    Spsa spsa = Runs.started(new Spsa(), oracle, start, Map.of("step", "0.2"));
    List<Double> path = new ArrayList<>();

    assertThatThrownBy(() -> spsa.minimize(start, (x, value, size) -> path.add(x[0])))
        .isInstanceOf(FunctionOracle.BudgetSpent.class);

    // A is a tenth of the 50 iterations that the budget allows.
    assertThat(path.get(1)).isCloseTo(40, within(1e-9));
    assertThat(path.get(2)).isCloseTo(40 - 10 * Math.pow(6.0 / 7, 0.602), within(1e-9));
  }

  private static double bowl(double[] x) {
    return (x[0] - 1) * (x[0] - 1) + 2 * (x[1] - 2) * (x[1] - 2);
  }

  private static double[] answer(PeerSolver peer, FunctionOracle oracle) {
    double[] start = {4, -3};
    List<double[]> incumbents = new ArrayList<>();
    try {
      Runs.started(peer, oracle, start, Map.of())
          .minimize(start, (x, value, size) -> incumbents.add(x));
    } catch (FunctionOracle.BudgetSpent end) {
      // A peer may search until the oracle stops it.
    }
    return incumbents.get(incumbents.size() - 1);
  }
}
