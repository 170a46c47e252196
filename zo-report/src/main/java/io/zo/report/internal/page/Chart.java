package io.zo.report.internal.page;

import io.zo.core.internal.text.Json;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lines over shared positions, described for chart.js to draw. */
public final class Chart {
  /** Enough for the eye on a logarithmic axis, and it keeps a page of 300 charts small. */
  private static final int BAND_DIGITS = 3;

  private final String title;
  private final Map<String, Object> description = new TreeMap<>();
  private final List<Object> lines = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();

  /**
   * An axis.
   *
   * @param min where it begins; NaN to fit the data
   * @param max where it ends; NaN to fit the data
   */
  public record Axis(String label, boolean log, double min, double max) {
    public static Axis linear(String label) {
      return new Axis(label, false, Double.NaN, Double.NaN);
    }

    public static Axis log(String label) {
      return new Axis(label, true, Double.NaN, Double.NaN);
    }

    /** Returns a logarithmic axis for positive figures that span decades, else a linear one. */
    public static Axis fitting(String label, List<Double> figures) {
      DoubleSummaryStatistics range =
          figures.stream()
              .mapToDouble(Double::doubleValue)
              .filter(Double::isFinite)
              .summaryStatistics();
      return range.getMin() > 0 && range.getMax() > 30 * range.getMin()
          ? log(label)
          : linear(label);
    }

    public Axis between(double from, double to) {
      return new Axis(label, log, from, to);
    }

    private Map<String, Object> description() {
      return new TreeMap<>(Map.of("label", label, "log", log, "min", min, "max", max));
    }
  }

  public Chart(String title, Axis x, Axis y, List<? extends Number> positions) {
    this.title = title;
    description.putAll(
        Map.of("x", x.description(), "y", y.description(), "positions", positions, "lines", lines));
  }

  /** Returns so many positions from one to another, evenly spread on a logarithmic axis. */
  public static List<Double> logSpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0)))
        .toList();
  }

  /** Returns a row of charts under one key, in which a click hides or shows a solver. */
  public static Html row(List<Pen> key, List<Chart> charts) {
    return Html.tag(
        "div.row",
        Html.tag(
            "div.key",
            key.stream()
                .map(
                    pen ->
                        Html.tag("button", pen.swatch())
                            .with("aria-pressed", "true")
                            .with("value", pen.label()))
                .toList()),
        Html.tag("div.charts", charts.stream().map(Chart::html).toList()));
  }

  /** Makes each value hold until the next position. */
  public Chart stepped() {
    description.put("stepped", true);
    return this;
  }

  /** Puts a dot on each value of a line. */
  public Chart dotted() {
    description.put("dotted", true);
    return this;
  }

  /** Puts the ticks at the positions, for a variable that takes no values between them. */
  public Chart discrete() {
    description.put("discrete", true);
    return this;
  }

  public Chart line(Pen pen, List<Double> values) {
    return add(pen, Map.of("values", values));
  }

  /** Adds a line that goes straight on past the positions where it is NaN. */
  public Chart unbrokenLine(Pen pen, List<Double> values) {
    return add(pen, Map.of("values", values, "unbroken", true));
  }

  /** Adds a dot for each value, and no line. */
  public Chart dots(Pen pen, List<Double> values) {
    return add(pen, Map.of("values", values, "dots", true));
  }

  /** Adds one point with the pen's label, and a whisker unless its ends are NaN. */
  public Chart mark(Pen pen, double position, Band value) {
    marks.add(
        new TreeMap<>(
            Map.of(
                "label",
                pen.label(),
                "colour",
                pen.colour(),
                "position",
                position,
                "low",
                value.low(),
                "value",
                value.mean(),
                "high",
                value.high())));
    description.put("marks", marks);
    return this;
  }

  public Chart band(Pen pen, List<Band> bands) {
    return add(
        pen,
        Map.of(
            "values",
            rounded(bands, Band::mean),
            "low",
            rounded(bands, Band::low),
            "high",
            rounded(bands, Band::high)));
  }

  public static double rounded(double value) {
    return Double.parseDouble(Figures.rounded(value, BAND_DIGITS));
  }

  private static List<Double> rounded(List<Band> bands, ToDoubleFunction<Band> part) {
    return bands.stream().map(band -> rounded(part.applyAsDouble(band))).toList();
  }

  private Chart add(Pen pen, Map<String, ?> values) {
    Map<String, Object> line = new TreeMap<>(values);
    line.putAll(Map.of("label", pen.label(), "colour", pen.colour(), "dash", pen.dash()));
    lines.add(line);
    return this;
  }

  private Html html() {
    Html canvas =
        Html.tag("div.chart")
            .with("role", "img")
            .with("aria-label", title)
            .with("data-chart", Json.write(description));
    return Html.all(Html.tag("figure", Html.tag("figcaption", title), canvas), "\n");
  }
}
