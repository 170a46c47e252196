package io.zo.bench.internal.pose;

import io.zo.api.Box;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.statement.Kinds;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A change of a problem's terms that leaves it the same problem.
 *
 * @param variables in the order in which they are shown, as are the outputs
 * @param box the problem's own, which rounding must not take a point out of
 */
record Disguise(List<Recoding> variables, List<Recoding.Linear> outputs, Box box) {
  /** A variable's unit changes by up to so many powers of ten, and an output's by so many. */
  private static final double VARIABLE_DECADES = 2;

  private static final double OUTPUT_DECADES = 3;

  /** A grid's step becomes a power of two, up to this one, so that its points stay exact. */
  private static final int GRID_OCTAVES = 6;

  /** A variable's zero is up to so many sizes from its start. */
  private static final double SHIFT = 2;

  /** An output is offset by up to so many times its value at the start. */
  private static final double OFFSET = 3;

  /** Returns the disguise that changes nothing but names, and shows a grid as counts of steps. */
  static Disguise none(Problem problem) {
    Kinds kinds = Kinds.of(problem);
    return new Disguise(
        IntStream.range(0, problem.dimension())
            .<Recoding>mapToObj(
                j ->
                    kinds.step(j) > 0
                        ? new Recoding.Stepped(j, kinds, 0, 1)
                        : new Recoding.Linear(j, 0, 1))
            .toList(),
        IntStream.range(0, Math.max(1, problem.outputs().size()))
            .mapToObj(k -> new Recoding.Linear(k, 0, 1))
            .toList(),
        problem.box());
  }

  /** Draws one for variables of these sizes, and outputs with these values at the start. */
  static Disguise draw(Problem problem, double[] sizes, double[] atStart, SplittableRandom random) {
    Kinds kinds = Kinds.of(problem);
    List<Limit> limits = Limits.of(problem).stream().filter(limit -> !limit.onOutputs()).toList();
    double[] start = problem.start();
    IntFunction<Recoding> variable =
        j -> {
          // A logarithmic variable must stay above 0, so it has no other origin or direction.
          boolean positive = kinds.isLogarithmic(j);
          double origin = positive ? 0 : start[j] + sizes[j] * random.nextDouble(-SHIFT, SHIFT);
          double sign = positive ? 1 : sign(random);
          if (kinds.step(j) > 0) {
            double stride = Math.scalb(sign, random.nextInt(-GRID_OCTAVES, GRID_OCTAVES + 1));
            return new Recoding.Stepped(j, kinds, Math.rint(origin / kinds.step(j)), stride);
          }
          double scale = sign * factor(VARIABLE_DECADES, random);
          // Its logarithm can be mirrored and rescaled, unless that would bend a limit.
          return positive
                  && Double.isFinite(problem.box().upper(j))
                  && limits.stream().allMatch(limit -> limit.coefficients()[j] == 0)
              ? new Recoding.Logarithmic(j, sign(random) * random.nextDouble(0.5, 2), scale)
              : new Recoding.Linear(j, origin, scale);
        };
    IntFunction<Recoding.Linear> output =
        k ->
            new Recoding.Linear(
                k,
                (Double.isFinite(atStart[k]) ? atStart[k] : 0) * random.nextDouble(-OFFSET, OFFSET),
                sign(random) * factor(OUTPUT_DECADES, random));
    return new Disguise(
        shuffled(start.length, variable, random),
        shuffled(atStart.length, output, random),
        problem.box());
  }

  /** Returns the problem's own point for a shown one. */
  double[] reveal(double[] shown) {
    double[] x = new double[shown.length];
    for (int j = 0; j < x.length; j++) {
      Recoding coding = variables.get(j);
      x[coding.source()] = box.clamp(coding.source(), coding.reveal(shown[j]));
    }
    return x;
  }

