package io.zo.auto.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Move;
import io.zo.api.Sampler;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.testing.internal.Runs;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PooledGradientTest {
  private final PooledGradient memory =
      Runs.started(new PooledGradient(), 1, false, Map.of("filter-pairs", "false"));

  @Test
  void seedsAtOnePointGiveTheirMeanAndCount() {
    GradientEstimate first = memory.recall(new Scripted(1, -1, 3));
    GradientEstimate second = memory.enlarge(new Scripted(1, 0, 4, 2), 3);

    assertThat(first.mean()).containsExactly(1);
    assertThat(first.spread().ofCoordinate(0)).isCloseTo(8, within(1e-12));
    assertThat(second.mean()[0]).isCloseTo(8.0 / 5, within(1e-12));
    assertThat(second.sampleSize()).isEqualTo(5);
  }

  @Test
  void aChangeThatAllSeedsShareIsCarriedWithoutLossOrNewSeeds() {
    memory.recall(new Scripted(1, -1, 3));
    GradientSample before = memory.enlarge(new Scripted(1, 0, 4, 2), 3).workingSet();
    GradientSample after =
        GradientSample.of(
            before.seeds(),
            before.values(),
            IntStream.range(0, before.size())
                .mapToObj(i -> new double[] {before.gradient(i)[0] - 1})
                .toList());

    CurvaturePair pair = memory.carry(Move.measured(step(-0.5), before, after)).orElseThrow();
    GradientEstimate carried = memory.recall(new Scripted(1));

    assertThat(pair.gradientChange()).containsExactly(-1);
    assertThat(carried.mean()[0]).isCloseTo(8.0 / 5 - 1, within(1e-12));
    assertThat(carried.sampleSize()).isEqualTo(5);
  }

  @Test
  void anUnmeasuredStepIsCarriedByThePredictionAtAPrice() {
    memory.recall(new Scripted(1, -1, 3));

    assertThat(memory.carry(Move.unmeasured(step(-2)))).isEmpty();
    GradientEstimate carried = memory.recall(new Scripted(1, -2, 2));

    // The mean's variance grows from 8 / 2 by a tenth of 2², and the mean moves to −1.
    double left = 8 / 4.4;
    assertThat(carried.sampleSize()).isCloseTo(left + 2, within(1e-12));
    assertThat(carried.mean()[0]).isCloseTo(-left / (left + 2), within(1e-12));
  }

  @Test
  void anUnrelatedStencilForgetsThePool() {
    memory.recall(new Scripted(1, -1, 3));

    GradientEstimate estimate = memory.recall(new Scripted(0, -6, 2));

    assertThat(estimate.mean()).containsExactly(-2);
    assertThat(estimate.sampleSize()).isEqualTo(2);
  }

  @Test
  void oneSeedLeadsWhileTheGradientDwarfsItsNoise() {
    GradientEstimate estimate = memory.recall(new Scripted(1, 99, 101));

    assertThat(estimate.mean()).containsExactly(99);
    assertThat(estimate.workingSet().size()).isEqualTo(1);
  }

  private static CurvaturePair step(double length) {
    return CurvaturePair.of(new double[] {length}, new double[] {length});
  }

  /** Gives these gradients, and insists that exactly they are drawn. */
  private static final class Scripted implements Sampler {
    private final double continuity;
    private final double[] gradients;

    Scripted(double continuity, double... gradients) {
      this.continuity = continuity;
      this.gradients = gradients;
    }

    @Override
    public int initialSize() {
      return 2;
    }

    @Override
    public GradientSample draw(int seeds) {
      assertThat(seeds).isEqualTo(gradients.length);
      return GradientSample.of(
          IntStream.range(0, seeds).toArray(),
          Vectors.filled(seeds, 1),
          Arrays.stream(gradients).mapToObj(g -> new double[] {g}).toList());
    }

    @Override
    public int affordable() {
      return 1_000;
    }

    @Override
    public double continuity() {
      return continuity;
    }

    @Override
    public double[] inverseHessianTimes(double[] v) {
      return v.clone();
    }

    @Override
    public Terrain terrain() {
      return Terrain.smooth(new double[] {1}, new double[] {1});
    }
  }
}
