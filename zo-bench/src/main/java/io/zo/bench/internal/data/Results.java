package io.zo.bench.internal.data;

import java.util.List;
import java.util.Map;

/**
 * All that a bench reports on. Tuning runs are not among the trials.
 *
 * @param suite a built-in suite's name, or the one that a user gave
 * @param builtIn whether the suite is one of zo's own, and not a user's of the same name
 * @param solvers their labels, in the suite's order
 * @param notes sentences on how the solvers were treated, for the report
 * @param versions of zo, Java and the system, by name
 */
public record Results(
    String suite,
    boolean builtIn,
    boolean quick,
    List<Case> cases,
    List<String> solvers,
    List<Trial> trials,
    List<String> notes,
    Map<String, String> versions) {}
