package io.zo.auto.internal.constrained;

import io.zo.api.Status;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.Polytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trust-region search for noisy or rough responses. An iteration probes around the iterate on
 * common seeds, samples the iterate itself on more, fits every response to all nearby calls, and
 * steps toward the fit's constrained minimum.
 *
 * <p>Constants marked "tuned" in this package were set by the method in
 * docs/how-it-works/constrained.md.
 */
final class SampledSearch {
  /** The longest step, in radii. Tuned. */
  static final double LONGEST_STEP = 1.5;

  /** Without noise, so many iterations that gain nothing end it: radii may have gone 2⁴⁰-fold. */
  private static final int PATIENCE = 40;

  private final ExactPath path;
  private final SearchContext context;
  private final Radii radii;
  private final Merit merit;
  private final List<Batch> batches = new ArrayList<>();
  private double[] x;
  private double[] multipliers;
  private @Nullable Surfaces surfaces;

  SampledSearch(ExactPath path, double[] sizes) {
    this.path = path;
    context = path.context;
    x = path.best().x();
    radii = new Radii(sizes, context.task().region().box(), context.task().lattice());
    merit = new Merit(context.task().equalities());
    multipliers = new double[context.task().equalities().length];
  }

  static Verdict.End unbounded() {
    return new Verdict.End(
        Status.UNBOUNDED,
        "The objective keeps improving within the limits as the point grows without bound.");
  }

  Verdict.End run(Consumer<ConstrainedSolver.Answer> answers) {
    for (int idle = 0; !path.hasRunAway(x); ) {
      if ((radii.haveSettled(x) || idle > PATIENCE) && !path.isNoisy()) {
        return new Verdict.End(
            Status.STALLED,
            "The search gains no more, but the point is not confirmed as an optimum within the"
                + " limits.");
      }
      double[] before = path.best().responses();
      iterate().ifPresent(answers);
      double[] after = path.best().responses();
      idle =
          IntStream.range(0, after.length).anyMatch(k -> Rounding.differ(before[k], after[k]))
              ? 0
              : idle + 1;
    }
    return unbounded();
  }

  double[] x() {
    return x;
  }

  /** Tells whether the search is still looking for a point that works, or for any change. */
  boolean isLost() {
    return surfaces == null ? !batches.isEmpty() : surfaces.areOnAPlateau();
  }

  /** Returns the fit's view of the grid around a point, if there are calls near it. */
  Optional<GridNeighbourhood> neighbourhood(double[] center) {
    return fit(center)
        .map(fitted -> new GridNeighbourhood(context, fitted, center, radii.values(), multipliers));
  }

  /** Returns the answer after one more iteration, unless every call failed. */
  Optional<ConstrainedSolver.Answer> iterate() {
    boolean lost = isLost();
    Polytope region = lost ? context.task().region() : radii.nearby(context.task().region(), x);
    List<double[]> points =
        ProbePlacement.around(
            x, radii.values(), region, lost ? uphill() : Optional.empty(), context);
    Allotment allotment =
        Allotment.of(
            context, points.size() + 1, surfaces != null && surfaces.noisyLimitsNearby() > 0);
    int[] seeds = path.seeds(allotment.commonSeeds());
    if (allotment.levelSeeds() > 1) {
      batches.add(
          new Batch(
              List.of(x), context.responses().at(List.of(x), path.seeds(allotment.levelSeeds()))));
    }
    double[][][] calls = context.responses().at(points, seeds);
    Batch batch = new Batch(points, calls);
    batches.add(batch);
    if (!path.isNoisy()) {
      IntStream.range(0, batch.size()).forEach(p -> path.offer(batch.point(p), batch.means(p)));
      path.screen(x, calls[0][0], 1);
    }
    if (batch.size() == 0) {
      radii.searchOrRetreat(surfaces == null, x);
      return Optional.empty();
    }
    int escape = lost ? wayOut(batch) : -1;
    if (escape >= 0) {
      x = batch.point(escape);
      radii.reset(x);
      batches.clear();
      surfaces = null;
      return Optional.of(answer(batch.means(escape), seeds));
    }
    surfaces = fit(x).orElse(null);
    if (surfaces == null || surfaces.areOnAPlateau()) {
      radii.searchOrRetreat(true, x);
      return Optional.of(answer(batch.means(0), seeds));
    }
    return Optional.of(answer(step(surfaces, region, points, calls, seeds), seeds));
  }

