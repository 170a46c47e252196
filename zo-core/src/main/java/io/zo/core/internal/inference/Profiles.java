package io.zo.core.internal.inference;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.core.internal.space.SearchSpace;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces how F changes as one variable leaves the answer. */
final class Profiles {
  /** The points of a modelled profile on each side of the answer. */
  private static final int STEPS = 5;

  /** A modelled profile spans this many of the interval's half-widths each way, if the calls do. */
  private static final double HALF_WIDTHS = 5;

  /** A measured profile keeps at most this many points on each side. */
  private static final int MOST_MEASURED = 4;

  /** A call is along a variable if each other one moved by at most this share as much. A guess. */
  private static final double ASKEW = 1e-3;

  /** Paths that differ are measured on at least this many seeds. A guess. */
  private static final int LEAST_SEEDS = 4;

  private final StoppedRun run;
  private final Cloud cloud;

  /** The values at the answer, by seed. */
  private final Map<Integer, Double> atAnswer = new HashMap<>();

  private final List<Site> movedInOne = new ArrayList<>();

  /** In the solver's variables and sign. */
  private record Point(double position, double change, double low, double high) {}

  Profiles(StoppedRun run, Cloud cloud) {
    this.run = run;
    this.cloud = cloud;
    for (Site site : cloud.sites()) {
      int moved = 0;
      for (int j = 0; j < site.x().length && moved < 2; j++) {
        moved += cloud.isAtAnswer(site.x(), j) ? 0 : 1;
      }
      if (moved == 0) {
        putBySeed(site, atAnswer);
      } else if (moved == 1) {
        movedInOne.add(site);
      }
    }
  }

  /** Returns the profile that the models give for a variable, if they cover it. */
  Optional<Outlook.Profile> modelled(int variable, Ensemble ensemble, Outlook.Location optimum) {
    if (Arrays.stream(ensemble.vicinity().moving()).noneMatch(j -> j == variable)) {
      return Optional.empty();
    }
    SearchSpace space = run.space();
    double[] answer = cloud.answer();
    double size = cloud.size(variable);
    double covered =
        size / Vectors.norm(ensemble.vicinity().local(moved(variable, answer[variable] + size)));
    double wanted = HALF_WIDTHS * halfWidth(variable, optimum);
    double span = wanted > 0 ? Math.min(wanted, covered) : covered;
    double down = Math.min(span, answer[variable] - space.box().lower(variable));
    double up = Math.min(span, space.box().upper(variable) - answer[variable]);
    List<Point> points = new ArrayList<>();
    for (int step = -STEPS; step <= STEPS; step++) {
      double[] x = moved(variable, answer[variable] + (step < 0 ? down : up) * step / STEPS);
      if (x[variable] != answer[variable] && space.region().contains(x)) {
        Ensemble.Change change = ensemble.changeTo(x);
        points.add(new Point(x[variable], change.median(), change.low(), change.high()));
      }
    }
    return profile(variable, points, false);
  }

  /** Returns the profile from the calls that share a seed with the answer, if there are any. */
  Optional<Outlook.Profile> measured(int variable) {
    NavigableMap<Double, Map<Integer, Double>> along = new TreeMap<>();
    // Where seeds agree, one speaks for all.
    boolean exact = !run.noisy() || run.status() == Status.CONVERGED;
    for (Site site : movedInOne) {
      if (isAlong(site.x(), variable)) {
        putBySeed(site, along.computeIfAbsent(site.x()[variable], at -> new LinkedHashMap<>()));
      }
    }
    List<Point> points = new ArrayList<>();
    double center = cloud.answer()[variable];
    for (var side :
        List.of(along.headMap(center, false).descendingMap(), along.tailMap(center, false))) {
      List<Point> outward =
          side.entrySet().stream()
              .flatMap(entry -> paired(entry.getKey(), entry.getValue(), exact).stream())
              .toList();
      points.addAll(
          Notation.of(run.problem()).isOnGrid(run.space().variable(variable))
              ? outward.stream().limit(MOST_MEASURED).toList()
              : separated(variable, outward));
    }
    return profile(variable, points, true);
  }

