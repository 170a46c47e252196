package io.zo.core.auto;

import static io.zo.core.auto.Trials.AUTO;
import static io.zo.core.auto.Trials.at;
import static io.zo.core.auto.Trials.square;
import static io.zo.core.support.Objectives.normal;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.core.IterationEvent;
import io.zo.core.RunListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On smooth paths a run nears the error of a mean over all the seeds that it has paid for. */
class PoolingTest {
  /** The limit's standard error is 0.3 / √250 = 0.019. */
  @Test
  void keepsItsSeedsOnTouchingABound() {
    Problem problem =
        Problem.minimize((x, seed) -> square(x[0] + 0.3 * normal(seed)))
            .from(4)
            .within(at(0), at(4));

    assertThat(IntStream.range(0, 60).mapToObj(seed -> AUTO.budget(500).seed(seed).solve(problem)))
        .allSatisfy(result -> assertThat(result.x()[0]).isLessThan(0.1));
  }

  /** 2,000 calls buy 333 gradients in five variables, which leave 5 × 0.3² / 333 = 0.00135. */
  @Test
  void isGoodLongBeforeTheBudgetThatWasPromised() {
    double[] gaps =
        IntStream.range(0, 11).mapToDouble(PoolingTest::gapAfter2000).sorted().toArray();

    assertThat(gaps[5]).isLessThan(3 * 0.00135);
  }

  private static double gapAfter2000(int seed) {
    List<double[]> iterates = new ArrayList<>();
    boolean[] over = {false};
    RunListener listener =
        new RunListener() {
          @Override
          public void iterated(IterationEvent event) {
            over[0] = event.evaluations() > 2_000;
            if (!over[0]) {
              iterates.add(event.x());
            }
          }
        };
    AUTO.budget(100_000_000)
        .seed(seed)
        .listener(listener)
        .cancelWhen(() -> over[0])
        .solve(Problem.minimize(PoolingTest::shiftedBowl).from(Vectors.filled(5, 3)));
    return Arrays.stream(iterates.get(iterates.size() - 1)).map(x -> square(x - 1)).sum();
  }

  private static double shiftedBowl(double[] x, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Arrays.stream(x).map(xj -> square(xj - 1 + 0.3 * random.nextGaussian())).sum();
  }
}
