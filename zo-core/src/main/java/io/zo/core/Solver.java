package io.zo.core;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.comparison.ComparisonRun;
import io.zo.core.internal.comparison.Repeats;
import io.zo.core.internal.evaluation.Desk;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.Assembly;
import io.zo.core.internal.run.Observer;
import io.zo.core.internal.run.Observers;
import io.zo.core.internal.run.RepeatPlan;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.RunOptions;
import io.zo.core.internal.run.Runner;
import io.zo.core.internal.run.Snapshot;
import io.zo.core.internal.run.Version;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.text.internal.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Optimizes problems. Immutable and safe to share: each method that sets something returns a new
 * solver, and each run builds its own plugins.
 *
 * <pre>{@code
 * Result result = Solver.auto().budget(20_000).seed(1).solve(problem);
 * }</pre>
 *
 * <p>The same problem, settings and seed give the same bits, with any number of workers.
 */
public final class Solver {
  /** The recipe that is used when none is named. */
  public static final String DEFAULT_RECIPE = "auto";

  /** Each worker is a thread or a process, so more is taken for a slip. A guess. */
  private static final int MAX_WORKERS = 4_096;

  /** Every value is kept, and this many take 800 MB. */
  private static final int MAX_SAMPLES = 100_000_000;

  private final Runner runner;
  private final List<RunListener> listeners;

  Solver(Assembly assembly) {
    this(new Runner(assembly, new RunOptions(), ExternalSimulator::commandOf), List.of());
  }

  private Solver(Runner runner, List<RunListener> listeners) {
    this.runner = runner;
    this.listeners = listeners;
  }

  /** Returns the default solver, which has nothing to tune. */
  public static Solver auto() {
    return named(DEFAULT_RECIPE);
  }

  /** Returns the solver of a recipe, such as {@code fd-norm}, or a peer, such as {@code cmaes}. */
  public static Solver named(String recipe) {
    return builder().recipe(recipe).build();
  }

  /** Begins a solver made from the {@link Catalog#installed() installed} plugins. */
  public static SolverBuilder builder() {
    return builder(Catalog.installed());
  }

  /** Begins a solver made from the plugins of a catalog. */
  public static SolverBuilder builder(Catalog catalog) {
    return new SolverBuilder(catalog);
  }

  /**
   * Caps the calls to the objective, of every kind. The default is 1,000 (d + 1), and at least
   * 10,000.
   */
  public Solver budget(long evaluations) {
    require(evaluations >= 1, "the budget must be at least 1", evaluations);
    return with(changed -> changed.budget = OptionalLong.of(evaluations));
  }

  /** Sets the seed from which all of a run's randomness follows. The default is 1. */
  public Solver seed(long seed) {
    return with(changed -> changed.seed = seed);
  }

  /**
   * Evaluates this many points at once. More than one needs a {@link Problem#threadSafe()} problem.
   */
  public Solver workers(int workers) {
    require(
        workers >= 1 && workers <= MAX_WORKERS,
        "workers must be from 1 to " + MAX_WORKERS,
        workers);
    return with(changed -> changed.workers = workers);
  }

  /** Caps the time. A call to a Java objective that is under way is left to finish. */
  public Solver timeLimit(Duration limit) {
    Durations.checked(limit, "the time limit");
    return with(changed -> changed.timeLimit = limit);
  }

  /**
   * Keeps this many fresh seeds from the budget to estimate F at the answer; 0 keeps none. The
   * default is a fiftieth of the budget, from 2 to 200. Up to that many are also used at the start.
   */
  public Solver validation(int seeds) {
    require(
        seeds == 0 || (seeds >= 2 && seeds <= MAX_SAMPLES),
        "validation takes 0 seeds, or from 2 to " + MAX_SAMPLES,
        seeds);
    return with(changed -> changed.validation = OptionalInt.of(seeds));
  }

  /** Adds a listener. */
  public Solver listener(RunListener listener) {
    List<RunListener> all = Stream.concat(listeners.stream(), Stream.of(listener)).toList();
    List<Observer> relays = all.stream().<Observer>map(Relay::new).toList();
    return new Solver(runner.with(changed -> changed.listeners = relays), all);
  }

  /**
   * Ends a run, with {@link Status#INTERRUPTED}, once the condition holds. It is asked often and
   * from any thread. Interrupting the solving thread does the same.
   */
  public Solver cancelWhen(BooleanSupplier condition) {
    return with(changed -> changed.cancelled = condition);
  }

  /**
   * Runs to the end. Failure, an empty budget and cancellation are results, not exceptions.
   *
   * @throws InvalidInputException before any evaluation, if this solver cannot take this problem
   */
  public Result solve(Problem problem) {
    return finish(runner.solve(problem));
  }

  /**
   * Runs to the end, and keeps the study, every evaluation, the trace and the result in a folder.
   *
   * @param folder a new or empty folder
   */
  public Result solve(Problem problem, Path folder) {
    return finish(runner.begin(problem, folder));
  }

