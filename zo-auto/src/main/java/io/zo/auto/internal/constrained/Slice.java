package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;
import java.util.Arrays;
import java.util.List;

/** The real variables alone, with the whole ones held at those of a point. */
final class Slice {
  private final double[] point;
  private final int[] reals;
  private final SearchContext context;

  Slice(SearchContext whole, double[] point) {
    this.point = point;
    SearchTask task = whole.task();
    reals = task.lattice().coordinates(false);
    Polytope region = task.region();
    double[] held = embed(new double[reals.length]);
    List<double[]> rows = region.rows().stream().map(this::reduce).toList();
    double[] bounds = new double[rows.size()];
    Arrays.setAll(
        bounds,
        i ->
            Vectors.norm(rows.get(i)) == 0
                ? 1
                : region.bounds()[i] - Vectors.dot(region.rows().get(i), held));
    Box box =
        Box.of(
            Arrays.stream(reals).mapToDouble(region.box()::lower).toArray(),
            Arrays.stream(reals).mapToDouble(region.box()::upper).toArray());
    context =
        new SearchContext(
            new SearchTask(
                new Polytope(box, rows, bounds),
                new Lattice(new boolean[reals.length]),
                task.equalities(),
                task.confirmShare()),
            whole.oracle(),
            (center, offsets, seeds) ->
                whole
                    .responses()
                    .at(
                        Responses.points(center, offsets).stream().map(this::embed).toList(),
                        seeds),
            whole.random());
  }

  SearchContext context() {
    return context;
  }

  double[] reduce(double[] full) {
    return Arrays.stream(reals).mapToDouble(j -> full[j]).toArray();
  }

  ConstrainedSolver.Answer embed(ConstrainedSolver.Answer answer) {
    return new ConstrainedSolver.Answer(
        embed(answer.x()), answer.responses(), answer.sampleSize(), answer.multipliers());
  }

  private double[] embed(double[] values) {
    double[] full = point.clone();
    for (int j = 0; j < reals.length; j++) {
      full[reals[j]] = values[j];
    }
    return full;
  }
}
