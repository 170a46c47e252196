package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import java.util.SplittableRandom;

/**
 * Tests one seed's path for a minimum, and improves the point where it can.
 *
 * @param evidence what holds of the lowest point found
 * @param isRefuted whether that point is lower than the one tested, by more than the tolerance
 */
record PathTest(Evidence evidence, boolean isRefuted, double tolerance) {
  /** Output with less than four digits of its own size or variation shows no shape. A guess. */
  private static final double COARSE = 1e-4;

  /**
   * Far from the start, a tolerance above this share of both ends' values proves nothing. A guess.
   */
  private static final double VAGUE = 1e-3;

  static PathTest of(LocalPath path, double[] start) {
    double atStart = path.valueAt(start);
    PathTest test = of(path, atStart);
    double[] x = path.point(new double[start.length]);
    boolean vague =
        Vectors.norm(Vectors.minus(x, start)) > Vectors.norm(x) / 2
            && test.tolerance > VAGUE * Math.max(Math.abs(atStart), Math.abs(path.value()));
    return vague && test.evidence == Evidence.MINIMUM
        ? new PathTest(Evidence.VAGUE, test.isRefuted, test.tolerance)
        : test;
  }

  private static PathTest of(LocalPath path, double atStart) {
    SplittableRandom random = new SplittableRandom(path.seed());
    Precision precision = Precision.of(path, atStart, random);
    double tolerance = precision.tolerance(NewtonTest.TOLERANCE);
    boolean coarse =
        precision.error() > COARSE * Math.max(Math.abs(path.value()), precision.variation());
    Evidence evidence = coarse ? Evidence.COARSE : new NewtonTest(path, precision).run();
    if (path.gain() > precision.error()) {
      path.pursueLowest();
    }
    if (evidence == Evidence.KINK || evidence == Evidence.ILL_CONDITIONED) {
      CuttingPlaneTest planes = new CuttingPlaneTest(path, precision, random);
      boolean confirmed = planes.confirms();
      return new PathTest(
          confirmed ? Evidence.MINIMUM : evidence,
          !confirmed && path.gain() > planes.tolerance(),
          planes.tolerance());
    }
    return new PathTest(evidence, path.gain() > tolerance, tolerance);
  }
}
