package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.Figures;
import io.zo.api.internal.OutputOracle;
import io.zo.api.internal.Polytope;
import io.zo.api.internal.Rounding;
import io.zo.api.internal.Verdict;
import io.zo.auto.internal.model.Matrices;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code auto} runs on a problem with limits. While the responses look smooth and free of
 * noise it descends on one path; once they do not, it goes on with fitted surfaces.
 */
public final class Sqp implements ConstrainedSolver {
  /** Other seeds to try at the start, which spare a noisy problem the first differences. */
  private static final int FIRST_LOOK = 2;

  /** A second descent begins this share of the sizes away, and so leaves a saddle. A guess. */
  private static final double NUDGE = 0.03;

  /** The most calls for other seeds, so that a budget that stands for "no limit" is not spent. */
  private static final int MOST_SCREENED = 10_000;

  /** An event that n seeds miss has, with 95% confidence, a probability below 3 / n. */
  private static final int RULE_OF_THREE = 3;

  /** Bounds further apart than this stand for none, and say nothing of a size. A guess. */
  private static final double WIDEST_BOX = 1e6;

  private @Nullable RunContext context;
  private @Nullable SampledSearch sampled;

  @Override
  public String name() {
    return "sqp";
  }

  @Override
  public String description() {
    return "Sequential quadratic programming, on differences or on fitted surfaces";
  }

  @Override
  public void start(RunContext run) {
    context = run;
  }

  @Override
  public Verdict.End minimize(Task task, double[] from, Consumer<Answer> answers) {
    RunContext run = Objects.requireNonNull(context);
    if (sampled == null) {
      double[] sizes = sizes(from, run.start(), run.box());
      ExactPath path = new ExactPath((OutputOracle) run.oracle(), task, from, sizes);
      path.screen(from, path.best().responses(), FIRST_LOOK);
      if (!path.isNoisy()) {
        Optional<Verdict.End> end =
            descend(path, sizes, run.random(), () -> answers.accept(path.best()));
        if (end.isPresent()) {
          return end.get();
        }
      }
      sampled = new SampledSearch(path, sizes, run.random());
    }
    return sampled.run(answers);
  }

  /** Descends again from nearby for as long as that gains. Returns nothing if in doubt. */
  private static Optional<Verdict.End> descend(
      ExactPath path, double[] guessed, RandomGenerator random, Runnable announce) {
    double[] sizes =
        new Differences(path).perceptible(path.best().x(), path.best().responses(), guessed);
    Optional<StationaryPoint> reached = new Descent(path, path.best().x(), sizes).run(announce);
    while (!path.isNoisy()) {
      Answer best = path.best();
      if (path.hasRunAway(best.x())) {
        return Optional.of(SampledSearch.unbounded());
      }
      double[] nudge = Vectors.times(NUDGE, Matrices.gaussian(sizes.length, random));
      double[] nearby = Vectors.plus(best.x(), 1, Polytope.scale(nudge, sizes));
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
        return optimum.flatMap(point -> confirm(path, point));
      }
      reached = again;
    }
    return Optional.empty();
  }

  private static Optional<Verdict.End> confirm(ExactPath path, StationaryPoint optimum) {
    Oracle oracle = path.oracle;
    int seeds =
        (int)
            Math.min(
                MOST_SCREENED,
                Math.ceil(path.task.confirmShare() * (oracle.spent() + oracle.remaining())));
    if (seeds > oracle.remaining()) {
      return Optional.of(
          new Verdict.End(
              Status.BUDGET, "The budget is spent: too little is left to confirm an optimum."));
    }
    if (seeds > 0) {
      path.screen(path.best().x(), path.best().responses(), seeds);
    }
    String others =
        seeds < 2 * RULE_OF_THREE
            ? ". Too few other seeds were tried to rule out rare events."
            : ", and "
                + Figures.count(seeds, "other seed")
                + " agree. An event rarer than 1 in "
                + Figures.count(seeds / RULE_OF_THREE)
                + " could have been missed.";
    return path.isNoisy()
        ? Optional.empty()
        : Optional.of(
            new Verdict.End(
                Status.CONVERGED,
                "The conditions for a minimum within the limits hold, a second search from nearby"
                    + " found no better point"
                    + others));
  }

  /** A variable's size is its value, or where that is about zero a share of its range, or 1. */
  private static double[] sizes(double[] x, double[] start, Box box) {
    double[] sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double value = Math.max(Math.abs(x[j]), Math.abs(start[j]));
      double width = box.width(j);
      double usual = width < WIDEST_BOX * Math.max(1, value) ? width / 10 : 1;
      sizes[j] = Math.min(width, value > Rounding.at(usual) * 100 ? value : usual);
    }
    return sizes;
  }
}
