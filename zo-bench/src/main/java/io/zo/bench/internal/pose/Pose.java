package io.zo.bench.internal.pose;

import io.zo.api.Problem;
import io.zo.core.internal.space.SearchSpace;
import io.zo.text.internal.statement.Kinds;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A problem as one run meets it: first with that run's box and start, and then in a disguise.
 * Answers are scored in the problem's own terms, so that all runs compare.
 *
 * @param placed the problem with the run's box and start
 * @param shown all that the solver sees
 * @param reveal gives the problem's own point for one of the solver's
 */
public record Pose(
    Problem placed, Problem shown, UnaryOperator<double[]> reveal, OutputUnits units) {
  /** A drawn bound is so many times as far from the start as the solution is, or as its size. */
  private static final double LEAST_REACH = 1.1;

  private static final double MOST_REACH = 2;

  /** An uneven start moves each variable by up to this share of its size. */
  private static final double UNEVENNESS = 0.3;

  /** Targets are shares of the start's gap, so a start far up a wall would make them easy. */
  private static final double GAP_FACTOR = 2;

  private static final int TRIES = 50;
  private static final double RETREAT = 0.9;

  /** Returns the problem as it is. */
  public static Pose none(Problem problem, UnaryOperator<double[]> means) {
    return new Pose(problem, problem, x -> x, new OutputUnits(problem, sizes(problem), means));
  }

  /**
   * Draws a pose. The start and the box are the same with a disguise and without.
   *
   * @param solution a point with the optimum; empty if none is known
   * @param means gives the expected outputs at a point
   * @param gap gives a point's distance from the optimum; NaN where that is not known for free
   */
  public static Pose draw(
      Problem problem,
      Posing posing,
      List<Double> solution,
      long seed,
      UnaryOperator<double[]> means,
      ToDoubleFunction<double[]> gap) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] sizes = sizes(problem);
    boolean boxed =
        switch (posing.box()) {
          case OWN -> false;
          case SOMETIMES -> random.nextBoolean();
          case ALWAYS -> true;
        };
    Problem bounded = boxed ? inABox(problem, solution, sizes, random) : problem;
    Problem placed =
        switch (posing.start()) {
          case OWN -> bounded;
          case NEAR -> bounded.from(nearby(bounded, sizes, gap, random));
          case ANYWHERE -> bounded.from(anywhere(bounded, random));
        };
    OutputUnits units = new OutputUnits(placed, sizes, means);
    Disguise disguise =
        posing.disguised()
            ? Disguise.draw(placed, sizes, means.apply(placed.start()), random)
            : Disguise.none(placed);
    double[] deviations =
        posing.noise() == 0
            ? new double[0]
            : IntStream.range(0, disguise.outputs().size())
                .mapToDouble(k -> posing.noise() * units.ofOutput(k))
                .toArray();
    var objective =
        new PosedObjective(
            problem.objective(),
            disguise,
            disguise.placeOf(problem.objectiveOutput()),
            deviations,
            posing.digits());
    return new Pose(placed, disguise.dress(placed, objective), disguise::reveal, units);
  }

  /** Returns the size of each variable: its start's, or 1, or ten steps, as the bounds allow. */
  private static double[] sizes(Problem problem) {
    double[] start = problem.start();
    Kinds kinds = Kinds.of(problem);
    return IntStream.range(0, start.length)
        .mapToDouble(
            j ->
                Math.min(
                    problem.box().width(j),
                    Math.max(start[j] == 0 ? 1 : Math.abs(start[j]), 10 * kinds.step(j))))
        .toArray();
  }

  /** Both sides are drawn alike, or the box's centre would point to the solution. */
  private static Problem inABox(
      Problem problem, List<Double> solution, double[] sizes, SplittableRandom random) {
    double[] lower = problem.start();
    double[] upper = problem.start();
    for (int j = 0; j < lower.length; j++) {
      double way = solution.isEmpty() ? 0 : Math.abs(solution.get(j) - lower[j]);
      lower[j] -= Math.max(way, sizes[j]) * random.nextDouble(LEAST_REACH, MOST_REACH);
      upper[j] += Math.max(way, sizes[j]) * random.nextDouble(LEAST_REACH, MOST_REACH);
      lower[j] = Double.isFinite(problem.box().lower(j)) ? problem.box().lower(j) : lower[j];
      upper[j] = Double.isFinite(problem.box().upper(j)) ? problem.box().upper(j) : upper[j];
    }
    return problem.within(lower, upper);
  }

  private static double[] nearby(
      Problem problem, double[] sizes, ToDoubleFunction<double[]> gap, SplittableRandom random) {
    SearchSpace space = new SearchSpace(problem);
    double[] scales = OutputUnits.inCoordinates(problem, space, sizes);
    double usual = gap.applyAsDouble(space.expand(space.start()));
    for (int tried = 0; ; tried++) {
      double reach = UNEVENNESS * StrictMath.pow(RETREAT, tried);
      double[] moved = space.start();
      for (int j = 0; j < moved.length; j++) {
        moved[j] += reach * scales[j] * random.nextDouble(-1, 1);
      }
      double[] start = space.expand(moved);
      double ratio = gap.applyAsDouble(start) / usual;
      if (!(usual > 0) || tried == TRIES || (ratio <= GAP_FACTOR && ratio >= 1 / GAP_FACTOR)) {
        return start;
      }
    }
  }

  /** A point that breaks a limit on variables gives way to the nearest that does not. */
  private static double[] anywhere(Problem problem, SplittableRandom random) {
    SearchSpace space = new SearchSpace(problem);
    return space.expand(
        IntStream.range(0, space.box().dimension())
            .mapToDouble(j -> space.box().lower(j) + random.nextDouble() * space.box().width(j))
            .toArray());
  }
}
