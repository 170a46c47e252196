package io.zo.auto.internal.recipe;

import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.Safeguard;
import io.zo.auto.internal.constrained.Sqp;
import io.zo.auto.internal.diagnosis.PenaltyDetection;
import io.zo.auto.internal.stopping.Polling;
import java.util.List;
import java.util.Map;

/** The default solver. */
public final class Auto implements Recipe, Safeguard.Source, ConstrainedSolver.Source {

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Pools samples across iterations and chooses its own steps; nothing to tune";
  }

  @Override
  public Map<Slot<?>, String> plugins() {
    return Map.of(
        Slot.ESTIMATOR, "adaptive-difference",
        Slot.MEMORY, "pooled",
        Slot.SAMPLE_SIZE_TEST, "planned",
        Slot.HESSIAN, "scaled-bfgs",
        Slot.LINE_SEARCH, "interpolating");
  }

  @Override
  public List<Safeguard> safeguards() {
    return List.of(new PenaltyDetection(), new Polling());
  }

  @Override
  public ConstrainedSolver constrainedSolver() {
    return new Sqp();
  }

  /** The paper's skip rules have units, so only a positive curvature is asked for. */
  @Override
  public Map<String, String> presets() {
    return Map.of("loop.min-curvature", "0", "loop.max-curvature", "1e300");
  }
}
