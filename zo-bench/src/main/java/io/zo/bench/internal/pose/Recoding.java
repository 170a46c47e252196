package io.zo.bench.internal.pose;

import io.zo.text.internal.statement.Kinds;

/** How one variable or output is shown to a solver. */
sealed interface Recoding {
  /** Returns its index in the problem. */
  int source();

  double show(double value);

  double reveal(double shown);

  /** Returns the own value's change for a unit of the shown one, for a limit that it is part of. */
  double slope();

  /** Shows scale (value − origin). */
  record Linear(int source, double origin, double scale) implements Recoding {
    @Override
    public double show(double value) {
      return scale * (value - origin);
    }

    @Override
    public double reveal(double shown) {
      return origin + shown / scale;
    }

    @Override
    public double slope() {
      return 1 / scale;
    }
  }

  /**
   * Shows the steps from an origin, each as a stride.
   *
   * @param origin counted in steps
   * @param stride negative for a mirrored grid
   */
  record Stepped(int source, Kinds kinds, double origin, double stride) implements Recoding {
    @Override
    public double show(double value) {
      return (Math.rint(value / kinds.step(source)) - origin) * stride + 0.0;
    }

    @Override
    public double reveal(double shown) {
      return kinds.gridValue(source, origin + Math.rint(shown / stride));
    }

    @Override
    public double slope() {
      return kinds.step(source) / stride;
    }

    /** Returns the grid's last point before a bound: upward from a lower one, or downward. */
    double inward(double bound, int direction) {
      double count = Math.rint(bound / kinds.step(source));
      boolean outside = direction * (bound - kinds.gridValue(source, count)) > 0;
      return kinds.gridValue(source, outside ? count + direction : count);
    }
  }

  /** Shows scale × value^power, which is linear in logarithms. */
  record Logarithmic(int source, double power, double scale) implements Recoding {
    @Override
    public double show(double value) {
      return scale * StrictMath.pow(value, power);
    }

    @Override
    public double reveal(double shown) {
      return StrictMath.pow(shown / scale, 1 / power);
    }

    @Override
    public double slope() {
      throw new IllegalStateException("a power of a variable is part of no limit");
    }
  }
}
