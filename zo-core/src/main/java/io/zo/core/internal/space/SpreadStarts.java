package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.statement.Kinds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Starts that fill the box: the problem's own, and then a maximin Latin hypercube. A point that
 * breaks a limit on variables is moved to the nearest that does not.
 */
public final class SpreadStarts {

  /** The hypercubes to choose from. More hardly widen the least distance. A guess. */
  private static final int MOST_DESIGNS = 50;

  /** Caps the terms of all the distances, so that a large design takes a moment too. */
  private static final double MOST_TERMS = 2e7;

  private final Problem problem;
  private final SearchSpace space;
  private final Kinds kinds;
  private final Box box;

  private SpreadStarts(Problem problem) {
    this.problem = problem;
    space = new SearchSpace(problem);
    kinds = Kinds.of(problem);
    box = space.box();
    for (int j = 0; j < box.dimension(); j++) {
      if (!Double.isFinite(box.upper(j) - box.lower(j))) {
        throw new InvalidInputException(
            "spread-starts needs a box to spread over, but "
                + problem.name(space.variable(j))
                + " has no "
                + (Double.isInfinite(box.lower(j)) ? "lower" : "upper")
                + " bound; give every variable both");
      }
    }
  }

  /**
   * Returns so many starts, in the user's variables.
   *
   * @throws InvalidInputException if a variable that can move lacks a bound
   */
  public static List<double[]> of(Problem problem, int count, long seed) {
    SpreadStarts starts = new SpreadStarts(problem);
    SplittableRandom random = new SplittableRandom(seed).split();
    double terms = (double) count * count * problem.dimension();
    int designs = (int) Math.min(MOST_DESIGNS, MOST_TERMS / terms);
    List<double[]> best = starts.hypercube(count - 1, random);
    double widest = designs > 1 ? starts.leastDistance(best) : 0;
    for (int i = 1; i < designs; i++) {
      List<double[]> design = starts.hypercube(count - 1, random);
      double distance = starts.leastDistance(design);
      if (distance > widest) {
        best = design;
        widest = distance;
      }
    }
    return best;
  }

  /** Returns the start, and points that fall once in each of so many slices of every variable. */
  private List<double[]> hypercube(int slices, SplittableRandom random) {
    double[][] points = new double[slices][box.dimension()];
    for (int j = 0; j < box.dimension(); j++) {
      for (int i = 0; i < slices; i++) {
        // The inside-out shuffle. The middle half of a slice keeps a start off the bounds.
        int other = random.nextInt(i + 1);
        points[i][j] = points[other][j];
        points[other][j] = coordinate(j, (i + random.nextDouble(0.25, 0.75)) / slices);
      }
    }
    List<double[]> design = new ArrayList<>(List.of(problem.start()));
    Arrays.stream(points).map(space::expand).forEach(design::add);
    return design;
  }

  private double leastDistance(List<double[]> design) {
    List<double[]> shares = design.stream().map(space::reduce).map(this::shares).toList();
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < shares.size(); a++) {
      for (int b = 0; b < a; b++) {
        double sum = 0;
        for (int j = 0; j < box.dimension(); j++) {
          double gap = shares.get(a)[j] - shares.get(b)[j];
          sum += gap * gap;
        }
        least = Math.min(least, sum);
      }
    }
    return least;
  }

  private double coordinate(int j, double share) {
    double even = (1 - share) * end(j, -1) + share * end(j, 1);
    return isCountedLogarithm(j) ? StrictMath.exp(even) : even;
  }

  private double[] shares(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> (evenly(j, x[j]) - end(j, -1)) / (end(j, 1) - end(j, -1)))
        .toArray();
  }

  /** Half a step beyond each bound gives a grid's ends their full share. */
  private double end(int j, int side) {
    double margin = kinds.step(space.variable(j)) > 0 ? 0.5 : 0;
    return evenly(j, side < 0 ? box.lower(j) - margin : box.upper(j) + margin);
  }

  private double evenly(int j, double coordinate) {
    return isCountedLogarithm(j) ? StrictMath.log(coordinate) : coordinate;
  }

  /** The solver sees any other logarithmic variable as its logarithm already. */
  private boolean isCountedLogarithm(int j) {
    return kinds.isLogarithmic(space.variable(j)) && kinds.step(space.variable(j)) > 0;
  }
}
