package io.zo.bench.internal.report;

import static io.zo.report.internal.page.Html.tag;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Score;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A fold for each case, with its charts and its table. Charts are drawn when a fold is opened. */
record CaseSection(List<String> solvers) {
  private static final String EXPLANATION =
      "Lines are means over the runs, and bands reach from the least to the greatest. A gap's line"
          + " breaks off where a run has no finite value. Sample sizes and step lengths cover the"
          + " iterations that all of a solver's runs made. A step length is the multiple of the"
          + " search direction or, for a solver without one, the distance moved. Point at a chart"
          + " for its figures, drag to zoom, double-click to zoom out, and click a solver in the"
          + " key to hide it, which uncovers any line beneath.";

  static Map<String, List<Contest>> groups(List<Contest> contests) {
    return contests.stream()
        .collect(groupingBy(contest -> contest.trait(Case.GROUP), LinkedHashMap::new, toList()));
  }

  static String id(int index) {
    return "case-" + (index + 1);
  }

  List<Html> html(List<Contest> contests) {
    List<Html> parts = new ArrayList<>();
    parts.add(tag("p.note", EXPLANATION));
    parts.add(contests.size() > 1 ? tag("p").with("id", "case-controls") : Html.NOTHING);
    groups(contests)
        .forEach(
            (name, group) ->
                parts.add(
                    tag(
                        "div.group",
                        name.isEmpty() ? Html.NOTHING : tag("h3", name),
                        group.stream()
                            .map(contest -> fold(contest, contests.indexOf(contest)))
                            .toList())));
    return parts;
  }

  private Html fold(Contest contest, int index) {
    List<Score> best = contest.scores().stream().filter(contest::isBest).toList();
    Object winners =
        best.size() > 3
            ? best.size() + " solvers tie"
            : best.stream().map(score -> pen(score).swatch()).toList();
    Html fold =
        tag(
                "details.case",
                tag(
                    "summary",
                    tag("b", contest.problem().label()),
                    best.isEmpty() ? Html.NOTHING : tag("span.note", "best: ", winners)),
                tag("p.note", facts(contest)),
                Chart.row(
                    contest.scores().stream().map(this::pen).toList(),
                    new CaseCharts(contest, solvers).all()),
                table(contest),
                failures(contest))
            .with("id", id(index));
    return index == 0 ? fold.with("open", "") : fold;
  }

  private static String facts(Contest contest) {
    Case problem = contest.problem();
    return (problem.maximize() ? "Maximized over " : "Minimized over ")
        + Figures.count(problem.dimension(), "variable")
        + " with "
        + Figures.count(problem.budget(), "evaluation")
        + (contest.isInUnits() ? ". The score is " : ". F is ")
        + Figures.rounded(problem.startValue(), 6)
        + (contest.trait(Case.POSED).isEmpty() ? " at the start" : " at the median start")
        + ". F* = "
        + Figures.rounded(contest.gaps().best(), 10)
        + (contest.gaps().known()
            ? ", the best value known beforehand."
            : ", the best value that any run reached.")
        + " Gaps are floored at "
        + Numbers.brief(contest.gaps().floor())
        + ", which is rounding.";
  }

  private Html table(Contest contest) {
    return Html.table(
        List.of(
            "Solver",
            "Median gap",
            "95% interval",
            "Share of the start's gap left",
            "Tuned to",
            "How the runs ended"),
        contest.scores().stream()
            .map(
                score ->
                    Html.row(
                        pen(score).swatch(),
                        List.of(
                            GapTables.figure(contest, score, score.median()),
                            Numbers.interval(score),
                            Numbers.marked(contest, score, contest.shareLeft(score)),
                            score.variant(),
                            endings(score))))
            .toList());
  }

  private static String endings(Score score) {
    return score.trials().stream()
        .collect(groupingBy(Trial::status, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(ending -> ending.getKey() + " (" + ending.getValue() + ")")
        .collect(joining(", "));
  }

  private static List<Html> failures(Contest contest) {
    return contest.scores().stream()
        .flatMap(score -> score.flagged().stream().limit(1))
        .map(
            trial ->
                tag("p.note", "† ", trial.solver(), ", seed ", trial.seed(), ": ", trial.message()))
        .toList();
  }

  private Pen pen(Score score) {
    return Pen.of(score.solver(), solvers);
  }
}
