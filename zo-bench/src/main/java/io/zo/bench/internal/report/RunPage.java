package io.zo.bench.internal.report;

import static io.zo.bench.internal.report.Html.tag;

import io.zo.api.internal.Figures;
import io.zo.bench.internal.report.Chart.Axis;
import io.zo.core.Solver;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.LimitCheck;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.ResultJson;
import io.zo.core.internal.run.SampleMean;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The page of one run folder. */
public final class RunPage {
  private static final Pen BOUND = new Pen("bound", "#d55e00", List.of(7, 4));

  private final Entries study;
  private final Json.Fields result;
  private final Report.Estimates estimates;
  private final RunTrace trace;

  private RunPage(Path folder) throws IOException {
    study = RunFolder.readStudy(folder);
    result = Json.read(Files.readString(folder.resolve("result.json")));
    estimates = ResultJson.estimates(result);
    trace = RunTrace.read(folder.resolve("trace.csv"), result.list("x", Double.class).size());
  }

  /** Writes report.html into the folder. */
  public static void write(Path folder) throws IOException {
    RunPage page;
    Html body;
    try {
      page = new RunPage(folder);
      body =
          Html.all(
              page.result(),
              page.limits(),
              page.outputs(),
              page.progress(),
              page.variables(),
              tag("p.note", "zo ", Solver.version()));
    } catch (IllegalArgumentException damaged) {
      throw new IOException(folder.resolve("result.json") + " is damaged", damaged);
    }
    Page.write(
        folder, "zo run" + page.study.get(Key.PROBLEM).map(name -> ": " + name).orElse(""), body);
  }

  private Html result() {
    List<Html> facts = new ArrayList<>();
    facts.add(fact("Status", result.text("status")));
    boolean feasible = estimates.limits().stream().noneMatch(LimitCheck::isBroken);
    if (feasible) {
      facts.add(fact("Why", result.text("message")));
    }
    facts.add(
        fact(
            "F at the answer",
            estimates.estimate().map(RunPage::estimate).orElse("not estimated")));
    estimates
        .improvement()
        .ifPresent(gain -> facts.add(fact("Gain over the start", estimate(gain))));
    if (result.has("trueValue")) {
      facts.add(fact("Exact F", Figures.rounded(result.number("trueValue"), 10)));
    }
    long failed = result.whole("failedEvaluations");
    facts.add(
        fact(
            "Spent",
            Figures.count(result.whole("evaluations"), "evaluation")
                + (failed > 0 ? " (" + Figures.count(failed) + " failed)" : "")
                + " in "
                + Figures.count(result.whole("iterations"), "iteration")));
    facts.add(
        fact(
            "Run",
            (study.get(Key.MAXIMIZE).orElse(false) ? "maximized" : "minimized")
                + study.get(Key.SOLVER).map(solver -> " by " + solver).orElse("")
                + " with seed "
                + result.whole("seed")));
    result.list("findings", String.class).forEach(finding -> facts.add(fact("Found", finding)));
    return Html.section(
        "result",
        "Result",
        feasible ? Html.NOTHING : tag("p.warning", tag("strong", result.text("message"))),
        tag("dl", facts),
        result.list("warnings", String.class).stream()
            .map(warning -> tag("p.warning", warning))
            .toList());
  }

  private Html limits() {
    if (estimates.limits().isEmpty()) {
      return Html.NOTHING;
    }
    List<Chart> paths = new ArrayList<>();
    for (LimitCheck limit : estimates.limits()) {
      int index = trace.limits().indexOf(limit.text());
      int column = RunTrace.FIRST_VARIABLE + trace.variables().size() + index;
      if (index >= 0 && trace.column(column).stream().anyMatch(Double::isFinite)) {
        paths.add(
            chart(limit.text(), RunTrace.EVALUATIONS, column, Axis.linear(""))
                .line(BOUND, Collections.nCopies(trace.rows().size(), limit.bound())));
      }
    }
    return Html.section(
        "limits",
        "Limits",
        Html.table(
            List.of("Limit", "Verdict", "At the answer", "Price"),
            estimates.limits().stream().map(RunPage::row).toList()),
        tag(
            "p.note",
            "Borderline means that the seeds cannot tell. A price is the gain per unit that a limit"
                + " is loosened, or an equality raised.",
            paths.isEmpty() ? "" : " The charts show the search's own estimates, and the bounds."),
        paths.isEmpty() ? Html.NOTHING : Chart.row(List.of(), paths));
  }

