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
import io.zo.api.Slot;
import io.zo.api.Spread;
import io.zo.api.Vectors;
import io.zo.auto.internal.Rounds;
import io.zo.auto.internal.model.Steering;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every sample's information across iterations. The pooled gradient is carried along each
 * step by the change in a small working set's gradient, or by the Hessian's prediction where the
 * step is too short to measure. Each carry adds error, which lowers the pool's effective sample
 * size; fresh seeds raise it. Where paths are rough, the local model is the pool.
 */
public final class PooledGradient implements GradientMemory {
  /**
   * On as a precaution: the ablation in docs/how-it-works/auto.md shows neither a clear gain nor a
   * loss.
   */
  private static final Setting<Boolean> FILTER =
      Setting.flag(
          "filter-pairs", true, "shrink noisy curvature pairs toward the Hessian's prediction");

  /** Studies may still set it, but the local model has taken its place. */
  private static final Setting<Boolean> MULTI_STEP_SECANTS =
      Setting.flag("long-pairs", true, "has no effect");

  /**
   * The relative variance of the Hessian's prediction over a step that was not measured. A guess.
   */
  private static final double PREDICTION_ERROR = 0.1;

  /** A lost working set is replaced by this share of the effective sample size. A guess. */
  private static final double REFILL = 0.2;

  /** The working set is sized so that a carry adds this share to the pool's error. A guess. */
  private static final double CARRY_ERROR = 0.2;

  /** Carrying claims at most this share of the effective sample size. A guess. */
  private static final double LARGEST_SET = 0.25;

  /**
   * While the squared gradient is this many times one seed's variance, a single seed leads as well
   * as two. A guess.
   */
  private static final double ONE_SEED_SUFFICES = 20;

  /**
   * The share of its first value to which the objective may fall before the pool is begun anew. A
   * guess.
   */
  private static final double FALLEN = 1e-2;

  /** The most seeds that an idle iteration draws in search of rare noise. A guess. */
  private static final int MOST_WHILE_IDLE = 16;

  /** Each iteration without a move adds this many seeds to that search. A guess. */
  private static final int SEEDS_PER_IDLE_ITERATION = 2;

  /** A sample variance needs two seeds. */
  private static final int LEAST_FOR_VARIANCE = 2;

  /** Seeds are cheap up to one part in this many of those still affordable. A guess. */
  private static final double CHEAP_PARTS = 10;

  /** The working set is at least this share of the effective sample size's root. A guess. */
  private static final double ROOT_SHARE = 0.5;

  /** Noisy curvature may raise that share up to this. A guess. */
  private static final double LARGEST_ROOT_SHARE = 2;

  /** The relative variance that is sought in a measured change of gradient. A guess. */
  private static final double PAIR_ERROR = 0.02;

  /** A pool of at most this many working sets is little to lose. A guess. */
  private static final int SMALL_POOL = 2;