  /**
   * Thins the points on one side, given nearest first. They crowd where the search settled, so
   * those kept are spaced inward from the farthest within half the variable's size.
   */
  private List<Point> separated(int variable, List<Point> outward) {
    List<Point> kept = new ArrayList<>();
    double spacing = 0;
    double ceiling = cloud.size(variable) / 2;
    for (int i = outward.size() - 1; i >= 0; i--) {
      double distance = Math.abs(outward.get(i).position() - cloud.answer()[variable]);
      if (kept.isEmpty()
          ? distance <= ceiling || i == 0
          : distance <= ceiling && distance >= spacing / MOST_MEASURED) {
        spacing = kept.isEmpty() ? distance / MOST_MEASURED : spacing;
        ceiling = distance - spacing;
        kept.add(outward.get(i));
      }
    }
    return kept;
  }

  private void putBySeed(Site site, Map<Integer, Double> values) {
    for (Call call : site.calls()) {
      values.put(run.noisy() ? call.seed() : 0, call.value());
    }
  }

  private boolean isAlong(double[] x, int variable) {
    return !cloud.isAtAnswer(x, variable)
        && IntStream.range(0, x.length)
            .allMatch(j -> j == variable || move(x, j) <= ASKEW * move(x, variable));
  }

  /** Returns how far a point has a variable from the answer, as a share of its size. */
  private double move(double[] x, int variable) {
    return Math.abs(x[variable] - cloud.answer()[variable]) / cloud.size(variable);
  }

  private Optional<Point> paired(double position, Map<Integer, Double> values, boolean exact) {
    double[] changes =
        values.entrySet().stream()
            .mapToDouble(call -> call.getValue() - atAnswer.getOrDefault(call.getKey(), Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    if (changes.length < (exact ? 1 : LEAST_SEEDS)) {
      return Optional.empty();
    }
    SampleMean mean = SampleMean.of(changes).orElseThrow();
    return Optional.of(
        changes.length == 1
            ? new Point(position, mean.mean(), mean.mean(), mean.mean())
            : new Point(position, mean.mean(), mean.low(), mean.high()));
  }

  private double halfWidth(int variable, Outlook.Location optimum) {
    SearchSpace space = run.space();
    return (space.reduce(optimum.high())[variable] - space.reduce(optimum.low())[variable]) / 2;
  }

  private double[] moved(int variable, double position) {
    double[] x = cloud.answer().clone();
    x[variable] = position;
    return x;
  }

  /** Puts the answer among the points, and all in the user's terms. */
  private Optional<Outlook.Profile> profile(int variable, List<Point> others, boolean measured) {
    if (others.isEmpty() || dragsOthers(variable, others.get(0).position())) {
      return Optional.empty();
    }
    List<Point> points =
        Stream.concat(others.stream(), Stream.of(new Point(cloud.answer()[variable], 0, 0, 0)))
            .sorted(Comparator.comparingDouble(Point::position))
            .map(
                point ->
                    run.problem().isMaximization()
                        ? new Point(
                            point.position(), 0 - point.change(), 0 - point.high(), 0 - point.low())
                        : point)
            .toList();
    return Optional.of(
        new Outlook.Profile(
            measured,
            points.stream().map(point -> run.space().valueOf(variable, point.position())).toList(),
            points.stream().map(Point::change).toList(),
            points.stream().map(Point::low).toList(),
            points.stream().map(Point::high).toList()));
  }

  /** A variable in an equality cannot move alone. */
  private boolean dragsOthers(int variable, double position) {
    double[] here = run.space().expand(cloud.answer());
    double[] there = run.space().expand(moved(variable, position));
    return IntStream.range(0, here.length).filter(j -> Rounding.differ(here[j], there[j])).count()
        > 1;
  }
}
