package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.fact;
import static io.zo.report.internal.page.Html.tag;

import io.zo.core.internal.inference.AnswerText;
import io.zo.core.internal.run.LimitCheck;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.run.ReportedRun.Variable;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;

/** What to set, how sure that is, and whether to run longer. */
record AnswerSection(ReportedRun run) {
  Html html() {
    boolean sound = run.hasAnswer();
    String stop = run.result().text("message");
    return Html.all(
        tag("p.note", task()),
        Html.section(
            "answer",
            sound ? "The answer" : "No answer",
            sound ? Html.NOTHING : tag("p.warning", stop),
            variables(),
            tag(
                "dl",
                value(),
                gain(),
                gainLeft(),
                outputs(),
                run.estimates().limits().stream().map(AnswerSection::limit).toList(),
                sound ? fact("Why it stopped", stop) : Html.NOTHING),
            termsOfLimits(),
            run.result().list("warnings", String.class).stream()
                .map(warning -> tag("p.warning", warning))
                .toList()));
  }

  private String task() {
    return (run.maximizes() ? "Maximizing" : "Minimizing")
        + " the expected "
        + run.objective()
        + " over "
        + Figures.count(run.x().size(), "variable")
        + ", in "
        + Figures.count(run.result().whole("evaluations"), "evaluation")
        + " of the simulator.";
  }

  /** A column that would be empty is left out. */
  private Html variables() {
    List<Variable> shown = run.variables();
    boolean located = shown.stream().anyMatch(variable -> !variable.text().interval().isEmpty());
    boolean bounded = shown.stream().anyMatch(variable -> !bounds(variable).isEmpty());
    List<String> headings =
        new ArrayList<>(List.of("Variable", "Start", run.hasAnswer() ? "Answer" : "Last point"));
    if (located) {
      headings.add("95% interval");
    }
    if (bounded) {
      headings.add("Bounds");
    }
    List<Html> rows = new ArrayList<>();
    for (Variable variable : shown) {
      AnswerText.Row text = variable.text();
      Html mark = text.mark().isEmpty() ? Html.NOTHING : tag("small", text.mark());
      rows.add(
          tag(
              "tr",
              tag("th", text.name(), mark),
              cell("start", text.start()),
              tag("td", tag("b", text.answer())),
              located ? cell("95% interval", text.interval()) : Html.NOTHING,
              bounded ? cell("bounds", bounds(variable)) : Html.NOTHING));
    }
    return Html.all(
        tag("div.answer", Html.table(headings, rows)),
        shown.size() < run.x().size()
            ? tag(
                "p.note",
                "The first ",
                shown.size(),
                " of ",
                Figures.count(run.x().size(), "variable"),
                ". All are in result.json.")
            : Html.NOTHING,
        located
            ? tag("p.note", "An interval says where the variable's best value lies.")
            : Html.NOTHING,
        run.outlook().doubt().isEmpty() || !run.hasAnswer()
            ? Html.NOTHING
            : tag("p.note", "No interval. ", run.outlook().doubt()));
  }

  /** A phone has no room for columns, and shows each cell after its label. */
  private static Html cell(String label, String text) {
    return tag("td", text).with("data-label", label);
  }

  private static String bounds(Variable variable) {
    String lower = Figures.rounded(variable.lower(), 12);
    String upper = Figures.rounded(variable.upper(), 12);
    if (Double.isFinite(variable.lower())) {
      return Double.isFinite(variable.upper()) ? lower + " to " + upper : "≥\u00a0" + lower;
    }
    return Double.isFinite(variable.upper()) ? "≤\u00a0" + upper : "";
  }

  private Html value() {
    return Html.all(
        fact(
            "Expected " + run.objective(),
            run.estimates().estimate().map(AnswerSection::text).orElse("not estimated")),
        run.result().has("trueValue")
            ? fact("True value", Figures.rounded(run.result().number("trueValue"), 10))
            : Html.NOTHING);
  }

  private Html gain() {
    return run.estimates()
        .improvement()
        .map(
            gain ->
                fact("Gain over the start", AnswerText.gain(gain, run.maximizes(), "fresh seed")))
        .orElse(Html.NOTHING);
  }

  private Html gainLeft() {
    return run.outlook()
        .optimum()
        .map(optimum -> fact("Gain left", AnswerText.gainLeft(optimum)))
        .orElse(Html.NOTHING);
  }

  private List<Html> outputs() {
    return run.estimates().outputs().entrySet().stream()
        .filter(output -> !output.getKey().equals(run.objective()))
        .map(output -> fact("Expected " + output.getKey(), text(output.getValue())))
        .toList();
  }

  private static Html limit(LimitCheck limit) {
    String style =
        switch (limit.verdict()) {
          case MET -> "holds";
          case BORDERLINE -> "partly";
          case BROKEN -> "fails";
        };
    return fact(
        limit.text(),
        tag("span.badge." + style, limit.standing()),
        " ",
        limit.estimate().map(side -> "at " + text(side)).orElse("not estimated"),
        hasPrice(limit) ? "; price " + Figures.brief(limit.price().getAsDouble()) : "");
  }

  private static boolean hasPrice(LimitCheck limit) {
    return limit.price().orElse(0) != 0;
  }

  private Html termsOfLimits() {
    List<LimitCheck> limits = run.estimates().limits();
    List<String> terms = new ArrayList<>();
    if (limits.stream().anyMatch(limit -> limit.verdict() == LimitCheck.Verdict.BORDERLINE)) {
      terms.add("Borderline means that the seeds cannot tell.");
    }
    if (limits.stream().anyMatch(AnswerSection::hasPrice)) {
      terms.add("A price is the gain per unit that a limit is loosened, or an equality raised.");
    }
    return terms.isEmpty() ? Html.NOTHING : tag("p.note", String.join(" ", terms));
  }

  private static String text(SampleMean mean) {
    return mean.describe("fresh seed");
  }
}
