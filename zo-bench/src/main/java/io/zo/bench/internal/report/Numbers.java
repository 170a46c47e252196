package io.zo.bench.internal.report;

import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Score;
import io.zo.report.internal.page.Html;
import io.zo.text.internal.Figures;
import java.util.Locale;

/** Figures as the report's tables show them. */
final class Numbers {

  private Numbers() {}

  /** Returns a figure that may be of any size, so that a column of them compares at a glance. */
  static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? Html.NONE : "infinite";
    }
    return value >= 0.01 && value < 10_000
        ? Figures.brief(value)
        : String.format(Locale.ROOT, "%.1e", value).replaceFirst("e\\+?(-?)0?", "e$1");
  }

  static String ordinal(long place) {
    int last = place % 100 / 10 == 1 ? 0 : (int) (place % 10);
    return place + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  static String rank(double meanRank) {
    return String.format(Locale.ROOT, "%.2f", meanRank);
  }

  /** Returns the median gap, or a figure derived from it, marked if the gap is floored. */
  static String marked(Contest contest, Score score, double figure) {
    return (contest.gaps().isFloored(score.median()) ? "≤ " : "") + brief(figure);
  }

  static String interval(Score score) {
    return score
        .interval()
        .map(ends -> range(brief(ends.low()), brief(ends.high())))
        .orElse(Html.NONE);
  }

  private static String range(String low, String high) {
    return low.equals(high) ? "about " + low : low + " to " + high;
  }
}
