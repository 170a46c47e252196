package io.zo.core;

import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.core.internal.run.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a run ended. Every run that starts gives one, whatever stopped it. Immutable. */
public final class Result {
  private final Report report;

  Result(Report report) {
    this.report = report;
  }

  /** Returns why the run stopped. */
  public Status status() {
    return report.status();
  }

  /** Returns a sentence on why it stopped, with the figure that caused it. */
  public String message() {
    return report.message();
  }

  /** Returns a copy of the last accepted point. */
  public double[] x() {
    return report.x().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the run's seed. */
  public long seed() {
    return report.seed();
  }

  /**
   * Returns the number of calls to the objective: probes, trials, retries, checks and validation.
   */
  public long evaluations() {
    return report.tally().evaluations();
  }

  /** Returns the number of iterations. */
  public long iterations() {
    return report.tally().iterations();
  }

  /** Returns the number of calls that failed. */
  public long failedEvaluations() {
    return report.tally().failedEvaluations();
  }

  /** Returns the number of seeds left out because they failed. They may bias the answer. */
  public long droppedSeeds() {
    return report.tally().droppedSeeds();
  }

  /** Returns F at x, from seeds that the search never saw; empty if the run could not validate. */
  public Optional<Estimate> estimate() {
    return report.estimates().estimate().map(Estimate::new);
  }

  /**
   * Returns how much better x is than the start, from fresh seeds used at both; positive is better.
   */
  public Optional<Estimate> improvement() {
    return report.estimates().improvement().map(Estimate::new);
  }

  /** Returns the exact F at x, if the problem knows it. */
  public OptionalDouble trueValue() {
    return report.trueValue();
  }

  /** Returns what the plugins found out about the objective, in plain words. */
  public List<String> findings() {
    return report.findings();
  }

  /** Returns what may make the answer less trustworthy. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Returns the result as one line of JSON, as {@code zo solve --json} prints it. */
  public String toJson() {
    return report.toJson();
  }

  @Override
  public String toString() {
    return status().label()
        + " at "
        + Figures.point(x())
        + estimate().map(value -> ", where F = " + value).orElse("")
        + ". "
        + message();
  }
}
