package io.zo.core.internal.run;

import io.zo.api.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a run ended: the value behind the public result. A new field is made in {@link Reporter},
 * stored by {@link ResultJson}, and shown by one accessor of the public type.
 *
 * @param x the answer, in the user's variables
 */
public record Report(
    Status status,
    String message,
    List<Double> x,
    long seed,
    Tally tally,
    Estimates estimates,
    OptionalDouble trueValue,
    List<String> findings,
    List<String> warnings) {

  /** Copies the lists. */
  public Report {
    x = List.copyOf(x);
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
  }

  /** What the run spent. */
  public record Tally(
      long evaluations, long iterations, long failedEvaluations, long droppedSeeds) {}

  /** What fresh seeds say of the answer: F there, and its gain over the start. */
  public record Estimates(Optional<SampleMean> estimate, Optional<SampleMean> improvement) {
    static final Estimates NONE = new Estimates(Optional.empty(), Optional.empty());

    int samples() {
      return estimate.map(SampleMean::samples).orElse(0);
    }
  }

  Report withFindings(List<String> found) {
    return new Report(status, message, x, seed, tally, estimates, trueValue, found, warnings);
  }

  /** Returns the stored and printed form. */
  public String toJson() {
    return ResultJson.of(this);
  }
}
