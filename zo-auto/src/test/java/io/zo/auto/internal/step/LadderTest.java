package io.zo.auto.internal.step;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Line;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LadderTest {
  @Test
  void bracketsTheGuessByFactorsOfTwoAndTakesTheLowest() {
    Parabola line = new Parabola(0, 5);

    assertThat(Ladder.best(line, 1, 100)).isEqualTo(4);
    assertThat(line.tried).containsExactly(1, 0.5, 2, 0.25, 4);
  }

  @Test
  void fillsTheBatchFromBelowWhereLongerStepsAreBarred() {
    Parabola line = new Parabola(0, 5);

    assertThat(Ladder.best(line, 1, 1)).isEqualTo(1);
    assertThat(line.tried).containsExactly(1, 0.5, 0.25, 0.125, 0.0625);
  }

  @Test
  void skipsStepsTooShortToJudge() {
    Parabola line = new Parabola(0.5, 5);

    assertThat(Ladder.best(line, 1, 2)).isEqualTo(2);
    assertThat(line.tried).containsExactly(1, 0.5, 2);
  }

  @Test
  void choosesAmongTheStepsThatTheBudgetPaidFor() {
    assertThat(Ladder.best(new Parabola(0, 3), 1, 100)).isEqualTo(2);
    assertThat(Ladder.best(new Parabola(0, 0), 1, 100)).isEqualTo(1);
  }

  /** α² − 10α, lowest at 5, in batches of five. */
  private static final class Parabola implements Line {
    private final double resolved;
    private final int affordable;
    private double[] tried = {};

    Parabola(double resolved, int affordable) {
      this.resolved = resolved;
      this.affordable = affordable;
    }

    @Override
    public double change(double step) {
      return step * step + predictedChange(step);
    }

    @Override
    public double predictedChange(double step) {
      return -10 * step;
    }

    @Override
    public int trialsPerBatch() {
      return 5;
    }

    @Override
    public double[] tryTogether(double... steps) {
      tried = Arrays.stream(steps).limit(affordable).toArray();
      return tried;
    }

    @Override
    public boolean moves(double step) {
      return step > 0;
    }

    @Override
    public double relativeGradientError() {
      return 0;
    }

    @Override
    public double shortestResolvedStep() {
      return resolved;
    }
  }
}
