package io.zo.report.internal.run;

import io.zo.api.Status;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.inference.AnswerText;
import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.run.LimitCheck;
import io.zo.core.internal.run.OutlookJson;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.ResultJson;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.text.Json;
import io.zo.report.internal.run.ReportedRun.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a run folder holds, read without building its problem or loading its plugins. */
record ReportedRun(
    Path folder,
    Entries study,
    Json.Fields result,
    Report.Estimates estimates,
    Outlook outlook,
    List<Double> x,
    RunTrace trace) {
  /** More rows than anyone reads; result.json has the rest. */
  private static final int MOST_VARIABLES = 100;

  /** One variable, with the text that the terminal gives it. */
  record Variable(
      AnswerText.Row text,
      double answer,
      double lower,
      double upper,
      boolean onGrid,
      boolean logarithmic) {
    String name() {
      return text.name();
    }
  }

  static ReportedRun read(Path folder) throws IOException {
    Entries study = RunFolder.readStudy(folder);
    Json.Fields result = Json.read(Files.readString(folder.resolve("result.json")));
    List<Double> x = result.list("x", Double.class);
    return new ReportedRun(
        folder.toAbsolutePath().normalize(),
        study,
        result,
        ResultJson.estimates(result),
        OutlookJson.read(result),
        x,
        RunTrace.read(folder.resolve("trace.csv"), x.size()));
  }

  String name() {
    return study
        .get(Key.NAME)
        .or(() -> study.get(Key.PROBLEM))
        .orElse(String.valueOf(folder.getFileName()));
  }

  /** Returns the name of the output that was optimized, or a word for it. */
  String objective() {
    return study.get(Key.OBJECTIVE).orElse("value");
  }

  boolean maximizes() {
    return study.get(Key.MAXIMIZE).orElse(false);
  }

  boolean endedAs(Status status) {
    return result.text("status").equals(status.label());
  }

  /** Tells whether the last point may be offered as an answer. */
  boolean hasAnswer() {
    return estimates.limits().stream().noneMatch(LimitCheck::isBroken)
        && !endedAs(Status.FAILED)
        && !endedAs(Status.UNBOUNDED);
  }

  /** Returns what the charts call the last point. */
  String ending() {
    return hasAnswer() ? "answer" : "last point";
  }

  List<Double> start() {
    return IntStream.range(0, x.size()).mapToObj(j -> coordinate(Key.X0, j)).toList();
  }

  /** Returns as many of the variables as a page lists. */
  List<Variable> variables() {
    // The study has the simulator's names, which the problem need not share.
    List<String> names =
        result.has("variables")
            ? List.copyOf(
                result
                    .object("variables")
                    .orElseThrow(IllegalArgumentException::new)
                    .values()
                    .keySet())
            : study.names();
    return IntStream.range(0, Math.min(x.size(), MOST_VARIABLES))
        .mapToObj(j -> variable(j, nameAmong(names, j)))
        .toList();
  }

  private Variable variable(int j, String name) {
    String key = nameAmong(study.names(), j);
    boolean onGrid =
        study.get(Key.INTEGER).orElse(List.of()).contains(key)
            || study.get(Key.STEP).orElse(Map.of()).containsKey(key);
    double low = outlook.optimum().map(Outlook.Location::low).orElse(x).get(j);
    double high = outlook.optimum().map(Outlook.Location::high).orElse(x).get(j);
    return new Variable(
        AnswerText.row(
            new AnswerText.Variable(name, coordinate(Key.X0, j), x.get(j), low, high, onGrid),
            outlook.marks().getOrDefault(name, ""),
            endedAs(Status.CONVERGED)),
        x.get(j),
        coordinate(Key.LOWER, j),
        coordinate(Key.UPPER, j),
        onGrid,
        study.get(Key.LOG_SCALE).orElse(List.of()).contains(key));
  }

  private static String nameAmong(List<String> names, int j) {
    return j < names.size() ? names.get(j) : "x" + (j + 1);
  }

  private double coordinate(Key<List<Double>> key, int j) {
    List<Double> numbers = study.get(key).orElse(List.of(Double.NaN));
    return numbers.get(numbers.size() == 1 ? 0 : j);
  }
}