  private static Html row(LimitCheck limit) {
    String style =
        switch (limit.verdict()) {
          case MET -> "holds";
          case BORDERLINE -> "partly";
          case BROKEN -> "fails";
        };
    return Html.row(
        limit.text(),
        List.of(
            tag("span.badge." + style, limit.standing()),
            limit.estimate().map(RunPage::estimate).orElse("not estimated"),
            limit.price().isPresent() ? Figures.brief(limit.price().getAsDouble()) : Numbers.NONE));
  }

  private Html outputs() {
    List<Html> facts = new ArrayList<>();
    estimates.outputs().forEach((name, mean) -> facts.add(fact(name, estimate(mean))));
    return facts.isEmpty() ? Html.NOTHING : Html.section("outputs", "Outputs", tag("dl", facts));
  }

  private Html progress() {
    if (trace.rows().isEmpty()) {
      return tag("p", "The run finished no iteration, so there is nothing to chart.");
    }
    return Html.section(
        "progress",
        "Progress",
        tag(
            "p.note",
            "The value is the mean over the seeds that the search used, so it is noisy and flatters"
                + " the point. The estimate above is from fresh seeds. Drag to zoom, and"
                + " double-click to zoom out."),
        Chart.row(
            List.of(),
            List.of(
                chart(
                    "Value",
                    RunTrace.EVALUATIONS,
                    RunTrace.VALUE,
                    fitting("value", RunTrace.VALUE)),
                chart(
                    "Sample size",
                    RunTrace.ITERATION,
                    RunTrace.SAMPLE_SIZE,
                    fitting("seeds", RunTrace.SAMPLE_SIZE)),
                chart(
                    "Step length",
                    RunTrace.ITERATION,
                    RunTrace.STEP_LENGTH,
                    Axis.log("step length")))));
  }

  private Html variables() {
    List<Double> x = result.list("x", Double.class);
    List<Html> answer = new ArrayList<>();
    List<Chart> paths = new ArrayList<>();
    for (int j = 0; j < Math.min(x.size(), trace.variables().size()); j++) {
      String name = trace.variables().get(j);
      answer.add(fact(name, isOnGrid(j) ? Figures.plain(x.get(j)) : x.get(j).toString()));
      paths.add(chart(name, RunTrace.EVALUATIONS, RunTrace.FIRST_VARIABLE + j, Axis.linear("")));
    }
    return Html.section(
        "answer",
        "The answer",
        paths.size() < x.size()
            ? tag(
                "p.note",
                "The first ",
                paths.size(),
                " of ",
                Figures.count(x.size(), "variable"),
                ". All are in result.json and trace.csv.")
            : Html.NOTHING,
        tag("dl", answer),
        trace.rows().isEmpty() ? Html.NOTHING : Chart.row(List.of(), paths));
  }

  private boolean isOnGrid(int j) {
    String name = j < study.names().size() ? study.names().get(j) : "x" + (j + 1);
    return study.get(Key.INTEGER).orElse(List.of()).contains(name)
        || study.get(Key.STEP).filter(steps -> steps.containsKey(name)).isPresent();
  }

  private Chart chart(String title, int across, int column, Axis axis) {
    // Samples grow, so most iterations take place in the first few percent of the budget.
    Axis x =
        across == RunTrace.ITERATION ? Axis.linear("iteration") : fitting("evaluations", across);
    return new Chart(title, x, axis, trace.column(across))
        .line(Pen.of(title, List.of(title)), trace.column(column));
  }

  /** Returns a logarithmic axis for positive figures that span decades, else a linear one. */
  private Axis fitting(String label, int column) {
    DoubleSummaryStatistics range =
        trace.column(column).stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getMin() > 0 && range.getMax() > 30 * range.getMin()
        ? Axis.log(label)
        : Axis.linear(label);
  }

  private static Html fact(String name, String text) {
    return Html.all(tag("dt", name), tag("dd", text));
  }

  private static String estimate(SampleMean mean) {
    return mean.describe("fresh seed");
  }
}
