package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.OutputOracle;
import io.zo.api.internal.Polytope;
import io.zo.api.internal.Verdict;
import io.zo.auto.internal.Horizon;
import io.zo.auto.internal.model.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trust-region search for noisy or rough responses. An iteration probes around the iterate on
 * common seeds, samples the iterate itself on more, fits every response to all nearby calls, and
 * steps toward the fit's constrained minimum.
 */
final class SampledSearch {
  /**
   * An iteration spends this share of what has been spent, so that the last ones are exact. Tuned.
   */
  static double BATCH_GROWTH = 0.08;

  /** And at least this share of the horizon's budget. Tuned. */
  static double LEAST_BATCH = 0.015;

  /**
   * The share of the calls for the level of noisy limits. An error in it costs in proportion, and
   * one in a slope only as its square. Tuned.
   */
  static double LEVEL_SHARE = 0.5;

  /** The longest step, in radii. Tuned. */
  static double LONGEST_STEP = 1.5;

  /** A step is taken back if it loses by this many standard errors. A guess. */
  private static final double PLAIN = 2.5;

  /**
   * The factors on the radii: on a plateau, on the way, amid noise, for misfit, after a loss.
   * Tuned.
   */
  static double SEARCHING = 2, TRAVELLING = 1.4, WIDENING = 1.1, NARROWING = 0.75, RETREAT = 0.5;

  /** A limit may bend by this share of its slope within a radius. Tuned. */
  static double MOST_BENDING = 1;

  private final ExactPath path;
  private final OutputOracle oracle;
  private final ConstrainedSolver.Task task;
  private final RandomGenerator random;
  private final Radii radii;
  private final Merit merit;
  private final List<Batch> batches = new ArrayList<>();
  private double[] x;
  private double[] multipliers;
  private double[] lastStep;
  private @Nullable Surfaces surfaces;

  SampledSearch(ExactPath path, double[] sizes, RandomGenerator random) {
    this.path = path;
    this.random = random;
    oracle = path.oracle;
    task = path.task;
    x = path.best().x();
    radii = new Radii(sizes, task.region().box());
    merit = new Merit(task.equalities());
    multipliers = new double[task.equalities().length];
    lastStep = new double[x.length];
  }

  static Verdict.End unbounded() {
    return new Verdict.End(
        Status.UNBOUNDED,
        "The objective keeps improving within the limits as the point grows without bound.");
  }

  Verdict.End run(Consumer<ConstrainedSolver.Answer> answers) {
    while (!path.hasRunAway(x)) {
      if (radii.haveSettled(x) && !path.isNoisy()) {
        return new Verdict.End(
            Status.STALLED,
            "The search gains no more, but the point is not confirmed as an optimum within the"
                + " limits.");
      }
      iterate(answers);
    }
    return unbounded();
  }

  private void iterate(Consumer<ConstrainedSolver.Answer> answers) {
    double[] scales = radii.values();
    List<double[]> points = probes(scales);
    long calls = calls(points.size() + 1);
    boolean levels = surfaces != null && surfaces.noisyLimitsNearby() > 0;
    int perPoint = (int) (calls * (levels ? 1 - LEVEL_SHARE : 1) / (points.size() + 1));
    int[] seeds = oracle.freshSeeds(path.isNoisy() ? Math.max(2, perPoint) : 1);
    double[][][] probed = evaluate(points, seeds);
    Batch batch = new Batch(points, probed);
    batches.add(batch);
    int place = batches.size() - 1;
    long spare = calls - (points.size() + 1L) * seeds.length;
    if (levels && spare > 1) {
      batches.add(new Batch(List.of(x), evaluate(List.of(x), oracle.freshSeeds((int) spare))));
    }
    if (!path.isNoisy()) {
      IntStream.range(0, batch.size()).forEach(p -> path.offer(batch.point(p), batch.means(p)));
      path.screen(x, probed[0][0], 1);
    }
    if (batch.size() == 0 || (batch.point(0) != x && surfaces == null)) {
      // The iterate itself fails: look further for a point that works.
      x = batch.size() == 0 ? x : batch.point(0);
      radii.scale(surfaces == null ? SEARCHING : RETREAT, x, true);
      return;
    }

    Surfaces fitted =
        new Surfaces(
            new Design(batches, x, scales, probed[0][0].length), task.equalities(), surfaces);
    surfaces = fitted;
    double[] u = new double[x.length];
    if (fitted.areOnAPlateau() && (path.isNoisy() || !radii.areWidest())) {
      if (radii.areWidest()) {
        radii.reset();
      }
      radii.scale(SEARCHING, x, true);
    } else {
      Subproblem.Solution solution =
          fitted.minimum(task.region().around(x, scales), LONGEST_STEP, multipliers);
      multipliers = solution.relaxed() ? multipliers : solution.multipliers();
      merit.prepare(fitted.at(u), solution);
      double[] moved = task.region().move(x, solution.step(), scales);
      double[] trial = task.region().nearest(moved, scales).orElse(x);
      double[][][] tried = evaluate(List.of(trial), seeds);
      points.add(trial);
      for (int s = 0; s < seeds.length; s++) {
        probed[s] = Arrays.copyOf(probed[s], points.size());
        probed[s][points.size() - 1] = tried[s][0];
      }
      batches.set(place, new Batch(points, probed));
      path.offer(trial, tried[0][0]);
      if (isALoss(fitted, probed)) {
        radii.scale(RETREAT, x, false);
      } else {
        u = solution.step();
        x = trial;
        resize(fitted, solution, batch.size() < points.size() - 1);
      }
    }
    if (path.isNoisy()) {
      answers.accept(
          new ConstrainedSolver.Answer(x, fitted.at(u).values(), seeds.length, multipliers));
    } else {
      path.notePrices(multipliers);
      answers.accept(path.best());
    }
  }

