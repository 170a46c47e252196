package io.zo.bench.internal.report;

import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Standing;
import io.zo.bench.internal.stats.Targets;
import io.zo.report.internal.page.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The ranking's columns, shared by the page and the terminal. */
final class RankingTable {
  private static final String METHOD =
      "On each case the solvers are ranked by their median final gap to the best known value; gaps"
          + " equal to within rounding tie. The ranks are then averaged over the cases.";
  private static final String TARGETS =
      "Each run has four targets for its answer: 1e-1, 1e-2, 1e-3 and 1e-5 of the start's gap.";
  private static final String TARGETS_IN_UNITS =
      "Each run has three targets for its answer: that neither F - F* nor any violation exceeds"
          + " 1e-1, 1e-2 and 1e-3 units.";
  private static final String WORSE =
      "In brackets is the standard error over seeds. A run is worse if it ends above 1.5 times its"
          + " start's gap.";
  static final String FLAGS =
      "A flagged run failed, was refused, or has no finite value. It counts at its last point, and"
          + " as worst if that has no finite value.";

  /** A column, with a heading for the page and a short one for the terminal. */
  record Column(String heading, String shortHeading, Function<Standing, String> cell) {}

  private RankingTable() {}

  /** Says how the figures in the columns come about. */
  static String method(List<Standing> ranking, List<Contest> contests) {
    String targets = contests.stream().anyMatch(Contest::isInUnits) ? TARGETS_IN_UNITS : TARGETS;
    return hasTargets(ranking) ? String.join(" ", METHOD, targets, WORSE) : METHOD;
  }

  /** Returns the columns that have something to show. */
  static List<Column> columns(List<Standing> ranking) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Mean rank", "mean rank", one -> Numbers.rank(one.meanRank())));
    columns.add(new Column("Cases best or tied", "best in", one -> one.wins().toString()));
    if (ranking.stream().anyMatch(one -> one.limitMultiple().isPresent())) {
      columns.add(
          new Column(
              "Gap / sampling limit (geometric mean)",
              "x limit",
              one -> Numbers.brief(one.limitMultiple().orElse(Double.NaN))));
    } else {
      columns.add(
          new Column(
              "Share of the start's gap left (median)",
              hasTargets(ranking) ? "gap left" : "share of gap left",
              one -> Numbers.brief(one.shareLeft())));
    }
    if (hasTargets(ranking)) {
      columns.add(new Column("Share of targets met", "targets met", one -> met(one.targets())));
      columns.add(
          new Column(
              "Runs that end worse",
              "worse",
              one ->
                  String.format(
                      Locale.ROOT, "%.1f%%", 100 * one.targets().worseRuns().fraction())));
    }
    if (ranking.stream().anyMatch(one -> one.matchedReferences().total() > 0)) {
      columns.add(
          new Column(
              "Cases at or below the best reference",
              "<= reference",
              one -> one.matchedReferences().toString()));
    }
    if (hasFlags(ranking)) {
      columns.add(
          new Column(
              "Flagged runs",
              "flagged",
              one -> one.flaggedRuns().count() == 0 ? Html.NONE : one.flaggedRuns().toString()));
    }
    return columns;
  }

  private static String met(Targets targets) {
    String format = Double.isNaN(targets.standardError()) ? "%.3f" : "%.3f (%.3f)";
    return String.format(Locale.ROOT, format, targets.met().fraction(), targets.standardError());
  }

  private static boolean hasTargets(List<Standing> ranking) {
    return ranking.stream().anyMatch(one -> one.targets().met().total() > 0);
  }

  static boolean hasFlags(List<Standing> ranking) {
    return ranking.stream().anyMatch(one -> one.flaggedRuns().count() > 0);
  }
}
