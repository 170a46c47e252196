package io.zo.bench.internal.run;

import io.zo.api.Status;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.plan.Entrant;
import io.zo.bench.internal.plan.Plan;
import io.zo.bench.internal.plan.Task;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One solver on one problem: narrows its variants down by tuning, then gives the runs to report.
 */
final class Heat {
  /**
   * A grid larger than this is first screened at a tenth of the budget, which leaves the finalists.
   */
  private static final int UNSCREENED = 9;

  private static final int FINALISTS = 5;

  /** Far from any seed that a suite reports on. */
  private static final long TUNING_SEEDS = 1L << 40;

  enum Round {
    SCREENING,
    FINAL,
    REPORTED
  }

  private final Plan plan;
  private final Task task;
  private final String solver;
  private List<Entrant.Variant> variants;

  Heat(Plan plan, Task task, Entrant entrant) {
    this.plan = plan;
    this.task = task;
    this.solver = entrant.label();
    this.variants = entrant.variants().apply(task);
  }

  List<Job> jobs(Round round) {
    long budget = plan.budgetOf(task);
    return switch (round) {
      case SCREENING ->
          variants.size() > UNSCREENED
              ? jobs(Math.max(1, budget / 10), plan.seed() + TUNING_SEEDS - 1, 1, false)
              : List.of();
      case FINAL ->
          variants.size() > 1
              ? jobs(budget, plan.seed() + TUNING_SEEDS, tuningSeeds(), false)
              : List.of();
      case REPORTED -> jobs(budget, plan.seed(), plan.repeats(), true);
    };
  }

  /** Keeps the variants with the best mean in a tuning round. One that ever diverges comes last. */
  void narrow(Round round, List<Trial> trials) {
    if (!jobs(round).isEmpty()) {
      double sign = task.problem().isMaximization() ? -1 : 1;
      Map<String, Double> means = new HashMap<>();
      trials.forEach(
          trial ->
              means.merge(
                  trial.variant(),
                  hasDiverged(trial, sign) ? Double.NaN : sign * trial.value(),
                  Double::sum));
      variants =
          variants.stream()
              .sorted(
                  Comparator.comparingDouble(
                      variant -> means.getOrDefault(variant.label(), Double.NaN)))
              .limit(round == Round.SCREENING ? FINALISTS : 1)
              .toList();
    }
  }

  /**
   * Such runs all tie for last, so that where every step diverges, the grid's first and smallest
   * wins.
   */
  private static boolean hasDiverged(Trial trial, double sign) {
    return List.of(Status.FAILED.label(), Trial.REFUSED).contains(trial.status())
        || sign * trial.value() > sign * trial.curve().get(0).value();
  }

  private int tuningSeeds() {
    return plan.quick() ? 1 : plan.repeats() > 15 ? 5 : 2;
  }

  private List<Job> jobs(long budget, long firstSeed, int seeds, boolean reported) {
    return variants.stream()
        .flatMap(
            variant ->
                IntStream.range(0, seeds)
                    .mapToObj(
                        i ->
                            new Job(
                                task,
                                solver,
                                variant,
                                budget,
                                firstSeed + i,
                                plan.scoringSeedCount(),
                                reported)))
        .toList();
  }
}
