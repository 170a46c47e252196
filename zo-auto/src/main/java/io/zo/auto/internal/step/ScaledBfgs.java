package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Slot;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import io.zo.api.internal.StepModel;
import io.zo.auto.internal.model.Steering;
import io.zo.auto.internal.model.TrustRegion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * BFGS from H₀ = γD, where the diagonal D comes from the local scaling and so has the variables'
 * units.
 *
 * <p>Dⱼ = 1 / (F″ⱼ + ‖g∘L‖ / 3Lⱼ²) is Newton's step where an axis curves, and a step of a few
 * typical sizes L where it does not. γ is chosen anew from each pair. Where paths are rough, the
 * local model takes its place.
 */
public final class ScaledBfgs implements HessianApproximation, StepModel {
  /**
   * The dense model forgets no pair, but costs d² to update. The limit is a guess: the ablation in
   * docs/how-it-works/auto.md shows no clear gain over limited memory.
   */
  private static final Setting<Integer> DENSE_LIMIT =
      Setting.integer("dense-limit", 100, "the most variables for which every pair is remembered")
          .atLeast(0)
          .atMost(2_000);

  /** The length of a step without curvature, in typical sizes. A guess. */
  private static final double FIRST_STEP_SIZES = 3;

  /** Pairs from where the curvature was this many times greater only hold steps back. A guess. */
  private static final double STALE_CURVATURE = 1e3;

  /**
   * Each axis gets this share of the whole curvature, about the root of the machine precision, so
   * that the scaled D stays well enough conditioned to invert.
   */
  private static final double LEAST_CURVATURE = 1e-8;

  private Steering steering;
  private int dimension;
  private boolean dense;
  private InverseModel model;
  private double[] diagonal;
  private boolean hasPairs;
  private double scaledCurvatureAtReset;

  @Override
  public String name() {
    return "scaled-bfgs";
  }

  @Override
  public String description() {
    return "BFGS from each variable's observed scale: dense for few variables, limited-memory for"
        + " many";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DENSE_LIMIT);
  }

  @Override
  public void start(RunContext run) {
    steering = Steering.join(run, Slot.HESSIAN);
    dimension = run.dimension();
    dense = dimension <= run.get(DENSE_LIMIT);
    diagonal = Vectors.filled(dimension, 1);
    model = newModel();
  }

  @Override
  public void restart() {
    hasPairs = false;
    model = newModel();
  }

  @Override
  public void observe(double[] gradient, Terrain scaling) {
    if (steering.model().isPresent()) {
      return;
    }
    double[] typicalSizes = scaling.lengths();
    double[] curvatures = scaling.curvatures();
    double scaledCurvature =
        Vectors.norm(
            IntStream.range(0, dimension)
                .mapToDouble(j -> curvatures[j] * typicalSizes[j] * typicalSizes[j])
                .toArray());
    boolean stale = scaledCurvature * STALE_CURVATURE < scaledCurvatureAtReset;
    // Rounding can cost H its definiteness when curvatures differ by many orders.
    boolean sound =
        hasPairs
            && !stale
            && (Vectors.dot(gradient, multiply(gradient)) > 0 || Vectors.norm(gradient) == 0);
    if (sound) {
      return;
    }
    scaledCurvatureAtReset = scaledCurvature;
    double slope =
        Vectors.norm(
            IntStream.range(0, dimension)
                .mapToDouble(j -> gradient[j] * typicalSizes[j])
                .toArray());
    double least = Math.max(slope / FIRST_STEP_SIZES, LEAST_CURVATURE * scaledCurvature);
    double[] observed = new double[dimension];
    Arrays.setAll(observed, j -> 1 / (curvatures[j] + least / typicalSizes[j] / typicalSizes[j]));
    if (Arrays.stream(observed).allMatch(entry -> entry > 0 && Double.isFinite(entry))) {
      diagonal = observed;
    }
    restart();
  }

  @Override
  public double[] multiply(double[] v) {
    return steering
        .model()
        .map(local -> local.inverseHessianTimes(v))
        .orElseGet(() -> model.multiply(v));
  }

  @Override
  public Optional<double[]> step() {
    return steering.trustRegion().map(TrustRegion::step);
  }

  @Override
  public boolean usesPairs() {
    return steering.model().isEmpty();
  }

  @Override
  public void update(CurvaturePair pair) {
    double[] s = pair.step();
    // Of the two usual scales, sᵀD⁻¹s / yᵀs and yᵀs / yᵀDy, this is the longer. BFGS soon
    // shortens a step, but is slow to lengthen one.
    double scale =
        IntStream.range(0, dimension).mapToDouble(j -> s[j] / diagonal[j] * s[j]).sum()
            / pair.curvature();
    if (scale > 0 && Double.isFinite(scale)) {
      model.update(pair, scale);
      hasPairs = true;
    }
  }

  private InverseModel newModel() {
    return dense ? new DenseInverse(diagonal) : new LimitedInverse(diagonal);
  }
}
