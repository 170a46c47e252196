package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.inference.OutputLimit;
import io.zo.core.internal.inference.Stakes;
import io.zo.core.internal.inference.StoppedRun;
import io.zo.core.internal.iteration.Search;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.List;

/** Gathers what an outlook needs. It may be kept for long, so it holds no evaluator or plugin. */
final class RunEvidence {
  private RunEvidence() {}

  static StoppedRun of(
      Problem problem, MeteredOracle oracle, Stop stop, Search search, Report.Estimates estimates) {
    return new StoppedRun(
        problem,
        oracle.space(),
        oracle.history(),
        search.iterate(),
        stop.status(),
        estimates.limits().stream().noneMatch(LimitCheck::isBroken),
        oracle.hasSeenNoise(),
        binding(Limits.of(problem), search.prices(), estimates.limits()),
        Stakes.of(estimates.estimate(), estimates.improvement()),
        search.ties());
  }

  private static List<OutputLimit> binding(
      List<Limit> limits, double[] prices, List<LimitCheck> checks) {
    List<OutputLimit> binding = new ArrayList<>();
    for (int i = 0, column = 0; i < checks.size(); i++) {
      Limit limit = limits.get(i);
      double price = i < prices.length && Double.isFinite(prices[i]) ? prices[i] : 0;
      if (limit.onOutputs()
          && (price != 0
              || limit.equality()
              || checks.get(i).verdict() != LimitCheck.Verdict.MET)) {
        binding.add(new OutputLimit(column, limit.equality(), price));
      }
      column += limit.onOutputs() ? 1 : 0;
    }
    return binding;
  }
}
