package io.zo.auto.internal.constrained;

import io.zo.api.internal.ConstrainedSolver;
import io.zo.auto.internal.Horizon;
import io.zo.numerics.internal.algebra.PointKey;
import io.zo.numerics.internal.statistics.RunningMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a point with its neighbours on common seeds. Each round gives more seeds to those least
 * plainly behind, and when the lead changes the new leader's neighbours enter. Where a limit is in
 * doubt, one contender gets half of all seeds, and serves the others as a control.
 */
final class Race {
  /** The seeds that a newcomer gets. A guess. */
  private static final int FIRST_SEEDS = 6;

  /** The factor on a contender's seeds in a round. A guess. */
  private static final double GROWTH = 1.4;

  /** A round takes those whose lag is within this of the least. A guess. */
  private static final double CLOSE = 0.15;

  /** Newcomers may take this share of what is left for their first seeds. Tuned. */
  private static final double ENTRY_SHARE = 0.05;

  /** No neighbour is dismissed for good on fewer seeds. A guess. */
  private static final int LAST_SEEDS = 64;

  private final SearchContext context;
  private final double[] prices;
  private final Function<double[], Stream<double[]>> neighbours;
  private final Map<PointKey, Contender> field = new LinkedHashMap<>();
  private final List<Integer> seeds = new ArrayList<>();
  private final Set<Contender> surrounded = new HashSet<>();
  private Contender leader;

  /**
   * Begins with x in the lead.
   *
   * @param neighbours gives a point's neighbours, the most promising first
   */
  Race(
      SearchContext context,
      double[] x,
      double[] prices,
      Function<double[], Stream<double[]>> neighbours) {
    this.context = context;
    this.prices = prices;
    this.neighbours = neighbours;
    leader = new Contender(x, context.task().equalities(), prices);
  }

  ConstrainedSolver.Answer answer() {
    return new ConstrainedSolver.Answer(
        leader.x, leader.means(), leader.calls.size(), new double[0]);
  }

  /** Returns the points that have been tried, and are not plainly behind; the closest first. */
  List<double[]> ties() {
    return others()
        .filter(each -> !leader.calls.isEmpty() && isTied(each))
        .sorted(Comparator.comparingDouble(each -> each.lag(leader, RunningMean::wholeDoubt)))
        .map(each -> each.x)
        .toList();
  }

  /** Runs one round, and tells whether there was anything left to settle. */
  boolean advance() {
    Map<Contender, Integer> wanted = new LinkedHashMap<>();
    boolean settled = others().noneMatch(this::isTied);
    if (surrounded.add(leader) || settled) {
      newcomers().forEach(each -> wanted.put(each, FIRST_SEEDS));
    }
    if (wanted.isEmpty() && settled && !leader.isBorderline()) {
      others()
          .filter(each -> each.calls.size() < LAST_SEEDS)
          .forEach(each -> wanted.put(each, grown(each)));
      if (wanted.isEmpty()) {
        return false;
      }
    }
    if (wanted.isEmpty()) {
      closest().forEach(each -> wanted.put(each, grown(each)));
    }
    wanted.merge(
        leader, wanted.values().stream().max(Integer::compare).orElse(grown(leader)), Math::max);
    if (!field.isEmpty()
        && (leader.isBorderline()
            || others().anyMatch(each -> isTied(each) && each.isBorderline()))) {
      Contender anchor = anchor();
      int theirs =
          field.values().stream()
              .filter(each -> !each.equals(anchor))
              .mapToInt(each -> each.calls.size())
              .sum();
      wanted.merge(anchor, Math.min(theirs, 2 * anchor.calls.size()), Math::max);
    }
    sample(wanted);
    elect();
    return true;
  }

  private Stream<Contender> others() {
    return field.values().stream().filter(each -> !each.equals(leader) && !each.fails());
  }

  private boolean isTied(Contender each) {
    return each.lag(leader, RunningMean::wholeDoubt) < 1;
  }

