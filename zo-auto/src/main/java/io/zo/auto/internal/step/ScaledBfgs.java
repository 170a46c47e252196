package io.zo.auto.internal.step;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * BFGS from H₀ = γD, where the diagonal D comes from the terrain and so has the variables' units.
 *
 * <p>Dⱼ = 1 / (F″ⱼ + ‖g∘L‖ / 3Lⱼ²) is Newton's step where an axis curves, and a step of a few
 * lengths L where it does not. γ is chosen anew from each pair.
 */
public final class ScaledBfgs implements HessianApproximation {
  private static final Setting<Integer> DENSE_LIMIT =
      Setting.integer("dense-limit", 100, "the most variables for which every pair is remembered")
          .atLeast(0)
          .atMost(2_000);

  private static final double FIRST_STEP_LENGTHS = 3;

  /** Pairs from ground whose curvature was this many times greater only hold steps back. */
  private static final double OTHER_GROUND = 1e3;

  private int dimension;
  private boolean dense;
  private InverseModel model;
  private double[] diagonal;
  private boolean hasPairs;
  private double groundCurvature;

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
  public void observe(double[] gradient, Terrain terrain) {
    double[] lengths = terrain.lengths();
    double[] curvatures = terrain.curvatures();
    double ground =
        Vectors.norm(
            IntStream.range(0, dimension)
                .mapToDouble(j -> curvatures[j] * lengths[j] * lengths[j])
                .toArray());
    boolean otherGround = !terrain.isRough() && ground * OTHER_GROUND < groundCurvature;
    // Rounding can cost H its definiteness when curvatures differ by many orders.
    boolean sound =
        hasPairs
            && !otherGround
            && (Vectors.dot(gradient, multiply(gradient)) > 0 || Vectors.norm(gradient) == 0);
    if (sound && !terrain.isRough()) {
      return;
    }
    groundCurvature = ground;
    double slope =
        Vectors.norm(
            IntStream.range(0, dimension).mapToDouble(j -> gradient[j] * lengths[j]).toArray());
    double least = Math.max(slope / FIRST_STEP_LENGTHS, 1e-8 * ground);
    double[] observed = new double[dimension];
    Arrays.setAll(observed, j -> 1 / (curvatures[j] + least / lengths[j] / lengths[j]));
    if (Arrays.stream(observed).allMatch(entry -> entry > 0 && Double.isFinite(entry))) {
      diagonal = observed;
    }
    if (!sound || !model.match(diagonal, terrain)) {
      restart();
    }
  }

  @Override
  public double[] multiply(double[] v) {
    return model.multiply(v);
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
