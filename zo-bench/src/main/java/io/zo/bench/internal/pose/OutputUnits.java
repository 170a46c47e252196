package io.zo.bench.internal.pose;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.core.internal.space.SearchSpace;
import io.zo.text.internal.statement.Kinds;
import io.zo.text.internal.statement.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes outputs and limits comparable. The unit of each is the length of its change over a tenth of
 * the box along each axis, at the start. A variable's size stands in for a width that is infinite.
 */
public final class OutputUnits {
  private static final double SHARE_OF_THE_BOX = 0.1;

  private final Problem problem;
  private final double[] sizes;
  private final UnaryOperator<double[]> means;

  /** The start, then a point along each axis. They may cost calls, so they wait until needed. */
  private final List<Station> stations = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Station(double[] x, double[] outputs) {}

  OutputUnits(Problem problem, double[] sizes, UnaryOperator<double[]> means) {
    this.problem = problem;
    this.sizes = sizes;
    this.means = means;
  }

  /** Returns the unit of an output. */
  public double ofOutput(int output) {
    return of(station -> station.outputs[output]);
  }

  /** Returns the unit of the excess over a limit. */
  public double ofLimit(Limit limit) {
    return of(station -> limit.residual(limit.onOutputs() ? station.outputs : station.x));
  }

  /** Returns the sizes of the variables that move, in steps or logarithms where those count. */
  static double[] inCoordinates(Problem problem, SearchSpace space, double[] sizes) {
    Kinds kinds = Kinds.of(problem);
    return IntStream.range(0, space.box().dimension())
        .map(space::variable)
        .mapToDouble(
            j ->
                kinds.step(j) > 0
                    ? sizes[j] / kinds.step(j)
                    : kinds.isLogarithmic(j) ? 1 : sizes[j])
        .toArray();
  }

  /** What does not change there, or fails, has the unit 1. */
  private double of(ToDoubleFunction<Station> figure) {
    if (stations.isEmpty()) {
      survey();
    }
    double atStart = figure.applyAsDouble(stations.get(0));
    double length =
        Vectors.norm(stations.stream().mapToDouble(figure).map(at -> at - atStart).toArray());
    return length > 0 && Double.isFinite(length) ? length : 1;
  }

  private void survey() {
    SearchSpace space = new SearchSpace(problem);
    double[] scales = inCoordinates(problem, space, sizes);
    boolean[] whole = space.lattice().whole();
    visit(space.expand(space.start()));
    for (int j = 0; j < scales.length; j++) {
      double width = space.box().width(j);
      double tenth = SHARE_OF_THE_BOX * (Double.isFinite(width) ? width : scales[j]);
      double step = whole[j] ? Math.max(1, tenth) : tenth;
      double[] moved = space.start();
      moved[j] += moved[j] + step <= space.box().upper(j) ? step : -step;
      visit(space.expand(moved));
    }
  }

  private void visit(double[] x) {
    stations.add(new Station(x, means.apply(x)));
  }
}
