package io.zo.core;

import io.zo.api.Status;
import io.zo.core.internal.run.Report;
import io.zo.text.internal.Figures;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Returns a copy of the point from which this run was asked to start. */
  public double[] start() {
    return report.start().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns x by name, in the problem's order. */
  public Map<String, Double> variables() {
    return report.variables();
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

  /**
   * Returns each named output at x, in order, from the seeds of {@link #estimate}; empty if the run
   * could not validate.
   */
  public Map<String, Estimate> outputs() {
    Map<String, Estimate> outputs = new LinkedHashMap<>();
    report.estimates().outputs().forEach((name, mean) -> outputs.put(name, new Estimate(mean)));
    return Collections.unmodifiableMap(outputs);
  }

  /** Returns how each limit stands at x, in the problem's order. */
  public List<Constraint> constraints() {
    return report.estimates().limits().stream().map(Constraint::new).toList();
  }

  /** Tells whether no limit is plainly broken at x. Some may be borderline. */
  public boolean isFeasible() {
    return report.isFeasible();
  }

  /**
   * Returns a 95% interval for each variable's best value, and the gain that is left; empty where
   * the calls do not support them. They are worked out when first asked for, and cost no calls.
   */
  public Optional<Optimum> optimum() {
    return report.outlook().get().optimum().map(Optimum::new);
  }

  /** Returns a sentence on why {@link #optimum} is empty, if it is and the run searched. */
  public Optional<String> whyNoOptimum() {
    return Optional.of(report.outlook().get().doubt()).filter(doubt -> !doubt.isEmpty());
  }

  /**
   * Returns, by name, a few words on each variable that is fixed, is on a bound or a limit, or
   * hardly matters.
   */
  public Map<String, String> marks() {
    return Collections.unmodifiableMap(report.outlook().get().marks());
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
    return (isFeasible() ? "" : "not feasible: ")
        + status().label()
        + " at "
        + Figures.point(x(), report.notation())
        + estimate().map(value -> ", where F = " + value).orElse("")
        + ". "
        + message();
  }
}