  private Contender anchor() {
    return Collections.max(field.values(), Comparator.comparingInt(each -> each.calls.size()));
  }

  private List<Contender> newcomers() {
    long affordable = Horizon.remaining(context.oracle()) / FIRST_SEEDS;
    // The first field has room for as many as there are single moves, if that leaves half.
    long least =
        field.isEmpty()
            ? Math.min(2L * context.task().lattice().coordinates(true).length, affordable / 2)
            : 0;
    long room =
        Math.max(
            Math.max(2, least),
            (long) (ENTRY_SHARE * Horizon.remaining(context.oracle()) / FIRST_SEEDS));
    return neighbours
        .apply(leader.x)
        .filter(point -> !field.containsKey(key(point)))
        .limit(room)
        .map(point -> new Contender(point, context.task().equalities(), prices))
        .toList();
  }

  private List<Contender> closest() {
    double least =
        others().mapToDouble(each -> each.lag(leader, RunningMean::doubt)).min().orElse(0);
    List<Contender> close =
        others().filter(each -> each.lag(leader, RunningMean::doubt) <= least + CLOSE).toList();
    int fewest = close.stream().mapToInt(each -> each.calls.size()).min().orElse(0);
    return close.stream().filter(each -> each.calls.size() <= 2 * fewest).toList();
  }

  private static int grown(Contender each) {
    return (int) Math.max(FIRST_SEEDS, Math.ceil(GROWTH * each.calls.size()));
  }

  /** One with few seeds may be ahead by luck, and must catch up before it leads. */
  private void elect() {
    Contender anchor = anchor();
    field.values().forEach(each -> each.assess(anchor));
    int runnerUp =
        field.values().stream()
            .filter(each -> !each.equals(anchor))
            .mapToInt(each -> each.calls.size())
            .max()
            .orElse(0);
    int enough = Math.max(Math.min(runnerUp, leader.calls.size()) / 2, 2 * FIRST_SEEDS);
    for (Contender each : field.values()) {
      boolean proven =
          each.calls.size() >= enough || leader.lag(each, RunningMean::wholeDoubt) >= 1;
      leader = proven && each.beats(leader) ? each : leader;
    }
  }

  private PointKey key(double[] x) {
    return new PointKey(
        Arrays.stream(context.task().lattice().coordinates(true)).mapToDouble(j -> x[j]).toArray());
  }

  /** Brings each contender to its count of seeds, or as near as the budget allows. */
  private void sample(Map<Contender, Integer> wanted) {
    long cost =
        wanted.entrySet().stream()
            .mapToLong(entry -> Math.max(0, entry.getValue() - entry.getKey().calls.size()))
            .sum();
    double affordable =
        cost > context.oracle().remaining()
                && context.oracle().remaining() > (long) wanted.size() * FIRST_SEEDS
            ? context.oracle().remaining() / (double) cost
            : 1;
    Map<List<Integer>, List<Contender>> byRange = new LinkedHashMap<>();
    wanted.forEach(
        (each, count) -> {
          int had = each.calls.size();
          int more = (int) (affordable * (count - had));
          if (more > 0) {
            byRange.computeIfAbsent(List.of(had, had + more), range -> new ArrayList<>()).add(each);
          }
        });
    byRange.forEach(
        (range, group) -> {
          Arrays.stream(context.oracle().freshSeeds(Math.max(0, range.get(1) - seeds.size())))
              .forEach(seeds::add);
          int[] more =
              seeds.subList(range.get(0), range.get(1)).stream().mapToInt(seed -> seed).toArray();
          for (double[][] seed :
              context.responses().at(group.stream().map(each -> each.x).toList(), more)) {
            IntStream.range(0, seed.length).forEach(p -> group.get(p).calls.add(seed[p]));
          }
          group.forEach(each -> field.put(key(each.x), each));
          // The oracle may end the search before the round does.
          group.forEach(each -> each.assess(anchor()));
        });
  }
}