  private Optional<Surfaces> fit(double[] center) {
    Design design =
        new Design(batches, center, radii.values(), context.task().equalities().length + 1);
    return design.groups.isEmpty()
        ? Optional.empty()
        : Optional.of(new Surfaces(design, context.task().equalities(), surfaces));
  }

  /** Tries the fit's step on the probes' seeds, and returns the fitted responses at the iterate. */
  private double[] step(
      Surfaces fitted, Polytope region, List<double[]> probes, double[][][] calls, int[] seeds) {
    double[] scales = radii.values();
    double[] stay = new double[x.length];
    Subproblem.Solution solution =
        fitted.minimum(region.around(x, scales), LONGEST_STEP, multipliers);
    multipliers = solution.relaxed() ? multipliers : solution.multipliers();
    merit.prepare(fitted.at(stay), solution);
    double[] allowed = context.allowed(region, region.move(x, solution.step(), scales), scales, x);
    double[] trial =
        context.task().lattice().isEmpty()
            ? allowed
            : new GridNeighbourhood(context, fitted, x, scales, multipliers)
                .improve(allowed, region);
    double[] u = Radii.offset(x, trial, scales);

    double[][][] tried = context.responses().at(List.of(trial), seeds);
    path.offer(trial, tried[0][0]);
    double[][][] all = new double[seeds.length][][];
    Arrays.setAll(
        all,
        s ->
            Stream.concat(Arrays.stream(calls[s]), Arrays.stream(tried[s]))
                .toArray(double[][]::new));
    boolean someFailed = batches.get(batches.size() - 1).size() < probes.size();
    if (probes.stream().noneMatch(probe -> Arrays.equals(probe, trial))) {
      batches.set(
          batches.size() - 1,
          new Batch(Stream.concat(probes.stream(), Stream.of(trial)).toList(), all));
    }
    if (StepTrial.isALoss(all, u, fitted, merit, path.isNoisy())) {
      radii.searchOrRetreat(false, x);
      return fitted.at(stay).values();
    }
    radii.follow(x, trial);
    x = trial;
    radii.reshape(fitted, multipliers, x);
    radii.resize(u, someFailed || fitted.areTooWide(multipliers), path.isNoisy(), x);
    return fitted.at(u).values();
  }

  private ConstrainedSolver.Answer answer(double[] responses, int[] seeds) {
    path.notePrices(multipliers);
    return path.isNoisy()
        ? new ConstrainedSolver.Answer(x, responses, seeds.length, multipliers)
        : path.best();
  }

  /** A limit that binds opposes the objective, so that is where to look for it first. */
  private Optional<double[]> uphill() {
    return Optional.ofNullable(surfaces)
        .filter(fitted -> !fitted.get(0).isFlat())
        .map(
            fitted ->
                Arrays.stream(fitted.get(0).quadratic().gradient())
                    .map(slope -> Math.copySign(1, slope))
                    .toArray());
  }

  /**
   * Probes that have gone far to find any change fit no quadratic, but one may be a better start.
   * Returns it, or −1.
   */
  private int wayOut(Batch batch) {
    if (surfaces == null) {
      return 0;
    }
    for (int k = 1; k < surfaces.size(); k++) {
      int response = k;
      boolean equality = context.task().equalities()[k - 1];
      int least =
          IntStream.range(0, batch.size())
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      p -> Merit.violation(batch.means(p)[response], equality)))
              .orElse(0);
      if (least > 0 && surfaces.get(k).isFlat()) {
        return least;
      }
    }
    return -1;
  }
}
