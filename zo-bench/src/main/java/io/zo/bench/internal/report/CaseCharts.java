package io.zo.bench.internal.report;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.Bands;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Score;
import io.zo.report.internal.page.Band;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Pen;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The paper's three plots of one case. */
record CaseCharts(Contest contest, List<String> solvers) {
  private static final int POSITIONS = 70;

  /** How far the axis may reach above the worst final gap. Any more would flatten the finish. */
  private static final double HEADROOM = 1e10;

  List<Chart> all() {
    long iterations =
        contest.scores().stream().mapToLong(Bands::sharedIterations).max().orElseThrow();
    // Without an optimum to measure from, the best run's gap is nil, and would flatten the rest.
    Chart progress =
        contest.problem().traits().containsKey(Case.STUDY) && !contest.gaps().known()
            ? values()
            : gaps();
    if (iterations < 1) {
      return List.of(progress);
    }
    return List.of(
        progress,
        steps("Sample size", "seeds", step -> (double) step.sampleSize(), iterations),
        steps("Step length", "step length", Trial.Iteration::stepLength, iterations));
  }

  private Chart values() {
    Case problem = contest.problem();
    List<Long> positions =
        counts(Math.min(problem.dimension(), problem.budget() / 10), problem.budget());
    double margin = (problem.startValue() - contest.gaps().best()) / 10;
    // A run that diverges leaves the chart just beyond the start.
    double edge = margin == 0 ? Double.NaN : problem.startValue() + margin;
    Axis value = Axis.linear("F");
    Chart chart =
        new Chart(
            "Value",
            Axis.log("evaluations"),
            problem.maximize() ? value.between(edge, Double.NaN) : value.between(Double.NaN, edge),
            positions);
    for (Score score : contest.scores()) {
      chart.line(
          Pen.of(score.solver(), solvers),
          positions.stream().map(count -> Bands.ofValues(score, count).mean()).toList());
    }
    return chart;
  }

  private Chart gaps() {
    long budget = contest.problem().budget();
    // Little happens before the first gradient.
    List<Long> positions = counts(Math.min(contest.problem().dimension(), budget / 10), budget);
    double worst =
        contest.scores().stream()
            .mapToDouble(score -> Bands.ofGaps(score, contest.gaps(), budget).mean())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    boolean cut = HEADROOM * worst < contest.startGap();
    // A run that diverges leaves the chart at the top.
    double top = cut ? HEADROOM * worst : 3 * contest.startGap();
    Chart chart =
        new Chart(
            cut ? "Gap, from " + Numbers.brief(contest.startGap()) + " above the chart" : "Gap",
            Axis.log("evaluations"),
            Axis.log(contest.problem().maximize() ? "F* − F" : "F − F*").between(Double.NaN, top),
            positions);
    return withBands(
        chart, positions, (score, count) -> Bands.ofGaps(score, contest.gaps(), count));
  }

  private Chart steps(
      String title, String unit, ToDoubleFunction<Trial.Iteration> figure, long iterations) {
    List<Long> positions = counts(1, iterations);
    Chart chart = new Chart(title, Axis.log("iteration"), Axis.log(unit), positions);
    return withBands(chart, positions, (score, number) -> Bands.ofSteps(score, figure, number));
  }

  private Chart withBands(Chart chart, List<Long> positions, BiFunction<Score, Long, Band> band) {
    for (Score score : contest.scores()) {
      chart.band(
          Pen.of(score.solver(), solvers),
          positions.stream().map(position -> band.apply(score, position)).toList());
    }
    return chart;
  }

  private static List<Long> counts(long from, long to) {
    return Chart.logSpaced((double) Math.max(1, from), (double) Math.max(1, to), POSITIONS).stream()
        .map(Math::round)
        .distinct()
        .toList();
  }
}
