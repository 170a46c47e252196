package io.zo.problems.internal;

import static io.zo.numerics.internal.algebra.Matrices.plus;
import static io.zo.numerics.internal.algebra.Matrices.product;
import static io.zo.numerics.internal.algebra.Matrices.quadraticForm;
import static io.zo.numerics.internal.algebra.Matrices.times;
import static io.zo.numerics.internal.algebra.Matrices.transposed;
import static io.zo.problems.internal.SpringChain.FORCES;
import static io.zo.problems.internal.SpringChain.STATES;
import static org.ejml.dense.row.CommonOps_DDRM.identity;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;

/**
 * The gain K, row by row, of the policy u = −K z for a {@link SpringChain} with Gaussian shocks. A
 * replication is the cost per step of 30 steps from a standard normal state. It is a polynomial in
 * K, and enormous where K makes the system unstable.
 *
 * <p>The last state is charged its Riccati cost to go, which makes the stationary gain exactly
 * optimal although the horizon is finite.
 */
public final class LinearQuadraticPolicy extends SimulationModel {
  private static final int STEPS = 30;

  /** The standard deviation of a step's shock to each entry of the state. */
  private static final double SHOCK = 0.2;

  public LinearQuadraticPolicy() {
    super(
        "lq-policy",
        "The feedback gains of a linear-quadratic regulator; paths are smooth",
        List.of("gain11", "gain12", "gain13", "gain14", "gain21", "gain22", "gain23", "gain24"));
  }

  @Override
  Problem pose(Objective objective) {
    int dim = FORCES * STATES;
    return Problem.minimize(objective)
        .from(new double[dim])
        .within(Vectors.filled(dim, -5), Vectors.filled(dim, 5));
  }

  /** Draws the first state, then the shocks of each step. */
  @Override
  double[] draw(UniformRandomProvider random) {
    return Draws.normal(random, (STEPS + 1) * STATES);
  }

  @Override
  double simulate(double[] x, double[] draws) {
    DMatrixRMaj gain = DMatrixRMaj.wrap(FORCES, STATES, x);
    DMatrixRMaj loop = SpringChain.closedLoop(gain);
    DMatrixRMaj stepCost = SpringChain.stepCost(gain);
    double[] state = Arrays.copyOf(draws, STATES);
    double cost = 0;
    for (int step = 1; step <= STEPS; step++) {
      cost += quadraticForm(stepCost, state);
      state = times(loop, state);
      for (int i = 0; i < STATES; i++) {
        state[i] += SHOCK * draws[step * STATES + i];
      }
    }
    return (cost + quadraticForm(SpringChain.COST_TO_GO, state)) / STEPS;
  }

  /** Follows the covariance of the state. */
  @Override
  double expectation(double[] x) {
    DMatrixRMaj gain = DMatrixRMaj.wrap(FORCES, STATES, x);
    DMatrixRMaj loop = SpringChain.closedLoop(gain);
    DMatrixRMaj stepCost = SpringChain.stepCost(gain);
    DMatrixRMaj identity = identity(STATES);
    DMatrixRMaj covariance = identity;
    double cost = 0;
    for (int step = 1; step <= STEPS; step++) {
      cost += meanCost(stepCost, covariance);
      covariance =
          plus(product(product(loop, covariance), transposed(loop)), SHOCK * SHOCK, identity);
    }
    return (cost + meanCost(SpringChain.COST_TO_GO, covariance)) / STEPS;
  }

  @Override
  double[] solution() {
    return SpringChain.bestGain(SpringChain.COST_TO_GO).getData();
  }

  /** Returns tr(M Σ), the mean of zᵀ M z. */
  private static double meanCost(DMatrixRMaj cost, DMatrixRMaj covariance) {
    DMatrixRMaj weighted = product(cost, covariance);
    return IntStream.range(0, STATES).mapToDouble(i -> weighted.get(i, i)).sum();
  }
}
