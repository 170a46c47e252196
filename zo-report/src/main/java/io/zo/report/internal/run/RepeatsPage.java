package io.zo.report.internal.run;

import static io.zo.report.internal.page.Html.tag;

import io.zo.core.Solver;
import io.zo.core.internal.comparison.ComparisonJson;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.ResultJson;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.text.Json;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Page;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The page of a parent folder of repeats: the best answer, and how the answers differ. */
public final class RepeatsPage {
  private static final int SHOWN_VARIABLES = 60;
  private static final int SHOWN_RUNS = 200;
  private static final int DIGITS = 6;

  private final Entries study;
  private final Json.Fields summary;
  private final Json.Fields comparison;
  private final List<Json.Fields> runs;
  private final Map<String, Json.Fields> answers = new LinkedHashMap<>();
  private final Map<String, Integer> groups = new HashMap<>();
  private final Optional<Json.Fields> best;

  private RepeatsPage(Path folder) throws IOException {
    study = RunFolder.readStudy(folder);
    summary = Json.read(Files.readString(folder.resolve(RunFolder.SUMMARY)));
    if (summary.whole("format") > ComparisonJson.FORMAT) {
      throw new IOException(folder.resolve(RunFolder.SUMMARY) + " needs a newer zo");
    }
    comparison = object(summary, "comparison");
    runs = summary.list("runs", Json.Fields.class);
    comparison
        .list("points", Json.Fields.class)
        .forEach(point -> answers.put(point.text("name"), point));
    List<?> lists = summary.list("groups", List.class);
    for (int i = 0; i < lists.size(); i++) {
      for (Object name : (List<?>) lists.get(i)) {
        groups.put(name.toString(), i);
      }
    }
    best = Optional.ofNullable(answers.get(String.valueOf(comparison.values().get("best"))));
  }

  /** Writes report.html into the folder. */
  public static void write(Path folder) throws IOException {
    try {
      RepeatsPage page = new RepeatsPage(folder);
      String name =
          page.study
              .get(Key.NAME)
              .or(() -> page.study.get(Key.PROBLEM))
              .orElse(String.valueOf(folder.toRealPath().getFileName()));
      Page.write(
          folder,
          name + ": " + Figures.count(page.runs.size(), "run"),
          Html.all(
              page.best(), page.spread(), page.runs(), tag("p.note", "zo ", Solver.version())));
    } catch (IllegalArgumentException damaged) {
      throw new IOException(folder.resolve(RunFolder.SUMMARY) + " is damaged", damaged);
    }
  }

  private Html best() {
    List<Html> facts = new ArrayList<>();
    best.ifPresent(
        answer -> {
          Json.Fields variables = object(answer, "variables");
          variables.values().keySet().stream()
              .limit(SHOWN_VARIABLES)
              .forEach(name -> facts.add(fact(name, figure(variables.number(name)))));
          facts.add(fact(objective(), estimate(answer).map(SampleMean::toString).orElse("")));
          ResultJson.estimates(answer).limits().forEach(limit -> facts.add(fact("Limit", limit)));
        });
    boolean sound = best.filter(RepeatsPage::isFeasible).isPresent();
    return Html.section(
        "best",
        "The best answer",
        tag(sound ? "p" : "p.warning", tag("strong", comparison.text("verdict"))),
        tag("dl", facts),
        comparison.list("warnings", String.class).stream()
            .map(warning -> tag("p.warning", warning))
            .toList());
  }

  private Html spread() {
    Json.Fields spread = object(summary, "spread");
    List<String> names = List.copyOf(spread.values().keySet());
    List<Html> rows =
        IntStream.range(0, Math.min(names.size(), SHOWN_VARIABLES))
            .mapToObj(j -> variable(j, names.get(j), object(spread, names.get(j))))
            .toList();
    return Html.section(
        "spread",
        "Do the runs agree?",
        tag("p", summary.text("message")),
        rows,
        rows.isEmpty()
            ? Html.NOTHING
            : tag(
                "p.note",
                "A dot is a run's answer, coloured by its group in the table below. A tick is a"
                    + " start.",
                more(names.size(), SHOWN_VARIABLES)));
  }

