package io.zo.cli.contract;

import io.zo.api.Line;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;

/** A line that remembers its trials, and breaks off a search that goes on too long. */
final class WatchedLine implements Line {
  /** Shrinking by a tenth at a time crosses the whole range of doubles in 14,000 trials. */
  private static final int MAX_TRIALS = 20_000;

  private static final int MAX_FREE_CALLS = 50 * MAX_TRIALS;

  private final LineShape profile;
  private final double origin;
  private final double gradientError;
  private final List<Double> trials = new ArrayList<>();
  private int freeCalls;

  WatchedLine(LineShape profile, double origin, double gradientError) {
    this.profile = profile;
    this.origin = origin;
    this.gradientError = gradientError;
  }

  @Override
  public double change(double step) {
    if (trials.size() == MAX_TRIALS) {
      throw endless(Figures.count(MAX_TRIALS, "trial"), step);
    }
    trials.add(step);
    return fails(step) ? Double.POSITIVE_INFINITY : profile.change(step);
  }

  @Override
  public double predictedChange(double step) {
    countFreeCall(step);
    return Math.min(0, origin - (origin + step));
  }

  @Override
  public boolean moves(double step) {
    countFreeCall(step);
    return Math.abs(origin + step - origin) > 0;
  }

  @Override
  public double relativeGradientError() {
    return gradientError;
  }

  String label() {
    return profile.label();
  }

  double[] trials() {
    return trials.stream().mapToDouble(Double::doubleValue).toArray();
  }

  boolean wasSeenToFail(double step) {
    return trials.contains(step) && fails(step);
  }

  private boolean fails(double step) {
    return !Double.isFinite(step) || !Double.isFinite(profile.change(step));
  }

  private void countFreeCall(double step) {
    if (++freeCalls > MAX_FREE_CALLS) {
      throw endless(
          Figures.count(MAX_FREE_CALLS) + " calls of moves() and predictedChange()", step);
    }
  }

  private Breach endless(String effort, double step) {
    return new Breach(
        "the search to end on " + label(),
        "it was still going after " + effort + ", at the step " + step);
  }
}
