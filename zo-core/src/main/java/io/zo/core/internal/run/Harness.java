package io.zo.core.internal.run;

import io.zo.api.Evaluator;
import io.zo.api.Problem;
import io.zo.api.Settings;
import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.internal.folder.Checkpoint;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.iteration.Blame;
import io.zo.core.internal.iteration.LoopSettings;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.core.internal.wiring.Lineup;
import io.zo.core.internal.wiring.StartedPlugins;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Kinds;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a search and a comparison both work in: the started plugins, the oracle and its guards. */
public final class Harness {

  /**
   * Keeps a checkpoint's seed clear of the consecutive seeds of a study's repeats, which are fewer
   * than 2^24.
   */
  private static final int CHECKPOINT_SEED_SHIFT = 24;

  public final long seed;
  public final Lineup plugins;
  final Settings loopSettings;
  final boolean nonsmooth;
  public final Cancellation cancellation;
  public final MeteredOracle oracle;
  public final Observers observers;
  public final Reporter reporter;
  private final RunOptions options;
  private final Problem problem;
  private final RunLog log;
  private final Evaluator evaluator;

  public Harness(Assembly assembly, RunOptions options, Problem problem, RunLog log) {
    this.options = options;
    this.problem = problem;
    this.log = log;
    // A solver that cannot search the problem may still evaluate it.
    plugins = assembly.lineupFor(problem).orElseGet(assembly.wiring()::newLineup);
    ChosenSettings settings = assembly.settingsFor(plugins);
    loopSettings = settings.of(new LoopSettings());
    Checkpoint origin = log.origin();
    // A run that goes on from a checkpoint must not meet the seeds of its past again.
    seed = options.seed + (origin.evaluations() << CHECKPOINT_SEED_SHIFT);
    evaluator = options.desk == null ? plugins.evaluator() : options.desk;
    BooleanSupplier cancelled = Objects.requireNonNullElse(options.cancelled, () -> false);
    cancellation =
        new Cancellation(
            options.desk == null ? cancelled : () -> isDeserted() || cancelled.getAsBoolean());
    oracle =
        new MeteredOracle(
            problem, evaluator, log, cancellation, seed, loopSettings.get(LoopSettings.RETRIES));
    oracle.charge(origin.evaluations(), origin.failures());
    log.restoreCalls(oracle);
    observers = new Observers(options.listeners);
    nonsmooth = LoopSettings.isNonsmooth(loopSettings, problem);
    StartedPlugins started =
        new StartedPlugins(plugins, settings, oracle, nonsmooth, new SplittableRandom(~seed));
    reporter = new Reporter(problem, options.seed, oracle, started, observers);
  }

  /** Tells whether those who ask and tell have left. That is a pause, and no result to store. */
  boolean isDeserted() {
    return options.desk != null && options.desk.isDeserted();
  }

  public void warnIfMoved(double[] wanted, double[] allowed, String wording) {
    if (Vectors.norm(Vectors.minus(allowed, wanted)) > Rounding.at(Vectors.norm(wanted))) {
      // On a grid, the nearest point is rounded to an allowed one, which need not be the nearest.
      String nearest = Kinds.of(problem).hasGrid() ? "a nearby" : "the nearest";
      observers.warn(
          wording.formatted(Figures.readable(wanted), nearest, Figures.readable(allowed)));
    }
  }

  public <T> T withEvaluator(Function<Watchdog, T> work) {
    try {
      if (problem.outputs().size() > 1) {
        evaluator.openForOutputs(problem.objective(), problem.isThreadSafe(), options.workers);
      } else {
        evaluator.open(problem.objective(), problem.isThreadSafe(), options.workers);
      }
      ThreadEvaluator.remarksOf(evaluator)
          .ifPresent(
              source -> {
                source.warnThrough(observers::warn);
                source.judgeBy(oracle::failureOf);
                log.folder().ifPresent(source::keepFilesUnder);
              });
      try (Watchdog watchdog =
          new Watchdog(
              options.timeLimit, oracle, cancellation, evaluator, observers, log::isReplaying)) {
        return work.apply(watchdog);
      }
    } finally {
      evaluator.close();
    }
  }

  public Optional<Stop> whatCutsShort(Runnable work) {
    return until(
        () -> {
          work.run();
          return Optional.empty();
        });
  }

  /** Returns the stop that the work returns or throws. A plugin's fault does not lose the run. */
  Optional<Stop> until(Supplier<Optional<Stop>> work) {
    try {
      return work.get();
    } catch (Stop stop) {
      if (cancellation.hasThrown(stop)) {
        log.suspend();
      } else if (oracle.isOutage(stop) && options.desk == null) {
        // What was told stays on record, or its ids would come round again.
        log.suspendBeforeOutage();
      }
      return Optional.of(stop);
    } catch (RunLog.Mismatch mismatch) {
      throw mismatch;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
      return Optional.of(Blame.forThrowing(plugins.plugins(), fault));
    }
  }
}
