package io.zo.bench.internal.report;

import static io.zo.report.internal.page.Html.tag;

import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Profile;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Data and performance profiles for each group of cases. */
record ProfileSection(List<String> solvers) {
  private static final int FEWEST_CASES = 5;
  private static final int POSITIONS = 150;
  private static final List<String> TOLERANCES = List.of("1e-1", "1e-4", "1e-7");
  private static final String EXPLANATION =
      "Moré and Wild's profiles; higher is better. A run has solved its case once its gap is at"
          + " most τ times the gap at the start. A data profile shows the share of runs solved"
          + " within a budget. A performance profile shows the share solved within a multiple of"
          + " the evaluations that the fastest solver needed. From a very poor start even a small τ"
          + " is easy, so see the final gaps too. Lines that coincide cover one another; click a"
          + " solver in the key to hide it.";

  List<Html> html(List<Contest> contests) {
    List<Html> parts = new ArrayList<>();
    CaseSection.groups(contests)
        .forEach(
            (name, group) -> {
              if (group.size() >= FEWEST_CASES) {
                parts.add(
                    tag(
                        "h3",
                        name.isEmpty() ? "" : name + ": ",
                        Figures.count(group.size(), "case")));
                parts.add(
                    Chart.row(
                        solvers.stream().map(solver -> Pen.of(solver, solvers)).toList(),
                        charts(group)));
              }
            });
    if (!parts.isEmpty()) {
      parts.add(0, tag("p.note", EXPLANATION));
    }
    return parts;
  }

  private List<Chart> charts(List<Contest> group) {
    double budget =
        group.stream()
            .map(Contest::problem)
            .mapToDouble(one -> one.budget() / (one.dimension() + 1.0))
            .max()
            .orElseThrow();
    List<Chart> charts = new ArrayList<>();
    for (String tolerance : TOLERANCES) {
      charts.add(
          chart(
              "Data profile, τ = " + tolerance,
              "evaluations / (variables + 1)",
              budget,
              solver -> Profile.data(group, solver, Double.parseDouble(tolerance))));
    }
    for (String tolerance : TOLERANCES) {
      charts.add(
          chart(
              "Performance profile, τ = " + tolerance,
              "evaluations / the fastest solver's",
              2,
              solver -> Profile.performance(group, solver, Double.parseDouble(tolerance))));
    }
    return charts;
  }

  private Chart chart(
      String title, String cost, double leastExtent, Function<String, Profile> profileOf) {
    List<Profile> profiles = solvers.stream().map(profileOf).toList();
    // A little past the costliest solve, so that the last step shows.
    double extent =
        profiles.stream()
            .flatMap(profile -> profile.costs().stream())
            .filter(Double::isFinite)
            .mapToDouble(solved -> 1.1 * solved)
            .reduce(Math.max(2, leastExtent), Math::max);
    List<Double> positions =
        Chart.logSpaced(1, extent, POSITIONS).stream().map(Chart::rounded).distinct().toList();
    Chart chart =
        new Chart(
                title, Axis.log(cost), Axis.linear("share of runs solved").between(0, 1), positions)
            .stepped();
    for (int i = 0; i < solvers.size(); i++) {
      chart.line(
          Pen.of(solvers.get(i), solvers),
          positions.stream().map(profiles.get(i)::solvedWithin).map(Chart::rounded).toList());
    }
    return chart;
  }
}
