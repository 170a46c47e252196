package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.tag;

import io.zo.core.internal.inference.Outlook;
import io.zo.report.internal.page.Band;
import io.zo.report.internal.page.Chart;
import io.zo.report.internal.page.Chart.Axis;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Pen;
import io.zo.report.internal.run.ReportedRun.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How the objective changes as each variable leaves the answer. */
record SensitivitySection(ReportedRun run) {
  private static final Pen MEASURED = new Pen("measured change", "#0072b2", List.of());
  private static final Pen MODELLED = new Pen("modelled change", "#0072b2", List.of(7, 4));

  Html html() {
    Map<String, Outlook.Profile> profiles = run.outlook().profiles();
    List<Chart> charts = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Variable variable : run.variables()) {
      Outlook.Profile profile = profiles.get(variable.name());
      if (profile == null) {
        without.add(variable.name());
      } else {
        charts.add(chart(variable, profile));
      }
    }
    return Html.section(
        "sensitivity",
        "Around the " + run.ending(),
        charts.isEmpty()
            ? tag(
                "p.note",
                "This run does not show how the ",
                run.objective(),
                " changes around the ",
                run.ending(),
                ".")
            : Html.all(
                tag("p.note", legend()),
                Chart.row(List.of(), charts),
                without.isEmpty()
                    ? Html.NOTHING
                    : tag(
                        "p.note",
                        "The run does not show this for ",
                        String.join(", ", without),
                        ".")));
  }

  private String legend() {
    List<Boolean> measured =
        run.outlook().profiles().values().stream().map(Outlook.Profile::measured).toList();
    return "The change in the expected "
        + run.objective()
        + " as one variable moves and the others stay, with a 95% band. "
        + (run.maximizes() ? "Higher" : "Lower")
        + " is better"
        + (run.estimates().limits().isEmpty() ? "." : ", but a move may break a limit.")
        + (measured.contains(true) ? " Measured: the simulator was called at each dot." : "")
        + (measured.contains(false)
            ? " Modelled: the curve is from a model of the calls near the answer."
            : "");
  }

  private Chart chart(Variable variable, Outlook.Profile profile) {
    List<Band> bands =
        IntStream.range(0, profile.at().size())
            .mapToObj(
                i -> new Band(profile.low().get(i), profile.change().get(i), profile.high().get(i)))
            .toList();
    Chart chart =
        new Chart(
                variable.name() + (profile.measured() ? " (measured)" : " (modelled)"),
                variable.logarithmic() ? Axis.log(variable.name()) : Axis.linear(variable.name()),
                Axis.linear("change in " + run.objective()),
                profile.at())
            .band(profile.measured() ? MEASURED : MODELLED, bands)
            .mark(Pen.ofMark(run.ending()), variable.answer(), new Band(Double.NaN, 0, Double.NaN));
    if (profile.measured()) {
      chart.dotted();
    }
    return variable.onGrid() ? chart.discrete() : chart;
  }
}
