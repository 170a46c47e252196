package io.zo.core.internal.evaluation;

import io.zo.api.Problem;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the outputs of one call mean to a solver: a value and residuals, or a failure. */
final class Outputs {
  private final List<String> names;
  private final int objective;
  private final List<Limit> limits;
  private final int[] limited;

  Outputs(Problem problem) {
    names = problem.outputs();
    objective = problem.objectiveOutput();
    limits = Limits.of(problem).stream().filter(Limit::onOutputs).toList();
    limited =
        IntStream.range(0, names.size())
            .filter(k -> limits.stream().anyMatch(limit -> limit.coefficients()[k] != 0))
            .toArray();
  }

  List<String> names() {
    return names;
  }

  int count() {
    return Math.max(1, names.size());
  }

  int limitCount() {
    return limits.size();
  }

  double value(double[] outputs) {
    return outputs[objective];
  }

  double[] residuals(double[] outputs) {
    double[] residuals = new double[limits.size()];
    Arrays.setAll(residuals, i -> limits.get(i).residual(outputs));
    return residuals;
  }

  /** Tells whether two calls differ by more than rounding in an output that is limited. */
  boolean differ(double[] some, double[] others) {
    return Arrays.stream(limited).anyMatch(k -> Rounding.differ(some[k], others[k]));
  }

  /**
   * Returns why a call with these outputs has failed; empty if it has not. A limit that is broken
   * without end gives no direction, so it bars the point: the extreme barrier of Audet and Dennis.
   */
  String failure(double[] outputs) {
    if (!Double.isFinite(value(outputs))) {
      return returned(objective, outputs);
    }
    for (int k : limited) {
      if (Double.isNaN(outputs[k])) {
        return returned(k, outputs);
      }
    }
    for (Limit limit : limits) {
      double residual = limit.residual(outputs);
      if (!Double.isFinite(residual) && (limit.equality() || !(residual < 0))) {
        return returned(largestTerm(limit, outputs), outputs)
            + ", which breaks '"
            + limit.text()
            + "' beyond measure";
      }
    }
    return "";
  }

  private static int largestTerm(Limit limit, double[] outputs) {
    int largest = 0;
    double size = 0;
    for (int k = 0; k < outputs.length; k++) {
      double term = Math.abs(limit.coefficients()[k] * outputs[k]);
      if (term > size) {
        largest = k;
        size = term;
      }
    }
    return largest;
  }

  private String returned(int output, double[] outputs) {
    if (names.isEmpty()) {
      return "it returned " + outputs[output];
    }
    return "it returned " + names.get(output) + " = " + outputs[output];
  }

  /** Says that a reply has more or fewer numbers than there are outputs. */
  String misfit(double @Nullable [] reply) {
    return "The problem names "
        + Figures.count(names.size(), "output")
        + " ("
        + String.join(", ", names)
        + "), but a call returned "
        + (reply == null
            ? "null"
            : Figures.count(reply.length, "number") + ": " + Figures.point(reply))
        + ".";
  }
}
