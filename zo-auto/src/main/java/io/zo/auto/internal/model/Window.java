package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The observations near a center, in the coordinates of a frame. */
record Window(List<Row> rows) {
  /** Beyond this many radii an observation's weight is below a millionth of its neighbours'. */
  private static final double FAR = 12;

  /** In radii: nearly all of the latest probes. Tuned. */
  private static final double NEAR = 1.5;

  /** Calls on the same seeds within this many radii of each other say the same. A guess. */
  private static final double SAME_PLACE = 0.05;

  /**
   * The noise left at a group's center, beside 1 for each radius from it. Common seeds cancel less
   * the further apart two calls are, in proportion where paths jump. The offset is a guess.
   */
  private static final double NOISE_AT_CENTER = 0.5;

  /**
   * One observation.
   *
   * @param u its place in the frame
   * @param exposure the share of one call's noise variance that common seeds leave
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(Observation observation, double[] u, double squaredRadius, double exposure) {
    double radiusToTheSixth() {
      return squaredRadius * squaredRadius * squaredRadius;
    }
  }

  /** Returns the most useful observations, and forgets those near ones that have no room. */
  static Window of(
      Archive archive, Frame frame, double[] center, boolean commonNoise, int capacity) {
    List<Row> rows = new ArrayList<>();
    for (Observation observation : archive.observations()) {
      double[] u = frame.toLocal(Vectors.minus(observation.x, center));
      rows.add(new Row(observation, u, Vectors.dot(u, u), 1));
    }
    rows = commonNoise ? byGroup(rows) : rows;
    // Stable, and newest first among equals.
    Collections.reverse(rows);
    rows.sort(
        Comparator.comparingDouble(
            row -> (1 + row.radiusToTheSixth() / 8) / row.observation().seeds));
    List<Row> kept = rows.subList(0, Math.min(capacity, rows.size()));
    Set<Observation> survivors = kept.stream().map(Row::observation).collect(Collectors.toSet());
    archive.observations().retainAll(survivors);
    return new Window(kept.stream().filter(row -> row.squaredRadius() < FAR * FAR).toList());
  }

  /** Returns the count of calls that lie about as near as the probes do. */
  double nearCalls() {
    return rows.stream()
        .filter(row -> row.squaredRadius() < NEAR * NEAR)
        .mapToDouble(row -> row.observation().seeds)
        .sum();
  }

  private static List<Row> byGroup(List<Row> rows) {
    Map<Long, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      List<Row> group = groups.computeIfAbsent(row.observation().group, key -> new ArrayList<>());
      if (!Double.isNaN(row.observation().surprise)
          || group.stream()
              .noneMatch(other -> Matrices.distance(row.u(), other.u()) < SAME_PLACE)) {
        group.add(row);
      }
    }
    List<Row> exposed = new ArrayList<>();
    for (List<Row> group : groups.values()) {
      double[] middle = Vectors.mean(group.stream().map(Row::u).toList());
      for (Row row : group.size() > 1 ? group : List.<Row>of()) {
        double exposure =
            (NOISE_AT_CENTER + Matrices.distance(row.u(), middle)) / (NOISE_AT_CENTER + 1);
        exposed.add(new Row(row.observation(), row.u(), row.squaredRadius(), exposure));
      }
    }
    return exposed;
  }
}
