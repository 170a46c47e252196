package io.zo.core.internal.wiring;

import io.zo.api.Evaluator;
import io.zo.api.Plugin;
import io.zo.api.internal.ConstrainedSolver;
import java.util.List;

/** The plugins of a run on a problem with limits. */
public record ConstrainedLineup(ConstrainedSolver solver, Evaluator evaluator) implements Lineup {
  @Override
  public List<Plugin> plugins() {
    return List.of(solver, evaluator);
  }
}
