package io.zo.core.internal.iteration;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientEstimator;
import io.zo.api.GradientMemory;
import io.zo.api.HessianApproximation;
import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Move;
import io.zo.api.Offsets;
import io.zo.api.Plugin;
import io.zo.api.SampleSizeTest;
import io.zo.api.Sampler;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.internal.StepModel;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.wiring.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The loop's only way to its plugins. Whatever one throws or wrongly returns ends the run under its
 * name, also where plugins call each other and where the JVM has dropped the stack trace.
 */
final class CheckedPlugins {
  private final GradientEstimator estimator;
  private final GradientMemory memory;
  private final SampleSizeTest test;
  private final HessianApproximation hessian;
  private final LineSearch lineSearch;
  private final Plugin evaluator;
  private final Safeguards safeguards;
  private final int dimension;

  CheckedPlugins(Pipeline plugins, int dimension) {
    this.estimator = plugins.estimator();
    this.memory = plugins.memory();
    this.test = plugins.sampleSizeTest();
    this.hessian = plugins.hessian();
    this.lineSearch = plugins.lineSearch();
    this.evaluator = plugins.evaluator();
    this.safeguards = new Safeguards(plugins.safeguards());
    this.dimension = dimension;
  }

  Safeguards safeguards() {
    return safeguards;
  }

  Stencil design(double[] x) {
    return ask(estimator, "a stencil", () -> estimator.stencil(x.clone()));
  }

  double likeness(Stencil design, Stencil earlier) {
    String what = "a likeness";
    double likeness = ask(estimator, what, () -> design.likeness(earlier));
    Blame.unless(likeness >= 0 && likeness <= 1, estimator, what, likeness);
    return likeness;
  }

  Optional<Terrain> terrain() {
    Optional<Terrain> terrain = ask(estimator, "a terrain", estimator::terrain);
    terrain.ifPresent(
        known -> Blame.vector(estimator, "curvatures", known.curvatures(), dimension));
    return terrain;
  }

  /** Asks the estimator to do better, and restarts the Hessian if it will. */
  boolean refine(double[] x) {
    boolean refined = ask(estimator, "a flag", () -> estimator.refine(x.clone()));
    if (refined) {
      tell(hessian, hessian::restart);
    }
    return refined;
  }

  void observe(double[] gradient, Terrain terrain) {
    tell(hessian, () -> hessian.observe(gradient, terrain));
  }

  /** Returns the design around x, as a stencil that checks its own gradients. */
  Stencil stencil(Stencil design, double[] x) {
    Stencil stencil = ask(estimator, "a stencil", () -> design.at(x.clone()));
    Offsets offsets = ask(estimator, "its offsets", stencil::offsets);
    offsets.forEach(
        (probe, coordinate, amount) -> {
          if (coordinate < 0 || coordinate >= dimension) {
            throw Blame.of(
                estimator, "probes coordinate " + coordinate + ", outside 0 to " + (dimension - 1));
          }
        });
    return Stencil.of(
        offsets,
        (center, values) ->
            vector(
                estimator,
                "a gradient",
                () -> {
                  double[] gradient = stencil.gradient(center, values);
                  stencil.observe(center, values);
                  return gradient;
                }));
  }

  GradientEstimate recall(Sampler sampler) {
    return estimate(() -> memory.recall(sampler));
  }

  GradientEstimate enlarge(Sampler sampler, int seeds) {
    return estimate(() -> memory.enlarge(sampler, seeds));
  }

  Optional<CurvaturePair> carry(Move move) {
    return ask(memory, "a pair", () -> memory.carry(move));
  }

  int initialSize() {
    String what = "a first sample size";
    int size = ask(test, what, test::initialSize);
    Blame.unless(size >= 1, test, what, size);
    return size;
  }

  double requiredSize(GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
    String what = "a sample size";
    double size = ask(test, what, () -> test.requiredSize(gradient, inverseHessian));
    Blame.unless(size >= 0, test, what, size);
    return size;
  }

  double[] inverseHessianTimes(double[] v) {
    // A wrong length is the caller's fault, and must not surface in the Hessian's code.
    if (v.length != dimension) {
      throw new IllegalArgumentException("a vector has length " + v.length + ", not " + dimension);
    }
    return vector(hessian, "a product", () -> hessian.multiply(v.clone()));
  }

  Optional<double[]> modelStep() {
    return hessian instanceof StepModel model
        ? ask(hessian, "a step", model::step)
            .map(step -> Blame.vector(hessian, "a step", step, dimension))
        : Optional.empty();
  }

  void update(CurvaturePair pair) {
    tell(hessian, () -> hessian.update(pair));
  }

  boolean usePairs() {
    return ask(hessian, "a flag", hessian::usesPairs) || ask(memory, "a flag", memory::usesPairs);
  }

  double search(Line line) {
    String what = "a step length";
    double length = ask(lineSearch, what, () -> lineSearch.search(line));
    Blame.unless(length >= 0 && Double.isFinite(length), lineSearch, what, length);
    return length;
  }

  private GradientEstimate estimate(Supplier<GradientEstimate> call) {
    GradientEstimate estimate = ask(memory, "a gradient", call);
    Blame.vector(memory, "a gradient", estimate.mean(), dimension);
    Blame.unless(estimate.sampleSize() > 0, memory, "a sample size", estimate.sampleSize());
    ask(memory, "a spread", estimate::spread);
    ask(memory, "a working set", estimate::workingSet);
    return estimate;
  }

  private double[] vector(Plugin plugin, String what, Supplier<double[]> call) {
    return Blame.vector(plugin, what, ask(plugin, what, call), dimension);
  }

  private void tell(Plugin plugin, Runnable call) {
    ask(
        plugin,
        "nothing",
        () -> {
          call.run();
          return true;
        });
  }

  private <T> T ask(Plugin plugin, String what, Supplier<T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (Stop | StencilSampler.NoGradient passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      // Any plugin may reach the evaluator through the oracle.
      throw Blame.nearest(List.of(plugin, evaluator), fault)
          .orElseGet(() -> Blame.of(plugin, Blame.threw(fault)));
    }
    if (answer == null) {
      throw Blame.of(plugin, "returned null for " + what);
    }
    return answer;
  }
}
