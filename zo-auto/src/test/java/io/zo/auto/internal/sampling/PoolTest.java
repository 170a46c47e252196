package io.zo.auto.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.GradientSample;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PoolTest {
  private static final Metric PLAIN = new Metric(UnaryOperator.identity());

  private final Pool pool = new Pool(1, new SplittableRandom(1));

  @Test
  void batchesThatAgreeBlendToTheirPlainMean() {
    add(1, 5, 3);
    add(2, 6);
    add(0, 4, 7, 3);

    assertThat(pool.effectiveSize()).isEqualTo(9);
    assertThat(pool.mean()[0]).isCloseTo(31.0 / 9, within(1e-14));
  }

  @Test
  void anUncertainCarryAddsItsVariance() {
    add(1, 5, 3, 3);

    pool.carry(new double[] {2}, 0.5, 2);

    // The variance of the mean goes from 2 / 4 to 1, which is that of 2 seeds.
    assertThat(pool.mean()).containsExactly(5);
    assertThat(pool.effectiveSize()).isEqualTo(2);
  }

  @Test
  void withoutNoiseANewGradientReplacesTheOld() {
    add(1, 1);
    add(4);

    assertThat(pool.mean()).containsExactly(4);
    assertThat(pool.effectiveSize()).isEqualTo(1);
  }

  private void add(double... gradients) {
    GradientSample sample =
        GradientSample.of(
            new int[gradients.length],
            new double[gradients.length],
            Arrays.stream(gradients).mapToObj(g -> new double[] {g}).toList());
    pool.learnCovariance(sample, 0);
    pool.add(sample, PLAIN);
  }
}
