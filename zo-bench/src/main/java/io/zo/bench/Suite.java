package io.zo.bench;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.bench.internal.plan.BuiltInSuites;
import io.zo.bench.internal.plan.Entrant;
import io.zo.bench.internal.plan.Part;
import io.zo.bench.internal.plan.Plan;
import io.zo.bench.internal.plan.PlanFile;
import io.zo.bench.internal.plan.StudyRace;
import io.zo.bench.internal.plan.Task;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Problems and the solvers to race on them. Immutable; each method that adds something returns a
 * new suite.
 *
 * <pre>{@code
 * Suite suite = Suite.quick("simulation").solver("mine", mine);
 * BenchResult result = Bench.of(suite).run(Path.of("bench"));
 * }</pre>
 */
public final class Suite {
  private final Plan plan;
  private final Part part;

  private Suite(Plan plan) {
    this(plan, Part.USUAL);
  }

  private Suite(Plan plan, Part part) {
    this.plan = plan;
    this.part = part;
  }

  /** Returns the names of the built-in suites. */
  public static List<String> names() {
    return BuiltInSuites.NAMES;
  }

  /** Returns the built-in suite that has one of the {@link #names()}. */
  public static Suite named(String name) {
    return new Suite(BuiltInSuites.plan(name, false));
  }

  /** Returns the short form of a built-in suite, which takes under a minute. */
  public static Suite quick(String name) {
    return new Suite(BuiltInSuites.plan(name, true));
  }

  /**
   * Reads a suite file or a study file. A study gives a race on its problem, as {@link #of} does,
   * with its own solver, budget, seed and repeats.
   *
   * @throws InvalidInputException with the line and the cause, if it is neither a valid suite nor a
   *     valid study
   */
  public static Suite read(Path file) {
    return read(file, List.of());
  }

  /**
   * Reads a suite or a study that may use the plugins in these folders, beside those that it names
   * itself.
   */
  public static Suite read(Path file, List<Path> pluginFolders) {
    return new Suite(PlanFile.read(file, pluginFolders));
  }

  /**
   * Returns the race of zo's solvers and the peers, untuned, on one problem: five runs each, at a
   * solver's default budget. Those that cannot take the problem are listed with the reason.
   */
  public static Suite of(String name, Problem problem) {
    return new Suite(StudyRace.of(name, problem));
  }

  /** Begins a suite of your own, with a budget of 10,000 and five repeats. */
  public static Suite empty(String name) {
    return new Suite(Plan.empty(name));
  }

  /**
   * Adds a problem. A folder's stored runs are reused for a problem with the same label and start.
   */
  public Suite problem(String label, Problem problem) {
    return new Suite(plan.with(Task.of(label, "", problem)), part);
  }

  /** Adds a solver. A folder's stored runs are reused for a solver with the same label. */
  public Suite solver(String label, Solver solver) {
    return new Suite(
        plan.joinedBy(Entrant.of(label, List.of(new Entrant.Variant("", "", solver)))), part);
  }

  /**
   * Adds the solver of a study. Stored runs are reused only while the study and its plugins are the
   * same.
   */
  public Suite solver(String label, Study study) {
    return new Suite(plan.joinedBy(Entrant.of(label, Entrant.grid(study, Map.of()))), part);
  }

  /**
   * Makes the summary and the report lead with this solver. Otherwise they lead with those added to
   * a built-in suite or to a study, and with a file's own solver or plugins.
   */
  public Suite featuring(String solver) {
    if (!solvers().contains(solver)) {
      throw Suggestions.unknown("solver", solver, solvers());
    }
    return new Suite(plan.featuring(List.of(solver)), part);
  }

  /** Keeps only these solvers. */
  public Suite only(String... solvers) {
    for (String solver : solvers) {
      if (!solvers().contains(solver)) {
        throw Suggestions.unknown("solver", solver, solvers());
      }
    }
    return new Suite(plan.only(List.of(solvers)), part);
  }

  /** Leaves out the problems that are set aside, as a posed suite or a file does by itself. */
  public Suite tuningShare() {
    return new Suite(plan, Part.TUNING);
  }

  /** Takes only the problems that are set aside. Never look at these while tuning a solver. */
  public Suite setAside() {
    return new Suite(plan, Part.SET_ASIDE);
  }

  /** Gives every problem this budget. */
  public Suite budget(long evaluations) {
    return new Suite(plan.withBudget(evaluations), part);
  }

  /** Runs each solver this many times on each problem. */
  public Suite repeats(int count) {
    return new Suite(plan.withRuns(count, plan.seed(), plan.scoringSeeds()), part);
  }

  /** Gives the repeats the seeds from this one upward. The default is 1. */
  public Suite seed(long first) {
    return new Suite(plan.withRuns(plan.repeats(), first, plan.scoringSeeds()), part);
  }

  /** Returns a trial form of this suite: at most three repeats, at a tenth of each budget. */
  public Suite shortened() {
    return new Suite(plan.shortened(), part);
  }

  /** Returns the suite's name, which also says if it is a part of the whole. */
  public String name() {
    return plan().name();
  }

  /** Returns the labels of the problems. */
  public List<String> problems() {
    return plan().tasks().stream().map(Task::label).toList();
  }

  /** Returns the labels of the solvers. */
  public List<String> solvers() {
    return plan.entrants().stream().map(Entrant::label).toList();
  }

  Plan plan() {
    return part.of(plan);
  }
}
