package io.zo.bench.internal.plan;

import io.zo.api.InvalidInputException;
import io.zo.bench.internal.data.Case;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a bench will run.
 *
 * @param budget for tasks that have none of their own
 * @param scoringSeeds seeds that estimate F, outside the budget, where a problem does not know it
 * @param notes sentences for the report on how the solvers are treated
 * @param featured the labels of the solvers that the report leads with
 */
public record Plan(
    String name,
    boolean builtIn,
    boolean quick,
    List<Task> tasks,
    List<Entrant> entrants,
    long budget,
    int repeats,
    long seed,
    OptionalInt scoringSeeds,
    List<String> notes,
    List<String> featured) {
  private static final int MAX_REPEATS = 10_000;
  private static final int QUICK_REPEATS = 3;
  private static final int SCORING_SEEDS = 100;
  private static final int FEWEST_SCORING_SEEDS = 10;

  /** A run is scored at a dozen points, which then cost about half as much as the run. */
  private static final int BUDGET_PER_SCORING_SEED = 20;

  /** Checks what users can get wrong. */
  public Plan {
    if (budget < 1) {
      throw new InvalidInputException("the budget must be at least 1, not " + budget);
    }
    if (repeats < 1 || repeats > MAX_REPEATS) {
      throw new InvalidInputException(
          "a suite has 1 to " + MAX_REPEATS + " repeats, not " + repeats);
    }
    if (scoringSeeds.orElse(1) < 1) {
      throw new InvalidInputException(
          "scoring takes at least 1 seed, not " + scoringSeeds.getAsInt());
    }
    refuseTwins("problem", tasks.stream().map(Task::label));
    refuseTwins("solver", entrants.stream().map(Entrant::label));
  }

  /** Returns a plan with no problems or solvers yet. */
  public static Plan empty(String name) {
    return new Plan(
        name,
        false,
        false,
        List.of(),
        List.of(),
        10_000,
        5,
        1,
        OptionalInt.empty(),
        List.of(),
        List.of());
  }

  /** Returns one of zo's own plans. */
  static Plan builtIn(
      String name,
      boolean quick,
      List<Task> tasks,
      List<Entrant> entrants,
      int repeats,
      List<String> notes) {
    Plan defaults = empty(name);
    return new Plan(
        name,
        true,
        quick,
        tasks,
        entrants,
        defaults.budget,
        quick ? QUICK_REPEATS : repeats,
        defaults.seed,
        defaults.scoringSeeds,
        notes,
        List.of());
  }

  /** Returns the plan with one more problem. */
  public Plan with(Task task) {
    return new Plan(
        name,
        builtIn,
        quick,
        appended(tasks, task),
        entrants,
        budget,
        repeats,
        seed,
        scoringSeeds,
        notes,
        featured);
  }

  /** Returns the plan with one more solver. */
  public Plan with(Entrant entrant) {
    return new Plan(
        name,
        builtIn,
        quick,
        tasks,
        appended(entrants, entrant),
        budget,
        repeats,
        seed,
        scoringSeeds,
        notes,
        featured);
  }

  /** Returns the plan with this budget for every problem. */
  public Plan withBudget(long evaluations) {
    List<Task> changed = tasks.stream().map(task -> task.withBudget(evaluations)).toList();
    return new Plan(
        name,
        builtIn,
        quick,
        changed,
        entrants,
        evaluations,
        repeats,
        seed,
        scoringSeeds,
        notes,
        featured);
  }

  /** Returns the plan with these numbers. */
  public Plan withRuns(int count, long firstSeed, OptionalInt scoring) {
    return new Plan(
        name, builtIn, quick, tasks, entrants, budget, count, firstSeed, scoring, notes, featured);
  }

  /** Returns the plan whose report leads with these solvers. */
  public Plan featuring(List<String> labels) {
    return new Plan(
        name, builtIn, quick, tasks, entrants, budget, repeats, seed, scoringSeeds, notes, labels);
  }

  /** Returns the plan under another name, with other problems. */
  public Plan on(String title, List<Task> others) {
    return new Plan(
        title,
        builtIn,
        quick,
        others,
        entrants,
        budget,
        repeats,
        seed,
        scoringSeeds,
        notes,
        featured);
  }

  /** Returns the plan with only the solvers that have these labels. */
  public Plan only(List<String> labels) {
    return new Plan(
        name,
        builtIn,
        quick,
        tasks,
        entrants.stream().filter(entrant -> labels.contains(entrant.label())).toList(),
        budget,
        repeats,
        seed,
        scoringSeeds,
        notes,
        featured.stream().filter(labels::contains).toList());
  }

  /** Returns the plan with one more note. */
  Plan noting(String note) {
    return new Plan(
        name,
        builtIn,
        quick,
        tasks,
        entrants,
        budget,
        repeats,
        seed,
        scoringSeeds,
        appended(notes, note),
        featured);
  }

  /** Returns the plan with a user's solver, which is the news where all the others are zo's. */
  public Plan joinedBy(Entrant entrant) {
    return builtIn || isOfAStudy()
        ? with(entrant).featuring(appended(featured, entrant.label()))
        : with(entrant);
  }

  /** Tells whether the plan is a race on one study. */
  public boolean isOfAStudy() {
    return tasks.size() == 1 && tasks.get(0).traits().containsKey(Case.STUDY);
  }

  /** Returns the seeds that score a point. A study with a small budget has dear calls. */
  public int scoringSeedCount() {
    long affordable =
        isOfAStudy() ? budgetOf(tasks.get(0)) / BUDGET_PER_SCORING_SEED : SCORING_SEEDS;
    return scoringSeeds.orElse(
        (int) Math.max(FEWEST_SCORING_SEEDS, Math.min(SCORING_SEEDS, affordable)));
  }

  /** Returns a trial run of a user's plan: a few repeats at a tenth of each budget. */
  public Plan shortened() {
    List<Task> changed =
        tasks.stream()
            .map(
                task ->
                    task.withBudget(Math.max(Math.min(budgetOf(task), 200), budgetOf(task) / 10)))
            .toList();
    return new Plan(
        name,
        builtIn,
        true,
        changed,
        entrants,
        budget,
        Math.min(repeats, QUICK_REPEATS),
        seed,
        scoringSeeds,
        notes,
        featured);
  }

  /** Returns the evaluations that each run on a task may make. */
  public long budgetOf(Task task) {
    return task.budget().orElse(budget);
  }

  private static <T> List<T> appended(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private static void refuseTwins(String kind, Stream<String> labels) {
    Set<String> seen = new HashSet<>();
    labels
        .filter(label -> !seen.add(label))
        .findFirst()
        .ifPresent(
            label -> {
              throw new InvalidInputException(
                  "two "
                      + kind
                      + "s have the label '"
                      + label
                      + "'; give one of them a label of its own");
            });
  }
}
