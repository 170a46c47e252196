package io.zo.core.internal.iteration;

import io.zo.api.GradientSample;
import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.space.ProjectedPath;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The working set's values at the steps that a line search has tried. */
final class Trials {
  /** A search accepts one of its last few trials; hundreds of large ones would fill the heap. */
  static final int REMEMBERED = 8;

  private final MeteredOracle oracle;
  private final ProjectedPath path;
  private final int[] seeds;
  private final double[] atOrigin;
  private final int perBatch;
  private final Map<Double, double[]> byStep = new LinkedHashMap<>();

  Trials(MeteredOracle oracle, ProjectedPath path, GradientSample workingSet, int perBatch) {
    this.oracle = oracle;
    this.path = path;
    this.seeds = workingSet.seeds();
    this.atOrigin = workingSet.values();
    this.perBatch = perBatch;
  }

  int[] seeds() {
    return seeds;
  }

  int perBatch() {
    return perBatch;
  }

  double[] atOrigin() {
    return atOrigin;
  }

  /** Returns the values of a trial, if it was made. */
  double @Nullable [] known(double step) {
    return byStep.get(step);
  }

  /** Returns the values at a step, and pays for them unless they are known. */
  double[] evaluate(double step) {
    double[] values = byStep.get(step);
    if (values == null) {
      oracle.require(seeds.length, () -> "a trial step on " + Figures.count(seeds.length, "seed"));
      values = oracle.values(path.point(step), seeds);
      remember(step, values);
    }
    return values;
  }

  /** Evaluates as many of these steps as one batch holds, and returns those. */
  double[] evaluateTogether(double... steps) {
    double[] x = path.origin();
    double[] fresh =
        Arrays.stream(steps)
            .distinct()
            .filter(step -> step != 0 && known(step) == null)
            .filter(step -> Vectors.isFinite(Vectors.plus(x, step, path.direction())))
            .limit(Math.min(perBatch, oracle.remaining() / seeds.length))
            .toArray();
    if (fresh.length < 2) {
      return new double[0];
    }
    double[][] moves = new double[fresh.length][];
    Arrays.setAll(moves, k -> Vectors.times(fresh[k], path.direction()));
    double[][] bySeed = oracle.values(x, Offsets.of(moves), seeds);
    for (int k = 0; k < fresh.length; k++) {
      int trial = k;
      remember(fresh[k], Arrays.stream(bySeed).mapToDouble(row -> row[trial]).toArray());
    }
    return fresh;
  }

  private void remember(double step, double[] values) {
    if (byStep.size() == REMEMBERED) {
      byStep.remove(byStep.keySet().iterator().next());
    }
    byStep.put(step, values);
  }
}
