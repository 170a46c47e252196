package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.text.Json;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The stored and printed form of a result. Keys may be added, but never changed or removed. */
public final class ResultJson {
  private static final int FORMAT = 1;

  private ResultJson() {}

  static String of(Report result) {
    Map<String, @Nullable Object> keys = keys(result);
    keys.putAll(OutlookJson.keys(result.outlook().get()));
    return Json.write(keys);
  }

  /** Returns all the keys but the outlook's, which take time to work out. */
  public static Map<String, @Nullable Object> keys(Report result) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("format", FORMAT);
    keys.put("status", result.status().label());
    keys.put("message", result.message());
    Map<String, Number> variables = variables(result);
    keys.put("x", variables.values());
    keys.put("variables", variables);
    keys.put("seed", result.seed());
    keys.put("evaluations", result.tally().evaluations());
    keys.put("iterations", result.tally().iterations());
    keys.put("estimate", result.estimates().estimate().map(ResultJson::of).orElse(null));
    keys.put("improvement", result.estimates().improvement().map(ResultJson::of).orElse(null));
    Map<String, Object> outputs = new LinkedHashMap<>();
    result.estimates().outputs().forEach((name, mean) -> outputs.put(name, of(mean)));
    keys.put("outputs", outputs);
    keys.put("constraints", result.estimates().limits().stream().map(ResultJson::of).toList());
    keys.put("feasible", result.isFeasible());
    result.trueValue().ifPresent(value -> keys.put("trueValue", value));
    keys.put("failedEvaluations", result.tally().failedEvaluations());
    keys.put("droppedSeeds", result.tally().droppedSeeds());
    keys.put("findings", result.findings());
    keys.put("warnings", result.warnings());
    return keys;
  }

  private static Map<String, Number> variables(Report result) {
    Map<String, Number> variables = new LinkedHashMap<>(result.variables());
    result.notation().onGrid().stream()
        .filter(j -> Double.isFinite(result.x().get(j)))
        .forEach(
            j ->
                variables.put(
                    result.names().get(j), new BigDecimal(Figures.plain(result.x().get(j)))));
    return variables;
  }

  /**
   * Returns the result stored in a file; nothing if the file is missing or damaged. The names are
   * the problem's, as release 0.1.0 stored none.
   */
  static Optional<Report> read(Path file, Problem problem) {
    try {
      Json.Fields keys = Json.read(Files.readString(file));
      Status status =
          Status.valueOf(keys.text("status").toUpperCase(Locale.ROOT).replace('-', '_'));
      Outlook outlook = OutlookJson.read(keys);
      return Optional.of(
          new Report(
              status,
              keys.text("message"),
              Arrays.stream(problem.start()).boxed().toList(),
              keys.list("x", Double.class),
              Reporter.names(problem),
              Notation.of(problem),
              keys.whole("seed"),
              new Report.Tally(
                  keys.whole("evaluations"),
                  keys.whole("iterations"),
                  keys.whole("failedEvaluations"),
                  keys.whole("droppedSeeds")),
              estimates(keys),
              () -> outlook,
              keys.has("trueValue")
                  ? OptionalDouble.of(keys.number("trueValue"))
                  : OptionalDouble.empty(),
              keys.list("findings", String.class),
              keys.list("warnings", String.class)));
    } catch (IOException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the estimates of a stored result. */
  public static Report.Estimates estimates(Json.Fields keys) {
    Map<String, SampleMean> outputs = new LinkedHashMap<>();
    Json.Fields named = keys.object("outputs").orElse(new Json.Fields(Map.of()));
    for (String name : named.values().keySet()) {
      named.object(name).ifPresent(output -> outputs.put(name, estimate(output)));
    }
    List<Json.Fields> limits =
        keys.has("constraints") ? keys.list("constraints", Json.Fields.class) : List.of();
    return new Report.Estimates(
        keys.object("estimate").map(ResultJson::estimate),
        keys.object("improvement").map(ResultJson::estimate),
        outputs,
        limits.stream().map(ResultJson::limit).toList());
  }

  private static LimitCheck limit(Json.Fields keys) {
    double price = keys.number("price");
    return new LimitCheck(
        keys.text("text"),
        keys.object("estimate").map(ResultJson::estimate),
        keys.number("bound"),
        LimitCheck.Verdict.valueOf(keys.text("verdict").toUpperCase(Locale.ROOT)),
        keys.number("violation"),
        Double.isNaN(price) ? OptionalDouble.empty() : OptionalDouble.of(price));
  }

  private static Map<String, @Nullable Object> of(LimitCheck limit) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("text", limit.text());
    keys.put("estimate", limit.estimate().map(ResultJson::of).orElse(null));
    keys.put("bound", limit.bound());
    keys.put("verdict", limit.verdict().label());
    keys.put("violation", limit.violation());
    keys.put("price", limit.price().orElse(Double.NaN));
    return keys;
  }

  /** Reads a mean and its interval. */
  public static SampleMean estimate(Json.Fields keys) {
    return new SampleMean(
        keys.number("mean"), keys.number("low"), keys.number("high"), (int) keys.whole("samples"));
  }

  public static Map<String, Object> of(SampleMean estimate) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("mean", estimate.mean());
    keys.put("low", estimate.low());
    keys.put("high", estimate.high());
    keys.put("samples", estimate.samples());
    return keys;
  }
}
