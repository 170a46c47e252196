package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Pays for a point and a seed once. On a grid a search meets the same points again and again. */
final class Ledger implements Responses {
  /** The calls remembered, after which it begins anew: some 50 MB. */
  private static final int MOST = 500_000;

  private final Responses source;
  private final Map<DoubleBuffer, Map<Integer, double[]>> known = new HashMap<>();
  private int count;

  Ledger(Responses source) {
    this.source = source;
  }

  @Override
  public double[][][] at(double[] center, Offsets offsets, int[] seeds) {
    if (count > MOST) {
      known.clear();
      count = 0;
    }
    List<DoubleBuffer> points =
        Responses.points(center, offsets).stream().map(DoubleBuffer::wrap).toList();
    Map<List<Integer>, List<double[]>> byMissingSeeds = new LinkedHashMap<>();
    for (DoubleBuffer point : new LinkedHashSet<>(points)) {
      List<Integer> missing =
          Arrays.stream(seeds).boxed().filter(seed -> !callsAt(point).containsKey(seed)).toList();
      if (!missing.isEmpty()) {
        byMissingSeeds.computeIfAbsent(missing, key -> new ArrayList<>()).add(point.array());
      }
    }
    byMissingSeeds.forEach(this::pay);
    return Arrays.stream(seeds)
        .mapToObj(
            seed -> points.stream().map(point -> callsAt(point).get(seed)).toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private void pay(List<Integer> seeds, List<double[]> points) {
    double[][][] calls = source.at(points, seeds.stream().mapToInt(seed -> seed).toArray());
    for (int s = 0; s < seeds.size(); s++) {
      for (int p = 0; p < points.size(); p++, count++) {
        callsAt(DoubleBuffer.wrap(points.get(p))).put(seeds.get(s), calls[s][p]);
      }
    }
  }

  private Map<Integer, double[]> callsAt(DoubleBuffer point) {
    return known.computeIfAbsent(point, key -> new HashMap<>());
  }
}
