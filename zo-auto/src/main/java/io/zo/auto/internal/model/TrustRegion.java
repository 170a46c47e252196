package io.zo.auto.internal.model;

import io.zo.api.Line;
import io.zo.api.Oracle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the model's steps. One whose gain or harm would show above the noise is tried against the
 * incumbent first, and what the trial shows sets how far the next may go.
 */
public final class TrustRegion {
  /** The first and the longest step, in radii of the frame. Tuned. */
  private static final double FIRST_RADIUS = 3;

  private static final double LARGEST_RADIUS = 8;

  /** A step shorter than this many radii stays among the probes, and needs no trial. Tuned. */
  private static final double AMONG_PROBES = 0.5;

  /** A step that is not tried goes at most this many radii. Tuned. */
  private static final double LONGEST_UNTRIED = 2;

  /**
   * A trial is worth its calls if the step's effect is this many times the trial's noise. Tuned.
   */
  private static final double VISIBLE = 1.7;

  /**
   * The shares of the foreseen gain that accept a step, and that widen the radius. Both are usual.
   */
  private static final double ACCEPTED = 0.1;

  private static final double SUCCESSFUL = 0.5;

  /** A step is doubled while it gains this share of what its slope promised. Tuned. */
  private static final double STILL_STRAIGHT = 0.52;

  /** The most doublings or retreats of one step. A guess. */
  private static final int MOST_TRIALS = 3;

  /** The range of the factor on a rejected step: the customary safeguard of interpolation. */
  private static final double SHORTEST_RETREAT = 0.2;

  private static final double LONGEST_RETREAT = 0.5;

  private final LocalModel model;
  private double radius = FIRST_RADIUS;
  private @Nullable Proposal proposal;
  private int seeds = 1;

  TrustRegion(LocalModel model) {
    this.model = model;
  }

  /** Takes note of the count of seeds that a trial will have. */
  public void expect(int trialSeeds) {
    seeds = trialSeeds;
  }

  /** Returns the step to the model's minimum. */
  public double[] step() {
    proposal = model.propose(radius);
    return proposal.step();
  }

  /** Returns the multiple of that step to take. */
  public double search(Line line, Oracle oracle) {
    Proposal step = Objects.requireNonNull(proposal);
    double noise = step.noise() * Math.sqrt(2.0 / seeds);
    boolean visible =
        step.radii() > AMONG_PROBES && Math.max(-step.change(), step.risk()) > VISIBLE * noise;
    if (!visible && !step.mayFail()) {
      return Math.min(1, LONGEST_UNTRIED / step.radii());
    }
    double length = 1;
    for (int trials = 0; trials <= MOST_TRIALS && oracle.remaining() >= seeds; trials++) {
      double change = line.change(length);
      if (change < ACCEPTED * length * step.change() + noise) {
        length = trials == 0 ? lengthened(line, oracle) : length;
        boolean successful = trials == 0 && change < SUCCESSFUL * step.change();
        radius =
            trials > 0
                ? Math.max(1, length * step.radii())
                : successful
                    ? Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length * step.radii()))
                    : radius;
        return length;
      }
      double slope = line.predictedChange(length);
      length *=
          Math.max(SHORTEST_RETREAT, Math.min(LONGEST_RETREAT, -slope / (2 * (change - slope))));
      radius = Math.max(1, length * step.radii());
      if (Double.isFinite(change) && !step.mayFail() && length * step.radii() < AMONG_PROBES / 2) {
        return length;
      }
    }
    return 0;
  }

  private double lengthened(Line line, Oracle oracle) {
    double length = 1;
    for (int trials = 0;
        trials < MOST_TRIALS
            && oracle.remaining() >= seeds
            && line.change(length) < STILL_STRAIGHT * line.predictedChange(length)
            && line.change(2 * length) < line.change(length);
        trials++) {
      length *= 2;
    }
    return length;
  }
}
