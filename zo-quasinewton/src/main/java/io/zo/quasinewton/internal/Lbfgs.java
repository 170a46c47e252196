package io.zo.quasinewton.internal;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.PairHistory;
import java.util.List;

/** Limited-memory BFGS by the two-loop recursion, from H₀ = (yᵀs / yᵀy) I of the newest pair. */
public final class Lbfgs implements HessianApproximation {
  /** The default is that of the paper's experiments. */
  private static final Setting<Integer> MEMORY =
      Setting.integer("memory", 10, "curvature pairs kept (m)").atLeast(1);

  private final PairHistory pairs = new PairHistory();
  private int memory;
  private double scale = 1;

  @Override
  public String name() {
    return "lbfgs";
  }

  @Override
  public String description() {
    return "Limited-memory BFGS: time and memory in proportion to d";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MEMORY);
  }

  @Override
  public void start(RunContext run) {
    memory = run.get(MEMORY);
  }

  @Override
  public double[] multiply(double[] v) {
    return pairs.multiply(v, q -> Vectors.times(scale, q));
  }

  @Override
  public void update(CurvaturePair pair) {
    pairs.add(pair.step(), pair.gradientChange(), memory);
    scale = PairHistory.scaleOf(pair);
  }
}
