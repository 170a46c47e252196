package io.zo.bench.internal.plan;

import io.zo.api.Problem;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.text.internal.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A solver of a suite.
 *
 * @param variants its candidates on a task; of several, the bench reports the one that tunes best
 */
public record Entrant(String label, Function<Task, List<Variant>> variants) {

  /**
   * One setting of a solver.
   *
   * @param label the tuned values; empty if there is no tuning
   * @param identity what tells it from another of the same label, so that stored runs are not
   *     misused
   * @param restate gives the problem that the solver sees; its answer is scored on the original
   */
  public record Variant(
      String label, String identity, Solver solver, UnaryOperator<Problem> restate) {
    /** Creates a variant that takes a problem as it is. */
    public Variant(String label, String identity, Solver solver) {
      this(label, identity, solver, UnaryOperator.identity());
    }
  }

  /** Returns an entrant that is the same on every task. */
  public static Entrant of(String label, List<Variant> variants) {
    return new Entrant(label, task -> variants);
  }

  /** Returns one variant of the study for each combination of the settings' values. */
  public static List<Variant> grid(Study base, Map<String, ? extends List<?>> values) {
    Map<String, Study> studies = Map.of("", base);
    for (Map.Entry<String, ? extends List<?>> setting : new TreeMap<>(values).entrySet()) {
      Map<String, Study> crossed = new LinkedHashMap<>();
      studies.forEach(
          (label, study) -> {
            for (Object value : setting.getValue()) {
              String shown =
                  value instanceof Double number ? Figures.rounded(number, 6) : value.toString();
              crossed.put(
                  (label + " " + setting.getKey() + "=" + shown).strip(),
                  study.with(setting.getKey(), value));
            }
          });
      studies = crossed;
    }
    return studies.entrySet().stream()
        .map(
            entry ->
                new Variant(
                    entry.getKey(), entry.getValue().fingerprint(), entry.getValue().solver()))
        .toList();
  }
}
