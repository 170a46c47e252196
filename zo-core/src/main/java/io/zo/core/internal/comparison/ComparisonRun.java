package io.zo.core.internal.comparison;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.run.Assembly;
import io.zo.core.internal.run.Harness;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.RunOptions;
import io.zo.core.internal.run.Runner;
import io.zo.process.internal.Remarking;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** A run that searches nothing: it evaluates given points, and ranks them. */
public final class ComparisonRun {
  private final Harness harness;
  private final Problem problem;
  private final RunLog log;
  private final MeteredOracle oracle;

  ComparisonRun(Assembly assembly, RunOptions options, Problem problem, RunLog log) {
    this.problem = problem;
    this.log = log;
    harness = new Harness(assembly, options, problem, log);
    oracle = harness.oracle;
  }

  /** Estimates F at the start. */
  public static Report evaluate(Runner runner, Problem problem, int samples) {
    runner.checkCommand(problem);
    CommonSample.Quota quota = new CommonSample.Quota(samples, Long.MAX_VALUE, true);
    return new ComparisonRun(runner.assembly(), runner.options(), problem, RunLog.NONE)
        .compare(Map.of("", problem.start()), SeedStream::forChecks, quota)
        .entrants()
        .get(0)
        .report();
  }

  /** Evaluates named points on common seeds that no run with this seed uses. */
  public static Ranking compare(
      Runner runner, Problem problem, Map<String, double[]> points, int samples) {
    runner.checkCommand(problem);
    points.forEach((name, x) -> GivenPoints.check(problem, name, x));
    CommonSample.Quota quota = new CommonSample.Quota(samples, Long.MAX_VALUE, true);
    return new ComparisonRun(
            runner.assembly(), runner.options(), GivenPoints.onLinearScales(problem), RunLog.NONE)
        .compare(points, SeedStream::forComparison, quota);
  }

  /** Evaluates named points on common seeds from a stream. */
  Ranking compare(
      Map<String, double[]> points, LongFunction<SeedStream> stream, CommonSample.Quota quota) {
    CommonSample sample = new CommonSample(oracle, stream.apply(harness.seed));
    Map<String, CommonSample.Point> named = new LinkedHashMap<>();
    points.forEach(
        (name, wanted) -> {
          double[] allowed = GivenPoints.allowed(problem, wanted);
          harness.warnIfMoved(
              wanted,
              allowed,
              "The point %s breaks a constraint on the variables, so it was not evaluated. The"
                  + " figures are for %s point that does not: %s.");
          named.put(name, sample.add(problem, oracle.space().reduce(allowed)));
        });
    long before = oracle.spent();
    Allowance planned = new Allowance(before + (long) quota.seeds() * sample.size(), 0);
    // A journal warns of a restart, which here only means that the answers have changed.
    log.start(planned, harness.cancellation, before == 0 ? harness.observers::warn : warning -> {});
    Supplier<Ranking> work =
        () -> {
          // Retries may use up the calls in mid-round, which is no reason to try again.
          Optional<Stop> cut =
              harness
                  .whatCutsShort(() -> sample.draw(quota))
                  .filter(stop -> stop.status() != Status.BUDGET);
          return ranking(named, sample.seedCount(), cut, oracle.spent() - before);
        };
    // What is wholly on record needs no simulator.
    return log.hasEnded()
        ? work.get()
        : harness.withEvaluator(
            watchdog -> {
              watchdog.searchBegins(planned);
              return work.get();
            });
  }

  private Ranking ranking(
      Map<String, CommonSample.Point> points, int seeds, Optional<Stop> cut, long calls) {
    String count = Figures.count(seeds, points.size() == 1 ? "seed" : "common seed");
    Stop done =
        new Stop(
            Status.BUDGET,
            "The point was evaluated on " + count + ", as asked; nothing was optimized.");
    Stop failed =
        new Stop(
            Status.FAILED,
            "The objective failed on every seed, last " + oracle.failures().latest());
    List<String> readings =
        ThreadEvaluator.remarksOf(harness.plugins.evaluator())
            .map(Remarking::readings)
            .orElse(List.of());
    List<Ranking.Entrant> entrants = new ArrayList<>();
    Map<CommonSample.Point, Report> reports = new HashMap<>();
    points.forEach(
        (name, point) -> {
          Report report =
              reports.computeIfAbsent(
                  point,
                  unused -> {
                    Report.Estimates outcome = point.validation.estimates(point.x, new double[0]);
                    Stop stop = cut.orElse(outcome.estimate().isPresent() ? done : failed);
                    return harness
                        .reporter
                        .report(
                            stop,
                            point.x,
                            0,
                            outcome,
                            () -> Outlook.ofPoint(problem, oracle.space().expand(point.x)))
                        .withTally(point.tally())
                        .withFindings(readings);
                  });
          entrants.add(
              new Ranking.Entrant(name, report, report.isFeasible(), point.validation.values()));
        });
    Stop stop =
        cut.orElse(
            reports.values().stream().allMatch(report -> report.status() == Status.FAILED)
                ? failed
                : new Stop(Status.BUDGET, "The points were evaluated on " + count + "."));
    return new Ranking(
        entrants,
        problem.isMaximization(),
        stop.status(),
        stop.reason(),
        seeds,
        calls,
        entrants.stream().flatMap(point -> point.report().warnings().stream()).distinct().toList());
  }
}
