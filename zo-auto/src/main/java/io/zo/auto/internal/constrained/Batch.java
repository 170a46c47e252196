package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Calls at several points on the same seeds. Points that failed on any of them are left out. */
final class Batch {
  /** The samples of the noise that are kept whole. More would add time, and little else. */
  private static final int MOST_CONTRASTS = 6;

  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> means = new ArrayList<>();
  private final List<Noise> noise = new ArrayList<>();
  private final int seeds;

  /**
   * How one response differs between seeds. The variances are those of one call.
   *
   * @param variances at each point
   * @param common of the mean over the points
   * @param own of a point about that mean
   * @param rough of a point about the seed's own plane
   * @param contrasts independent samples of the noise, each over all the points
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Noise(
      double[] variances, double common, double own, double rough, List<double[]> contrasts) {}

  /**
   * Summarizes the calls.
   *
   * @param calls by seed, then by point, then by response
   */
  Batch(List<double[]> at, double[][][] calls) {
    List<double[][]> working =
        Arrays.stream(calls)
            .filter(seed -> Arrays.stream(seed).anyMatch(Vectors::isFinite))
            .toList();
    seeds = working.size();
    int[] kept =
        IntStream.range(0, at.size())
            .filter(p -> seeds > 0 && working.stream().allMatch(seed -> Vectors.isFinite(seed[p])))
            .toArray();
    for (int p : kept) {
      points.add(at.get(p));
      means.add(Vectors.mean(working.stream().map(seed -> seed[p]).toList()));
    }
    List<double[]> planes = kept.length == 0 ? List.of() : planes();
    for (int k = 0; kept.length > 0 && k < means.get(0).length; k++) {
      int response = k;
      noise.add(
          analyse(
              working.stream()
                  .map(seed -> Arrays.stream(kept).mapToDouble(p -> seed[p][response]).toArray())
                  .toList(),
              planes));
    }
  }

  int seeds() {
    return seeds;
  }

  int size() {
    return points.size();
  }

  double[] point(int p) {
    return points.get(p);
  }

  double[] means(int p) {
    return means.get(p);
  }

  Noise noise(int response) {
    return noise.get(response);
  }

  /** Returns an orthonormal basis of the planes over the points, the constant first. */
  private List<double[]> planes() {
    List<double[]> basis = new ArrayList<>(List.of(Vectors.filled(size(), 1 / Math.sqrt(size()))));
    for (int j = 0; j < points.get(0).length && basis.size() < size(); j++) {
      int variable = j;
      double[] column =
          points.stream().mapToDouble(point -> point[variable] - points.get(0)[variable]).toArray();
      double[] unit = Matrices.orthonormal(column, basis);
      if (Vectors.dot(unit, column) > 1e-9 * Vectors.norm(column)) {
        basis.add(unit);
      }
    }
    return basis;
  }

  /** Helmert's contrasts set each seed against the mean of those before it. */
  private Noise analyse(List<double[]> bySeed, List<double[]> planes) {
    List<double[]> contrasts = new ArrayList<>();
    double[] variances = new double[size()];
    double[] mean = bySeed.get(0);
    double constant = 0;
    double planar = 0;
    for (int s = 1; s < seeds; s++) {
      double[] contrast =
          Vectors.times(Math.sqrt(s / (s + 1.0)), Vectors.minus(bySeed.get(s), mean));
      mean = Vectors.between(mean, bySeed.get(s), 1 / (s + 1.0));
      Vectors.addTo(variances, 1.0 / (seeds - 1), Matrices.entrywise(contrast, contrast));
      constant += Math.pow(Vectors.dot(planes.get(0), contrast), 2) / (seeds - 1);
      planar +=
          planes.stream().mapToDouble(plane -> Math.pow(Vectors.dot(plane, contrast), 2)).sum()
              / (seeds - 1);
      if (contrasts.size() < MOST_CONTRASTS) {
        contrasts.add(contrast);
      }
    }
    double total = Arrays.stream(variances).sum();
    double own = Math.max(0, total - constant) / Math.max(1, size() - 1);
    double rough =
        size() > planes.size() ? Math.max(0, total - planar) / (size() - planes.size()) : own;
    return new Noise(variances, constant / size(), own, rough, contrasts);
  }
}
