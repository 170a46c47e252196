package io.zo.core.internal.study;

import io.zo.api.Problem;
import io.zo.text.internal.statement.Limits;
import java.util.List;
import java.util.Optional;

/** A study's outputs, objective and constraints: laid over a problem, or taken from one. */
public final class StudyOutputs {
  /** The keys that hold them. */
  public static final List<Key<?>> KEYS = List.of(Key.OUTPUTS, Key.OBJECTIVE, Key.CONSTRAINTS);

  private StudyOutputs() {}

  /** Gives a bare problem what the entries say, and for the rest what the base problem has. */
  static Problem lay(Problem bare, Problem base, Entries entries) {
    List<String> outputs = entries.get(Key.OUTPUTS).orElse(base.outputs());
    Problem named =
        outputs.isEmpty()
            ? bare
            : entries.at(Key.OUTPUTS.name(), () -> bare.outputs(outputs.toArray(String[]::new)));
    Problem aimed =
        entries
            .convert(Key.OBJECTIVE, named::optimizing)
            .or(() -> objectiveOf(base).map(named::optimizing))
            .orElse(named);
    List<String> constraints = entries.get(Key.CONSTRAINTS).orElse(base.constraints());
    return entries.at(Key.CONSTRAINTS.name(), () -> subjectTo(aimed, constraints));
  }

  /**
   * Adds the problem's to the entries, under their names for the variables. A plain problem adds
   * nothing.
   */
  public static Entries describe(Problem problem, Entries entries) {
    Entries described =
        objectiveOf(problem)
            .map(name -> entries.with(Key.OUTPUTS, problem.outputs()).with(Key.OBJECTIVE, name))
            .orElse(entries);
    return problem.constraints().isEmpty()
        ? described
        : described.with(Key.CONSTRAINTS, Limits.renamed(problem, entries.names()));
  }

  /** Tells whether a stored study has this problem's outputs, objective and constraints. */
  public static boolean describes(Entries stored, Problem problem) {
    return stored.get(Key.OUTPUTS).orElse(List.of()).equals(problem.outputs())
        && stored
            .get(Key.OBJECTIVE)
            .map(name -> objectiveOf(problem).equals(Optional.of(name)))
            .orElse(problem.objectiveOutput() == 0)
        && stored
            .get(Key.CONSTRAINTS)
            .orElse(List.of())
            .equals(Limits.renamed(problem, stored.names()));
  }

  private static Optional<String> objectiveOf(Problem problem) {
    return problem.outputs().stream().skip(problem.objectiveOutput()).findFirst();
  }

  private static Problem subjectTo(Problem problem, List<String> constraints) {
    Problem limited = problem;
    for (String constraint : constraints) {
      limited = limited.subjectTo(constraint);
    }
    return limited;
  }
}
