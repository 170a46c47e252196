package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search of real variables. While the responses look smooth and free of noise it descends on one
 * path; once they do not, it goes on with fitted surfaces.
 */
final class RealSearch {
  /** A second descent begins this share of the sizes away, and so leaves a saddle. A guess. */
  private static final double NUDGE = 0.03;

  private final SearchContext context;
  private final double[] sizes;
  private @Nullable SampledSearch sampled;

  RealSearch(SearchContext context, double[] sizes) {
    this.context = context;
    this.sizes = sizes;
  }

  /** Searches until it ends or the oracle ends it. May be called again after either. */
  Verdict.End run(double[] from, Consumer<ConstrainedSolver.Answer> answers) {
    if (sampled == null) {
      ExactPath path = new ExactPath(context, from, sizes);
      path.glance();
      Optional<Verdict.End> end =
          path.isNoisy()
              ? Optional.empty()
              : descend(path, sizes, () -> answers.accept(path.best()));
      if (end.isPresent()) {
        return end.get();
      }
      sampled = new SampledSearch(path, sizes);
    }
    return sampled.run(answers);
  }

  /** Descends again from nearby for as long as that gains. Returns nothing if in doubt. */
  private static Optional<Verdict.End> descend(
      ExactPath path, double[] guessed, Runnable announce) {
    double[] sizes =
        new Differences(path).perceptible(path.best().x(), path.best().responses(), guessed);
    Optional<StationaryPoint> reached = new Descent(path, path.best().x(), sizes).run(announce);
    while (!path.isNoisy()) {
      ConstrainedSolver.Answer best = path.best();
      if (path.hasRunAway(best.x())) {
        return Optional.of(SampledSearch.unbounded());
      }
      double[] nudge = Vectors.times(NUDGE, Matrices.gaussian(sizes.length, path.context.random()));
      double[] nearby = Vectors.plus(best.x(), 1, Matrices.entrywise(nudge, sizes));
      // Reflected, so that a point in a corner is left too.
      nearby =
          Vectors.between(nearby, path.task.region().nearest(nearby, sizes).orElse(best.x()), 2);
      Optional<StationaryPoint> again =
          new Descent(path, path.task.region().nearest(nearby, sizes).orElse(best.x()), sizes)
              .run(announce);
      boolean gained =
          again.isPresent()
              && (reached.isEmpty()
                  || again.get().values()[0] < reached.get().values()[0] - again.get().tolerance());
      if (!gained) {
        Optional<StationaryPoint> optimum =
            Stream.of(reached, again)
                .flatMap(Optional::stream)
                .filter(
                    point -> point.values()[0] <= path.best().responses()[0] + point.tolerance())
                .filter(point -> point.isOptimalOn(path))
                .findFirst();
        optimum.ifPresent(point -> path.notePrices(point.multipliers()));
        announce.run();
        return optimum.flatMap(
            point ->
                path.confirm(
                    "The conditions for a minimum within the limits hold, a second search from"
                        + " nearby found no better point"));
      }
      reached = again;
    }
    return Optional.empty();
  }
}
