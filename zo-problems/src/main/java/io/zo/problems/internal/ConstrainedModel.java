package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A simulation model with limits, whose first output is the cost. One seed is one replication, and
 * each of its random numbers plays the same part at every point.
 */
public abstract class ConstrainedModel implements ProblemFamily, Serializable {
  private final String name;
  private final String description;
  private final List<String> variables;
  private final List<String> outputs;

  ConstrainedModel(String name, String description, List<String> variables, List<String> outputs) {
    this.name = name;
    this.description = description;
    this.variables = variables;
    this.outputs = outputs;
  }

  abstract double[] start();

  /** Adds the bounds and the limits, and says whether paths are nonsmooth. */
  abstract Problem restrict(Problem problem);

  /** Returns the outputs of one replication. */
  abstract double[] simulate(double[] x, UniformRandomProvider random);

  /** Returns the outputs' expectations, for x within the bounds. */
  abstract double[] expectations(double[] x);

  /** Returns the cheapest point that meets the limits. */
  abstract double[] solution();

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Problem create(Settings settings) {
    return create();
  }

  /** Builds the problem, which has no settings. */
  public final Problem create() {
    Problem problem =
        Problem.minimize(outputs.get(0), (x, seed) -> simulate(checked(x), Generators.seeded(seed)))
            .outputs(outputs.toArray(String[]::new))
            .from(start())
            .named(variables.toArray(String[]::new));
    return restrict(problem)
        .threadSafe()
        .withTrueOutputs(x -> expectations(checked(x)))
        .withOptimum(expectations(solution())[0]);
  }

  /** Bisects for the least Lagrange multiplier in [0, 1000] that is large enough. */
  static double leastMultiplier(DoublePredicate largeEnough) {
    double low = 0;
    double high = 1000;
    while (Math.nextUp(low) < high) {
      double middle = (low + high) / 2;
      if (largeEnough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private double[] checked(double[] x) {
    Points.requireDimension(x, variables.size());
    return x;
  }
}
