package io.zo.bench.internal.report;

import static io.zo.report.internal.page.Html.tag;

import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Interval;
import io.zo.bench.internal.stats.Score;
import io.zo.bench.internal.stats.Standing;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** The final gaps of every solver on every case, in three units. */
record GapTables(List<Contest> contests, List<String> solvers) {
  private static final String EXPLANATION =
      "The median final gap, its 95% interval, and the setting that tuning chose. The interval is"
          + " distribution-free, from order statistics, for "
          + Interval.FEWEST_FOR_ORDER_STATISTICS
          + " runs or more, and Student's t on the logarithms for fewer. A gap is the distance from"
          + " F*: the known optimum or, where there is none or a run beat it, the best value that"
          + " any run reached.";
  private static final String MARKS =
      "Bold is the best of a case. ≤ marks a gap at or below rounding, counted as that floor. †"
          + " marks a solver with a run that failed, was refused, or has no finite value.";
  private static final String LIMIT =
      "The sampling limit is the expected gap if the whole budget went on gradients at the optimum"
          + " itself. Cases without one are left out.";
  private static final String REFERENCE =
      " The best reference is the lowest median gap of six reference solvers.";

  List<Html> html(List<Standing> ranking) {
    List<Html> parts = new ArrayList<>();
    parts.add(tag("p.note", EXPLANATION));
    parts.add(tag("p.note", MARKS));
    parts.add(table(rows(contest -> true, GapTables::gapCell)));
    if (contests.stream().anyMatch(GapTables::hasLimit)) {
      List<Html> rows = rows(GapTables::hasLimit, GapTables::limitCell);
      rows.add(
          total(
              "Geometric mean",
              ranking,
              one -> Numbers.brief(one.limitMultiple().orElse(Double.NaN))));
      boolean referenced =
          contests.stream().anyMatch(contest -> contest.bestReference().isPresent());
      if (referenced) {
        rows.add(
            total(
                "At or below the best reference, of all cases",
                ranking,
                one -> one.matchedReferences().toString()));
      }
      parts.addAll(
          List.of(
              tag("h3", "As multiples of the sampling limit"),
              tag("p.note", LIMIT, referenced ? REFERENCE : ""),
              table(rows)));
    }
    List<Html> shares =
        rows(contest -> true, (contest, score) -> figure(contest, score, contest.shareLeft(score)));
    shares.add(total("Median", ranking, one -> Numbers.brief(one.shareLeft())));
    parts.addAll(List.of(tag("h3", "As the share of the start's gap left"), table(shares)));
    return parts;
  }

  /** Returns the median gap, or a figure derived from it, with its marks. */
  static Html figure(Contest contest, Score score, double figure) {
    return tag(
        contest.isBest(score) ? "b" : "span",
        Numbers.marked(contest, score, figure),
        score.flagged().isEmpty() ? "" : " †");
  }

  private static boolean hasLimit(Contest contest) {
    return contest.problem().samplingLimit().isPresent();
  }

  private static Html gapCell(Contest contest, Score score) {
    return Html.all(
        figure(contest, score, score.median()),
        tag("small", Numbers.interval(score)),
        tag("small", score.variant()));
  }

  private static Html limitCell(Contest contest, Score score) {
    return figure(contest, score, contest.limitMultiple(score).orElseThrow());
  }

  private List<Html> rows(Predicate<Contest> shown, BiFunction<Contest, Score, Html> cell) {
    List<Html> rows = new ArrayList<>();
    for (int i = 0; i < contests.size(); i++) {
      Contest contest = contests.get(i);
      if (shown.test(contest)) {
        rows.add(
            Html.row(
                Html.link("#" + CaseSection.id(i), contest.problem().label()),
                solvers.stream()
                    .map(
                        solver ->
                            contest
                                .score(solver)
                                .map(score -> cell.apply(contest, score))
                                .orElse(Html.NOTHING))
                    .toList()));
      }
    }
    return rows;
  }

  private Html total(String heading, List<Standing> ranking, Function<Standing, String> cell) {
    return Html.row(
            heading,
            solvers.stream()
                .map(
                    solver ->
                        ranking.stream()
                            .filter(one -> one.solver().equals(solver))
                            .map(cell)
                            .toList())
                .toList())
        .with("class", "total");
  }

  private Html table(List<Html> rows) {
    List<Object> headings = new ArrayList<>(List.of("Case"));
    solvers.forEach(solver -> headings.add(Pen.of(solver, solvers).swatch()));
    return Html.table(headings, rows);
  }
}
