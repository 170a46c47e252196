package io.zo.bench.internal.stats;

import io.zo.text.internal.Figures;
import java.util.List;
import java.util.function.Predicate;

/** So many out of so many. */
public record Share(long count, long total) {

  static <T> Share of(List<T> items, Predicate<T> counted) {
    return new Share(items.stream().filter(counted).count(), items.size());
  }

  /** Returns the count over the total. */
  public double fraction() {
    return (double) count / total;
  }

  @Override
  public String toString() {
    return Figures.count(count) + " of " + Figures.count(total);
  }
}
