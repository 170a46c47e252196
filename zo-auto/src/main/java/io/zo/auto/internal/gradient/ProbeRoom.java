package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.RunContext;
import io.zo.api.Vectors;
import io.zo.auto.internal.diagnosis.PenaltyDetection;
import io.zo.auto.internal.diagnosis.SamplePath;
import io.zo.numerics.internal.programming.HiddenConstraints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Watches for hidden constraints, where the objective fails or returns penalties. A wide stencil
 * must fit within them: one that is pushed aside measures the slope at another point.
 */
final class ProbeRoom {
  /** A check may take 10 calls a variable; this leaves as many again for the search. */
  private static final long LEAST_PER_VARIABLE = 20;

  /** Probes are tried again when x has moved by a step, or the spending by this factor. A guess. */
  private static final double INTERVAL = 1.5;

  private final RunContext run;
  private final int[] seed;
  private final HiddenConstraints hidden;
  private final double largestValue;
  private double nextCheck;
  private double[] checkedAt;
  private Box room;

  /** Begins with the bounds, and a path that is known to work. */
  ProbeRoom(SamplePath path, double magnitude) {
    run = path.run();
    seed = new int[] {path.seed()};
    largestValue = magnitude;
    checkedAt = path.x();
    room = run.box();
    hidden = new HiddenConstraints(room);
  }

  /** Returns the room for probes. */
  Box room() {
    return room;
  }

  /** Moves the edges as needed for probes that go these steps from x. */
  void check(double[] x, double[] steps) {
    long spent = run.oracle().spent();
    boolean due =
        spent >= nextCheck
            || !Arrays.equals(x, room.clamp(x))
            || IntStream.range(0, x.length).anyMatch(j -> Math.abs(x[j] - checkedAt[j]) > steps[j]);
    if (!due || run.oracle().remaining() < LEAST_PER_VARIABLE * x.length) {
      return;
    }
    double[] down = corner(x, steps, -1);
    double[] up = corner(x, steps, 1);
    if (failsAlong(x, 0, 0)) {
      // The loop is about to retreat from x.
      return;
    }
    checkedAt = x.clone();
    nextCheck = INTERVAL * spent;
    IntStream.range(0, x.length)
        .forEach(j -> hidden.locate(j, x[j], down[j], up[j], offset -> failsAlong(x, j, offset)));
    room = hidden.room();
  }

  /** Returns the offset that goes a step along every axis, but only half of the way to a bound. */
  private double[] corner(double[] x, double[] steps, int side) {
    double[] reached = run.box().clamp(Vectors.plus(x, 2 * side, steps));
    return Vectors.times(0.5, Vectors.minus(reached, x));
  }

  private boolean failsAlong(double[] x, int j, double offset) {
    return fails(x, Offsets.alongAxes(new int[] {j}, new double[] {offset}));
  }

  private boolean fails(double[] x, Offsets probe) {
    double value = run.oracle().values(x, probe, seed)[0][0];
    return Double.isNaN(value) || PenaltyDetection.dwarfs(value, largestValue);
  }
}