  private Oracle oracle;
  private RandomGenerator random;
  private boolean filters;
  private Steering steering;
  private Pool pool;
  private Metric metric = new Metric(UnaryOperator.identity());
  private @Nullable GradientSample workingSet;
  private int lastDrawn;
  private long callsPerSeed;
  private double carryNoise;
  private double pairNoise;
  private double valueAtFirst;
  private boolean moved;
  private int idle;
  private int firstSize;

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
    return List.of(FILTER, MULTI_STEP_SECANTS);
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
    random = run.random();
    steering = Steering.join(run, Slot.MEMORY);
    filters = run.get(FILTER);
    pool = new Pool(run.dimension(), random);
  }

  @Override
  public boolean usesPairs() {
    return steering.model().isEmpty();
  }

  @Override
  public GradientEstimate recall(Sampler sampler) {
    if (steering.model().isPresent()) {
      return ModelledGradient.of(steering, sampler, steering.model().get().seedsWanted());
    }
    metric = new Metric(sampler::inverseHessianTimes);
    pool.discount(sampler.continuity());
    firstSize = firstSize == 0 ? sampler.initialSize() : firstSize;
    if (sampler.initialSize() > firstSize) {
      pool.expectRareEvents();
    }
    if (!pool.hasRareEvents() && hasFallen(sampler)) {
      pool = new Pool(pool.mean().length, random);
      workingSet = null;
      lastDrawn = 0;
    }
    int drawnBefore = lastDrawn;
    lastDrawn = 0;
    // A working set that could not move the iterate would fail the same way again.
    if (workingSet == null || sampler.continuity() < 1 || !moved) {
      workingSet = null;
      add(sampler, refill(sampler, drawnBefore));
    }
    idle = moved ? 0 : idle + 1;
    moved = false;
    dropToOneSeedIfItSuffices();
    return estimate();
  }

  @Override
  public GradientEstimate enlarge(Sampler sampler, int seeds) {
    if (steering.model().isPresent()) {
      return ModelledGradient.of(steering, sampler, seeds);
    }
    add(sampler, seeds);
    dropToOneSeedIfItSuffices();
    return estimate();
  }

  @Override
  public Optional<CurvaturePair> carry(Move move) {
    if (steering.model().isPresent()) {
      return Optional.empty();
    }
    moved = true;
    workingSet = move.arrival().orElse(null);
    return workingSet == null
        ? carryOnTrust(move.predicted())
        : Optional.of(carryAsMeasured(move, workingSet));
  }

  private CurvaturePair carryAsMeasured(Move move, GradientSample arrival) {
    CurvaturePair measured = move.pair().orElseThrow();
    Spread changeCovariance = move.spread().sketch(Pool.RANK, random);
    double variance = metric.variance(pool.covariance());
    double changeVariance = metric.variance(changeCovariance);
    carryNoise = variance > 0 ? changeVariance / variance : 0;
    double expected = metric.squared(move.predicted().gradientChange());
    pairNoise = expected > 0 ? changeVariance / expected : 0;
    FilteredPair filtered =
        filters
            ? FilteredPair.of(
                move.predicted(),
                measured.gradientChange(),
                changeCovariance,
                1.0 / arrival.size(),
                metric)
            : new FilteredPair(measured, 0, 0, changeVariance / arrival.size());
    pool.carry(filtered.pair().gradientChange(), filtered.error(), variance);
    pool.atLeast(arrival);
    pool.learnCovariance(arrival, arrival.size());
    return filtered.pair();
  }

  private Optional<CurvaturePair> carryOnTrust(CurvaturePair predicted) {
    double[] change = predicted.gradientChange();
    pool.carry(
        change, PREDICTION_ERROR * metric.squared(change), metric.variance(pool.covariance()));
    return Optional.empty();
  }

  /**
   * Noise often shrinks with the objective, and a pool from far above then errs by more than the
   * gradient is.
   */
  private boolean hasFallen(Sampler sampler) {
    boolean cheapToLose = pool.effectiveSize() < sampler.affordable() / CHEAP_PARTS;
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
        pool.effectiveSize() == 0
            ? Math.max(sampler.initialSize(), drawnBefore)
            : Math.max(pool.isNoiseless() ? 1 : LEAST_FOR_VARIANCE, REFILL * pool.effectiveSize());
    if (pool.isNoiseless() && oracle.hasSeenNoise()) {
      // Noise that this pool has not met may be rare, and a run that stands still is about to end.
      wanted = Math.max(wanted, Math.min(SEEDS_PER_IDLE_ITERATION * idle, MOST_WHILE_IDLE));
    }
    return (int) Math.max(1, Math.min(wanted, sampler.affordable()));
  }

  private void add(Sampler sampler, int seeds) {
    int filled = Math.min(Rounds.filled(seeds, callsPerSeed), sampler.affordable());
    int count = Math.max(seeds, filled);
    long before = oracle.spent();
    GradientSample fresh = sampler.draw(count);
    callsPerSeed = (oracle.spent() - before) / count;
    valueAtFirst = pool.effectiveSize() == 0 ? typicalValue(fresh) : valueAtFirst;
    lastDrawn += fresh.size();
    GradientSample here = workingSet == null ? fresh : fresh.plus(workingSet);
    pool.learnCovariance(here, here.size() - fresh.size());
    pool.add(fresh, metric);
    pool.atLeast(here);
    int size = (int) Math.min(here.kept(), Math.round(workingSize()));
    workingSet = here.select(IntStream.range(0, size).toArray());
  }

  private double workingSize() {
    double forCarrying = Math.min(LARGEST_SET, carryNoise / CARRY_ERROR) * pool.effectiveSize();
    double root = Math.sqrt(pool.effectiveSize());
    double forCurvature = Math.min(LARGEST_ROOT_SHARE * root, pairNoise / PAIR_ERROR);
    double least = Math.max(LEAST_FOR_VARIANCE, ROOT_SHARE * root);
    return Math.max(least, Math.max(forCarrying, forCurvature));
  }

  /**
   * Far from the optimum the gradient dwarfs its noise, and a second seed only doubles the cost.
   */
  private void dropToOneSeedIfItSuffices() {
    GradientSample set = Objects.requireNonNull(workingSet);
    boolean littleToLose = set.size() > 1 && pool.effectiveSize() <= SMALL_POOL * set.size();
    if (littleToLose
        && !pool.hasRareEvents()
        && ONE_SEED_SUFFICES * metric.variance(pool.covariance()) < metric.squared(pool.mean())) {
      workingSet = set.select(0);
      pool.reset(workingSet);
    }
  }

  private GradientEstimate estimate() {
    return GradientEstimate.of(
        pool.mean(), pool.effectiveSize(), pool.covariance(), Objects.requireNonNull(workingSet));
  }
}
