package io.zo.core.internal.iteration;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Move;
import io.zo.api.Sampler;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.internal.FailureTolerant;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gradients at the iterate: the estimator's stencil, on the seeds that the memory asks for. */
final class Sampling implements Sampler {
  /**
   * Evaluations per seed kept back for the line search when a sample grows to fill the budget. A
   * guess: near the optimum the first trial is usually accepted.
   */
  private static final int RESERVED_TRIALS = 3;

  private final CheckedPlugins plugins;
  private final MeteredOracle oracle;
  private final Iterate iterate;
  private final ReducedHessian hessian;
  private final Terrain guessedTerrain;
  private @Nullable Stencil design;
  private @Nullable StencilSampler sampler;
  private double continuity;
  private double leastSize;

  Sampling(CheckedPlugins plugins, MeteredOracle oracle, Iterate iterate, ReducedHessian hessian) {
    this.plugins = plugins;
    this.oracle = oracle;
    this.iterate = iterate;
    this.hessian = hessian;
    guessedTerrain = Terrain.guessedFrom(oracle.space().start(), oracle.space().box());
  }

  /** Gets this iteration's stencil. */
  void begin() {
    Stencil next = plugins.design(iterate.x());
    sampler = atIterate(next);
    continuity = design == null ? 0 : plugins.likeness(next, design);
    design = next;
    plugins.terrain().ifPresent(plugins.safeguards()::observe);
  }

  /** Tells the memory, in the next iteration, that its gradients are of no use there. */
  void interrupt() {
    design = null;
  }

  /** Keeps every later sample to this size at least, whatever the test asks for. */
  void insistOn(double size) {
    leastSize = Math.max(leastSize, size);
  }

  /** Returns the memory's first estimate at the iterate. */
  GradientEstimate draw() {
    GradientEstimate gradient = plugins.recall(this);
    hessian.hold(iterate.x(), gradient);
    // Once in an iteration, and before the test: a Hessian may learn from each call.
    plugins.observe(hessian.restrict(gradient).mean(), terrain());
    return gradient;
  }

  /** Returns the estimate on a sample of this size, or as near to it as the budget allows. */
  GradientEstimate enlarge(GradientEstimate first, double size) {
    int affordable = affordableBeside(first.workingSet().size());
    int added =
        (int) Math.min(Math.ceil(Math.max(size, leastSize) - first.sampleSize()), affordable);
    GradientEstimate gradient = added > 0 ? plugins.enlarge(this, added) : first;
    hessian.hold(iterate.x(), gradient);
    iterate.confirm();
    plugins.safeguards().accept(gradient.workingSet().values());
    return gradient;
  }

  /** Measures y on the seeds of a step, whose accepted trial supplies the values at the center. */
  Move measureAlong(Stride stride, GradientSample before) {
    SampleLine line = stride.line();
    CurvaturePair predicted = line.predictedPair(stride.length());
    if (!plugins.usePairs() || stride.length() < line.shortestResolvedStep()) {
      return Move.unmeasured(predicted);
    }
    StencilSampler arrival = atIterate(Objects.requireNonNull(design));
    double[] values = line.valuesAt(stride.length());
    long cost = (long) before.size() * (arrival.costPerSeed() - (values == null ? 0 : 1));
    GradientSample after =
        cost > oracle.remaining() ? null : arrival.measure(before.seeds(), values);
    return after == null ? Move.unmeasured(predicted) : Move.measured(predicted, before, after);
  }

  /** Returns how far this iteration's probes go along each coordinate. */
  double[] reach() {
    return current().reach();
  }

  @Override
  public int initialSize() {
    return (int) Math.max(plugins.initialSize(), Math.min(leastSize, affordable()));
  }

  @Override
  public GradientSample draw(int seeds) {
    return current().draw(seeds);
  }

  @Override
  public int affordable() {
    return affordableBeside(0);
  }

  @Override
  public double continuity() {
    return continuity;
  }

  @Override
  public double[] inverseHessianTimes(double[] v) {
    return hessian.inverseTimes(v);
  }

  @Override
  public Terrain terrain() {
    return plugins.terrain().orElse(guessedTerrain);
  }

  private int affordableBeside(int seedsInHand) {
    long spare = oracle.remaining() - (long) RESERVED_TRIALS * seedsInHand;
    return (int)
        Math.min(Integer.MAX_VALUE / 2, spare / (current().costPerSeed() + RESERVED_TRIALS));
  }

  private StencilSampler atIterate(Stencil stencil) {
    double[] x = iterate.x();
    return new StencilSampler(
        oracle,
        plugins.safeguards(),
        plugins.stencil(stencil, x),
        x,
        iterate.isUntried(),
        stencil instanceof FailureTolerant);
  }

  private StencilSampler current() {
    return Objects.requireNonNull(sampler);
  }
}
