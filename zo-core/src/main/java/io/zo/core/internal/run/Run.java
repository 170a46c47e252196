package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.Settings;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.folder.Checkpoint;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.inference.Inference;
import io.zo.core.internal.inference.StoppedRun;
import io.zo.core.internal.iteration.ConstrainedSearch;
import io.zo.core.internal.iteration.Loop;
import io.zo.core.internal.iteration.PeerSearch;
import io.zo.core.internal.iteration.Search;
import io.zo.core.internal.wiring.ConstrainedLineup;
import io.zo.core.internal.wiring.Lineup;
import io.zo.core.internal.wiring.PeerLineup;
import io.zo.core.internal.wiring.Pipeline;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** One run: searches until something stops it, and validates the answer. */
final class Run {

  /** A budget is called spent if no more than this share of it is left. */
  private static final double NEARLY_SPENT = 0.1;

  private final Harness harness;
  private final RunOptions options;
  private final Problem problem;
  private final RunLog log;
  private final MeteredOracle oracle;
  private final SeedStream checkSeeds;
  private final Observers observers;
  private final Progress progress;
  private final Search search;
  private boolean checked;
  private double[] validatedAt = {};
  private Report.Estimates validated = Report.Estimates.NONE;

  Run(Assembly assembly, RunOptions options, Problem problem, RunLog log) {
    this.options = options;
    this.problem = problem;
    this.log = log;
    harness = new Harness(assembly, options, problem, log);
    oracle = harness.oracle;
    observers = harness.observers;
    checkSeeds = SeedStream.forChecks(harness.seed);
    progress = new Progress(oracle, log, observers);
    Lineup plugins = harness.plugins;
    Settings loopSettings = harness.loopSettings;
    Checkpoint origin = log.origin();
    search =
        plugins instanceof PeerLineup lineup
            ? new PeerSearch(lineup.peer(), oracle)
            : plugins instanceof ConstrainedLineup lineup
                ? new ConstrainedSearch(lineup.solver(), oracle, Limits.of(problem), loopSettings)
                : new Loop((Pipeline) plugins, oracle, loopSettings, harness.nonsmooth);
    if (!origin.x().isEmpty()) {
      search.moveTo(oracle.space().reduce(origin.x()));
    }
  }

  /**
   * Runs one stretch, and another for each time that the run was extended or taken up after
   * failing.
   */
  Report solve() {
    harness.warnIfMoved(
        problem.start(),
        oracle.space().expand(oracle.space().start()),
        "The start %s breaks a constraint on the variables, so it was moved to %s point that does"
            + " not: %s.");
    ScaleAdvice.on(problem).ifPresent(observers::warn);
    Allowance requested = options.allowanceFor(problem);
    return harness.withEvaluator(
        watchdog -> {
          Allowance allowance = log.start(requested, harness.cancellation, observers::warn);
          while (true) {
            Supplier<Report> result = stretch(allowance, watchdog);
            Report reached = result.get();
            if (reached.status() == Status.INTERRUPTED && harness.isDeserted()) {
              return reached;
            }
            int warned = observers.warnings().size();
            Optional<Allowance> next =
                log.ended(reached.status(), reached::toJson, allowance, requested);
            if (next.isEmpty()) {
              return observers.warnings().size() == warned ? reached : result.get();
            }
            allowance = next.get();
          }
        });
  }

  /** Searches and validates. The result is built on demand, so that it has the latest warnings. */
  private Supplier<Report> stretch(Allowance allowance, Watchdog watchdog) {
    oracle.limitTo(allowance.searchLimit());
    watchdog.searchBegins(allowance);
    Stop ended = harness.until(() -> Optional.of(search())).orElseThrow();
    watchdog.searchEnded();
    Stop searched = inPlainWords(ended, allowance);
    boolean seemedExact = !oracle.hasSeenNoise();
    Validation validation = new Validation(problem, oracle, checkSeeds, log.isReplayingFormatOne());
    oracle.limitTo(allowance.validationLimit());
    Optional<Stop> cut =
        searched.status() == Status.FAILED
            ? Optional.empty()
            : harness.whatCutsShort(
                () ->
                    validation.ofAnswer(
                        search.iterate(), allowance, options.validation.isPresent()));
    Report.Estimates outcome =
        bestAt(search.iterate(), validation.estimates(search.iterate(), search.prices()));
    boolean failsThere = cut.isEmpty() && outcome.estimate().isEmpty() && validation.hasFailures();
    Stop stop =
        failsThere
            ? new Stop(
                Status.FAILED,
                "The objective fails at the last point on every seed tried, last "
                    + oracle.failures().latest())
            : cut.orElse(seemedExact && oracle.hasSeenNoise() ? contradicted(searched) : searched);
    return () -> result(Reporter.heedingLimits(stop, outcome), outcome);
  }

  /** What the next step would have cost is news only if it leaves much of the budget unused. */
  private Stop inPlainWords(Stop stop, Allowance allowance) {
    return oracle.isRefusal(stop)
            && progress.iterations() > 0
            && oracle.remaining() <= NEARLY_SPENT * allowance.budget()
        ? new Stop(
            Status.BUDGET,
            "The budget of " + Figures.count(allowance.budget(), "call") + " is spent.")
        : stop;
  }

  /** Noise that only the validation met is part of F, and the search knew nothing of it. */
  private Stop contradicted(Stop searched) {
    return searched.status() != Status.CONVERGED || oracle.space().box().dimension() == 0
        ? searched
        : new Stop(
            Status.STALLED,
            "The point is not confirmed as an optimum: validation met a rare event that the search"
                + " did not. A larger budget would let it.");
  }

  /** A stretch too short to move x may also be too short to validate it as well as the last did. */
  private Report.Estimates bestAt(double[] x, Report.Estimates fresh) {
    if (!Arrays.equals(x, validatedAt)
        || fresh.samples() > validated.samples()
        || validated.samples() == 0) {
      validatedAt = x;
      validated = fresh;
    }
    return validated;
  }

  private Stop search() {
    if (!checked) {
      SeedCheck.run(oracle, checkSeeds, search.iterate(), observers);
      checked = true;
    }
    if (oracle.space().box().dimension() == 0) {
      return new Stop(
          Status.CONVERGED,
          "The bounds"
              + (oracle.space().isSeparable() ? "" : " and constraints")
              + " fix every variable.");
    }
    return search.run(step -> progress.announce(step, search.iterate()));
  }

  private Report result(Stop stop, Report.Estimates validation) {
    StoppedRun evidence = RunEvidence.of(problem, oracle, stop, search, validation);
    return harness.reporter.report(
        stop,
        search.iterate(),
        progress.iterations(),
        validation,
        new Lazy<>(() -> Inference.of(evidence)));
  }
}
