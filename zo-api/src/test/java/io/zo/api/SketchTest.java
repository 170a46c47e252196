package io.zo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The pool keeps its scatter as a sketch, and relies on that being right on average. */
class SketchTest {
  @Test
  void isUnbiasedInEveryDirection() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> vectors = Stream.generate(() -> random.doubles(3).toArray()).limit(20).toList();
    Spread full = Spread.about(new double[3], vectors);

    for (double[] v :
        List.of(new double[] {1, 0, 0}, new double[] {1, -2, 1}, new double[] {1, 1, 1})) {
      double truth = vectors.stream().mapToDouble(u -> Math.pow(Vectors.dot(u, v), 2)).sum() / 19;
      double mean =
          IntStream.range(0, 10_000)
              .mapToDouble(i -> full.sketch(4, random).along(v))
              .average()
              .orElseThrow();

      assertThat(mean).isCloseTo(truth, withinPercentage(3));
    }
  }
}
