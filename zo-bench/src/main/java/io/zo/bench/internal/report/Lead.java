package io.zo.bench.internal.report;

import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.stats.Contest;
import java.util.List;

/**
 * What a reader came for, which both the page and the terminal put first.
 *
 * @param news the sentences above the table
 * @param rows of the table, each headed by a solver's label
 * @param remarks the sentences below it
 */
record Lead(
    String heading,
    List<String> news,
    List<String> headings,
    List<List<String>> rows,
    List<String> remarks) {
  /** Returns the race on a study, or else one lead for each featured solver. */
  static List<Lead> all(Results results, List<Contest> contests) {
    return results.isOfAStudy()
        ? List.of(new StudyLead(results, contests.get(0)).lead())
        : results.featured().stream()
            .map(solver -> new SolverLead(solver, results.solvers(), contests).lead())
            .toList();
  }
}
