package io.zo.core.internal.comparison;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.comparison.Agreement.Kind;
import io.zo.core.internal.comparison.Ranking.Entrant;
import io.zo.core.internal.inference.Outlook.Location;
import io.zo.core.internal.space.SearchSpace;
import io.zo.text.internal.statement.Kinds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells distinct optima from noise. Values cannot: common seeds resolve two answers at one optimum,
 * and two optima may be equally good. So answers are grouped by place, and each group gets a
 * hill-valley test against the nearest better one: is F worse somewhere between them?
 */
final class Basins {

  /** Answers this close, as a share of each variable's scale, are at one place. A guess. */
  private static final double NEAR = 0.05;

  /** Golden sections, since a midpoint would fall in the well between two of a regular row. */
  private static final List<Double> BETWEEN = List.of(0.382, 0.618);

  /** An answer is set against so many of the best places, which keeps the work linear. */
  private static final int MOST_NEIGHBOURS = 200;

  private static final int FEWEST_WITH_A_MIDDLE = 3;

  private final Problem problem;
  private final Kinds kinds;
  private final double[] scales;

  /** The best first. */
  private final List<Place> places = new ArrayList<>();

  /** Answers that lie together, and the index of the nearest better place; −1 for the best. */
  private record Place(Entrant leader, List<String> names, int neighbour) {}

  Basins(Problem problem, List<List<Double>> starts, List<Entrant> answers) {
    this.problem = problem;
    kinds = Kinds.of(problem);
    List<List<Double>> seen =
        Stream.concat(starts.stream(), answers.stream().map(Basins::x)).toList();
    scales = IntStream.range(0, problem.dimension()).mapToDouble(j -> scale(j, seen)).toArray();
    double sign = problem.isMaximization() ? -1 : 1;
    answers.stream()
        .sorted(
            Comparator.comparing((Entrant answer) -> !answer.feasible())
                .thenComparingDouble(answer -> sign * answer.mean()))
        .forEach(this::place);
  }

  /** Returns, by name, the points between places that the tests need. */
  Map<String, double[]> probes() {
    SearchSpace space = new SearchSpace(problem);
    Map<String, double[]> probes = new LinkedHashMap<>();
    for (Place place : places.stream().skip(1).toList()) {
      double[] from = space.reduce(x(place.leader()));
      double[] to = space.reduce(x(places.get(place.neighbour()).leader()));
      for (double share : BETWEEN) {
        double[] between = new double[from.length];
        Arrays.setAll(between, j -> (1 - share) * from[j] + share * to[j]);
        probes.put(probeName(place, share), space.expand(between));
      }
    }
    return probes;
  }

  /** Judges by the ranking of the answers, and by the probes if they were evaluated with it. */
  Agreement judge(Ranking ranking, List<Entrant> probes) {
    int count = ranking.entrants().size();
    List<List<String>> byPlace = ordered(places.stream().map(Place::names).toList(), ranking);
    if (count < 2) {
      return new Agreement(Kind.UNKNOWN, "Fewer than two runs gave an answer.", byPlace);
    }
    String answers = "The " + count + " answers ";
    if (places.size() == 1) {
      return new Agreement(Kind.AGREE, answers + "agree: they lie at one place.", byPlace);
    }
    List<List<String>> basins = probes.isEmpty() ? byPlace : basins(ranking, probes);
    if (!probes.isEmpty() && basins.size() > 1) {
      boolean converged =
          places.stream().allMatch(place -> place.leader().report().status() == Status.CONVERGED);
      return new Agreement(
          Kind.DISTINCT,
          answers
              + "lie at "
              + basins.size()
              + " distinct optima: the points between them are worse."
              + (converged ? "" : " Runs that stop along one curved valley can look the same."),
          basins);
    }
    Optional<Entrant> best = ranking.best();
    if (best.isEmpty()) {
      return new Agreement(Kind.UNKNOWN, answers + "lie apart, and have no estimates.", byPlace);
    }
    // The best was picked from among them, so every pair shares the risk.
    int pairs = (int) Math.min(Integer.MAX_VALUE, count * (count - 1L) / 2);
    boolean someWorse =
        ranking.entrants().stream()
            .filter(answer -> !byPlace.get(0).contains(answer.name()))
            .anyMatch(
                answer ->
                    answer.feasible() != best.get().feasible()
                        || (ranking.isWorse(answer, best.get(), pairs)
                            && !ranking.isWithinARareEvent(answer, best.get())));
    if (someWorse) {
      return new Agreement(
          Kind.UNSETTLED,
          answers
              + "lie apart, and some are worse: "
              + (probes.isEmpty()
                  ? "there are several optima, or those runs stopped short."
                  : "no ridge was found between them, so those runs probably stopped short."),
          basins);
    }
    return new Agreement(
        Kind.EQUIVALENT,
        answers
            + "lie apart, but noise explains their values: "
            + (probes.isEmpty()
                ? "one flat optimum, or several that the seeds cannot tell apart."
                : "no ridge was found between them, so this looks like one flat optimum."),
        basins);
  }

