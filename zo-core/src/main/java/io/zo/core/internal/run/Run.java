package io.zo.core.internal.run;

import io.zo.api.Evaluator;
import io.zo.api.Problem;
import io.zo.api.Settings;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.api.internal.Kinds;
import io.zo.api.internal.Limits;
import io.zo.api.internal.Rounding;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Remarking;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.internal.folder.Checkpoint;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.iteration.Blame;
import io.zo.core.internal.iteration.ConstrainedSearch;
import io.zo.core.internal.iteration.Loop;
import io.zo.core.internal.iteration.LoopSettings;
import io.zo.core.internal.iteration.PeerSearch;
import io.zo.core.internal.iteration.Search;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.core.internal.wiring.ConstrainedLineup;
import io.zo.core.internal.wiring.Lineup;
import io.zo.core.internal.wiring.PeerLineup;
import io.zo.core.internal.wiring.Pipeline;
import io.zo.core.internal.wiring.StartedPlugins;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/** One run: starts the plugins, searches until something stops it, and validates the answer. */
final class Run {

  /**
   * Keeps a checkpoint's seed clear of the consecutive seeds of a study's repeats, which are fewer
   * than 2^24.
   */
  private static final int CHECKPOINT_SEED_SHIFT = 24;

  private final RunOptions options;
  private final Problem problem;
  private final RunLog log;
  private final Lineup plugins;
  private final Cancellation cancellation;
  private final MeteredOracle oracle;
  private final SeedStream checkSeeds;
  private final Observers observers;
  private final Progress progress;
  private final Reporter reporter;
  private final Search search;
  private boolean checked;
  private double[] validatedAt = {};
  private Report.Estimates validated = Report.Estimates.NONE;

  Run(Assembly assembly, RunOptions options, Problem problem, RunLog log) {
    this.options = options;
    this.problem = problem;
    this.log = log;
    // A solver that cannot search the problem may still evaluate it.
    plugins = assembly.lineupFor(problem).orElseGet(assembly.wiring()::newLineup);
    ChosenSettings settings = assembly.settingsFor(plugins);
    Settings loopSettings = settings.of(new LoopSettings());
    Checkpoint origin = log.origin();
    // A run that goes on from a checkpoint must not meet the seeds of its past again.
    long seed = options.seed + (origin.evaluations() << CHECKPOINT_SEED_SHIFT);
    cancellation = new Cancellation(Objects.requireNonNullElse(options.cancelled, () -> false));
    oracle =
        new MeteredOracle(
            problem,
            plugins.evaluator(),
            log,
            cancellation,
            seed,
            loopSettings.get(LoopSettings.RETRIES));
    oracle.charge(origin.evaluations(), origin.failures());
    log.restoreCalls(oracle);
    checkSeeds = SeedStream.forChecks(seed);
    observers = new Observers(options.listeners);
    boolean nonsmooth = LoopSettings.isNonsmooth(loopSettings, problem);
    StartedPlugins started =
        new StartedPlugins(plugins, settings, oracle, nonsmooth, new SplittableRandom(~seed));
    progress = new Progress(oracle, log, observers);
    reporter = new Reporter(problem, options.seed, oracle, started, observers);
    search =
        plugins instanceof PeerLineup lineup
            ? new PeerSearch(lineup.peer(), oracle)
            : plugins instanceof ConstrainedLineup lineup
                ? new ConstrainedSearch(
                    lineup.solver(), oracle.space(), Limits.of(problem), loopSettings)
                : new Loop((Pipeline) plugins, oracle, loopSettings, nonsmooth);
    if (!origin.x().isEmpty()) {
      search.moveTo(oracle.space().reduce(origin.x()));
    }
  }

