package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Stencil;
import io.zo.auto.internal.diagnosis.Parabola;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Differences along the axes, each with its own step and scheme. It fits itself to the bounds. */
final class AxisStencil implements Stencil {

  private final Design design;
  private final int[] firstProbe;
  private final double[] amounts;
  private final Offsets offsets;

  /** The steps and schemes, wherever the stencil is placed. */
  static final class Design {
    private final double[] steps;
    private final boolean[] central;
    private final boolean wide;
    private final Box box;
    private final DoubleConsumer centers;

    /**
     * Describes a stencil.
     *
     * @param steps signed, where the difference is one-sided
     * @param wide whether the steps are so wide that their size changes what is measured
     * @param centers is given each seed's value at the center
     */
    Design(double[] steps, boolean[] central, boolean wide, Box box, DoubleConsumer centers) {
      this.steps = steps;
      this.central = central;
      this.wide = wide;
      this.box = box;
      this.centers = centers;
    }
  }

  AxisStencil(Design design, double[] x) {
    this.design = design;
    firstProbe = new int[x.length + 1];
    for (int j = 0; j < x.length; j++) {
      firstProbe[j + 1] = firstProbe[j] + (design.central[j] ? 2 : 1);
    }
    int[] axes = new int[firstProbe[x.length]];
    amounts = new double[axes.length];
    for (int j = 0; j < x.length; j++) {
      Arrays.fill(axes, firstProbe[j], firstProbe[j + 1], j);
      if (design.central[j]) {
        System.arraycopy(
            Parabola.offsets(x[j], design.steps[j], design.box, j), 0, amounts, firstProbe[j], 2);
      } else {
        amounts[firstProbe[j]] = design.steps[j];
      }
    }
    offsets = Offsets.alongAxes(axes, amounts);
  }

  @Override
  public Offsets offsets() {
    return offsets;
  }

  @Override
  public double[] gradient(double center, double[] values) {
    double[] gradient = new double[design.steps.length];
    for (int j = 0; j < gradient.length; j++) {
      int probe = firstProbe[j];
      gradient[j] =
          design.central[j]
              ? shape(j, center, values).slope()
              : (values[probe] - center) / amounts[probe];
    }
    return gradient;
  }

  @Override
  public void observe(double center, double[] values) {
    design.centers.accept(center);
  }

  private Parabola shape(int j, double center, double[] values) {
    int probe = firstProbe[j];
    Parabola shape =
        Parabola.through(
            center, amounts[probe], values[probe], amounts[probe + 1], values[probe + 1]);
    // A box may be too narrow to hold three distinct points.
    return Double.isFinite(shape.slope()) ? shape : Parabola.FLAT;
  }

  @Override
  public Stencil at(double[] x) {
    return new AxisStencil(design, x);
  }

  /** Differences of any narrow step measure one slope; those that lead off a peak do not. */
  @Override
  public double likeness(Stencil earlier) {
    if (!(earlier instanceof AxisStencil other) || other.design.wide != design.wide) {
      return 0;
    }
    return other.design == design ? 1 : Math.nextDown(1.0);
  }
}
