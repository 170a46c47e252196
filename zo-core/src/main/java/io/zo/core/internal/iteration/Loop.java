package io.zo.core.internal.iteration;

import io.zo.api.Box;
import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Move;
import io.zo.api.Sampler;
import io.zo.api.Status;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.iteration.Vicinity.Lower;
import io.zo.core.internal.wiring.Pipeline;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of the paper, with a plugin in each slot. It only steps: limits, listeners and
 * results belong to its caller, and it ends by throwing {@link Stop}.
 *
 * <p>An estimator that reports a {@link Terrain} gives the loop a scale, and with it safeguards
 * that the paper lacks: a {@link Ceiling} on values, and a {@link Lookout} before the run ends.
 */
public final class Loop {
  /** Evaluations per seed kept back for the line search when a sample grows to fill the budget. */
  private static final int RESERVED_TRIALS = 3;

  /** Beyond this, squares of coordinates are about to overflow. */
  private static final double DIVERGED = 1e150;

  private static final int MAX_RETREATS = 30;

  private final CheckedPlugins plugins;
  private final MeteredOracle oracle;
  private final Box box;
  private final SkipRules skipRules;
  private final int trialsPerBatch;
  private final ProgressWatch progress;
  private final RayWatch rays;
  private final Ceiling ceiling = new Ceiling();
  private final Terrain guessedTerrain;
  private double[] x;
  private double[] lastMeasured;
  private FreeSet free = FreeSet.ALL;
  private @Nullable Stencil lastDesign;

  /** Whether the objective has yet to give a value at x, as after a step that nothing tried. */
  private boolean untried;

  private boolean hasRetreated;
  private long failuresBeforeStep;

  /** Creates a loop at the start; the plugins must have been started. */
  public Loop(Pipeline plugins, MeteredOracle oracle, SkipRules skipRules, int trialsPerBatch) {
    this.trialsPerBatch = trialsPerBatch;
    this.plugins = new CheckedPlugins(plugins, oracle.space().box().dimension());
    this.oracle = oracle;
    this.box = oracle.space().box();
    this.skipRules = skipRules;
    this.progress = new ProgressWatch(oracle);
    this.rays = new RayWatch(oracle);
    this.x = oracle.space().start();
    this.lastMeasured = x;
    this.guessedTerrain = Terrain.guessedFrom(x, box);
  }

  /** Begins from this point instead of the start. */
  public void moveTo(double[] point) {
    x = point.clone();
    lastMeasured = x;
  }

  /** Returns the last accepted point. */
  public double[] iterate() {
    return x.clone();
  }

  /** Runs one iteration, and shows its figures to the observer as soon as the step is accepted. */
  public void step(Consumer<Step> observer) {
    for (int retreats = 0; ; retreats++) {
      try {
        iterate(observer);
        return;
      } catch (StencilSampler.NoGradient nowhere) {
        retreat(retreats);
      } catch (Stop stop) {
        // Should the run go on, the memory may have missed the last step.
        lastDesign = null;
        // No call is left to clear an untried point that the objective has given cause to doubt.
        if (untried && (hasRetreated || oracle.failures().evaluations() > failuresBeforeStep)) {
          x = lastMeasured;
        }
        throw stop;
      }
    }
  }

  private void iterate(Consumer<Step> observer) {
    Sampling sampling = new Sampling(plugins.design(x));
    Optional<Terrain> terrain = plugins.terrain();
    terrain.ifPresent(ceiling::note);
    ceiling.setOnTrial(untried);
    GradientEstimate gradient = sampleUntilTrusted(sampling);
    lastMeasured = x;
    untried = false;
    ceiling.note(gradient.workingSet().values());

    double[] direction = free.direction(x, gradient.mean(), plugins::inverseHessianTimes, box);
    SampleLine line =
        new SampleLine(oracle, x, direction, gradient, free, sampling.terrain(), trialsPerBatch);
    double length = searchAlong(line);

    x = accept(line.point(length));
    untried = !line.wasTried(length);
    ceiling.setOnTrial(untried);
    failuresBeforeStep = oracle.failures().evaluations();
    double gradientNorm = Vectors.norm(free.restrict(gradient.mean()));
    observer.accept(new Step(gradient.sampleSize(), length, line.meanAt(length), gradientNorm));

    if (length > 0) {
      Move move = measureMove(sampling.design, gradient.workingSet(), line, length);
      plugins.carry(move).map(free::restrict).filter(skipRules::admit).ifPresent(plugins::update);
      rays.check(
          x,
          move.predicted().step(),
          line,
          length,
          gradient.workingSet().seeds(),
          terrain.isPresent());
    }
    double[] reach = sampling.sampler.reach();
    if (progress.hasEnded(line, length, reach, () -> plugins.refine(x))) {
      Stop verdict = progress.verdict(x, line, reach, free);
      if (terrain.isEmpty()) {
        throw verdict;
      }
      Lower lower = lowerGround(line, verdict);
      x = accept(lower.point);
      lastMeasured = x;
      untried = false;
      lastDesign = null;
      progress.resume();
      observer.accept(new Step(1, 1, lower.value, gradientNorm));
      plugins.refine(x);
    }
  }

