package io.zo.numerics.internal.programming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  /** Nocedal and Wright's example 16.4: the point of a pentagon nearest to (1, 2.5). */
  @Test
  void findsATextbooksMinimumAndMultiplier() {
    List<double[]> rows =
        List.of(
            new double[] {-1, 2},
            new double[] {1, 2},
            new double[] {1, -2},
            new double[] {-1, 0},
            new double[] {0, -1});
    for (QuadraticProgram program :
        List.of(
            QuadraticProgram.shifted(CommonOps_DDRM.diag(1.5, 1.5), 0.5),
            QuadraticProgram.ifConvex(CommonOps_DDRM.diag(2, 2)).orElseThrow())) {
      LeastDistance.Solution solution =
          program.solve(new double[] {-2, -5}, rows, new double[] {2, 6, 2, 0, 0}).orElseThrow();

      assertThat(solution.point()).containsExactly(new double[] {1.4, 1.7}, within(1e-14));
      assertThat(solution.multipliers())
          .containsExactly(new double[] {0.8, 0, 0, 0, 0}, within(1e-14));
    }
  }

  @Test
  void meetsTheKarushKuhnTuckerConditions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int d = 1 + trial % 6;
      DMatrixRMaj root = DMatrixRMaj.wrap(d + 2, d, Matrices.gaussian((d + 2) * d, random));
      DMatrixRMaj hessian = Matrices.product(Matrices.transposed(root), root);
      double[] gradient = Vectors.times(10, Matrices.gaussian(d, random));
      List<double[]> rows = Stream.generate(() -> Matrices.gaussian(d, random)).limit(8).toList();
      double[] limits = random.doubles(8).toArray();
      QuadraticProgram program =
          trial % 12 < 6
              ? QuadraticProgram.shifted(hessian, 0)
              : QuadraticProgram.ifConvex(hessian).orElseThrow();

      LeastDistance.Solution solution = program.solve(gradient, rows, limits).orElseThrow();

      double[] slope = Vectors.plus(gradient, 1, Matrices.times(hessian, solution.point()));
      for (int i = 0; i < limits.length; i++) {
        double room = limits[i] - Vectors.dot(rows.get(i), solution.point());
        assertThat(Math.min(room, solution.multipliers()[i])).isCloseTo(0, within(1e-9));
        Vectors.addTo(slope, solution.multipliers()[i], rows.get(i));
      }
      assertThat(Vectors.norm(slope)).isLessThan(1e-9);
    }
  }

  @Test
  void aSaddleIsNoConvexProgram() {
    assertThat(QuadraticProgram.ifConvex(CommonOps_DDRM.diag(1, -1))).isEmpty();
  }
}
