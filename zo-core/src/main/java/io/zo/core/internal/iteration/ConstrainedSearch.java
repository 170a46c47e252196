package io.zo.core.internal.iteration;

import io.zo.api.Settings;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.OutputOracle;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.space.SearchSpace;
import io.zo.core.internal.wiring.PluginOracle;
import io.zo.numerics.internal.programming.Polytope;
import io.zo.text.internal.statement.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Runs a constrained solver, and shows each of its answers as a step. */
public final class ConstrainedSearch implements Search {
  private final ConstrainedSolver solver;
  private final OutputOracle oracle;
  private final SearchSpace space;
  private final List<Limit> limits;
  private final ConstrainedSolver.Task task;
  private double[] x;
  private double[] multipliers = {};

  /** Creates a search at the start; the solver must have been started. */
  public ConstrainedSearch(
      ConstrainedSolver solver, MeteredOracle oracle, List<Limit> limits, Settings settings) {
    this.solver = solver;
    this.oracle = new PluginOracle(oracle);
    this.space = oracle.space();
    this.limits = limits;
    List<Limit> onOutputs = limits.stream().filter(Limit::onOutputs).toList();
    boolean[] equalities = new boolean[onOutputs.size()];
    for (int i = 0; i < equalities.length; i++) {
      equalities[i] = onOutputs.get(i).equality();
    }
    Polytope region = space.region();
    task =
        new ConstrainedSolver.Task(
            region.rows(),
            region.bounds(),
            space.lattice().whole(),
            equalities,
            settings.get(LoopSettings.CONFIRM_SHARE));
    x = space.start();
  }

  @Override
  public void moveTo(double[] point) {
    x = point.clone();
  }

  @Override
  public double[] iterate() {
    return x.clone();
  }

  /** An equality on variables has no price: only a call that crossed it could tell. */
  @Override
  public double[] prices() {
    double[] prices = Vectors.filled(limits.size(), Double.NaN);
    for (int i = 0, output = 0; i < prices.length; i++) {
      Limit limit = limits.get(i);
      int row = limit.onOutputs() ? output++ : space.rowOf(limit);
      int index = limit.onOutputs() ? row : task.equalities().length + row;
      prices[i] = row >= 0 && index < multipliers.length ? multipliers[index] : Double.NaN;
    }
    return prices;
  }

  @Override
  public List<double[]> ties() {
    return solver.ties();
  }

  @Override
  public Stop run(Consumer<Step> observer) {
    Verdict.End end =
        solver.minimize(
            task,
            oracle,
            iterate(),
            answer -> {
              double length = Vectors.norm(Vectors.minus(answer.x(), x));
              x = answer.x().clone();
              multipliers = answer.multipliers();
              double[] responses = answer.responses();
              observer.accept(
                  new Step(
                      answer.sampleSize(),
                      length,
                      responses[0],
                      Double.NaN,
                      Arrays.copyOfRange(responses, 1, responses.length)));
            });
    return new Stop(end.status(), end.reason());
  }
}