  /** Returns the problem in these terms. It keeps no name, and nothing of the truth. */
  Problem dress(Problem problem, Objective objective) {
    int goal = placeOf(problem.objectiveOutput());
    boolean maximize = problem.isMaximization() != (outputs.get(goal).scale() < 0);
    double[] start = problem.start();
    Problem shown =
        (maximize ? Problem.maximize(objective) : Problem.minimize(objective))
            .from(
                variables.stream()
                    .mapToDouble(coding -> coding.show(start[coding.source()]))
                    .toArray())
            .within(
                variables.stream()
                    .mapToDouble(each -> Math.min(lower(each), upper(each)))
                    .toArray(),
                variables.stream()
                    .mapToDouble(each -> Math.max(lower(each), upper(each)))
                    .toArray());
    if (!problem.outputs().isEmpty()) {
      String[] names =
          IntStream.rangeClosed(1, outputs.size()).mapToObj(k -> "y" + k).toArray(String[]::new);
      shown = shown.outputs(names).optimizing(names[goal]);
    }
    Kinds kinds = Kinds.of(problem);
    for (int j = 0; j < variables.size(); j++) {
      if (variables.get(j) instanceof Recoding.Stepped grid) {
        shown = shown.step(shown.name(j), Math.abs(grid.stride()));
      }
      if (kinds.isLogarithmic(variables.get(j).source())) {
        shown = shown.logScale(shown.name(j));
      }
    }
    for (String limit : Limits.of(problem).stream().map(this::text).sorted().toList()) {
      shown = shown.subjectTo(limit);
    }
    shown = problem.isNonsmooth() ? shown.nonsmooth() : shown;
    return problem.isThreadSafe() ? shown.threadSafe() : shown;
  }

  /** Returns where an output is shown. */
  int placeOf(int output) {
    return outputs.stream().map(Recoding::source).toList().indexOf(output);
  }

  private double lower(Recoding coding) {
    double bound = box.lower(coding.source());
    return coding.show(coding instanceof Recoding.Stepped grid ? grid.inward(bound, 1) : bound);
  }

  private double upper(Recoding coding) {
    double bound = box.upper(coding.source());
    return coding.show(coding instanceof Recoding.Stepped grid ? grid.inward(bound, -1) : bound);
  }

  /**
   * The first coefficient is brought near ±1, or the limit would restore the problem's own scale. A
   * power of two does that, and leaves a limit on grids exact.
   */
  private String text(Limit limit) {
    List<? extends Recoding> codings = limit.onOutputs() ? outputs : variables;
    StringJoiner terms = new StringJoiner(" + ");
    double bound = limit.bound();
    double size = Math.abs(bound);
    double unit = 0;
    for (int i = 0; i < codings.size(); i++) {
      Recoding coding = codings.get(i);
      double coefficient = limit.coefficients()[coding.source()];
      if (coefficient != 0) {
        unit = unit == 0 ? Math.scalb(1.0, Math.getExponent(coefficient * coding.slope())) : unit;
        terms.add(
            coefficient * coding.slope() / unit + (limit.onOutputs() ? "*y" : "*x") + (i + 1));
        bound -= coefficient * coding.reveal(0);
        size += Math.abs(coefficient * coding.reveal(0));
      }
    }
    // In decimals 0.3 − 0.1 − 0.2 is 0, and an equality on grids has to be met.
    bound = Math.abs(bound) <= Rounding.at(size) ? 0 : bound;
    return terms + (limit.equality() ? " = " : " <= ") + bound / unit;
  }

  private static <T> List<T> shuffled(int count, IntFunction<T> draw, SplittableRandom random) {
    List<T> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(draw.apply(i));
      Collections.swap(all, i, random.nextInt(i + 1));
    }
    return all;
  }

  private static double sign(SplittableRandom random) {
    return random.nextBoolean() ? 1 : -1;
  }

  private static double factor(double decades, SplittableRandom random) {
    return StrictMath.pow(10, random.nextDouble(-decades, decades));
  }
}
