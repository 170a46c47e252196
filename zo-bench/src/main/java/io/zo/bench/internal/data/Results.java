package io.zo.bench.internal.data;

import java.util.List;
import java.util.Map;

/**
 * All that a bench reports on. Tuning runs are not among the trials.
 *
 * @param suite a built-in suite's name, or the one that a user gave
 * @param builtIn whether the suite is one of zo's own, and not a user's of the same name
 * @param solvers their labels, in the suite's order
 * @param featured the solvers that the user came to see, with which a report leads
 * @param refusals why each solver that was left out cannot take the study
 * @param notes sentences on how the solvers were treated, for the report
 * @param versions of zo, Java and the system, by name
 */
public record Results(
    String suite,
    boolean builtIn,
    boolean quick,
    List<Case> cases,
    List<String> solvers,
    List<String> featured,
    Map<String, String> refusals,
    List<Trial> trials,
    int tuningRuns,
    List<String> notes,
    Map<String, String> versions) {

  /** Tells whether no run gave an answer. */
  public boolean hasOnlyFailures() {
    return trials.stream().allMatch(Trial::isFlagged);
  }

  /** Tells whether the bench is a race on one study. */
  public boolean isOfAStudy() {
    return cases.size() == 1 && cases.get(0).traits().containsKey(Case.STUDY);
  }
}
