package io.zo.numerics.internal.programming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.zo.api.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeastDistanceTest {
  @Test
  void projectsOntoACornerWhateverTheRowsScales() {
    LeastDistance.Solution solution =
        LeastDistance.solve(
                2,
                List.of(new double[] {-1e9, 0}, new double[] {0, -1e-9}, new double[] {1, 1}),
                new double[] {-3e9, -4e-9, 100})
            .orElseThrow();
    assertThat(solution.point()).containsExactly(new double[] {3, 4}, within(1e-12));
    assertThat(solution.multipliers()[0]).isCloseTo(3e-9, withinPercentage(1e-9));
  }

  @Test
  void contradictoryRowsHaveNoSolution() {
    assertThat(
            LeastDistance.solve(
                2, List.of(new double[] {1, 1}, new double[] {-2, -2}), new double[] {1, -3}))
        .isEmpty();
    assertThat(LeastDistance.solve(1, List.of(new double[1]), new double[] {-1})).isEmpty();
  }

  @Test
  void randomFeasibleProblemsMeetTheOptimalityConditions() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int dimension = random.nextInt(1, 8);
      double[] inside = random.doubles(dimension, -5, 5).toArray();
      List<double[]> rows =
          Stream.generate(() -> random.ints(dimension, -2, 3).asDoubleStream().toArray())
              .limit(random.nextInt(1, 20))
              .toList();
      double[] limits =
          rows.stream().mapToDouble(row -> Vectors.dot(row, inside) + random.nextInt(2)).toArray();
      LeastDistance.Solution solution = LeastDistance.solve(dimension, rows, limits).orElseThrow();
      double[] residual = solution.point().clone();
      for (int i = 0; i < limits.length; i++) {
        double slack = limits[i] - Vectors.dot(rows.get(i), solution.point());
        assertThat(Math.min(slack, solution.multipliers()[i])).isCloseTo(0, within(1e-9));
        Vectors.addTo(residual, solution.multipliers()[i], rows.get(i));
      }
      assertThat(Vectors.norm(residual)).isLessThan(1e-9);
    }
  }
}
