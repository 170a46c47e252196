package io.zo.core.internal.evaluation;

import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.core.internal.space.SearchSpace;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points near a center, each stored as the few coordinates in which it differs. Within the bounds.
 */
final class Probes implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] center;

  /** The center as the solver gave it: a logarithm does not come back to the same bits. */
  private final transient double @Nullable [] asked;

  private final int[] firstEntry;
  private final int[] variables;
  private final double[] values;

  /** Describes center + offset for each offset, after the center itself if that is asked for. */
  Probes(SearchSpace space, double[] x, Offsets offsets, boolean withCenter) {
    center = space.expand(x);
    asked = space.project(x);
    int skipped = withCenter ? 1 : 0;
    firstEntry = new int[skipped + offsets.size() + 1];
    if (!space.isSeparable()) {
      // A move of one coordinate may move any variable.
      double[][] points = new double[offsets.size()][];
      Arrays.setAll(points, probe -> x.clone());
      offsets.forEach((probe, coordinate, amount) -> points[probe][coordinate] += amount);
      values = Arrays.stream(points).map(space::expand).flatMapToDouble(Arrays::stream).toArray();
      variables = IntStream.range(0, values.length).map(entry -> entry % center.length).toArray();
      Arrays.setAll(firstEntry, probe -> Math.max(0, probe - skipped) * center.length);
      return;
    }
    offsets.forEach((probe, coordinate, amount) -> firstEntry[skipped + probe + 1]++);
    for (int probe = 0; probe < size(); probe++) {
      firstEntry[probe + 1] += firstEntry[probe];
    }
    variables = new int[firstEntry[size()]];
    values = new double[variables.length];
    int[] next = {0};
    offsets.forEach(
        (probe, coordinate, amount) -> {
          variables[next[0]] = space.variable(coordinate);
          values[next[0]++] = space.valueOf(coordinate, x[coordinate] + amount);
        });
  }

  /** Describes x and one other point, exactly: an offset between them would be rounded. */
  Probes(SearchSpace space, double[] x, double[] other) {
    center = space.expand(x);
    asked = space.project(x);
    values = space.expand(other);
    variables = IntStream.range(0, values.length).toArray();
    firstEntry = new int[] {0, 0, values.length};
  }

  /** Reads the words of {@link #pack}. */
  Probes(List<String> words) {
    asked = null;
    center = Packing.doubles(words.get(0));
    firstEntry = Packing.ints(words.get(1));
    variables = Packing.ints(words.get(2));
    values = Packing.doubles(words.get(3));
  }

  /** Returns four words. Entries that move nothing, as dense offsets may have, are left out. */
  String pack() {
    int[] firstMove = new int[firstEntry.length];
    int[] moved = new int[variables.length];
    double[] movedTo = new double[values.length];
    int moves = 0;
    for (int probe = 0; probe < size(); probe++) {
      for (int entry = firstEntry[probe]; entry < firstEntry[probe + 1]; entry++) {
        if (Double.compare(values[entry], center[variables[entry]]) != 0) {
          moved[moves] = variables[entry];
          movedTo[moves++] = values[entry];
        }
      }
      firstMove[probe + 1] = moves;
    }
    return String.join(
        ",",
        Packing.pack(center),
        Packing.pack(firstMove),
        Packing.pack(Arrays.copyOf(moved, moves)),
        Packing.pack(Arrays.copyOf(movedTo, moves)));
  }

  int size() {
    return firstEntry.length - 1;
  }

  double[] point(int probe) {
    double[] point = center.clone();
    for (int entry = firstEntry[probe]; entry < firstEntry[probe + 1]; entry++) {
      point[variables[entry]] = values[entry];
    }
    return point;
  }

  /** Returns one of these points in the solver's coordinates. */
  double[] coordinates(double[] point, SearchSpace space) {
    return asked != null && Arrays.equals(point, center) ? asked.clone() : space.reduce(point);
  }

  boolean isFinite() {
    return Vectors.isFinite(center) && Vectors.isFinite(values);
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(center).add(firstEntry).add(variables).add(values);
  }
}
