package io.zo.core.internal.run;

import io.zo.api.Status;
import io.zo.core.internal.inference.Outlook;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Notation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * How a run ended: the value behind the public result. A new field is made in {@link Reporter},
 * stored by {@link ResultJson}, and shown by one accessor of the public type.
 *
 * @param x the answer, in the user's variables
 * @param names of the variables
 * @param outlook worked out when first asked for, as it can take longer than a cheap run
 */
public record Report(
    Status status,
    String message,
    List<Double> start,
    List<Double> x,
    List<String> names,
    Notation notation,
    long seed,
    Tally tally,
    Estimates estimates,
    Supplier<Outlook> outlook,
    OptionalDouble trueValue,
    List<String> findings,
    List<String> warnings) {

  /** Copies the lists. */
  public Report {
    start = List.copyOf(start);
    x = List.copyOf(x);
    names = List.copyOf(names);
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
  }

  /** What the run spent. */
  public record Tally(
      long evaluations, long iterations, long failedEvaluations, long droppedSeeds) {}

  /**
   * What fresh seeds say of the answer: F there, its gain over the start, each named output in
   * order, and each limit.
   */
  public record Estimates(
      Optional<SampleMean> estimate,
      Optional<SampleMean> improvement,
      Map<String, SampleMean> outputs,
      List<LimitCheck> limits) {
    static final Estimates NONE =
        new Estimates(Optional.empty(), Optional.empty(), Map.of(), List.of());

    int samples() {
      return estimate.map(SampleMean::samples).orElse(0);
    }
  }

  /** Returns x by name, in order. */
  public Map<String, Double> variables() {
    Map<String, Double> variables = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      variables.put(names.get(j), x.get(j));
    }
    return Collections.unmodifiableMap(variables);
  }

  /** Tells whether no limit is plainly broken. */
  public boolean isFeasible() {
    return estimates.limits().stream().noneMatch(LimitCheck::isBroken);
  }

  public Report withFindings(List<String> found) {
    return new Report(
        status, message, start, x, names, notation, seed, tally, estimates, outlook, trueValue,
        found, warnings);
  }

  public Report withTally(Tally own) {
    return new Report(
        status, message, start, x, names, notation, seed, own, estimates, outlook, trueValue,
        findings, warnings);
  }

  /** Returns the stored and printed form. */
  public String toJson() {
    return ResultJson.of(this);
  }
}
