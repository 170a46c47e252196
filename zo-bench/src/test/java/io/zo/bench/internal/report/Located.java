package io.zo.bench.internal.report;

import io.zo.api.Problem;
import io.zo.core.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real run's folder, with a result written by hand that has every part of an outlook. */
final class Located {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final String RESULT =
      """
      {"format": 1, "status": "budget", "message": "The budget is spent.", "seed": 1,
       "x": [3.0012, 4, 0.5], "variables": {"rate": 3.0012, "<staff>": 4, "spare": 0.5},
       "evaluations": 300, "iterations": 9, "failedEvaluations": 0, "findings": [], "warnings": [],
       "estimate": {"mean": 1, "low": 0.5, "high": 1.5, "samples": 20},
       "improvement": {"mean": 34, "low": 33, "high": 35, "samples": 20},
       "optimum": {"low": [2.75, 4, 0.5], "high": [3.25, 4, 0.5],
                   "gainLeft": 0.02, "gainLeftAtMost": 0.06, "gainFromFourfoldBudget": 0.015},
       "marks": {"rate": "hardly matters"},
       "profiles": {
         "rate": {"basis": "modelled", "at": [2, 3.0012, 4],
                  "change": [1, 0, 1], "low": [0.5, 0, 0.5], "high": [1.5, 0, 1.5]},
         "<staff>": {"basis": "measured", "at": [4, 5],
                     "change": [0, 1], "low": [0, 0.5], "high": [0, 1.5]}}}
      """;

  private Located() {}

  static void store(Path folder) throws IOException {
    Problem problem =
        Problem.minimize((x, seed) -> 1 + Math.pow(x[0] - 3, 2) + Math.pow(x[1] - 4, 2))
            .from(6, 9, 0.5)
            .named("rate", "<staff>", "spare")
            .within(new double[] {1, 0, -OPEN}, new double[] {10, OPEN, OPEN})
            .integer("<staff>");
    Solver.auto().budget(300).solve(problem, folder);
    Files.writeString(folder.resolve("result.json"), RESULT);
  }
}
