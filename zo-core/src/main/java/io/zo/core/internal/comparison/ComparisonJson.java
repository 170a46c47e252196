package io.zo.core.internal.comparison;

import io.zo.core.internal.comparison.Ranking.Entrant;
import io.zo.core.internal.run.ResultJson;
import io.zo.core.internal.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored and printed forms of comparisons. Keys may be added, but never changed or removed. */
public final class ComparisonJson {
  /** The version of both forms. */
  public static final int FORMAT = 1;

  private ComparisonJson() {}

  static String of(Ranking ranking) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("format", FORMAT);
    keys.putAll(keys(ranking));
    return Json.write(keys);
  }

  static String of(Digest digest) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("format", FORMAT);
    keys.put("budget", digest.budget());
    keys.put("evaluations", digest.evaluations());
    keys.put("comparisonEvaluations", digest.comparisonCalls());
    keys.put("runs", digest.runs().stream().map(ComparisonJson::keys).toList());
    Map<String, Object> spread = new LinkedHashMap<>();
    for (Digest.Spread variable : digest.spread()) {
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("min", variable.min());
      figures.put("median", variable.median());
      figures.put("max", variable.max());
      spread.put(variable.name(), figures);
    }
    keys.put("spread", spread);
    keys.put("agreement", digest.agreement().kind().label());
    keys.put("message", digest.agreement().message());
    keys.put("groups", digest.agreement().groups());
    keys.put("comparison", keys(digest.ranking()));
    return Json.write(keys);
  }

  private static Map<String, Object> keys(Digest.Member run) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", run.name());
    keys.put("seed", run.report().seed());
    keys.put("status", run.report().status().label());
    keys.put("start", run.start());
    keys.put("x", run.report().x());
    keys.put("evaluations", run.report().tally().evaluations());
    return keys;
  }

  private static Map<String, @Nullable Object> keys(Ranking ranking) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("status", ranking.status().label());
    keys.put("message", ranking.message());
    keys.put("maximize", ranking.maximize());
    keys.put("commonSeeds", ranking.commonSeeds());
    keys.put("evaluations", ranking.evaluations());
    keys.put("points", ranking.entrants().stream().map(ComparisonJson::keys).toList());
    keys.put("differences", ranking.differences().stream().map(ComparisonJson::keys).toList());
    keys.put("best", ranking.best().map(Entrant::name).orElse(null));
    keys.put("rivals", ranking.rivals().stream().map(Entrant::name).toList());
    keys.put("verdict", ranking.verdict());
    keys.put("warnings", ranking.warnings());
    return keys;
  }

  private static Map<String, @Nullable Object> keys(Entrant point) {
    Map<String, @Nullable Object> result = ResultJson.keys(point.report());
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("name", point.name());
    List.of("x", "variables", "estimate", "outputs", "constraints", "trueValue", "droppedSeeds")
        .stream()
        .filter(result::containsKey)
        .forEach(key -> keys.put(key, result.get(key)));
    keys.put("feasible", point.feasible());
    return keys;
  }

  private static Map<String, Object> keys(Ranking.Difference difference) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("point", difference.point().name());
    keys.put("minus", difference.minus().name());
    keys.putAll(ResultJson.of(difference.estimate()));
    return keys;
  }
}