  private Html variable(int j, String name, Json.Fields spread) {
    List<Json.Fields> shown =
        runs.stream()
            .filter(run -> answers.containsKey(run.text("name")))
            .limit(SHOWN_RUNS)
            .toList();
    Strip strip = new Strip(study.get(Key.LOG_SCALE).orElse(List.of()).contains(name));
    for (Json.Fields run : shown) {
      strip.tick(run.list("start", Double.class).get(j));
      strip.dot(run.list("x", Double.class).get(j), colour(run.text("name")), run.text("name"));
    }
    String low = figure(spread.number("min"));
    String high = figure(spread.number("max"));
    String range =
        low.equals(high)
            ? " is " + low + " in every answer"
            : " from " + low + " to " + high + ", median " + figure(spread.number("median"));
    return Html.all(tag("p", tag("b", name), range), strip.html(name));
  }

  private Html runs() {
    Map<String, SampleMean> gaps = gapsToTheBest();
    List<Html> rows = runs.stream().limit(SHOWN_RUNS).map(run -> row(run, gaps)).toList();
    return Html.section(
        "runs",
        "The runs",
        tag("p", comparison.text("message")),
        Html.table(List.of("Run", objective(), "Minus the best", "Group"), rows),
        tag(
            "p.note",
            "Under a run is why it stopped, and under a figure its 95% interval. The runs and their"
                + " comparison made ",
            Figures.count(summary.whole("evaluations"), "call"),
            " of the ",
            Figures.count(summary.whole("budget")),
            " allowed; the comparison made ",
            Figures.count(summary.whole("comparisonEvaluations")),
            ".",
            more(runs.size(), SHOWN_RUNS)));
  }

  private Html row(Json.Fields run, Map<String, SampleMean> gaps) {
    String name = run.text("name");
    Optional<Json.Fields> answer = Optional.ofNullable(answers.get(name));
    Html gap =
        Optional.ofNullable(gaps.get(name)).map(RepeatsPage::cell).orElse(Html.all(Html.NONE));
    boolean broken = answer.filter(point -> !isFeasible(point)).isPresent();
    return Html.row(
        Html.all(
            Html.link(name + "/report.html", name).with("style", "white-space: nowrap"),
            tag("div.note", run.text("status"))),
        List.of(
            Html.all(
                answer
                    .flatMap(RepeatsPage::estimate)
                    .map(RepeatsPage::cell)
                    .orElse(Html.all(Html.NONE)),
                broken ? tag("span.badge.fails", "infeasible") : Html.NOTHING),
            answer.isPresent() && answer.equals(best) ? tag("b", "best") : gap,
            answer.isEmpty()
                ? Html.NONE
                : tag(
                    "span",
                    tag("span", "● ").with("style", "color: " + colour(name)),
                    groups.getOrDefault(name, 0) + 1)));
  }

  /** A pair is stored once, so the best may be on either side of it. */
  private Map<String, SampleMean> gapsToTheBest() {
    String name = best.map(answer -> answer.text("name")).orElse("");
    Map<String, SampleMean> gaps = new HashMap<>();
    for (Json.Fields difference : comparison.list("differences", Json.Fields.class)) {
      SampleMean gap = ResultJson.estimate(difference);
      if (difference.text("minus").equals(name)) {
        gaps.put(difference.text("point"), gap);
      } else if (difference.text("point").equals(name)) {
        gaps.put(difference.text("minus"), gap.times(-1));
      }
    }
    return gaps;
  }

  private String objective() {
    return study.get(Key.OBJECTIVE).orElse("Objective")
        + (study.get(Key.MAXIMIZE).orElse(false) ? " (maximized)" : "");
  }

  private String colour(String run) {
    return Pen.colour(groups.getOrDefault(run, 0));
  }

  private static Html cell(SampleMean value) {
    int digits = Math.min(DIGITS, value.digits());
    String low = Figures.rounded(value.low(), digits);
    String high = Figures.rounded(value.high(), digits);
    return Html.all(
        tag("span", Figures.rounded(value.mean(), digits)),
        low.equals(high)
            ? Html.NOTHING
            : tag("small", tag("span", low), " to ", tag("span", high)));
  }

  private static Optional<SampleMean> estimate(Json.Fields answer) {
    return answer.object("estimate").map(ResultJson::estimate);
  }

  private static boolean isFeasible(Json.Fields answer) {
    return Boolean.parseBoolean(answer.text("feasible"));
  }

  private static Json.Fields object(Json.Fields parent, String name) {
    return parent.object(name).orElseThrow(() -> new IllegalArgumentException("no " + name));
  }

  private static Html fact(String term, Object text) {
    return Html.all(tag("dt", term), tag("dd", text));
  }

  private static String figure(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Figures.plain(value)
        : Figures.rounded(value, DIGITS);
  }

  private static String more(int count, int shown) {
    return count > shown ? " summary.json has " + Figures.count(count - shown) + " more." : "";
  }
}