  /** Returns the calls of the next iteration. The last takes what a further one could not use. */
  private long calls(int points) {
    long wanted =
        (long)
            Math.max(
                2 * points,
                Math.max(BATCH_GROWTH * oracle.spent(), LEAST_BATCH * Horizon.budget(oracle)));
    wanted = Math.min(wanted, 1000L * points);
    return oracle.remaining() < 2 * wanted ? oracle.remaining() : wanted;
  }

  /** Returns the iterate, and a mirrored pair along each of d orthogonal directions. */
  private List<double[]> probes(double[] scales) {
    List<double[]> points = new ArrayList<>(List.of(x));
    List<double[]> directions = new ArrayList<>();
    boolean lost = surfaces != null && surfaces.areOnAPlateau() && !surfaces.get(0).isFlat();
    for (int j = 0; j < x.length; j++) {
      double[] direction = new double[x.length];
      direction[j] = 1;
      if (lost || Design.hasProducts(x.length, task.equalities().length + 1)) {
        // A limit that binds opposes the objective, so that is where to look for it first.
        direction =
            Matrices.orthonormal(
                lost && j == 0 && surfaces != null
                    ? Arrays.stream(surfaces.get(0).quadratic().gradient())
                        .map(g -> Math.copySign(1, g))
                        .toArray()
                    : Matrices.gaussian(x.length, random),
                directions);
      }
      directions.add(direction);
      // Lengths vary, or a cubic term would pass for a slope.
      double[] offset =
          Polytope.scale(Vectors.times(random.nextDouble(0.6, 1.2), direction), scales);
      double[] ahead = task.region().nearest(Vectors.plus(x, 1, offset), scales).orElse(x);
      double[] behind = task.region().nearest(Vectors.plus(x, -1, offset), scales).orElse(x);
      points.add(Arrays.equals(ahead, x) ? Vectors.between(x, behind, 0.5) : ahead);
      points.add(Arrays.equals(behind, x) ? Vectors.between(x, ahead, 0.5) : behind);
    }
    return points;
  }

  private double[][][] evaluate(List<double[]> points, int[] seeds) {
    return oracle.responses(
        x,
        Offsets.of(points.stream().map(point -> Vectors.minus(point, x)).toArray(double[][]::new)),
        seeds);
  }

  /** Compares the last point with the first, which is the iterate, on their common seeds. */
  private boolean isALoss(Surfaces fitted, double[][][] calls) {
    int last = calls[0].length - 1;
    Batch pair =
        new Batch(
            List.of(x, x),
            Arrays.stream(calls)
                .map(seed -> new double[][] {seed[0], seed[last]})
                .toArray(double[][][]::new));
    if (pair.size() < 2) {
      return Arrays.stream(calls).filter(seed -> !Vectors.isFinite(seed[last])).count()
          > Arrays.stream(calls).filter(seed -> !Vectors.isFinite(seed[0])).count();
    }
    // The fit knows the level better than these seeds do, and they know the change.
    double[] here = fitted.at(new double[x.length]).values();
    double[] there = Vectors.plus(here, 1, Vectors.minus(pair.means(1), pair.means(0)));
    // Toward a broken limit, the objective may do as it must.
    boolean restoring = fitted.plainlyBreakALimit() && there[0] > here[0];
    double[] noise = new double[here.length];
    for (int k = restoring ? 1 : 0; k < noise.length; k++) {
      boolean counts = k == 0 || task.equalities()[k - 1] || Math.max(here[k], there[k]) > 0;
      noise[k] =
          counts
              ? merit.weight(k)
                  * Math.max(fitted.get(k).pairedNoise(), Math.sqrt(2 * pair.ownVariance(1, k)))
              : 0;
    }
    double loss =
        restoring ? merit.penalty(there) - merit.penalty(here) : merit.of(there) - merit.of(here);
    return loss > PLAIN * Vectors.norm(noise) / Math.sqrt(pair.seeds());
  }

  private void resize(Surfaces fitted, Subproblem.Solution solution, boolean someFailed) {
    double[] step = solution.step();
    double length = Vectors.norm(step);
    boolean onward = Vectors.dot(step, lastStep) >= 0.3 * length * Vectors.norm(lastStep);
    lastStep = step;
    radii.reshape(fitted, multipliers, x);
    boolean misfits =
        fitted.weighted(multipliers, Surface::evidentMisfit)
            > fitted.weighted(multipliers, Surface::slopeError);
    boolean bends =
        IntStream.range(1, fitted.size())
            .filter(k -> multipliers[k - 1] != 0)
            .mapToObj(fitted::get)
            .anyMatch(
                limit ->
                    limit.quadratic().typicalCurvature() - 2 * limit.curvatureError()
                        > MOST_BENDING * Vectors.norm(limit.quadratic().gradient()));
    if (length > LONGEST_STEP / 2 && onward && !someFailed) {
      radii.scale(TRAVELLING, x, true);
    } else if (!path.isNoisy()) {
      radii.scale(Math.max(RETREAT, Math.min(NARROWING, length)), x, false);
    } else {
      radii.scale(misfits || bends || someFailed ? NARROWING : WIDENING, x, false);
    }
  }
}
