package io.zo.problems.internal;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A policy that swings a pendulum up and balances it. With θ measured from upright, θ″ = sin θ + u
 * / 4 and |u| &lt; 1, so it takes several swings. A replication is the cost per step from one
 * start. Paths are smooth, but steep wherever a swing only just clears the top.
 *
 * <p>No quadrature is accurate on such paths. So the start is drawn from a finite lattice, and F is
 * exactly the mean over it.
 */
public final class Pendulum extends SimulationModel {
  private static final int DIM = 6;
  private static final int STEPS = 100;
  private static final double TIME_STEP = 0.2;

  /** As a share of gravity's greatest torque. */
  private static final double MAX_TORQUE = 0.25;

  /** Without a charge on the gains, the best policy has infinite ones. */
  private static final double GAIN_COST = 1e-4;

  /** Neighbouring Fibonacci numbers spread the starts evenly over angle and speed. */
  private static final int STARTS = 610;

  private static final int STRIDE = 377;

  public Pendulum() {
    super(
        "pendulum",
        "A policy that swings a pendulum up with a weak motor; paths are smooth but sensitive",
        List.of("sin", "sin_cos", "sin_speed2", "speed", "speed_cos", "speed3"));
  }

  @Override
  Problem pose(Objective objective) {
    return Problem.minimize(objective)
        .from(new double[DIM])
        .within(Vectors.filled(DIM, -20), Vectors.filled(DIM, 20));
  }

  @Override
  double[] draw(UniformRandomProvider random) {
    return startingState(random.nextInt(STARTS));
  }

  @Override
  double simulate(double[] x, double[] state) {
    double cos = state[0];
    double sin = state[1];
    double speed = state[2];
    double cost = 0;
    for (int step = 0; step < STEPS; step++) {
      double torque = policy(x, cos, sin, speed);
      speed += TIME_STEP * (sin + MAX_TORQUE * torque);
      // Cayley's rotation, by 2 atan(half), needs no trigonometry and keeps the length.
      double half = TIME_STEP * speed / 2;
      double scale = 2 / (1 + half * half);
      double turnedCos = cos * (scale - 1) - sin * (scale * half);
      sin = sin * (scale - 1) + cos * (scale * half);
      cos = turnedCos;
      cost += 1 - cos + 0.1 * (speed * speed + torque * torque);
    }
    return cost / STEPS + GAIN_COST * Vectors.dot(x, x);
  }

  @Override
  double expectation(double[] x) {
    double sum = 0;
    for (int i = 0; i < STARTS; i++) {
      sum += simulate(x, startingState(i));
    }
    return sum / STARTS;
  }

  /** The best known: seven of eight runs of differential evolution ended here. Then polished. */
  @Override
  double[] solution() {
    return new double[] {0.45141, -7.24559, -2.02818, 6.21567, -11.96794, -3.75578};
  }

  /** The terms are odd in the state, and can both pump energy and balance. */
  private static double policy(double[] x, double cos, double sin, double speed) {
    double square = speed * speed;
    double demand =
        sin * (x[0] + x[1] * cos + x[2] * square) + speed * (x[3] + x[4] * cos + x[5] * square);
    return demand / (1 + Math.abs(demand));
  }

  /** Returns cos θ, sin θ and a speed between −1 and 1. */
  private static double[] startingState(int index) {
    double angle = 2 * Math.PI * (index + 0.5) / STARTS;
    double speed = 2 * (index * STRIDE % STARTS + 0.5) / STARTS - 1;
    return new double[] {StrictMath.cos(angle), StrictMath.sin(angle), speed};
  }
}
