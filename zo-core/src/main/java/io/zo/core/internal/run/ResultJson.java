package io.zo.core.internal.run;

import io.zo.api.Status;
import io.zo.core.internal.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The stored and printed form of a result. Keys may be added, but never changed or removed. */
final class ResultJson {
  private static final int FORMAT = 1;

  private ResultJson() {}

  static String of(Report result) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("format", FORMAT);
    keys.put("status", result.status().label());
    keys.put("message", result.message());
    keys.put("x", result.x());
    keys.put("seed", result.seed());
    keys.put("evaluations", result.tally().evaluations());
    keys.put("iterations", result.tally().iterations());
    keys.put("estimate", result.estimates().estimate().map(ResultJson::of).orElse(null));
    keys.put("improvement", result.estimates().improvement().map(ResultJson::of).orElse(null));
    result.trueValue().ifPresent(value -> keys.put("trueValue", value));
    keys.put("failedEvaluations", result.tally().failedEvaluations());
    keys.put("droppedSeeds", result.tally().droppedSeeds());
    keys.put("findings", result.findings());
    keys.put("warnings", result.warnings());
    return Json.write(keys);
  }

  /** Returns the result stored in a file; nothing if the file is missing or damaged. */
  static Optional<Report> read(Path file) {
    try {
      Json.Fields keys = Json.read(Files.readString(file));
      Status status =
          Status.valueOf(keys.text("status").toUpperCase(Locale.ROOT).replace('-', '_'));
      return Optional.of(
          new Report(
              status,
              keys.text("message"),
              keys.list("x", Double.class),
              keys.whole("seed"),
              new Report.Tally(
                  keys.whole("evaluations"),
                  keys.whole("iterations"),
                  keys.whole("failedEvaluations"),
                  keys.whole("droppedSeeds")),
              new Report.Estimates(
                  keys.object("estimate").map(ResultJson::estimate),
                  keys.object("improvement").map(ResultJson::estimate)),
              keys.has("trueValue")
                  ? OptionalDouble.of(keys.number("trueValue"))
                  : OptionalDouble.empty(),
              keys.list("findings", String.class),
              keys.list("warnings", String.class)));
    } catch (IOException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private static SampleMean estimate(Json.Fields keys) {
    return new SampleMean(
        keys.number("mean"), keys.number("low"), keys.number("high"), (int) keys.whole("samples"));
  }

  private static Map<String, Object> of(SampleMean estimate) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("mean", estimate.mean());
    keys.put("low", estimate.low());
    keys.put("high", estimate.high());
    keys.put("samples", estimate.samples());
    return keys;
  }
}
