package io.zo.core;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Slot;
import io.zo.core.internal.comparison.Repeats;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.RepeatPlan;
import io.zo.core.internal.run.RunOptions;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.NamedProblem;
import io.zo.core.internal.study.SameRun;
import io.zo.core.internal.study.StudyKinds;
import io.zo.core.internal.study.StudyOutputs;
import io.zo.core.internal.study.StudyReader;
import io.zo.core.internal.study.StudyWriter;
import io.zo.core.internal.study.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A problem, a solver and their limits, all given by name: the content of a study file, or of a
 * command line. Immutable.
 *
 * <pre>{@code
 * List<Result> results = Study.read(Path.of("study.toml")).with("budget", 5_000).solve();
 * }</pre>
 */
public final class Study {

  private static final List<Key<?>> FIXED_FOR_A_RUN =
      List.of(Key.NAME, Key.PROBLEM, Key.SEED, Key.VALIDATION, Key.OUT);

  private final Entries entries;
  private final boolean resuming;

  private Study(Entries entries, boolean resuming) {
    this.entries = entries;
    this.resuming = resuming;
  }

  /** Returns the study that says nothing yet. */
  public static Study empty() {
    return new Study(Entries.NONE, false);
  }

  /**
   * Reads a study file.
   *
   * @throws InvalidInputException with the line and the cause, if it is not a valid study
   */
  public static Study read(Path file) {
    return new Study(StudyReader.read(file), false);
  }

  /**
   * Reads the study of a run folder. Solving it goes on with the run, and a larger budget extends
   * it.
   */
  public static Study ofRun(Path folder) {
    return new Study(RunFolder.readStudy(folder).with(Key.OUT, folder), true);
  }

  /**
   * Sets a key of the study file, a {@code PLUGIN.KEY} setting, or the variables' {@code names}.
   * Relative paths are taken from the working folder. Replacing a plugin or the problem drops the
   * settings of the old one.
   *
   * @param value text, a number, a boolean, a path, a duration, a list or a {@code double[]}
   */
  public Study with(String key, Object value) {
    if (resuming && (key.equals("names") || isFixedForARun(key))) {
      throw new InvalidInputException(key + " cannot change once a run has begun");
    }
    if (key.equals("names")) {
      return new Study(
          entries.withNames(Values.items(value).stream().map(Values::text).toList()), resuming);
    }
    return new Study(
        key.contains(".")
            ? entries.withSetting(key, value.toString())
            : entries.overriding(Key.named(key), value),
        resuming);
  }

  /** Returns this study without its time limit. */
  public Study withoutTimeLimit() {
    return new Study(entries.without(List.of(Key.TIME_LIMIT)), resuming);
  }

  /** Returns the run folder, if the study has one. */
  public Optional<Path> out() {
    return entries.get(Key.OUT);
  }

  /** Returns the time limit of each run, if the study has one. */
  public Optional<Duration> timeLimit() {
    return entries.get(Key.TIME_LIMIT);
  }

  /**
   * Returns text that is the same for two studies only if they say the same, with the same plugins.
   * Their names do not count.
   */
  public String fingerprint() {
    return StudyWriter.write(entries.without(List.of(Key.NAME)), List.of()) + catalog().stamp();
  }

