package io.zo.auto.internal.constrained;

import io.zo.api.internal.ConstrainedSolver;
import io.zo.auto.internal.Horizon;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a point with its neighbours on common seeds. Those that plainly trail get no more calls
 * while they do, and when the lead changes the new leader's neighbours enter.
 */
final class Race {
  /** The seeds that a newcomer gets. A guess. */
  private static final int FIRST_SEEDS = 4;

  /** The factor on the seeds in a round. A guess. */
  private static final double GROWTH = 1.5;

  /** Newcomers may take this share of what is left for their first seeds. Tuned. */
  static double ENTRY_SHARE = 0.12;

  /** No neighbour is dismissed for good on fewer seeds. A guess. */
  private static final int LAST_SEEDS = 64;

  private final Job job;
  private final double[] prices;
  private final Function<double[], Stream<double[]>> neighbours;
  private final Map<DoubleBuffer, Contender> field = new LinkedHashMap<>();
  private final List<Integer> seeds = new ArrayList<>();
  private Contender leader;
  private @Nullable Contender surrounded;

  /**
   * Begins with x in the lead.
   *
   * @param neighbours gives a point's neighbours, the most promising first
   */
  Race(Job job, double[] x, double[] prices, Function<double[], Stream<double[]>> neighbours) {
    this.job = job;
    this.prices = prices;
    this.neighbours = neighbours;
    leader = enter(x);
  }

  ConstrainedSolver.Answer answer() {
    return new ConstrainedSolver.Answer(
        leader.x, leader.means(), leader.calls.size(), new double[0]);
  }

  /** Returns the points that have been tried, and do not plainly trail. */
  List<double[]> ties() {
    return rivals().stream().filter(rival -> !rival.calls.isEmpty()).map(rival -> rival.x).toList();
  }

  /** Runs one round, and tells whether there was anything left to settle. */
  boolean advance() {
    if (!leader.equals(surrounded) || rivals().isEmpty()) {
      surrounded = leader;
      long room = Math.max(2, (long) (ENTRY_SHARE * Horizon.remaining(job.oracle()) / FIRST_SEEDS));
      neighbours
          .apply(leader.x)
          .filter(point -> !field.containsKey(key(point)))
          .limit(room)
          .toList()
          .forEach(this::enter);
    }
    List<Contender> running = rivals();
    if (running.isEmpty()) {
      running = field.values().stream().filter(each -> each.calls.size() < LAST_SEEDS).toList();
      if (running.isEmpty() && !leader.isBorderline()) {
        return false;
      }
    }
    List<Contender> all = Stream.concat(Stream.of(leader), running.stream()).distinct().toList();
    int fewest = all.stream().mapToInt(each -> each.calls.size()).min().orElse(0);
    int count = Math.max(FIRST_SEEDS, (int) (GROWTH * fewest));
    while (count > fewest + 1 && cost(all, count) > job.oracle().remaining()) {
      count--;
    }
    sample(all, count);
    for (Contender each : field.values()) {
      // One with fewer seeds may lead by luck, and must catch up first.
      leader = each.calls.size() >= leader.calls.size() && each.beats(leader) ? each : leader;
    }
    return true;
  }

  private List<Contender> rivals() {
    return field.values().stream()
        .filter(
            each -> !each.equals(leader) && (each.calls.isEmpty() || !each.plainlyTrails(leader)))
        .toList();
  }

  private Contender enter(double[] x) {
    return field.computeIfAbsent(key(x), key -> new Contender(x, job.task().equalities(), prices));
  }

  private DoubleBuffer key(double[] x) {
    return DoubleBuffer.wrap(
        Arrays.stream(job.task().lattice().coordinates(true)).mapToDouble(j -> x[j]).toArray());
  }

  private static long cost(List<Contender> all, int count) {
    return all.stream().mapToLong(each -> Math.max(0, count - each.calls.size())).sum();
  }

  private void sample(List<Contender> all, int count) {
    Arrays.stream(job.oracle().freshSeeds(Math.max(0, count - seeds.size()))).forEach(seeds::add);
    Map<Integer, List<Contender>> byCount =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.calls.size(), TreeMap::new, Collectors.toList()));
    byCount.forEach(
        (had, group) -> {
          if (had < count) {
            int[] more = seeds.subList(had, count).stream().mapToInt(seed -> seed).toArray();
            for (double[][] seed :
                job.responses().at(group.stream().map(each -> each.x).toList(), more)) {
              IntStream.range(0, seed.length).forEach(p -> group.get(p).calls.add(seed[p]));
            }
          }
        });
  }
}
