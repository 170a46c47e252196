package io.zo.bench.internal.plan;

import io.zo.api.InvalidInputException;
import java.util.List;

/** Which of a plan's problems are run. Those set aside are never reported with the rest. */
public enum Part {
  /** All but those set aside. zo's plain suites predate the rule, and keep every problem. */
  USUAL,
  TUNING,
  SET_ASIDE;

  /**
   * Returns this part of a plan, under a name that says which it is.
   *
   * @throws InvalidInputException if it has no problem
   */
  public Plan of(Plan plan) {
    boolean predates =
        plan.builtIn() && plan.tasks().stream().allMatch(task -> task.posing().isEmpty());
    if (this == USUAL && (predates || plan.tasks().stream().noneMatch(Task::isSetAside))) {
      return plan;
    }
    boolean aside = this == SET_ASIDE;
    List<Task> tasks = plan.tasks().stream().filter(task -> task.isSetAside() == aside).toList();
    if (tasks.isEmpty()) {
      throw new InvalidInputException(
          plan.name() + " sets " + (aside ? "no problem" : "every problem") + " aside");
    }
    return plan.on(plan.name() + (aside ? ", set aside" : ", tuning share"), tasks);
  }
}
