package io.zo.core.internal.run;

import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import java.util.List;

/** What a study says of its repeats. */
public record RepeatPlan(int count, boolean spread) {

  /** The keys that belong to the parent of the runs, and to none of them. */
  public static final List<Key<?>> KEYS = List.of(Key.REPEAT, Key.SPREAD_STARTS);

  /** Every result is kept, and each run may have a folder, so more is taken for a slip. A guess. */
  private static final int MAX_REPEATS = 100_000;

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
    return new RepeatPlan(count, spread);
  }

  /** Returns the name of a run, which is also its folder's. */
  public static String nameOf(long seed) {
    return "seed-" + seed;
  }

  /** Returns a run's study as the parent's. */
  public Entries describe(Entries run) {
    Entries parent = run.with(Key.REPEAT, count);
    return spread ? parent.with(Key.SPREAD_STARTS, true) : parent;
  }
}
