package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.algebra.Matrices;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A list of points, and the seeds that were called at just these. A seed's path is read as
 * contrasts: the first value, and then each value's difference from that at the nearest earlier
 * point. A finite difference so keeps its digits.
 */
final class Contrasts {
  /** A design's algebra takes time as the cube of its size, so a longer path is cut in pieces. */
  private static final int LARGEST = 96;

  /** Of points that are as near as this share, the first is taken: the center of a stencil. */
  private static final double NEARLY = 0.99;

  private final double[][] points;
  private final int[] neighbours;
  private final List<List<Call>> paths = new ArrayList<>();

  private Contrasts(List<DoubleBuffer> points) {
    this.points = points.stream().map(DoubleBuffer::array).toArray(double[][]::new);
    neighbours = IntStream.range(0, points.size()).map(this::nearestBefore).toArray();
  }

  /** Sorts calls into designs, in these coordinates. A point counts once on a seed. */
  static List<Contrasts> of(List<Call> calls, UnaryOperator<double[]> coordinates) {
    Map<Integer, List<Call>> bySeed = new LinkedHashMap<>();
    calls.forEach(call -> bySeed.computeIfAbsent(call.seed(), seed -> new ArrayList<>()).add(call));
    Map<List<DoubleBuffer>, Contrasts> designs = new LinkedHashMap<>();
    for (List<Call> path : bySeed.values()) {
      Map<DoubleBuffer, Call> distinct = new LinkedHashMap<>();
      path.forEach(
          call -> distinct.putIfAbsent(DoubleBuffer.wrap(coordinates.apply(call.x())), call));
      List<DoubleBuffer> points = List.copyOf(distinct.keySet());
      List<Call> made = List.copyOf(distinct.values());
      for (int from = 0; from < made.size(); from += LARGEST) {
        int to = Math.min(made.size(), from + LARGEST);
        designs
            .computeIfAbsent(points.subList(from, to), Contrasts::new)
            .paths
            .add(made.subList(from, to));
      }
    }
    return List.copyOf(designs.values());
  }

  int size() {
    return points.length;
  }

  /** Returns each seed's calls, in the order of the points. */
  List<List<Call>> paths() {
    return paths;
  }

  double[] point(int i) {
    return points[i];
  }

  /** Returns the number of the point from which contrast i is taken, or −1 for the first. */
  int neighbour(int i) {
    return neighbours[i];
  }

  /** Returns the point from which contrast i is taken: the origin for the first. */
  double[] base(int i) {
    return i == 0 ? new double[points[0].length] : points[neighbours[i]];
  }

  /** Returns the contrasts of a response on one of the paths. */
  double[] contrasts(List<Call> path, ToDoubleFunction<Call> response) {
    double[] contrasts = new double[size()];
    for (int i = 0; i < contrasts.length; i++) {
      double base = i == 0 ? 0 : response.applyAsDouble(path.get(neighbours[i]));
      contrasts[i] = response.applyAsDouble(path.get(i)) - base;
    }
    return contrasts;
  }

  /** Returns the contrasts of each term of a model, one term to a column. */
  DMatrixRMaj matrix(UnaryOperator<double[]> termsAt) {
    double[][] terms = paths.get(0).stream().map(Call::x).map(termsAt).toArray(double[][]::new);
    double[][] rows = new double[terms.length][];
    Arrays.setAll(rows, i -> i == 0 ? terms[0] : Vectors.minus(terms[i], terms[neighbours[i]]));
    return new DMatrixRMaj(rows);
  }

  private int nearestBefore(int i) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < i; k++) {
      double distance = Matrices.distance(points[i], points[k]);
      if (nearest < 0 || distance < NEARLY * least) {
        nearest = k;
        least = distance;
      }
    }
    return nearest;
  }
}
