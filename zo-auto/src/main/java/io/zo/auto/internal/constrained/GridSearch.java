package io.zo.auto.internal.constrained;

import io.zo.api.Status;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.programming.Polytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search with whole variables. The sampled search finds the place, a comparison with the
 * neighbours settles the whole variables, and any real ones are then searched alone.
 */
final class GridSearch {
  /** Amid noise, finding the place takes at least this share of the budget. Tuned. */
  private static final double LEAST_APPROACH = 0.25;

  /** And this share if the point keeps moving, since a race goes only a step at a time. A guess. */
  private static final double MOST_APPROACH = 0.7;

  /** With real variables, the race ends at this share of the budget. A guess. */
  private static final double MIXED_RACE = 0.8;

  /** The place is found when so many iterations leave it, amid noise to within a step. A guess. */
  private static final int PATIENCE = 3;

  /** And a plateau is given up after so many: the radii have then gone a thousandfold. */
  private static final int PATIENCE_ON_A_PLATEAU = 10;

  /** Or sooner, once a leader with so many seeds has no rival. A guess. */
  private static final int MIXED_SEEDS = 12;

  private final SearchContext context;
  private final double[] sizes;
  private final boolean mixed;
  private final ExactPath path;
  private final SampledSearch sampled;
  private @Nullable Race race;
  private @Nullable Function<Consumer<ConstrainedSolver.Answer>, Verdict.End> polish;
  private List<double[]> equals = List.of();

  GridSearch(SearchContext context, double[] from, double[] sizes) {
    this.context = context;
    this.sizes = sizes;
    mixed = context.task().lattice().coordinates(false).length > 0;
    path = new ExactPath(context, from, sizes);
    path.glance();
    sampled = new SampledSearch(path, sizes);
  }

  List<double[]> ties() {
    return race == null ? equals : race.ties();
  }

  /** Searches until it ends or the oracle ends it. May be called again after either. */
  Verdict.End run(Consumer<ConstrainedSolver.Answer> answers) {
    // A budget that has been raised pays for another approach, and for a wider field.
    if (race != null && context.spentShare() < MOST_APPROACH) {
      race = null;
      polish = null;
    }
    while (polish == null) {
      if (race == null && !approach(answers)) {
        return SampledSearch.unbounded();
      }
      Optional<Verdict.End> end = path.isNoisy() ? race(answers) : compareExactly(answers);
      if (end.isPresent()) {
        return end.get();
      }
    }
    return polish.apply(answers);
  }

  /** Returns false if the point runs away. */
  private boolean approach(Consumer<ConstrainedSolver.Answer> answers) {
    List<double[]> visited = new ArrayList<>();
    while (!hasArrived(visited)) {
      sampled.iterate().ifPresent(answers);
      visited.add(path.isNoisy() ? sampled.x() : path.best().x());
      if (path.hasRunAway(sampled.x())) {
        return false;
      }
    }
    return true;
  }

  private boolean hasArrived(List<double[]> visited) {
    int patience = sampled.isLost() ? PATIENCE_ON_A_PLATEAU : PATIENCE;
    double play = path.isNoisy() ? 1 : 0;
    boolean stays =
        visited.size() > patience
            && Arrays.stream(context.task().lattice().coordinates(true))
                .allMatch(
                    j ->
                        Math.abs(
                                visited.get(visited.size() - 1)[j]
                                    - visited.get(visited.size() - 1 - patience)[j])
                            <= play);
    return path.isNoisy() ? context.spentShare() > (stays ? LEAST_APPROACH : MOST_APPROACH) : stays;
  }

  private Optional<Verdict.End> race(Consumer<ConstrainedSolver.Answer> answers) {
    if (race == null) {
      double[] prices =
          sampled
              .neighbourhood(sampled.x())
              .map(around -> around.settle(sampled.x(), context.task().region()).multipliers())
              .orElse(new double[context.task().equalities().length]);
      race = new Race(context, sampled.x(), prices, this::neighbours);
    }
    while (race.advance()) {
      answers.accept(race.answer());
      if (mixed
          && (context.spentShare() > MIXED_RACE
              || (race.ties().isEmpty() && race.answer().sampleSize() >= MIXED_SEEDS))) {
        break;
      }
    }
    if (mixed) {
      beginPolish(race.answer().x());
      return Optional.empty();
    }
    return Optional.of(
        new Verdict.End(
            Status.STALLED,
            "Every neighbour on the grid is plainly worse on common seeds; points further off were"
                + " not all tried."));
  }

  /** Moves to a better neighbour for as long as there is one. Returns nothing if it meets noise. */
  private Optional<Verdict.End> compareExactly(Consumer<ConstrainedSolver.Answer> answers) {
    if (mixed) {
      descendOnReals(path.best().x());
    }
    for (boolean gained = true; gained && !path.isNoisy(); ) {
      ConstrainedSolver.Answer center = path.best();
      answers.accept(center);
      List<double[]> level = new ArrayList<>();
      gained = false;
      for (Iterator<double[]> each = neighbours(center.x()).iterator();
          each.hasNext() && !gained; ) {
        double[] point = each.next();
        double[] values =
            mixed
                ? descendOnReals(point)
                : context.responses().at(List.of(point), path.seeds(1))[0][0];
        gained = path.isBetter(values, center.responses());
        if (gained && !mixed) {
          path.offer(point, values);
        } else if (!gained && !path.isBetter(center.responses(), values)) {
          level.add(point);
        }
      }
      equals = gained ? List.of() : level;
    }
    if (mixed && !path.isNoisy()) {
      beginPolish(path.best().x());
    }
    if (mixed || path.isNoisy()) {
      return Optional.empty();
    }
    return sampled.isLost() && !equals.isEmpty()
        ? Optional.of(
            new Verdict.End(
                Status.STALLED,
                "No neighbour on the grid is better, but the outputs are flat here."))
        : path.confirm("No move of one or two variables to a neighbour on the grid is better");
  }

  /** Returns the best responses that the real variables reach, and keeps them if they lead. */
  private double[] descendOnReals(double[] point) {
    Slice slice = new Slice(context, point);
    ExactPath own = new ExactPath(slice.context(), slice.reduce(point), slice.reduce(sizes));
    new Descent(own, own.best().x(), slice.reduce(sizes)).run(() -> {});
    ConstrainedSolver.Answer reached = slice.embed(own.best());
    if (path.isBetter(reached.responses(), path.best().responses())) {
      path.offer(reached.x(), reached.responses());
    }
    return reached.responses();
  }

  private void beginPolish(double[] point) {
    Slice slice = new Slice(context, point);
    RealSearch search = new RealSearch(slice.context(), slice.reduce(sizes));
    polish =
        answers -> search.run(slice.reduce(point), answer -> answers.accept(slice.embed(answer)));
  }

  private Stream<double[]> neighbours(double[] x) {
    Polytope region = context.task().region();
    return sampled
        .neighbourhood(x)
        .map(around -> around.ranked().stream().map(point -> around.settle(point, region).x()))
        .orElseGet(() -> GridNeighbourhood.of(x, context, region, point -> 0).stream());
  }
}
