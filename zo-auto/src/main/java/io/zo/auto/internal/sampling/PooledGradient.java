package io.zo.auto.internal.sampling;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientMemory;
import io.zo.api.GradientSample;
import io.zo.api.Move;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Sampler;
import io.zo.api.Setting;
import io.zo.api.Spread;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every sample's worth across iterations. The pooled gradient is carried along each step by
 * the change in a small working set's gradient, or by the Hessian's prediction where the step is
 * too short to measure. Each carry adds error, which lowers the pool's worth; fresh seeds raise it.
 */
public final class PooledGradient implements GradientMemory {
  private static final Setting<Boolean> FILTER =
      Setting.flag(
          "filter-pairs", true, "shrink noisy curvature pairs toward the Hessian's prediction");
  private static final Setting<Boolean> LONG_PAIRS =
      Setting.flag(
          "long-pairs",
          true,
          "learn curvature across steps that are too short to measure one by one");

  /** The relative variance of the Hessian's prediction over a step that was not measured. */
  private static final double PREDICTION_ERROR = 0.1;

  /** A lost working set is replaced by this share of the pool's worth. */
  private static final double REFILL = 0.2;

  /** Rough paths tell little one or two at a time. */
  private static final int LEAST_ON_ROUGH_GROUND = 4;

  /**
   * The working set is sized to add this share to the pool's error, but is at most {@link
   * #LARGEST_SET} of it.
   */
  private static final double CARRY_ERROR = 0.2;

  private static final double LARGEST_SET = 0.25;

  /**
   * While the squared gradient is this many times one seed's variance, a single seed leads as well
   * as two.
   */
  private static final double ONE_SEED_SUFFICES = 20;

  /** The share of its first value to which the objective may fall before the pool is begun anew. */
  private static final double FALLEN = 1e-2;

  private static final int MOST_WHILE_IDLE = 16;

  private Oracle oracle;
  private RandomGenerator random;
  private boolean filters;
  private boolean usesLongPairs;
  private Pool pool;
  private Metric metric = new Metric(UnaryOperator.identity());
  private Terrain terrain;
  private @Nullable GradientSample workingSet;
  private @Nullable GradientSample drawnHere;
  private @Nullable Baseline baseline;
  private int lastDrawn;
  private double carryNoise;
  private double valueAtFirst;
  private boolean moved;
  private int idle;

  @Override
  public String name() {
    return "pooled";
  }

