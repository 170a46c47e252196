package io.zo.text.internal.statement;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Suggestions;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Which variables lie on a grid, and which on a logarithmic scale. A grid is the multiples of its
 * step. They are looked up only now, since names may be given after them.
 */
public final class Kinds {
  private static final Kinds NONE = new Kinds(0);

  /** Beyond this count, a double cannot tell one grid point from the next. */
  private static final double LARGEST_COUNT = 0x1p53;

  /** A start that was computed, such as 3 * 0.1, is this near its grid point. */
  private static final int START_ULPS = 4;

  private final double[] steps;
  private final BitSet logarithmic = new BitSet();
  private boolean hasGrid;

  private Kinds(int dimension) {
    steps = new double[dimension];
  }

  /**
   * Returns the kinds of a problem's variables.
   *
   * @throws InvalidInputException if they do not fit its names, start, bounds or constraints
   */
  public static Kinds of(Problem problem) {
    if (problem.integers().isEmpty()
        && problem.steps().isEmpty()
        && problem.logScaled().isEmpty()) {
      return NONE;
    }
    Kinds kinds = new Kinds(problem.dimension());
    kinds.read(problem, indexIn(problem));
    for (int j = 0; j < problem.dimension(); j++) {
      if (kinds.isLogarithmic(j) && !(problem.box().lower(j) > 0)) {
        throw new InvalidInputException(
            problem.name(j)
                + " is on a logarithmic scale, but may be zero or negative; give it a lower bound"
                + " above 0");
      }
    }
    double[] start = problem.start();
    for (int j = 0; j < start.length; j++) {
      if (kinds.step(j) > 0) {
        kinds.checkGrid(problem, j, start[j]);
      }
    }
    if (kinds.hasLogarithms()) {
      Limits.of(problem).stream()
          .filter(Limit::needsLinearScales)
          .forEach(limit -> kinds.checkStaysLinear(problem, limit));
    }
    return kinds;
  }

  /** Returns a variable's step: 0 for a real variable, and 1 for a whole one. */
  public double step(int variable) {
    return hasGrid ? steps[variable] : 0;
  }

  /** Tells whether a variable is searched on a logarithmic scale. */
  public boolean isLogarithmic(int variable) {
    return logarithmic.get(variable);
  }

  /** Tells whether any variable has a step. */
  public boolean hasGrid() {
    return hasGrid;
  }

  /** Tells whether any variable is logarithmic. */
  public boolean hasLogarithms() {
    return !logarithmic.isEmpty();
  }

  /** Returns the double nearest to the decimal count × step, so 3 × 0.1 is 0.3. Never −0. */
  public double gridValue(int variable, double count) {
    double step = step(variable);
    double value =
        step == Math.rint(step) || !Double.isFinite(count)
            ? count * step
            : new BigDecimal(count).multiply(BigDecimal.valueOf(step)).doubleValue();
    return value + 0.0;
  }

  private static ToIntFunction<String> indexIn(Problem problem) {
    Map<String, Integer> indices = new HashMap<>();
    for (int j = 0; j < problem.dimension(); j++) {
      indices.put(problem.name(j), j);
    }
    return name -> {
      Integer index = indices.get(name);
      if (index == null) {
        throw Suggestions.unknown("variable", name, indices.keySet());
      }
      return index;
    };
  }

  private void read(Problem problem, ToIntFunction<String> index) {
    problem
        .steps()
        .forEach(
            (name, step) -> {
              int j = index.applyAsInt(name);
              if (!(step > 0 && Double.isFinite(step))) {
                throw new InvalidInputException(
                    name
                        + " has the step "
                        + Figures.plain(step)
                        + "; a step is finite and above 0");
              }
              steps[j] = step;
            });
    for (String name : problem.integers()) {
      int j = index.applyAsInt(name);
      if (steps[j] != Math.rint(steps[j])) {
        throw new InvalidInputException(
            name + " is an integer, but its step " + Figures.plain(steps[j]) + " is not whole");
      }
      steps[j] = Math.max(1, steps[j]);
    }
    hasGrid = Arrays.stream(steps).anyMatch(step -> step > 0);
    problem.logScaled().stream().mapToInt(index).forEach(logarithmic::set);
  }

  private void checkGrid(Problem problem, int j, double start) {
    String starts = problem.name(j) + " starts at " + Figures.plain(start);
    String point = steps[j] == 1 ? "whole number" : "multiple of " + Figures.plain(steps[j]);
    double count = Math.rint(start / steps[j]);
    if (Math.abs(count) >= LARGEST_COUNT) {
      throw new InvalidInputException(
          starts + ", where one " + point + " cannot be told from the next");
    }
    double lower = problem.box().lower(j);
    double upper = problem.box().upper(j);
    // The start is within the bounds, so if any grid point is, one beside the start is.
    double nearest =
        Arrays.stream(new double[] {count, count - 1, count + 1})
            .map(near -> gridValue(j, near))
            .filter(value -> lower <= value && value <= upper)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        problem.name(j)
                            + " has no "
                            + point
                            + " within its bounds ["
                            + Figures.plain(lower)
                            + ", "
                            + Figures.plain(upper)
                            + "]"));
    if (Math.abs(start - nearest) > Math.min(START_ULPS * Math.ulp(nearest), steps[j] / 1e6)) {
      throw new InvalidInputException(
          starts
              + ", which is not a "
              + point
              + "; the nearest allowed value is "
              + Figures.plain(nearest));
    }
  }

  private void checkStaysLinear(Problem problem, Limit limit) {
    for (int j : logarithmic.stream().toArray()) {
      if (limit.coefficients()[j] != 0) {
        throw new InvalidInputException(
            problem.name(j)
                + " is on a logarithmic scale, so it cannot be in an equality or share a constraint"
                + " with other variables, as in '"
                + limit.text()
                + "'; drop the scale, or limit an output that the simulator computes");
      }
    }
  }
}
