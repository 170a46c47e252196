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
import io.zo.core.internal.inference.Evidence;
import io.zo.core.internal.inference.Inference;
import io.zo.core.internal.inference.Outlook;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** One run: starts the plugins, searches until something stops it, and validates the answer. */
final class Run {

  /**
   * Keeps a checkpoint's seed clear of the consecutive seeds of a study's repeats, which are fewer
   * than 2^24.
   */
  private static final int CHECKPOINT_SEED_SHIFT = 24;

  /** A budget is called spent if no more than this share of it is left. */
  private static final double NEARLY_SPENT = 0.1;

  private final RunOptions options;
  private final Problem problem;
  private final RunLog log;
  private final long seed;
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
    seed = options.seed + (origin.evaluations() << CHECKPOINT_SEED_SHIFT);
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
    warnIfMoved(
        problem.start(),
        oracle.space().expand(oracle.space().start()),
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
    CommonSample.Quota quota = new CommonSample.Quota(samples, Long.MAX_VALUE, true);
    return compare(Map.of("", problem.start()), SeedStream::forChecks, quota)
        .entrants()
        .get(0)
        .report();
  }

  /** Evaluates named points on common seeds from a stream, and searches nothing. */
  Ranking compare(
      Map<String, double[]> points, LongFunction<SeedStream> stream, CommonSample.Quota quota) {
    CommonSample sample = new CommonSample(oracle, stream.apply(seed));
    Map<String, CommonSample.Point> named = new LinkedHashMap<>();
    points.forEach(
        (name, wanted) -> {
          double[] allowed = Points.allowed(problem, wanted);
          warnIfMoved(
              wanted,
              allowed,
              "The point %s breaks a constraint on the variables, so it was not evaluated. The"
                  + " figures are for %s point that does not: %s.");
          named.put(name, sample.add(problem, oracle.space().reduce(allowed)));
        });
    long before = oracle.spent();
    Allowance planned = new Allowance(before + (long) quota.seeds() * sample.size(), 0);
    // A journal warns of a restart, which here only means that the answers have changed.
    log.start(planned, cancellation, before == 0 ? observers::warn : warning -> {});
    Supplier<Ranking> work =
        () -> {
          // Retries may use up the calls in mid-round, which is no reason to try again.
          Optional<Stop> cut =
              whatCutsShort(() -> sample.draw(quota))
                  .filter(stop -> stop.status() != Status.BUDGET);
          return ranking(named, sample.seedCount(), cut, oracle.spent() - before);
        };
    // What is wholly on record needs no simulator.
    return log.hasEnded()
        ? work.get()
        : withEvaluator(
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
        ThreadEvaluator.remarksOf(plugins.evaluator()).map(Remarking::readings).orElse(List.of());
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
                    return reporter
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

  private void warnIfMoved(double[] wanted, double[] allowed, String wording) {
    if (Vectors.norm(Vectors.minus(allowed, wanted)) > Rounding.at(Vectors.norm(wanted))) {
      // On a grid, the nearest point is rounded to an allowed one, which need not be the nearest.
      String nearest = Kinds.of(problem).hasGrid() ? "a nearby" : "the nearest";
      observers.warn(
          wording.formatted(Figures.readable(wanted), nearest, Figures.readable(allowed)));
    }
  }

  private <T> T withEvaluator(Function<Watchdog, T> work) {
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
    Stop ended = until(() -> Optional.of(search())).orElseThrow();
    watchdog.searchEnded();
    Stop searched = inPlainWords(ended, allowance);
    boolean seemedExact = !oracle.hasSeenNoise();
    Validation validation = new Validation(problem, oracle, checkSeeds, log.isReplayingFormatOne());
    oracle.limitTo(allowance.validationLimit());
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
    Evidence evidence = RunEvidence.of(problem, oracle, stop, search, validation);
    return reporter.report(
        stop,
        search.iterate(),
        progress.iterations(),
        validation,
        new Lazy<>(() -> Inference.of(evidence)));
  }
}