  @Override
  public String description() {
    return "Carries the gradient along each step, and blends fresh seeds into it";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FILTER, LONG_PAIRS);
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
    random = run.random();
    filters = run.get(FILTER);
    usesLongPairs = run.get(LONG_PAIRS);
    pool = new Pool(run.dimension(), random);
    terrain = Terrain.guessedFrom(run.start(), run.box());
  }

  @Override
  public boolean usesPairs() {
    return true;
  }

  @Override
  public GradientEstimate recall(Sampler sampler) {
    metric = new Metric(sampler::inverseHessianTimes);
    terrain = sampler.terrain();
    pool.discount(sampler.continuity());
    if (pool.worth() == 0) {
      baseline = null;
    }
    if (hasFallen(sampler)) {
      pool = new Pool(pool.mean().length, random);
      workingSet = null;
      baseline = null;
      lastDrawn = 0;
    }
    int drawnBefore = lastDrawn;
    lastDrawn = 0;
    drawnHere = null;
    // A working set that could not move the iterate would fail the same way again.
    if (workingSet == null || sampler.continuity() < 1 || !moved) {
      workingSet = null;
      add(sampler, refill(sampler, drawnBefore));
    }
    idle = moved ? 0 : idle + 1;
    moved = false;
    return estimate();
  }

  @Override
  public GradientEstimate enlarge(Sampler sampler, int seeds) {
    add(sampler, seeds);
    return estimate();
  }

  @Override
  public Optional<CurvaturePair> carry(Move move) {
    moved = true;
    workingSet = move.arrival().orElse(null);
    return workingSet == null
        ? carryOnTrust(move.predicted())
        : Optional.of(carryAsMeasured(move, workingSet));
  }

  private CurvaturePair carryAsMeasured(Move move, GradientSample arrival) {
    baseline = null;
    CurvaturePair measured = move.pair().orElseThrow();
    Spread scatter = move.spread().sketch(Pool.RANK, random);
    double variance = metric.variance(pool.spread());
    double scatterSize = metric.variance(scatter);
    carryNoise = variance > 0 ? scatterSize / variance : 0;
    FilteredPair filtered =
        filters
            ? FilteredPair.of(
                move.predicted(), measured.gradientChange(), scatter, 1.0 / arrival.size(), metric)
            : new FilteredPair(measured, 0, 0, scatterSize / arrival.size());
    pool.carry(filtered.pair().gradientChange(), filtered.error(), variance);
    pool.atLeast(arrival);
    pool.learnSpread(arrival, arrival.size());
    return filtered.pair();
  }

  private Optional<CurvaturePair> carryOnTrust(CurvaturePair predicted) {
    Optional<CurvaturePair> pair =
        baseline == null || drawnHere == null
            ? Optional.empty()
            : baseline.judge(drawnHere, pool.spread(), metric);
    if (usesLongPairs) {
      baseline = baseline == null || baseline.isSpent() ? new Baseline(pool) : baseline;
      baseline.extend(predicted);
    }
    // Curvature that was assumed out of caution shortened the step, but is not believed.
    double[] change = predicted.gradientChange();
    double[] confidence = terrain.confidence();
    double error = PREDICTION_ERROR * metric.squared(change);
    Arrays.setAll(change, j -> confidence[j] * change[j]);
    pool.carry(change, error, metric.variance(pool.spread()));
    return pair;
  }

  /**
   * Noise often shrinks with the objective, and a pool from far above then errs by more than the
   * gradient is.
   */
  private boolean hasFallen(Sampler sampler) {
    boolean cheapToLose = pool.worth() < sampler.affordable() / 10.0;
    return workingSet != null
        && cheapToLose
        && !pool.isNoiseless()
        && typicalValue(workingSet) < FALLEN * valueAtFirst;
  }

  private static double typicalValue(GradientSample sample) {
    return Vectors.norm(sample.values()) / Math.sqrt(sample.size());
  }

  private int refill(Sampler sampler, int drawnBefore) {
    double wanted =
        pool.worth() == 0
            ? Math.max(sampler.initialSize(), drawnBefore)
            : Math.max(pool.isNoiseless() ? 1 : 2, REFILL * pool.worth());
    if (pool.isNoiseless() && oracle.hasSeenNoise()) {
      // Noise that this pool has not met may be rare, and a run that stands still is about to end.
      wanted = Math.max(wanted, Math.min(2 * idle, MOST_WHILE_IDLE));
    }
    if (terrain.isRough()) {
      wanted = Math.max(wanted, Math.min(LEAST_ON_ROUGH_GROUND, sampler.affordable() / 10.0));
    }
    // Ending the run is better than letting the budget's last seed or two steer a large pool.
    double least = terrain.isRough() ? Math.min(LEAST_ON_ROUGH_GROUND, REFILL * pool.worth()) : 0;
    return (int) Math.max(Math.max(1, least), Math.min(wanted, sampler.affordable()));
  }

  private void add(Sampler sampler, int seeds) {
    GradientSample fresh = sampler.draw(seeds);
    terrain = sampler.terrain();
    valueAtFirst = pool.worth() == 0 ? typicalValue(fresh) : valueAtFirst;
    lastDrawn += fresh.size();
    drawnHere = drawnHere == null ? fresh : drawnHere.plus(fresh);
    GradientSample here = workingSet == null ? fresh : fresh.plus(workingSet);
    pool.learnSpread(here, here.size() - fresh.size());
    pool.add(fresh, metric);
    pool.atLeast(here);
    int size = (int) Math.min(here.kept(), Math.round(workingSize(fresh.size())));
    workingSet = here.select(IntStream.range(0, size).toArray());
  }

  private double workingSize(int freshSeeds) {
    double forCarrying = Math.min(LARGEST_SET, carryNoise / CARRY_ERROR) * pool.worth();
    double least =
        Math.max(Math.max(2, Math.sqrt(pool.worth()) / 2), terrain.isRough() ? freshSeeds : 0);
    return Math.max(least, forCarrying);
  }

  private GradientEstimate estimate() {
    GradientSample set = Objects.requireNonNull(workingSet);
    boolean littleToLose = set.size() > 1 && pool.worth() <= 2 * set.size() && !terrain.isRough();
    if (littleToLose
        && ONE_SEED_SUFFICES * metric.variance(pool.spread()) < metric.squared(pool.mean())) {
      set = set.select(0);
      workingSet = set;
      pool.reset(set);
    }
    return GradientEstimate.of(pool.mean(), pool.worth(), pool.spread(), set);
  }
}
