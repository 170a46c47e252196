package io.zo.core;

import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.Stop;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a run ended. Every run that starts gives one, whatever stopped it. Immutable. */
public final class Result {
  private final Stop stop;
  private final double[] x;
  private final long seed;
  private final Tally tally;
  private final Validation.Outcome validation;
  private final OptionalDouble trueValue;
  private final List<String> findings;
  private final List<String> warnings;

  record Tally(long evaluations, long iterations, long failedEvaluations, long droppedSeeds) {}

  Result(
      Stop stop,
      double[] x,
      long seed,
      Tally tally,
      Validation.Outcome validation,
      OptionalDouble trueValue,
      Collection<String> findings,
      List<String> warnings) {
    this.stop = stop;
    this.x = x;
    this.seed = seed;
    this.tally = tally;
    this.validation = validation;
    this.trueValue = trueValue;
    this.findings = List.copyOf(findings);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns why the run stopped. */
  public Status status() {
    return stop.status();
  }

  /** Returns a sentence on why it stopped, with the figure that caused it. */
  public String message() {
    return stop.reason();
  }

  /** Returns a copy of the last accepted point. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the run's seed. */
  public long seed() {
    return seed;
  }

  /**
   * Returns the number of calls to the objective: probes, trials, retries, checks and validation.
   */
  public long evaluations() {
    return tally.evaluations();
  }

  /** Returns the number of iterations. */
  public long iterations() {
    return tally.iterations();
  }

  /** Returns the number of calls that failed. */
  public long failedEvaluations() {
    return tally.failedEvaluations();
  }

  /** Returns the number of seeds left out because they failed. They may bias the answer. */
  public long droppedSeeds() {
    return tally.droppedSeeds();
  }

  /** Returns F at x, from seeds that the search never saw; empty if the run could not validate. */
  public Optional<Estimate> estimate() {
    return validation.estimate();
  }

  /**
   * Returns how much better x is than the start, from fresh seeds used at both; positive is better.
   */
  public Optional<Estimate> improvement() {
    return validation.improvement();
  }

  /** Returns the exact F at x, if the problem knows it. */
  public OptionalDouble trueValue() {
    return trueValue;
  }

  /** Returns what the plugins found out about the objective, in plain words. */
  public List<String> findings() {
    return findings;
  }

  /** Returns what may make the answer less trustworthy. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the result as one line of JSON, as {@code zo solve --json} prints it. */
  public String toJson() {
    return ResultJson.of(this);
  }

  @Override
  public String toString() {
    return status().label()
        + " at "
        + Figures.point(x)
        + estimate().map(value -> ", where F = " + value).orElse("")
        + ". "
        + message();
  }
}
