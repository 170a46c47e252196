package io.zo.core.internal.comparison;

import io.zo.api.Status;
import io.zo.api.internal.OtherSeeds;
import io.zo.core.internal.run.LimitCheck;
import io.zo.core.internal.run.Report;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points that were evaluated on fresh seeds, and how they differ: the value behind the public
 * comparison.
 *
 * @param commonSeeds the number of seeds that the points share; 0 if each has seeds of its own
 * @param evaluations the calls that the comparison made
 * @param central a repeat's answer that is preferred to the one that leads on the seeds
 */
public record Ranking(
    List<Entrant> entrants,
    boolean maximize,
    Status status,
    String message,
    int commonSeeds,
    long evaluations,
    List<String> warnings,
    Optional<Entrant> central) {

  /** Up to this many points have every pair listed, in ten lines; more are set against the best. */
  private static final int MOST_FOR_ALL_PAIRS = 5;

  /** The rivals that a sentence names. */
  private static final int NAMED_RIVALS = 5;

  /**
   * One of the points.
   *
   * @param values by common seed, with NaN for a failure; none if its seeds are its own
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entrant(String name, Report report, boolean feasible, double[] values) {
    double mean() {
      return report.estimates().estimate().map(SampleMean::mean).orElse(Double.NaN);
    }

    private boolean isNoisy() {
      return report.estimates().estimate().filter(value -> value.low() < value.high()).isPresent();
    }

    private double range() {
      DoubleSummaryStatistics seen =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      return seen.getCount() == 0 ? 0 : seen.getMax() - seen.getMin();
    }

    private double violation() {
      return report.estimates().limits().stream().mapToDouble(LimitCheck::violation).sum();
    }
  }

  /** F at one point less F at another. */
  public record Difference(Entrant point, Entrant minus, SampleMean estimate) {}

  Ranking(
      List<Entrant> entrants,
      boolean maximize,
      Status status,
      String message,
      int commonSeeds,
      long evaluations,
      List<String> warnings) {
    this(entrants, maximize, status, message, commonSeeds, evaluations, warnings, Optional.empty());
  }

  /** Returns F at a less F at b, with a 95% interval, if both were estimated. */
  public Optional<SampleMean> difference(Entrant a, Entrant b) {
    return difference(a, b, 1);
  }

  /** Returns the differences that are worth listing. */
  public List<Difference> differences() {
    List<Entrant> bases =
        entrants.size() <= MOST_FOR_ALL_PAIRS ? entrants : best().stream().toList();
    return IntStream.range(0, bases.size())
        .boxed()
        .flatMap(
            i ->
                entrants.stream()
                    .skip(bases.size() > 1 ? i : 0)
                    .filter(point -> !point.equals(bases.get(i)))
                    .flatMap(
                        point ->
                            difference(point, bases.get(i)).stream()
                                .map(gap -> new Difference(point, bases.get(i), gap))))
        .toList();
  }

  /** Returns the best of the feasible points, or else the one that breaks the limits least. */
  public Optional<Entrant> best() {
    return central.or(this::leader);
  }

  /** Returns the other feasible points that the best is not shown to beat. */
  public List<Entrant> rivals() {
    return best().stream()
        .flatMap(
            best ->
                estimated().stream()
                    .filter(point -> point.feasible() && !point.equals(best))
                    .filter(point -> !isWorse(point, best, 1)))
        .toList();
  }

  /** Returns a sentence or two on which point is best, and how sure that is. */
  public String verdict() {
    Optional<Entrant> best = best();
    if (best.isEmpty()) {
      return "No point has an estimate, so none can be called best.";
    }
    String name = best.get().name();
    if (!best.get().feasible()) {
      return "No point is feasible; " + name + " breaks the limits least.";
    }
    List<Entrant> rivals = rivals();
    long others = estimated().stream().filter(Entrant::feasible).count() - 1;
    String among = others + 1 < estimated().size() ? " of the feasible points" : "";
    String standing;
    if (central.isPresent()) {
      standing =
          " is the best bet: it lies nearest the middle of the answers, and the lead of "
              + leader().orElseThrow().name()
              + " may be chance, or an event too rare for these seeds.";
    } else if (others == 0) {
      standing = among.isEmpty() ? " alone has an estimate." : " alone is feasible.";
    } else if (rivals.isEmpty()) {
      boolean close =
          estimated().stream()
              .filter(point -> point.feasible() && !point.equals(best.get()))
              .anyMatch(point -> isWithinARareEvent(point, best.get()));
      standing =
          " is the best"
              + among
              + (close
                  ? " on these seeds, but an event too rare for them could change that."
                  : ", by more than noise explains.");
    } else if (rivals.stream().allMatch(rival -> rival.report.x().equals(best.get().report.x()))) {
      standing = " is the best" + among + ", and is the same point as " + listed(rivals) + ".";
    } else {
      standing = " looks best" + among + ", but cannot be told from " + listed(rivals) + ".";
    }
    boolean borderline =
        best.get().report().estimates().limits().stream()
            .anyMatch(limit -> limit.verdict() == LimitCheck.Verdict.BORDERLINE);
    return name + standing + (borderline ? " It is borderline on a limit." : "");
  }

  /** Returns the printed form. */
  public String toJson() {
    return ComparisonJson.of(this);
  }

  /** Tells whether a is surely worse than b, where so many such tests share the 5% risk. */
  boolean isWorse(Entrant a, Entrant b, int tests) {
    return !a.report().x().equals(b.report().x())
        && Rounding.differ(a.mean(), b.mean())
        && difference(a, b, tests)
            .filter(gap -> maximize ? gap.high() < 0 : gap.low() > 0)
            .isPresent();
  }

  /**
   * Tells whether a jump that no common seed met could close the gap. The paired interval knows
   * nothing of one, and is then far too narrow. A jump is taken to be as large as the values'
   * range.
   */
  boolean isWithinARareEvent(Entrant a, Entrant b) {
    double jump = Math.max(a.range(), b.range());
    return difference(a, b)
        .filter(gap -> Math.abs(gap.mean()) < jump * OtherSeeds.RULE_OF_THREE / gap.samples())
        .isPresent();
  }

  Ranking of(List<Entrant> others) {
    return new Ranking(others, maximize, status, message, commonSeeds, evaluations, warnings);
  }

  /** Returns the leader, and then the feasible points over which its lead may be chance. */
  List<Entrant> contenders() {
    return leader().filter(Entrant::feasible).filter(Entrant::isNoisy).stream()
        .flatMap(
            leader ->
                Stream.concat(
                    Stream.of(leader),
                    estimated().stream()
                        .filter(point -> point.feasible() && !point.equals(leader))
                        .filter(
                            point ->
                                !isWorse(point, leader, 1) || isWithinARareEvent(point, leader))))
        .toList();
  }

  Ranking preferring(Entrant point) {
    return new Ranking(
        entrants,
        maximize,
        status,
        message,
        commonSeeds,
        evaluations,
        warnings,
        Optional.of(point).filter(other -> !other.equals(leader().orElseThrow())));
  }

  private Optional<Entrant> leader() {
    return estimated().stream().reduce((best, next) -> precedes(next, best) ? next : best);
  }

  /** Seeds that failed at either point are left out of a pair. */
  private Optional<SampleMean> difference(Entrant a, Entrant b, int tests) {
    if (a.values().length == 0 && b.values().length == 0) {
      Optional<SampleMean> other = b.report().estimates().estimate();
      return a.report()
          .estimates()
          .estimate()
          .flatMap(one -> other.map(two -> one.minusIndependent(two, tests)));
    }
    double[] gaps =
        IntStream.range(0, Math.min(a.values().length, b.values().length))
            .mapToDouble(i -> a.values()[i] - b.values()[i])
            .filter(Double::isFinite)
            .toArray();
    return gaps.length == 0
        ? Optional.empty()
        : Optional.of(SampleMean.of(gaps, SampleMean.quantile(gaps.length, tests)));
  }

  private List<Entrant> estimated() {
    return entrants.stream().filter(point -> !Double.isNaN(point.mean())).toList();
  }

  private boolean precedes(Entrant a, Entrant b) {
    if (!a.feasible() || !b.feasible()) {
      return a.feasible() || (!b.feasible() && a.violation() < b.violation());
    }
    double gap = difference(a, b).map(SampleMean::mean).orElse(a.mean() - b.mean());
    return maximize ? gap > 0 : gap < 0;
  }

  private static String listed(List<Entrant> points) {
    int named = points.size() > NAMED_RIVALS ? NAMED_RIVALS - 1 : points.size() - 1;
    String last =
        points.size() > NAMED_RIVALS
            ? Figures.count(points.size() - named, "other")
            : points.get(named).name();
    return named == 0
        ? last
        : points.stream().limit(named).map(Entrant::name).collect(Collectors.joining(", "))
            + " and "
            + last;
  }
}
