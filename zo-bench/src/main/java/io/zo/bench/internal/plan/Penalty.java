package io.zo.bench.internal.plan;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.StudyKinds;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Restates a built-in problem as one would for a solver that knows no limits: each call's own
 * violation is charged to its cost.
 *
 * @param weight the charge for a unit of {@link Violation}, in multiples of the cost at the start
 */
record Penalty(double weight) implements UnaryOperator<Problem> {
  @Override
  public Problem apply(Problem problem) {
    Objective simulator = problem.objective();
    Violation violation = Violation.of(problem);
    double charge = weight * Math.max(1, Math.abs(problem.trueValue(problem.start()).orElse(1)));
    int cost = problem.objectiveOutput();
    Objective penalized =
        (x, seed) -> {
          double[] outputs = simulator.outputs(x.clone(), seed);
          return outputs[cost] + charge * violation.at(x, outputs);
        };
    Problem restated =
        Problem.minimize(penalized)
            .from(problem.start())
            .within(
                IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::lower).toArray(),
                IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::upper).toArray())
            .nonsmooth();
    return StudyKinds.lay(restated, problem, Entries.NONE);
  }
}
