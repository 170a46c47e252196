package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The bounds, drawn in to where the objective starts to fail or to return penalties. A wide stencil
 * must fit within them: one that is pushed aside measures the slope at another point.
 */
final class Fences {
  private static final int HALVINGS = 4;

  /** Probes are tried again when x has moved by a step, or the spending by this factor. */
  private static final double INTERVAL = 1.5;

  private final RunContext run;
  private final int[] seed;
  private final double[] lower;
  private final double[] upper;
  private double largestValue;
  private double nextCheck;
  private double[] checkedAt;
  private boolean hasFailed;
  private Box room;

  /** Begins with the bounds, and a path that is known to work. */
  Fences(SamplePath path) {
    run = path.run;
    seed = new int[] {path.seed};
    largestValue = Math.abs(path.value);
    checkedAt = path.x;
    room = run.box();
    lower = new double[run.dimension()];
    upper = new double[run.dimension()];
    Arrays.setAll(lower, room::lower);
    Arrays.setAll(upper, room::upper);
  }

  /** Returns the room for probes. */
  Box room() {
    return room;
  }

  /** Takes note of a value that the objective is known to give in earnest. */
  void noteOrdinary(double value) {
    largestValue = Math.max(largestValue, Math.abs(value));
  }

  /** Moves the fences as needed for probes that go these steps from x; tells if any may have. */
  boolean check(double[] x, double[] steps) {
    long spent = run.oracle().spent();
    boolean due =
        spent >= nextCheck
            || !Arrays.equals(x, room.clamp(x))
            || IntStream.range(0, x.length).anyMatch(j -> Math.abs(x[j] - checkedAt[j]) > steps[j]);
    if (!due || run.oracle().remaining() < 20L * x.length) {
      return false;
    }
    double[] down = corner(x, steps, -1);
    double[] up = corner(x, steps, 1);
    // Until something fails, two corners stand for all the probes.
    hasFailed = hasFailed || fails(x, Offsets.of(up)) || fails(x, Offsets.of(down));
    if (hasFailed && failsAlong(x, 0, 0)) {
      // The loop is about to retreat from x.
      return false;
    }
    checkedAt = x.clone();
    nextCheck = INTERVAL * spent;
    if (hasFailed) {
      IntStream.range(0, x.length).forEach(j -> place(x, j, down[j], up[j]));
      room = Box.of(lower, upper);
    }
    return hasFailed;
  }

  /** A fence that the probes do not reach stays where it is, unless x has passed it. */
  private void place(double[] x, int j, double down, double up) {
    lower[j] = edge(x, j, down).orElse(lower[j] < x[j] ? lower[j] : run.box().lower(j));
    upper[j] = edge(x, j, up).orElse(upper[j] > x[j] ? upper[j] : run.box().upper(j));
    if (lower[j] == upper[j]) {
      lower[j] = run.box().lower(j);
      upper[j] = run.box().upper(j);
    }
  }

  /** Returns the offset that goes a step along every axis, but only half of the way to a bound. */
  private double[] corner(double[] x, double[] steps, int side) {
    double[] reached = run.box().clamp(Vectors.plus(x, 2 * side, steps));
    return Vectors.times(0.5, Vectors.minus(reached, x));
  }

  /** Returns the last place that works on the way to an offset, unless the offset itself does. */
  private OptionalDouble edge(double[] x, int j, double offset) {
    if (!failsAlong(x, j, offset)) {
      return OptionalDouble.empty();
    }
    double good = 0;
    double bad = offset;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (good + bad) / 2;
      if (failsAlong(x, j, middle)) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return OptionalDouble.of(x[j] + good);
  }

  private boolean failsAlong(double[] x, int j, double offset) {
    return fails(x, Offsets.alongAxes(new int[] {j}, new double[] {offset}));
  }

  private boolean fails(double[] x, Offsets probe) {
    double value = run.oracle().values(x, probe, seed)[0][0];
    return Double.isNaN(value) || Penalties.dwarfs(value, largestValue);
  }
}
