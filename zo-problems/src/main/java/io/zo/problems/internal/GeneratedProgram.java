package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.api.Settings;
import io.zo.api.Vectors;
import io.zo.problems.internal.NonlinearProgram.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Smooth problems with limits in [−1, 1]ᵈ, each built around its solution.
 *
 * <p>The objective is f = φ + Σ λᵢ cᵢ, over the limits and bounds cᵢ ≥ 0 or = 0 that bind. φ is a
 * bowl with its least value, 0, at the solution, and λᵢ > 0. So f ≥ φ at every allowed point, and
 * the solution is the global one, though neither f nor the allowed set need be convex.
 */
public final class GeneratedProgram implements ProblemFamily {
  private static final int FEWEST_VARIABLES = 2;
  private static final int MOST_VARIABLES = 15;
  private static final int MOST_BINDING = 5;
  private static final int MOST_SLACK = 2;
  private static final double CHANCE_OF_A_BOUND = 0.15;
  private static final double CHANCE_OF_AN_EQUALITY = 0.25;

  /** Below the seeds of replications, and those of the whole quadratics. */
  private static final long FIRST_STREAM = -(1L << 32);

  private static final Setting<Integer> INSTANCE =
      Setting.integer("instance", 1, "chooses the size, the functions and the limits").atLeast(1);

  /** Builds the problem that a number chooses. Successive numbers go through the sizes in turn. */
  static NonlinearProgram program(int instance) {
    int dim = FEWEST_VARIABLES + (instance - 1) % (MOST_VARIABLES - FEWEST_VARIABLES + 1);
    UniformRandomProvider random = Generators.seeded(FIRST_STREAM - instance);
    double[] solution = Arrays.stream(Draws.uniform(random, dim)).map(u -> 1.4 * u - 0.7).toArray();
    int binding = 1 + random.nextInt(Math.min(dim, MOST_BINDING));

    List<Formula> terms = new ArrayList<>();
    for (int j = 0; j < dim - binding; j++) {
      if (random.nextDouble() < CHANCE_OF_A_BOUND) {
        int variable = j + 1;
        double side = Math.copySign(1, solution[j]);
        solution[j] = side;
        terms.add(times(multiplier(random), x -> 1 - side * x[variable]));
      }
    }
    List<Formula> limits = new ArrayList<>();
    for (int i = 0; i < binding; i++) {
      limits.add(limit(solution, random));
      terms.add(times(multiplier(random), limits.get(i)));
    }
    // With twice as many directions as variables, none is nearly flat.
    for (int k = 0; k < 2 * dim; k++) {
      terms.add(times(StrictMath.pow(10, 2 * random.nextDouble() - 1), trough(solution, random)));
    }

    var program = new NonlinearProgram(instance, sum(terms));
    for (int i = 0; i < binding; i++) {
      // Equalities alone never fix the point.
      if (i < dim - 1 && random.nextDouble() < CHANCE_OF_AN_EQUALITY) {
        program.zero(limits.get(i));
      } else {
        program.nonnegative(limits.get(i));
      }
    }
    for (int i = random.nextInt(MOST_SLACK + 1); i > 0; i--) {
      double slack = 0.1 + 0.4 * random.nextDouble();
      program.nonnegative(sum(List.of(limit(solution, random), x -> slack)));
    }
    return program.from(new double[dim]).above(-1).below(1).least(0).at(solution);
  }

  @Override
  public String name() {
    return "generated-program";
  }

  @Override
  public String description() {
    return "Smooth problems with limits in 2 to 15 variables, each built around its optimum";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(INSTANCE);
  }

  @Override
  public Problem create(Settings settings) {
    return program(settings.get(INSTANCE)).problem();
  }

  private static double multiplier(UniformRandomProvider random) {
    return StrictMath.pow(10, random.nextDouble() - 0.5);
  }

  /** Returns a curved function that is 0 at the solution, with a slope of 1. Most are concave. */
  private static Formula limit(double[] solution, UniformRandomProvider random) {
    List<Formula> terms = new ArrayList<>(List.of(ramp(solution, random)));
    for (int k = 0; k < solution.length; k++) {
      terms.add(times(0.1 - 0.6 * random.nextDouble(), trough(solution, random)));
    }
    return sum(terms);
  }

  /** Returns a function that rises to both sides of a bent surface through the solution. */
  private static Formula trough(double[] solution, UniformRandomProvider random) {
    Formula across = ramp(solution, random);
    Formula along = ramp(solution, random);
    Formula t = x -> across.at(x) + StrictMath.sin(2 * along.at(x)) / 2;
    return switch (random.nextInt(4)) {
      case 0 -> x -> square(t.at(x));
      case 1 -> x -> StrictMath.hypot(t.at(x), 0.1) - 0.1;
      case 2 -> x -> StrictMath.expm1(t.at(x)) - t.at(x);
      default -> x -> StrictMath.log1p(square(4 * t.at(x))) / 4;
    };
  }

  /** Returns the signed distance from a random plane through the solution. */
  private static Formula ramp(double[] solution, UniformRandomProvider random) {
    double[] normal = Draws.normal(random, solution.length);
    double[] direction = Vectors.times(1 / Vectors.norm(normal), normal);
    return x -> {
      double distance = 0;
      for (int j = 0; j < solution.length; j++) {
        distance += direction[j] * (x[j + 1] - solution[j]);
      }
      return distance;
    };
  }

  private static Formula times(double factor, Formula formula) {
    return x -> factor * formula.at(x);
  }

  private static Formula sum(List<Formula> terms) {
    return x -> terms.stream().mapToDouble(term -> term.at(x)).sum();
  }

  private static double square(double value) {
    return value * value;
  }
}
