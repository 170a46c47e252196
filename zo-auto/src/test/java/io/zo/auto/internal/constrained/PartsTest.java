package io.zo.auto.internal.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.numerics.internal.statistics.RunningMean;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;

/** The parts of the constrained search, on cases worked by hand. */
class PartsTest {
  private static final Polytope.Walls NO_WALLS = new Polytope.Walls(List.of(), new double[0]);

  /** Minimizes −2u + (u² + v²) / 2 with one limit, residual + u + v. */
  private static Subproblem.Solution step(double residual, boolean equality, double radius) {
    var planes = new Linearization(new double[] {0, residual}, new double[][] {{-2, 0}, {1, 1}});
    return new Subproblem(planes, new boolean[] {equality}, NO_WALLS, radius)
        .solve(CommonOps_DDRM.identity(2));
  }

  @Test
  void anInequalityBindsOnlyWhereItMust() {
    assertThat(step(-1, false, 10).step()).containsExactly(new double[] {1.5, -0.5}, within(1e-5));
    assertThat(step(-1, false, 10).multipliers()).containsExactly(new double[] {0.5}, within(1e-5));
    assertThat(step(-4, false, 10).step()).containsExactly(new double[] {2, 0}, within(1e-5));
  }

  @Test
  void anEqualityMayHaveANegativeMultiplier() {
    assertThat(step(-4, true, 10).step()).containsExactly(new double[] {3, 1}, within(1e-5));
    assertThat(step(-4, true, 10).multipliers()).containsExactly(new double[] {-1}, within(1e-5));
  }

  @Test
  void aLimitOutOfReachIsApproachedWithinTheRadius() {
    Subproblem.Solution solution = step(100, false, 1);

    assertThat(solution.relaxed()).isTrue();
    assertThat(Vectors.norm(solution.step())).isLessThanOrEqualTo(1);
    assertThat(solution.step()[0] + solution.step()[1])
        .isCloseTo(-0.8 * Math.sqrt(2), within(1e-6));
  }

  @Test
  void dampedBfgsMeetsTheSecantEquationAndStaysConvex() {
    var hessian = new DampedBfgs(2, 1);
    hessian.update(new double[] {1, 2}, new double[] {3, 1});
    assertThat(Matrices.times(hessian.matrix(), new double[] {1, 2}))
        .containsExactly(new double[] {3, 1}, within(1e-12));

    hessian.update(new double[] {1, 0}, new double[] {-5, 0});
    assertThat(MatrixFeatures_DDRM.isPositiveDefinite(hessian.matrix())).isTrue();
  }

  @Test
  void aControlRemovesTheLuckOfTheFirstSeeds() {
    // The samples are the control plus 10, and the control's mean over all its seeds is 5.
    double[] control = {0, 1, 2, 8, 9, 10};

    assertThat(RunningMean.controlled(new double[] {10, 11, 12}, control).value())
        .isCloseTo(15, within(1e-12));
  }

  @Test
  void seedsThatTiltAQuadraticLeaveItsCurvatureExact() {
    var random = new Random(1);
    List<Batch> batches = new ArrayList<>();
    for (int b = 0; b < 6; b++) {
      double[] center = random.doubles(2, -1, 1).toArray();
      List<double[]> points =
          Stream.generate(() -> Vectors.plus(center, 1, random.doubles(2, -1, 1).toArray()))
              .limit(6)
              .toList();
      double[][][] calls = new double[3][][];
      for (int s = 0; s < calls.length; s++) {
        double shift = random.nextGaussian();
        double[] tilt = Matrices.gaussian(2, random);
        calls[s] =
            points.stream()
                .map(
                    x ->
                        new double[] {x[0] * x[0] + 3 * x[0] * x[1] + shift + Vectors.dot(tilt, x)})
                .toArray(double[][]::new);
      }
      batches.add(new Batch(points, calls));
    }

    var surface = new Surface(new Design(batches, new double[2], new double[] {1, 1}, 1), 0, 0);

    assertThat(surface.quadratic().hessian().getData())
        .containsExactly(new double[] {2, 3, 3, 0}, within(1e-3));
  }
}