  /** Returns a better point that the gradients missed, or else ends the run. */
  private Lower lowerGround(SampleLine line, Stop verdict) {
    if (oracle.remaining() == 0) {
      throw Lookout.unconfirmed(verdict);
    }
    Lookout lookout =
        new Lookout(
            new Vicinity(oracle, x, line.lengths()),
            Vectors.norm(line.direction()) == 0,
            !progress.hasImproved(),
            oracle.hasSeenNoise());
    return lookout.lower().orElseThrow(() -> lookout.revise(verdict));
  }

  private GradientEstimate sampleUntilTrusted(Sampling sampling) {
    GradientEstimate gradient = adopt(plugins.recall(sampling), sampling);
    double required = plugins.requiredSize(free.restrict(gradient), sampling::inverseHessianTimes);
    int affordable = sampling.affordableBeside(gradient.workingSet().size());
    int added = (int) Math.min(Math.ceil(required - gradient.sampleSize()), affordable);
    return added > 0 ? adopt(plugins.enlarge(sampling, added), sampling) : gradient;
  }

  private GradientEstimate adopt(GradientEstimate gradient, Sampling sampling) {
    free = FreeSet.at(x, gradient.mean(), box);
    plugins.observe(free.restrict(gradient.mean()), sampling.terrain());
    return gradient;
  }

  private double searchAlong(SampleLine line) {
    if (!line.moves(1)) {
      return 0;
    }
    double length = plugins.search(line);
    return line.moves(length) ? length : 0;
  }

  private double[] accept(double[] point) {
    if (!(Vectors.norm(point) < DIVERGED)) {
      throw new Stop(
          Status.FAILED,
          "The iterates diverge: the next would have length "
              + Figures.brief(Vectors.norm(point))
              + ". Use a shorter step or set bounds.");
    }
    return point;
  }

  /**
   * Measures y on the seeds of the step, whose accepted trial supplies the values at the center.
   */
  private Move measureMove(Stencil design, GradientSample before, SampleLine line, double length) {
    CurvaturePair predicted = line.predictedPair(length);
    if (!plugins.usePairs() || length < line.shortestResolvedStep()) {
      return Move.unmeasured(predicted);
    }
    StencilSampler sampler = new StencilSampler(oracle, ceiling, plugins.stencil(design, x), x);
    double[] values = line.valuesAt(length);
    long cost = (long) before.size() * (sampler.costPerSeed() - (values == null ? 0 : 1));
    GradientSample after =
        cost > oracle.remaining() ? null : sampler.measure(before.seeds(), values);
    return after == null ? Move.unmeasured(predicted) : Move.measured(predicted, before, after);
  }

  /**
   * A step that no line search tried may have landed where the objective fails: take half of it
   * back.
   */
  private void retreat(int retreats) {
    if (retreats == MAX_RETREATS || Arrays.equals(x, lastMeasured)) {
      x = lastMeasured;
      throw new Stop(
          Status.FAILED,
          "No seed gives a gradient. The objective failed " + oracle.failures().latest());
    }
    x = Vectors.between(lastMeasured, x, 0.5);
    untried = true;
    hasRetreated = true;
    lastDesign = null;
  }

  /** One iteration's sampling, as the memory sees it. */
  private final class Sampling implements Sampler {
    final Stencil design;
    final StencilSampler sampler;
    private final double continuity;

    Sampling(Stencil design) {
      this.design = design;
      sampler = new StencilSampler(oracle, ceiling, plugins.stencil(design, x), x);
      continuity = lastDesign == null ? 0 : plugins.likeness(design, lastDesign);
      lastDesign = design;
    }

    @Override
    public int initialSize() {
      return plugins.initialSize();
    }

    @Override
    public GradientSample draw(int seeds) {
      return sampler.draw(seeds);
    }

    @Override
    public int affordable() {
      return affordableBeside(0);
    }

    int affordableBeside(int seedsInHand) {
      long spare = oracle.remaining() - (long) RESERVED_TRIALS * seedsInHand;
      return (int)
          Math.min(Integer.MAX_VALUE / 2, spare / (sampler.costPerSeed() + RESERVED_TRIALS));
    }

    @Override
    public double continuity() {
      return continuity;
    }

    @Override
    public double[] inverseHessianTimes(double[] v) {
      return free.restrict(plugins.inverseHessianTimes(free.restrict(v)));
    }

    @Override
    public Terrain terrain() {
      return plugins.terrain().orElse(guessedTerrain);
    }
  }
}
