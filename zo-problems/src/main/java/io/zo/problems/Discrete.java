package io.zo.problems;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.problems.internal.Buffers;
import io.zo.problems.internal.ConstrainedModel;
import io.zo.problems.internal.Decades;
import io.zo.problems.internal.Reorder;
import io.zo.problems.internal.Servers;
import io.zo.problems.internal.WholeQuadratic;
import io.zo.text.internal.Suggestions;
import java.util.List;

/** The built-in problems with whole or logarithmic variables. Each knows its optimum. */
public final class Discrete {
  private static final List<ConstrainedModel> MODELS =
      List.of(new Reorder(), new Servers(), new Buffers());

  private Discrete() {}

  /** Returns the names of the simulation models, always in the same order. */
  public static List<String> names() {
    return MODELS.stream().map(ConstrainedModel::name).toList();
  }

  /**
   * Builds a simulation model's problem.
   *
   * @throws InvalidInputException if there is no such model
   */
  public static Problem problem(String name) {
    if (!names().contains(name)) {
      throw Suggestions.unknown("discrete model", name, names());
    }
    return MODELS.get(names().indexOf(name)).create();
  }

  /** Builds a rotated quadratic in 10 whole variables. The number chooses rotation and centre. */
  public static Problem quadratic(int instance) {
    return WholeQuadratic.create(instance);
  }

  /** Builds a bowl in two logarithmic variables, whose noise a common seed does not cancel. */
  public static Problem decades() {
    return Decades.create();
  }
}