  /**
   * Breaks a tie at the best optimum in favour of the answer nearest the median of those there. A
   * few seeds favour an extreme answer, whereas the median draws on every run's whole search.
   */
  Ranking breakTie(Ranking ranking, Agreement agreement) {
    Set<String> names =
        agreement.groups().stream().limit(1).flatMap(List::stream).collect(Collectors.toSet());
    List<Entrant> group =
        ranking.entrants().stream()
            .filter(answer -> answer.feasible() && names.contains(answer.name()))
            .toList();
    if (group.size() < FEWEST_WITH_A_MIDDLE) {
      return ranking;
    }
    List<Double> middle =
        IntStream.range(0, scales.length)
            .mapToObj(j -> Digest.Spread.of(group, j).median())
            .toList();
    return ranking.contenders().stream()
        .filter(answer -> names.contains(answer.name()))
        .min(Comparator.comparingDouble(answer -> squaredDistance(x(answer), middle)))
        .map(ranking::preferring)
        .orElse(ranking);
  }

  /** Joins each place to its neighbour, unless a ridge parts them. */
  private List<List<String>> basins(Ranking ranking, List<Entrant> probes) {
    Map<String, Entrant> named = new HashMap<>();
    Stream.concat(ranking.entrants().stream(), probes.stream())
        .forEach(point -> named.put(point.name(), point));
    int[] basin = new int[places.size()];
    for (int i = 1; i < basin.length; i++) {
      Place place = places.get(i);
      List<Entrant> ends =
          Stream.of(place, places.get(place.neighbour()))
              .map(end -> Objects.requireNonNull(named.get(end.leader().name())))
              .toList();
      boolean parted =
          BETWEEN.stream()
              .map(share -> Objects.requireNonNull(named.get(probeName(place, share))))
              .anyMatch(probe -> isRidge(probe, ends, ranking, probes.size()));
      basin[i] = parted ? i : basin[place.neighbour()];
    }
    Map<Integer, List<String>> groups =
        IntStream.range(0, basin.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> basin[i],
                    LinkedHashMap::new,
                    Collectors.flatMapping(
                        i -> places.get(i).names().stream(), Collectors.toList())));
    return ordered(List.copyOf(groups.values()), ranking);
  }

  /** Ground that fails or is infeasible parts two feasible answers as well as a ridge does. */
  private static boolean isRidge(Entrant probe, List<Entrant> ends, Ranking ranking, int tests) {
    boolean barred = !probe.feasible() || Double.isNaN(probe.mean());
    return ends.stream()
        .allMatch(end -> end.feasible() && (barred || ranking.isWorse(probe, end, tests)));
  }

  /** Puts the runs of each group in their order, and the best's group first. */
  private static List<List<String>> ordered(List<List<String>> groups, Ranking ranking) {
    Map<String, Integer> order = new HashMap<>();
    ranking.entrants().forEach(answer -> order.put(answer.name(), order.size()));
    String best = ranking.best().map(Entrant::name).orElse("");
    return groups.stream()
        .sorted(Comparator.comparing(group -> !group.contains(best)))
        .map(
            group ->
                group.stream()
                    .sorted(Comparator.comparingInt(name -> order.getOrDefault(name, 0)))
                    .toList())
        .toList();
  }

  private void place(Entrant answer) {
    List<Place> better = places.subList(0, Math.min(places.size(), MOST_NEIGHBOURS));
    for (Place place : better) {
      if (IntStream.range(0, scales.length).allMatch(j -> isNear(answer, place.leader(), j))) {
        place.names().add(answer.name());
        return;
      }
    }
    int nearest =
        IntStream.range(0, better.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> squaredDistance(x(answer), x(better.get(i).leader()))))
            .orElse(-1);
    places.add(new Place(answer, new ArrayList<>(List.of(answer.name())), nearest));
  }

  /** A variable that hardly matters may end anywhere, but then its intervals overlap. */
  private boolean isNear(Entrant a, Entrant b, int j) {
    return gap(x(a), x(b), j) <= NEAR || (reaches(a, b, j) && reaches(b, a, j));
  }

  /** An answer without an interval counts as one of no width. */
  private static boolean reaches(Entrant a, Entrant b, int j) {
    return end(a, Location::high).get(j) >= end(b, Location::low).get(j);
  }

  private static List<Double> end(Entrant answer, Function<Location, List<Double>> side) {
    return answer.report().outlook().get().optimum().map(side).orElse(x(answer));
  }

  private double squaredDistance(List<Double> a, List<Double> b) {
    return IntStream.range(0, scales.length).mapToDouble(j -> Math.pow(gap(a, b, j), 2)).sum();
  }

  private double gap(List<Double> a, List<Double> b, int j) {
    double gap = Math.abs(onItsScale(j, a.get(j)) - onItsScale(j, b.get(j)));
    return gap == 0 ? 0 : gap / scales[j];
  }

  /**
   * The ground that the runs covered, or the variable's size, but no more than its bounds allow.
   */
  private double scale(int j, List<List<Double>> points) {
    DoubleSummaryStatistics seen =
        points.stream().mapToDouble(x -> onItsScale(j, x.get(j))).summaryStatistics();
    double size = kinds.isLogarithmic(j) ? 1 : Math.max(-seen.getMin(), seen.getMax());
    double width = onItsScale(j, problem.box().upper(j)) - onItsScale(j, problem.box().lower(j));
    return Math.min(width, Math.max(size, seen.getMax() - seen.getMin()));
  }

  private double onItsScale(int j, double value) {
    return kinds.isLogarithmic(j) ? StrictMath.log(value) : value;
  }

  private static String probeName(Place place, double share) {
    return place.leader().name() + " at " + share;
  }

  private static List<Double> x(Entrant point) {
    return point.report().x();
  }
}
