package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.fact;
import static io.zo.report.internal.page.Html.tag;

import io.zo.core.internal.run.LimitCheck;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.text.Json;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The solver's own figures, for whoever doubts or tunes it. */
record SearchSection(ReportedRun run) {
  private static final Pen BOUND = new Pen("bound", "#d55e00", List.of(7, 4));

  Html html() {
    return Html.section(
        "search",
        "How the search went",
        tag("dl", facts()),
        run.trace().rows().isEmpty()
            ? Html.NOTHING
            : Html.all(
                tag("p.note", "In any chart, drag to zoom, and double-click to zoom out."),
                paths(),
                limits(),
                steps()));
  }

  private List<Html> facts() {
    Json.Fields result = run.result();
    long failed = result.whole("failedEvaluations");
    List<Html> facts = new ArrayList<>();
    facts.add(fact("Status", result.text("status")));
    facts.add(
        fact(
            "Solver",
            run.study().get(Key.SOLVER).orElse("built in Java")
                + ", with seed "
                + result.whole("seed")));
    facts.add(
        fact(
            "Spent",
            Figures.count(result.whole("evaluations"), "evaluation")
                + (failed > 0 ? " (" + Figures.count(failed) + " failed)" : "")
                + " in "
                + Figures.count(result.whole("iterations"), "iteration")));
    result.list("findings", String.class).forEach(finding -> facts.add(fact("Found", finding)));
    return facts;
  }

  private Html paths() {
    List<String> names = run.trace().variables();
    List<Chart> charts =
        IntStream.range(0, names.size())
            .mapToObj(j -> path(names.get(j), RunTrace.FIRST_VARIABLE + j))
            .toList();
    String some = names.size() < run.x().size() ? "first " + names.size() + " " : "";
    return Html.all(
        tag("h3", "The ", some, "variables after each iteration"), Chart.row(List.of(), charts));
  }

  private Html limits() {
    RunTrace trace = run.trace();
    List<Chart> charts = new ArrayList<>();
    for (LimitCheck limit : run.estimates().limits()) {
      int index = trace.limits().indexOf(limit.text());
      int column = RunTrace.FIRST_VARIABLE + trace.variables().size() + index;
      if (index >= 0 && trace.column(column).stream().anyMatch(Double::isFinite)) {
        charts.add(
            path(limit.text(), column)
                .line(BOUND, Collections.nCopies(trace.rows().size(), limit.bound())));
      }
    }
    return charts.isEmpty()
        ? Html.NOTHING
        : Html.all(
            tag("h3", "The search's estimates of the limits, and their bounds"),
            Chart.row(List.of(), charts));
  }

  private Html steps() {
    RunTrace trace = run.trace();
    Axis seeds = Axis.fitting("seeds", trace.column(RunTrace.SAMPLE_SIZE));
    return Html.all(
        tag("h3", "Samples and steps"),
        Chart.row(
            List.of(),
            List.of(
                trace.chart("Sample size", RunTrace.ITERATION, RunTrace.SAMPLE_SIZE, seeds),
                trace.chart(
                    "Step length",
                    RunTrace.ITERATION,
                    RunTrace.STEP_LENGTH,
                    Axis.log("step length")))));
  }

  private Chart path(String title, int column) {
    return run.trace().chart(title, RunTrace.EVALUATIONS, column, Axis.linear(""));
  }
}
