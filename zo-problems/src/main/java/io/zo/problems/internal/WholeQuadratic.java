package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.api.Settings;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Randomly rotated quadratics in 10 whole variables, with a condition number of 100. The seed
 * shifts the centre by a standard normal vector, so a common seed does not cancel all the noise.
 */
public final class WholeQuadratic implements ProblemFamily {
  private static final int DIMENSION = 10;
  private static final double CONDITION = 100;
  private static final Setting<Integer> INSTANCE =
      Setting.integer("instance", 1, "chooses the rotation and the centre").atLeast(1);

  /** Builds the quadratic that a number chooses. */
  public static Problem create(int instance) {
    // Negated, so that no replication's seed shares this stream.
    UniformRandomProvider random = Generators.seeded(-(long) instance);
    double[][] form = rotatedForm(random);
    double[] centre =
        Arrays.stream(Draws.uniform(random, DIMENSION)).map(u -> 20 * u - 10).toArray();
    double trace = IntStream.range(0, DIMENSION).mapToDouble(i -> form[i][i]).sum();
    String[] names =
        IntStream.rangeClosed(1, DIMENSION).mapToObj(i -> "x" + i).toArray(String[]::new);
    return Problem.minimize(
            (x, seed) -> {
              double[] shift = Draws.normal(Generators.seeded(seed), DIMENSION);
              return value(form, Vectors.plus(centre, 1, shift), x) - trace;
            })
        .from(new double[DIMENSION])
        .named(names)
        .within(Vectors.filled(DIMENSION, -50), Vectors.filled(DIMENSION, 50))
        .integer(names)
        .threadSafe()
        .withTrueValue(x -> value(form, centre, x))
        .withOptimum(value(form, centre, ClosestVector.to(centre, form)));
  }

  @Override
  public String name() {
    return "whole-quadratic";
  }

  @Override
  public String description() {
    return "Rotated quadratics in 10 whole variables, with a condition number of 100";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(INSTANCE);
  }

  @Override
  public Problem create(Settings settings) {
    return create(settings.get(INSTANCE));
  }

  private static double value(double[][] form, double[] centre, double[] x) {
    Points.requireDimension(x, DIMENSION);
    double[] offset = Vectors.plus(x, -1, centre);
    double sum = 0;
    for (int i = 0; i < DIMENSION; i++) {
      sum += offset[i] * Vectors.dot(form[i], offset);
    }
    return sum;
  }

  /** Returns Σ λ q qᵀ, with geometric λ and with q from Gram–Schmidt on normal vectors. */
  private static double[][] rotatedForm(UniformRandomProvider random) {
    double[][] axes = new double[DIMENSION][];
    double[][] form = new double[DIMENSION][DIMENSION];
    for (int k = 0; k < DIMENSION; k++) {
      double[] axis = Draws.normal(random, DIMENSION);
      for (int j = 0; j < k; j++) {
        axis =
            Vectors.plus(
                axis, -Vectors.dot(axis, axes[j]) / Vectors.dot(axes[j], axes[j]), axes[j]);
      }
      axes[k] = axis;
      double weight = Math.pow(CONDITION, k / (DIMENSION - 1.0)) / Vectors.dot(axis, axis);
      for (int i = 0; i < DIMENSION; i++) {
        form[i] = Vectors.plus(form[i], weight * axis[i], axis);
      }
    }
    return form;
  }
}