  /** Builds the problem. */
  public Problem problem() {
    Catalog catalog = catalog();
    return new NamedProblem(
            entries.respelled(catalog::names),
            name -> catalog.source(ProblemFamily.class, "problem", name).get(),
            catalog::problem,
            ExternalSimulator::new)
        .build()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    resuming
                        ? "this run optimized a Java objective, so resume it from Java with"
                            + " Solver.resume, or evaluate it with Solver.compare"
                        : "nothing to optimize: give a problem or a command in a study file, a"
                            + " built-in problem with --problem, or a command after --"));
  }

  /** Builds the solver, with the study's limits and seed but without its run folder. */
  public Solver solver() {
    Catalog catalog = catalog();
    SolverBuilder builder = Solver.builder(catalog);
    Entries named = entries.respelled(catalog::names);
    named.convert(Key.SOLVER, builder::recipe);
    Slot.all().forEach(slot -> named.convert(Key.of(slot), name -> builder.use(slot, name)));
    Solver solver = builder.build();
    Entries ofSolver = entries.get(Key.PROBLEM).map(entries::withoutSettingsOf).orElse(entries);
    // One at a time, so that a refusal has the line of its setting.
    for (Map.Entry<String, String> setting : ofSolver.settings().entrySet()) {
      solver =
          entries.at(setting.getKey(), builder.set(setting.getKey(), setting.getValue())::build);
    }
    solver = entries.convert(Key.BUDGET, solver::budget).orElse(solver);
    solver = entries.convert(Key.TIME_LIMIT, solver::timeLimit).orElse(solver);
    solver = entries.convert(Key.VALIDATION, solver::validation).orElse(solver);
    solver = entries.convert(Key.WORKERS, solver::workers).orElse(solver);
    return solver.seed(firstSeed());
  }

  /** Runs the study, and returns one result per repeat. */
  public List<Result> solve() {
    return solve(UnaryOperator.identity());
  }

  /**
   * Runs the study, and returns one result per repeat; fewer if it is interrupted.
   *
   * @param adjust called on the solver of each run, to add listeners or cancellation
   */
  public List<Result> solve(UnaryOperator<Solver> adjust) {
    return run(adjust, false).results();
  }

  /**
   * Runs the study as {@link #solve(UnaryOperator)} does, and then compares the answers of its
   * repeats on common seeds. To pay for that, each run measures its improvement on half as many
   * seeds. The summary is also kept in the run folder, if there is one.
   *
   * @param adjust called on the solver of each run, and on that of the comparison
   */
  public Summary solveAndCompare(UnaryOperator<Solver> adjust) {
    return new Summary(run(adjust, true));
  }

  /**
   * Starts the study as a run whose calls you make yourself, so it needs no command or problem. If
   * its folder holds a run, this goes on with it, as {@link Solver#start(Problem, Path)} does. The
   * study must then be the one that began it, though a larger budget extends the run.
   *
   * @param adjust called on the solver, to add listeners or cancellation
   */
  public AskTell start(UnaryOperator<Solver> adjust) {
    if (RepeatPlan.of(entries).count() > 1) {
      throw entries.refusal(
          Key.REPEAT.name(), "ask and tell drives one run; for repeats, start one for each seed");
    }
    Problem problem = new Study(entries.with(Key.TOLD, true), resuming).problem();
    Solver solver = solver();
    Optional<Entries> stored = out().filter(RunFolder::isRun).map(RunFolder::readStudy);
    if (stored.isPresent()) {
      SameRun.require(stored.get(), entries, problem, Solver.DEFAULT_RECIPE);
      solver = SameRun.raisesBudget(stored.get(), entries) ? solver : solver.withStoredBudget();
    }
    Solver adjusted = adjust.apply(solver.describedBy(entries));
    return out().map(out -> adjusted.start(problem, out)).orElseGet(() -> adjusted.start(problem));
  }

  private Repeats.Outcome<Result> run(UnaryOperator<Solver> adjust, boolean comparing) {
    RepeatPlan plan = RepeatPlan.of(entries);
    Problem problem = problem();
    Repeats<Result> runs = solver().repeats(entries, problem, plan, comparing, adjust);
    return out().map(out -> resuming ? runs.resume(out) : runs.begin(out)).orElseGet(runs::solve);
  }

  /** The journal's values would be replayed for a problem or a run that they are not of. */
  private boolean isFixedForARun(String key) {
    return key.contains(".")
        ? entries.get(Key.PROBLEM).filter(name -> Entries.belongsTo(name, key)).isPresent()
        : Key.OF_PROBLEM.contains(Key.named(key))
            || StudyOutputs.KEYS.contains(Key.named(key))
            || StudyKinds.KEYS.contains(Key.named(key))
            || RepeatPlan.KEYS.contains(Key.named(key))
            || FIXED_FOR_A_RUN.contains(Key.named(key));
  }

  private long firstSeed() {
    return entries.get(Key.SEED).orElse(RunOptions.DEFAULT_SEED);
  }

  private Catalog catalog() {
    Catalog catalog = Catalog.installed();
    for (Path folder : entries.get(Key.PLUGINS).orElse(List.of())) {
      Catalog soFar = catalog;
      catalog = entries.at(Key.PLUGINS.name(), () -> soFar.withFolder(folder));
    }
    return catalog;
  }
}
