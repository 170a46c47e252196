package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The points of the grid around a center, as the fitted surfaces judge them. */
final class GridNeighbourhood {
  /** Two variables move together in these ratios, to follow a valley or a limit. */
  private static final int[][] PAIRS = {{1, 1}, {1, -1}, {2, -1}, {1, -2}};

  /** Pairs are formed among so many variables, those whose own moves cost least. */
  private static final int MOST_PAIRED = 16;

  /** Where no real variable can mend a limit, a violation of one slope costs this many. A guess. */
  private static final double DEAR = 10;

  /** A step stays within this many radii, unless rounding alone went further. A guess. */
  private static final double REACH = 2;

  private final SearchContext context;
  private final Surfaces fitted;
  private final double[] center;
  private final double[] radii;
  private final double[] multipliers;
  private final Lattice lattice;

  GridNeighbourhood(
      SearchContext context,
      Surfaces fitted,
      double[] center,
      double[] radii,
      double[] multipliers) {
    this.context = context;
    this.fitted = fitted;
    this.center = center;
    this.radii = radii;
    this.multipliers = multipliers;
    lattice = context.task().lattice();
  }

  /** Returns every allowed move of one whole variable by one, and of two by one or two. */
  static List<double[]> of(
      double[] x, SearchContext context, Polytope region, ToDoubleFunction<double[]> cost) {
    Map<Integer, Double> cheapest = new LinkedHashMap<>();
    List<double[]> moved = new ArrayList<>();
    for (int j : context.task().lattice().coordinates(true)) {
      for (int side : new int[] {1, -1}) {
        double[] single = x.clone();
        single[j] += side;
        moved.add(single);
        cheapest.merge(j, cost.applyAsDouble(single), Math::min);
      }
    }
    List<Integer> paired =
        cheapest.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_PAIRED)
            .map(Map.Entry::getKey)
            .toList();
    for (int[] ratio : PAIRS) {
      for (int a = 0; a < paired.size(); a++) {
        for (int b = 0; b < a; b++) {
          for (int side : new int[] {1, -1}) {
            double[] pair = x.clone();
            pair[paired.get(a)] += side * ratio[0];
            pair[paired.get(b)] += side * ratio[1];
            moved.add(pair);
          }
        }
      }
    }
    Lattice lattice = context.task().lattice();
    double[] scales = Arrays.stream(x).map(value -> value == 0 ? 1 : Math.abs(value)).toArray();
    boolean mixed = lattice.coordinates(false).length > 0;
    return moved.stream()
        .filter(
            point ->
                Arrays.equals(region.box().clamp(point), point)
                    && (mixed || region.contains(point)))
        .flatMap(point -> lattice.through(point, region).nearest(point, scales).stream())
        .toList();
  }

  /** Returns the center's neighbours, the most promising first, with the benefit of the doubt. */
  List<double[]> ranked() {
    ToDoubleFunction<double[]> cost = cost(-1);
    return of(center, context, context.task().region(), cost).stream()
        .map(point -> Map.entry(point, cost.applyAsDouble(point)))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Moves from neighbour to neighbour while the fit gains, and then settles the real variables. */
  double[] improve(double[] from, Polytope region) {
    ToDoubleFunction<double[]> cost = cost(1);
    double reach = Math.max(REACH, distance(from));
    double[] best = cost.applyAsDouble(center) < cost.applyAsDouble(from) ? center : from;
    double least = cost.applyAsDouble(best);
    for (int moves = 0; moves < center.length + MOST_PAIRED; moves++) {
      double before = least;
      for (double[] point : of(best, context, region, cost)) {
        double value = distance(point) <= reach ? cost.applyAsDouble(point) : least;
        best = value < least ? point : best;
        least = Math.min(least, value);
      }
      if (least == before) {
        break;
      }
    }
    return settle(best, region).x();
  }

  /** A point whose real variables suit its whole ones, and the prices of the limits they mend. */
  @SuppressWarnings("ArrayRecordComponent")
  record Settled(double[] x, double[] multipliers) {}

  Settled settle(double[] point, Polytope region) {
    double[] none = new double[context.task().equalities().length];
    if (lattice.coordinates(false).length == 0) {
      return new Settled(point, none);
    }
    Polytope slice = lattice.through(point, region);
    Subproblem.Solution solution =
        fitted.minimumFrom(
            Radii.offset(center, point, radii),
            slice.around(point, radii),
            SampledSearch.LONGEST_STEP,
            multipliers);
    return new Settled(
        slice.nearest(slice.move(point, solution.step(), radii), radii).orElse(point),
        solution.relaxed() ? none : solution.multipliers());
  }

  private double distance(double[] point) {
    return Vectors.norm(Radii.offset(center, point, radii));
  }

  /** Returns the fitted merit, with each limit taken so many standard errors worse. */
  private ToDoubleFunction<double[]> cost(double errors) {
    Linearization here = fitted.at(new double[center.length]);
    double[] priced = settle(center, context.task().region()).multipliers();
    double[] margins =
        IntStream.range(0, fitted.size())
            .mapToDouble(k -> errors * fitted.get(k).error(new double[center.length]))
            .toArray();
    double slope = here.slope(0) > 0 ? here.slope(0) : 1;
    return point -> {
      double[] u = Radii.offset(center, point, radii);
      double cost = fitted.get(0).quadratic().change(u);
      for (int k = 1; k < fitted.size(); k++) {
        boolean equality = context.task().equalities()[k - 1];
        double residual =
            here.values()[k] + fitted.get(k).quadratic().change(u) + (equality ? 0 : margins[k]);
        double weight =
            Math.max(Math.abs(multipliers[k - 1]), here.slope(k) > 0 ? slope / here.slope(k) : 0);
        cost +=
            priced[k - 1] != 0
                ? priced[k - 1] * residual
                : DEAR * weight * Merit.violation(residual, equality);
      }
      return cost;
    };
  }
}
