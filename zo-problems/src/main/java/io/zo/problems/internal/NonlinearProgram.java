package io.zo.problems.internal;

import io.zo.api.Box;
import io.zo.api.Model;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A problem without noise, as a book states it. Each nonlinear constraint becomes an output, named
 * c1, c2 and so on after the objective f. Changed only while its table is built.
 */
final class NonlinearProgram {
  /** A function of x[1] to x[d]. Counting from 1 lets it be read against the book. */
  interface Formula extends Serializable {
    double at(double[] x);
  }

  private final int number;
  private final List<Formula> formulas = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();
  private final List<String> limits = new ArrayList<>();
  private double[] start = {};
  private double[] lower = {};
  private double[] upper = {};
  private double[] solution = {};
  private double optimum;

  NonlinearProgram(int number, Formula objective) {
    this.number = number;
    formulas.add(objective);
    outputs.add("f");
  }

  NonlinearProgram zero(Formula formula) {
    return limited(formula, " = 0");
  }

  NonlinearProgram nonnegative(Formula formula) {
    return limited(formula, " >= 0");
  }

  NonlinearProgram linear(String... texts) {
    limits.addAll(List.of(texts));
    return this;
  }

  /** Sets the start, and must come before the bounds. */
  NonlinearProgram from(double... point) {
    start = point;
    return above(Double.NEGATIVE_INFINITY).below(Double.POSITIVE_INFINITY);
  }

  /** Sets a lower bound for each variable, or one for all. */
  NonlinearProgram above(double... bounds) {
    lower = forEachVariable(bounds);
    return this;
  }

  /** Sets an upper bound for each variable, or one for all. */
  NonlinearProgram below(double... bounds) {
    upper = forEachVariable(bounds);
    return this;
  }

  NonlinearProgram least(double value) {
    optimum = value;
    return this;
  }

  NonlinearProgram at(double... point) {
    solution = point;
    return this;
  }

  int number() {
    return number;
  }

  double[] solution() {
    return solution.clone();
  }

  /** Returns a copy in which the linear limits too are outputs. */
  NonlinearProgram opaque() {
    var copy = new NonlinearProgram(number, formulas.get(0));
    int output = 1;
    for (Limit limit : Limits.of(problem())) {
      Formula room = limit.onOutputs() ? formulas.get(output++) : room(limit);
      copy = limit.equality() ? copy.zero(room) : copy.nonnegative(room);
    }
    return copy.from(start).above(lower).below(upper).least(optimum).at(solution);
  }

  /** Builds the problem. A start outside the bounds, as some in the book are, is moved to them. */
  Problem problem() {
    var model = new Formulas(List.copyOf(formulas), start.length);
    Problem problem =
        Problem.minimize("f", model)
            .outputs(outputs.toArray(String[]::new))
            .from(Box.of(lower, upper).clamp(start))
            .within(lower, upper);
    for (String limit : limits) {
      problem = problem.subjectTo(limit);
    }
    return problem.threadSafe().withTrueOutputs(model::values).withOptimum(optimum);
  }

  private NonlinearProgram limited(Formula formula, String relation) {
    String output = "c" + outputs.size();
    formulas.add(formula);
    outputs.add(output);
    limits.add(output + relation);
    return this;
  }

  private static Formula room(Limit limit) {
    double[] coefficients = limit.coefficients();
    double bound = limit.bound();
    return x -> bound - Vectors.dot(coefficients, Arrays.copyOfRange(x, 1, x.length));
  }

  private double[] forEachVariable(double[] bounds) {
    return bounds.length == 1 ? Vectors.filled(start.length, bounds[0]) : bounds;
  }

  private record Formulas(List<Formula> formulas, int dim) implements Model {
    @Override
    public double[] evaluate(double[] x, int seed) {
      return values(x);
    }

    double[] values(double[] x) {
      Points.requireDimension(x, dim);
      double[] fromOne = new double[dim + 1];
      System.arraycopy(x, 0, fromOne, 1, dim);
      return formulas.stream().mapToDouble(formula -> formula.at(fromOne)).toArray();
    }
  }
}
