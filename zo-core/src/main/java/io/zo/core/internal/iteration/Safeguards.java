package io.zo.core.internal.iteration;

import io.zo.api.Terrain;
import io.zo.api.internal.Safeguard;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;
import java.util.List;

/** The safeguards that a solver's parts have named, as one. The paper's recipes name none. */
record Safeguards(List<Safeguard> all) {
  void observe(Terrain terrain) {
    all.forEach(safeguard -> safeguard.observe(terrain));
  }

  void accept(double[] values) {
    all.forEach(safeguard -> safeguard.accept(values));
  }

  boolean rulesOut(double[] values) {
    return all.stream().anyMatch(safeguard -> safeguard.rulesOut(values));
  }

  void screen(double[] centers, double[][] probes) {
    all.forEach(safeguard -> safeguard.screen(centers, probes));
  }

  Verdict review(Standstill standstill, Verdict.End proposed) {
    Verdict verdict = proposed;
    for (Safeguard safeguard : all) {
      verdict = verdict instanceof Verdict.End end ? safeguard.review(standstill, end) : verdict;
    }
    return verdict;
  }
}