  /**
   * Runs one stretch, and another for each time that the run was extended or taken up after
   * failing.
   */
  Report solve() {
    warnOfAMovedStart(
        "The start %s breaks a constraint on the variables, so it was moved to %s point that does"
            + " not: %s.");
    ScaleAdvice.on(problem).ifPresent(observers::warn);
    Allowance requested = options.allowanceFor(problem);
    return withEvaluator(
        watchdog -> {
          Allowance allowance = log.start(requested, cancellation, observers::warn);
          while (true) {
            Supplier<Report> result = stretch(allowance, watchdog);
            Report reached = result.get();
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

  Report evaluate(int samples) {
    warnOfAMovedStart(
        "The point %s breaks a constraint on the variables, so it was not evaluated. The figures"
            + " are for %s point that does not: %s.");
    return withEvaluator(
        watchdog -> {
          watchdog.searchBegins(new Allowance(samples, 0));
          oracle.limitTo(Long.MAX_VALUE);
          Validation validation = new Validation(problem, oracle, checkSeeds, false);
          Optional<Stop> cut = whatCutsShort(() -> validation.ofPoint(search.iterate(), samples));
          Report.Estimates outcome = validation.estimates(search.iterate(), new double[0]);
          Stop done =
              outcome.estimate().isPresent()
                  ? new Stop(
                      Status.BUDGET,
                      "The point was evaluated on "
                          + Figures.count(samples, "seed")
                          + ", as asked; nothing was optimized.")
                  : new Stop(
                      Status.FAILED,
                      "The objective failed on every seed, last " + oracle.failures().latest());
          return result(cut.orElse(done), outcome)
              .withFindings(
                  ThreadEvaluator.remarksOf(plugins.evaluator())
                      .map(Remarking::readings)
                      .orElse(List.of()));
        });
  }

  private void warnOfAMovedStart(String wording) {
    double[] wanted = problem.start();
    double[] allowed = oracle.space().expand(oracle.space().start());
    if (Vectors.norm(Vectors.minus(allowed, wanted)) > Rounding.at(Vectors.norm(wanted))) {
      // On a grid, the nearest point is rounded to an allowed one, which need not be the nearest.
      String nearest = Kinds.of(problem).hasGrid() ? "a nearby" : "the nearest";
      observers.warn(
          wording.formatted(Figures.readable(wanted), nearest, Figures.readable(allowed)));
    }
  }

  private Report withEvaluator(Function<Watchdog, Report> work) {
    Evaluator evaluator = plugins.evaluator();
    try {
      if (problem.outputs().size() > 1) {
        evaluator.openForOutputs(problem.objective(), problem.isThreadSafe(), options.workers);
      } else {
        evaluator.open(problem.objective(), problem.isThreadSafe(), options.workers);
      }
      ThreadEvaluator.remarksOf(evaluator).ifPresent(source -> source.warnThrough(observers::warn));
      try (Watchdog watchdog =
          new Watchdog(
              options.timeLimit, oracle, cancellation, evaluator, observers, log::isReplaying)) {
        return work.apply(watchdog);
      }
    } finally {
      evaluator.close();
    }
  }

  /** Searches and validates. The result is built on demand, so that it has the latest warnings. */
  private Supplier<Report> stretch(Allowance allowance, Watchdog watchdog) {
    oracle.limitTo(allowance.searchLimit());
    watchdog.searchBegins(allowance);
    Stop searched = until(() -> Optional.of(search())).orElseThrow();
    watchdog.searchEnded();
    boolean seemedExact = !oracle.hasSeenNoise();
    Validation validation = new Validation(problem, oracle, checkSeeds, log.isReplayingFormatOne());
    oracle.limitTo(allowance.budget());
    Optional<Stop> cut =
        searched.status() == Status.FAILED
            ? Optional.empty()
            : whatCutsShort(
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

  private Optional<Stop> whatCutsShort(Runnable work) {
    return until(
        () -> {
          work.run();
          return Optional.empty();
        });
  }

  /** Returns the stop that the work returns or throws. A plugin's fault does not lose the run. */
  private Optional<Stop> until(Supplier<Optional<Stop>> work) {
    try {
      return work.get();
    } catch (Stop stop) {
      if (cancellation.hasThrown(stop)) {
        log.suspend();
      } else if (oracle.isOutage(stop)) {
        log.suspendBeforeOutage();
      }
      return Optional.of(stop);
    } catch (RunLog.Mismatch mismatch) {
      throw mismatch;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
      return Optional.of(Blame.forThrowing(plugins.plugins(), fault));
    }
  }

  private Report result(Stop stop, Report.Estimates validation) {
    Report report = reporter.report(stop, search.iterate(), progress.iterations(), validation);
    List<double[]> ties = search.ties().stream().map(oracle.space()::expand).toList();
    return ties.isEmpty()
        ? report
        : report.withFindings(
            List.of(Ties.describe(problem, oracle.space().expand(search.iterate()), ties)));
  }
}
