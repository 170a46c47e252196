package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.tag;

import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.report.internal.page.Band;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The objective from the start to the answer: the search's noisy values, and their trend. */
record ProgressSection(ReportedRun run) {
  private static final Pen TREND = new Pen("trend", "#0072b2", List.of());
  private static final Pen VALUES = new Pen("search's value", "#9cb8c9", List.of());

  Html html() {
    if (run.trace().rows().isEmpty()) {
      return Html.section(
          "progress",
          "Progress",
          tag("p.note", "The run finished no iteration, so there is nothing to chart."));
    }
    OptionalDouble validated = validatedStart();
    OptionalDouble start =
        validated.isPresent() ? validated : OpeningCalls.meanAt(run.start(), run.folder());
    return Html.section(
        "progress",
        "Progress",
        Chart.row(List.of(), List.of(chart(start))),
        tag(
            "p.note",
            "The dots are the search's own values, which rest on few seeds and may flatter it. The"
                + " line is their trend. ",
            validated.isPresent()
                ? "The start is from fresh seeds. "
                : start.isPresent()
                    ? "The start is from the search's first calls, and is as noisy as a dot. "
                    : "The start's value is not on record. ",
            run.estimates().estimate().isPresent()
                ? "The " + run.ending() + " is from fresh seeds, and a bar shows its 95% interval."
                : "The " + run.ending() + " was not estimated on fresh seeds."));
  }

  private OptionalDouble validatedStart() {
    Optional<SampleMean> answer = run.estimates().estimate();
    Optional<SampleMean> gain = run.estimates().improvement();
    return answer.isEmpty() || gain.isEmpty()
        ? OptionalDouble.empty()
        : DoubleStream.of(answer.get().mean() + (run.maximizes() ? -1 : 1) * gain.get().mean())
            .filter(Double::isFinite)
            .findAny();
  }

  private Chart chart(OptionalDouble start) {
    List<Double> calls = run.trace().column(RunTrace.EVALUATIONS);
    List<Double> values = run.trace().column(RunTrace.VALUE);
    Optional<SampleMean> answer =
        run.estimates().estimate().filter(estimate -> Double.isFinite(estimate.mean()));
    // A logarithmic axis has no 0, but the search is at its start until an iteration ends.
    double first = Math.pow(10, Math.floor(Math.log10(Math.max(1, calls.get(0) / 2))));
    double last = Math.max(calls.get(calls.size() - 1), run.result().number("evaluations"));
    List<Double> trend =
        between(
            start.orElse(Double.NaN),
            Trend.through(calls, values),
            answer.map(SampleMean::mean).orElse(Double.NaN));
    Chart chart =
        new Chart(
                "The " + run.objective() + " as the search went on",
                Axis.log("evaluations"),
                Axis.fitting("", trend),
                between(start.isPresent() ? first : calls.get(0), calls, last))
            .unbrokenLine(TREND, trend)
            .dots(VALUES, between(Double.NaN, values, Double.NaN));
    double scale = Math.abs(start.orElse(0) - answer.map(SampleMean::mean).orElse(0.0));
    start.ifPresent(
        value ->
            chart.mark(end("start", value, scale), first, new Band(Double.NaN, value, Double.NaN)));
    answer.ifPresent(
        value ->
            chart.mark(
                end(run.ending(), value.mean(), scale),
                last,
                new Band(value.low(), value.mean(), value.high())));
    return chart;
  }

  /** Labels an end of the line, with enough digits to show a change of this size. */
  private static Pen end(String name, double value, double change) {
    double shared = change > 0 ? Math.floor(Math.log10(Math.abs(value) / change)) : 0;
    int digits = 4 + (int) Math.min(11, Math.max(0, shared));
    return Pen.ofMark(name + " " + Figures.rounded(value, digits));
  }

  private static List<Double> between(double first, List<Double> middle, double last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }
}
