package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.PointKey;
import io.zo.numerics.internal.programming.Polytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where an iteration of the sampled search evaluates. */
final class ProbePlacement {
  /** Lengths vary between these many radii, or a cubic term would pass for a slope. */
  private static final double SHORTEST = 0.6;

  private static final double LONGEST = 1.2;

  private ProbePlacement() {}

  /**
   * Returns x, and then a mirrored pair along each of d orthogonal directions, moved to allowed
   * points. No point comes twice.
   *
   * @param lead the first direction, if one is wanted
   */
  static List<double[]> around(
      double[] x, double[] radii, Polytope region, Optional<double[]> lead, SearchContext context) {
    Set<PointKey> points = new LinkedHashSet<>(List.of(new PointKey(x)));
    List<double[]> directions = new ArrayList<>();
    boolean turns =
        lead.isPresent() || Design.hasProducts(x.length, context.task().equalities().length + 1);
    for (int j = 0; j < x.length; j++) {
      double[] direction = new double[x.length];
      direction[j] = 1;
      if (turns) {
        direction =
            Matrices.orthonormal(
                j == 0 && lead.isPresent()
                    ? lead.get()
                    : Matrices.gaussian(x.length, context.random()),
                directions);
      }
      directions.add(direction);
      double[] offset =
          Matrices.entrywise(
              Vectors.times(context.random().nextDouble(SHORTEST, LONGEST), direction), radii);
      for (int side : new int[] {1, -1}) {
        double[] probe = context.allowed(region, Vectors.plus(x, side, offset), radii, x);
        // Against a wall, a second probe on the free side shows the curvature.
        probe =
            Arrays.equals(probe, x)
                ? context.allowed(region, Vectors.plus(x, -side / 2.0, offset), radii, x)
                : probe;
        points.add(new PointKey(probe));
      }
    }
    return points.stream().map(PointKey::x).toList();
  }
}
