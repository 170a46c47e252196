package io.zo.report.internal.page;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dash lengths of ink and space in turn; empty for a solid line
 */
public record Pen(String label, String colour, List<Integer> dash) {
  /** Okabe and Ito's colour-blind-safe palette, with grey for its yellow, which fades on white. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c");

  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(7, 4), List.of(2, 3), List.of(9, 3, 2, 3));

  /** Returns a solver's pen, which depends only on its place in the suite. */
  public static Pen of(String solver, List<String> solvers) {
    int index = solvers.indexOf(solver);
    return new Pen(solver, colour(index), DASHES.get(index / COLOURS.size() % DASHES.size()));
  }

  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** Returns the pen of a labelled point, which stands out from the first line. */
  public static Pen ofMark(String label) {
    return new Pen(label, "#a84300", List.of());
  }

  /** Returns the label after a stroke of the pen. */
  public Html swatch() {
    Html stroke =
        Html.tag("path")
            .with("d", "M0 4H22")
            .with("stroke", colour)
            .with(
                "stroke-dasharray", String.join(" ", dash.stream().map(String::valueOf).toList()));
    return Html.tag("span.solver", Html.tag("svg", stroke), label);
  }
}
