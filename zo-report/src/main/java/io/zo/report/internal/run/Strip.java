package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.tag;

import io.zo.report.internal.page.Html;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A strip plot: values along one axis, placed in percent so that it fits any width unscripted. */
final class Strip {
  /** Dots take turns among so many lanes, so that equal values can be seen. */
  private static final int LANES = 4;

  private final boolean log;
  private final List<Double> ticks = new ArrayList<>();
  private final List<Dot> dots = new ArrayList<>();

  private record Dot(double value, String colour, String label) {}

  Strip(boolean log) {
    this.log = log;
  }

  void tick(double value) {
    ticks.add(value);
  }

  void dot(double value, String colour, String label) {
    dots.add(new Dot(value, colour, label));
  }

  Html html(String title) {
    DoubleSummaryStatistics all =
        Stream.concat(ticks.stream(), dots.stream().map(Dot::value))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    if (!(all.getMax() > all.getMin())) {
      return Html.NOTHING;
    }
    List<Html> marks = new ArrayList<>(List.of(line("2%", "98%", 40, 40)));
    ticks.forEach(tick -> marks.add(line(at(tick, all), at(tick, all), 35, 45)));
    for (int i = 0; i < dots.size(); i++) {
      Dot dot = dots.get(i);
      marks.add(
          tag("circle", tag("title", dot.label(), ": ", Figures.rounded(dot.value(), 6)))
              .with("cx", at(dot.value(), all))
              .with("cy", Integer.toString(29 - 8 * (i % LANES)))
              .with("r", "4.5")
              .with("fill", dot.colour())
              .with("stroke", "#fff"));
    }
    marks.add(text(Figures.rounded(all.getMin(), 4), "1%", "start"));
    marks.add(text(log ? "logarithmic" : "", "50%", "middle"));
    marks.add(text(Figures.rounded(all.getMax(), 4), "99%", "end"));
    return tag("svg", marks)
        .with("role", "img")
        .with("aria-label", title)
        .with("style", "display: block; width: 100%; max-width: 40rem; height: 64px");
  }

  private String at(double value, DoubleSummaryStatistics all) {
    double share =
        log
            ? Math.log(value / all.getMin()) / Math.log(all.getMax() / all.getMin())
            : (value - all.getMin()) / (all.getMax() - all.getMin());
    return String.format(Locale.ROOT, "%.2f%%", 2 + 96 * share);
  }

  private static Html line(String from, String to, int top, int bottom) {
    return tag("line")
        .with("x1", from)
        .with("x2", to)
        .with("y1", Integer.toString(top))
        .with("y2", Integer.toString(bottom))
        .with("stroke", "#888");
  }

  private static Html text(String words, String x, String anchor) {
    return tag("text", words)
        .with("x", x)
        .with("y", "58")
        .with("text-anchor", anchor)
        .with("font-size", "12")
        .with("fill", "#555");
  }
}