  /**
   * Goes on with the run in a folder, to the same bits as if it had never been stopped. Listeners
   * hear the replayed iterations again.
   *
   * <p>The seed and the validation are the folder's. So is the budget, unless this solver has a
   * larger one, which extends the run. The problem and the plugins should be those that began it;
   * if the plugins ask for other points, the run says so and goes on from its last iterate.
   */
  public Result resume(Problem problem, Path folder) {
    return finish(runner.resume(problem, folder));
  }

  /**
   * Starts a run whose calls you make yourself. The problem's objective is not called, and the
   * workers and the evaluator play no part.
   *
   * @throws InvalidInputException if this solver cannot take this problem
   */
  public AskTell start(Problem problem) {
    return new AskTell(problem, Optional.empty(), desk -> at(desk).solve(problem));
  }

  /**
   * As {@link #start(Problem)}, and keeps the run in a folder. If the folder holds a run, this goes
   * on with it as {@link #resume} does, except that a failed run needs a larger budget to do so.
   */
  public AskTell start(Problem problem, Path folder) {
    return new AskTell(
        problem,
        Optional.of(folder),
        desk ->
            RunFolder.isRun(folder)
                ? at(desk).resume(problem, folder)
                : at(desk).solve(problem, folder));
  }

  /**
   * Looks for several optima. Makes runs with consecutive seeds, the first from the problem's start
   * and the rest from all over its box, and compares their answers on common seeds. The budget is
   * for each run, its share of the comparison included.
   *
   * @throws InvalidInputException if a variable that can move lacks a bound
   */
  public Summary multistart(Problem problem, int runs) {
    RepeatPlan plan =
        RepeatPlan.of(Entries.NONE.with(Key.REPEAT, runs).with(Key.SPREAD_STARTS, true));
    return new Summary(
        repeats(Entries.NONE, problem, plan, true, UnaryOperator.identity()).solve());
  }

  /** Estimates F at the problem's start from this many seeds, and searches nothing. */
  public Result evaluate(Problem problem, int samples) {
    return finish(ComparisonRun.evaluate(runner, problem, checked(samples)));
  }

  /**
   * Evaluates named points on the same seeds, so that the noise they share cancels in their
   * differences. A run with this solver's seed uses none of those seeds, so the points may be its
   * answers. The budget plays no part, and listeners hear only of progress and warnings.
   *
   * <pre>{@code
   * solver.compare(problem, Map.of("start", problem.start(), "answer", result.x()), 100);
   * }</pre>
   *
   * @throws InvalidInputException if a point is outside the bounds or off the grid
   */
  public Comparison compare(Problem problem, Map<String, double[]> points, int samples) {
    require(!points.isEmpty(), "a comparison takes at least 1 point", 0);
    return new Comparison(ComparisonRun.compare(runner, problem, points, checked(samples)));
  }

  /** Returns the version of zo. */
  public static String version() {
    return Version.current();
  }

  /** Returns runs with this solver's seed and those after it, for the study that it came from. */
  Repeats<Result> repeats(
      Entries study,
      Problem problem,
      RepeatPlan plan,
      boolean comparing,
      UnaryOperator<Solver> adjust) {
    Solver described = describedBy(study);
    return new Repeats<>(
        described.runner,
        problem,
        plan,
        comparing,
        seed -> {
          Solver adjusted = adjust.apply(described.seed(seed));
          return new Repeats.Member<>(adjusted.runner, adjusted::finish);
        });
  }

  /** Returns this solver for the study that it came from. */
  Solver describedBy(Entries study) {
    return with(changed -> changed.source = study);
  }

  /** Returns this solver with no budget of its own, so that a run folder's holds. */
  Solver withStoredBudget() {
    return with(changed -> changed.budget = OptionalLong.empty());
  }

  private Solver at(Desk desk) {
    return with(changed -> changed.desk = desk);
  }

  private Result finish(Report report) {
    Result result = new Result(report);
    // The result is made, so a listener's fault can no longer be told in it.
    listeners.forEach(listener -> Observers.faultOf(() -> listener.finished(result)));
    return result;
  }

  private Solver with(Consumer<RunOptions> change) {
    return new Solver(runner.with(change), listeners);
  }

  private static int checked(int samples) {
    require(
        samples >= 1 && samples <= MAX_SAMPLES,
        "samples must be from 1 to " + MAX_SAMPLES,
        samples);
    return samples;
  }

  private static void require(boolean holds, String rule, long value) {
    if (!holds) {
      throw new InvalidInputException(rule + ", not " + value);
    }
  }

  /** Gives a run's news to a user's listener. */
  private record Relay(RunListener listener) implements Observer {
    @Override
    public void iterated(Snapshot iterate) {
      listener.iterated(new IterationEvent(iterate));
    }

    @Override
    public void progressed(long evaluations, long budget) {
      listener.progressed(evaluations, budget);
    }

    @Override
    public void warned(String warning) {
      listener.warned(warning);
    }
  }
}
