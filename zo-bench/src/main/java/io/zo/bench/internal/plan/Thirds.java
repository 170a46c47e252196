package io.zo.bench.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The rule that sets a third of each family of problems aside: every third member in the family's
 * own order, with near relatives counted as one. Never change it: what was once tuned on cannot be
 * set aside.
 */
final class Thirds {
  /** Each of these is a variant of an earlier member, or shares its objective. */
  private static final Map<String, String> RELATIVES =
      Map.of(
          "linear-rank-1", "linear-full-rank",
          "linear-rank-1-zero", "linear-full-rank",
          "osborne2", "osborne1",
          "cube", "rosenbrock",
          "hs21", "hs18",
          "hs22", "hs14",
          "hs36", "hs29",
          "hs78", "hs40",
          "hs79", "hs77");

  private Thirds() {}

  /** Returns a family's tasks, with a third marked. Tasks of one member stay together. */
  static List<Task> mark(List<Task> family, Function<Task, String> member) {
    Function<Task, String> kin = member.andThen(name -> RELATIVES.getOrDefault(name, name));
    List<String> order = family.stream().map(kin).distinct().toList();
    return family.stream()
        .map(task -> order.indexOf(kin.apply(task)) % 3 == 2 ? task.setAside() : task)
        .toList();
  }
}
