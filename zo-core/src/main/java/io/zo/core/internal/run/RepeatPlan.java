package io.zo.core.internal.run;

import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import java.util.List;
import java.util.Optional;

/**
 * What a study says of its repeats.
 *
 * @param comparison the calls that the user keeps from each run's budget to compare the answers
 */
public record RepeatPlan(int count, boolean spread, Optional<Integer> comparison) {

  /** The keys that belong to the parent of the runs, and to none of them. */
  public static final List<Key<?>> KEYS = List.of(Key.REPEAT, Key.SPREAD_STARTS, Key.COMPARISON);

  /** Every result is kept, and each run may have a folder, so more is taken for a slip. A guess. */
  private static final int MAX_REPEATS = 100_000;

  /** Spread runs keep a twentieth of their budget, and no more calls than this. A guess. */
  private static final int MOST_KEPT = 400;

  /** Reads the plan, and refuses one that makes no sense. */
  public static RepeatPlan of(Entries study) {
    int count = study.get(Key.REPEAT).orElse(1);
    if (count < 1 || count > MAX_REPEATS) {
      throw study.refusal(
          Key.REPEAT.name(), "repeat must be from 1 to " + MAX_REPEATS + ", not " + count);
    }
    boolean spread = study.get(Key.SPREAD_STARTS).orElse(false);
    if (spread && count == 1) {
      throw study.refusal(
          Key.SPREAD_STARTS.name(), "spread-starts needs several runs; set repeat to 2 or more");
    }
    Optional<Integer> comparison = study.get(Key.COMPARISON);
    int kept = comparison.orElse(0);
    if (kept != 0 && kept < Playoff.LEAST_SEEDS) {
      throw study.refusal(
          Key.COMPARISON.name(),
          "comparison takes 0 calls, or at least " + Playoff.LEAST_SEEDS + ", not " + kept);
    }
    if (kept != 0 && count == 1) {
      throw study.refusal(
          Key.COMPARISON.name(), "comparison needs several runs; set repeat to 2 or more");
    }
    return new RepeatPlan(count, spread, comparison);
  }

  /** Returns the name of a run, which is also its folder's. */
  public static String nameOf(long seed) {
    return "seed-" + seed;
  }

  /**
   * Returns the calls that each run leaves for the comparison. A plain repeat leaves none, because
   * each of its runs is promised to be the single run of its seed.
   */
  int kept(long budget) {
    int usual = (int) Math.min(MOST_KEPT, budget / 20);
    return comparison.orElse(spread && usual >= Playoff.LEAST_SEEDS ? usual : 0);
  }

  /** Returns a run's study as the parent's. */
  Entries describe(Entries run) {
    Entries parent = run.with(Key.REPEAT, count);
    Entries marked = spread ? parent.with(Key.SPREAD_STARTS, true) : parent;
    return comparison.map(calls -> marked.with(Key.COMPARISON, calls)).orElse(marked);
  }
}
