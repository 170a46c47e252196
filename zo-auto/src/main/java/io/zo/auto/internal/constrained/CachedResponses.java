package io.zo.auto.internal.constrained;

import io.zo.api.Offsets;
import io.zo.numerics.internal.algebra.PointKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Pays for a point and a seed once. On a grid a search meets the same points again and again. */
final class CachedResponses implements Responses {
  /** The calls remembered, after which it begins anew: some 50 MB. */
  private static final int MOST = 500_000;

  private final Responses source;
  private final Map<PointKey, Map<Integer, double[]>> known = new HashMap<>();
  private int count;

  CachedResponses(Responses source) {
    this.source = source;
  }

  @Override
  public double[][][] at(double[] center, Offsets offsets, int[] seeds) {
    if (count > MOST) {
      known.clear();
      count = 0;
    }
    List<PointKey> points = Responses.points(center, offsets).stream().map(PointKey::new).toList();
    Map<List<Integer>, List<double[]>> byMissingSeeds = new LinkedHashMap<>();
    for (PointKey point : new LinkedHashSet<>(points)) {
      List<Integer> missing =
          Arrays.stream(seeds).boxed().filter(seed -> !callsAt(point).containsKey(seed)).toList();
      if (!missing.isEmpty()) {
        byMissingSeeds.computeIfAbsent(missing, key -> new ArrayList<>()).add(point.x());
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
        callsAt(new PointKey(points.get(p))).put(seeds.get(s), calls[s][p]);
      }
    }
  }

  private Map<Integer, double[]> callsAt(PointKey point) {
    return known.computeIfAbsent(point, key -> new HashMap<>());
  }
}
