package io.zo.core.internal.run;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.Plugin;
import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.core.internal.iteration.LoopSettings;
import io.zo.core.internal.space.SearchSpace;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.core.internal.wiring.Lineup;
import io.zo.core.internal.wiring.Wiring;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Kinds;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The parts that a solver was built from.
 *
 * @param recipe the name of the recipe or the peer, or empty if the solver stands alone
 * @param chosenSlots the slots that the user filled
 */
public record Assembly(
    String recipe,
    Set<Slot<?>> chosenSlots,
    Wiring wiring,
    Map<String, String> presets,
    Map<String, String> choices) {

  /** Returns all that has settings: the plugins, and the loop. */
  static List<Extension> owners(Lineup lineup) {
    return Stream.<Extension>concat(lineup.plugins().stream(), Stream.of(new LoopSettings()))
        .toList();
  }

  /** Refuses a setting that is wrong for these plugins. */
  public void checkSettings() {
    settingsFor(wiring.newLineup());
  }

  /** Returns new plugins that can search this problem, if it can be searched. */
  Optional<Lineup> lineupFor(Problem problem) {
    return !isConstrained(problem)
        ? Optional.of(wiring.newLineup())
        : wiring.newConstrainedLineup();
  }

  /** Refuses limits or a grid that this solver would ignore, or that no point meets. */
  void checkLimits(Problem problem) {
    if (!isConstrained(problem)) {
      return;
    }
    Lineup lineup =
        lineupFor(problem)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        (recipe.isEmpty()
                                    || chosenSlots.stream().anyMatch(slot -> slot != Slot.EVALUATOR)
                                ? "a solver with plugins of your choice"
                                : "the solver '" + recipe + "'")
                            + " cannot keep to "
                            + (problem.constraints().isEmpty()
                                ? "whole or stepped variables"
                                : "the constraint '" + problem.constraints().get(0) + "'")
                            + "; use the solver 'auto' with its own plugins"));
    settingsFor(lineup);
    int movable = new SearchSpace(problem).box().dimension();
    if (movable > ConstrainedSolver.MOST_VARIABLES) {
      throw new InvalidInputException(
          "a problem with constraints or a grid may have at most "
              + Figures.count(ConstrainedSolver.MOST_VARIABLES, "variable")
              + ", but this has "
              + Figures.count(movable));
    }
  }

  private static boolean isConstrained(Problem problem) {
    return Kinds.of(problem).hasGrid() || !problem.constraints().isEmpty();
  }

  /** Checks the settings against what these plugins and the loop declare. */
  ChosenSettings settingsFor(Lineup lineup) {
    return new ChosenSettings(owners(lineup), presets, choices);
  }

  /** Returns the entries with what it takes to build this solver again by name. */
  Entries describe(Entries entries) {
    Entries described = recipe.isEmpty() ? entries : entries.with(Key.SOLVER, recipe);
    Lineup lineup = wiring.newLineup();
    for (Slot<?> slot : chosenSlots) {
      Plugin plugin =
          slot == Slot.EVALUATOR
              ? lineup.evaluator()
              : lineup.plugins().get(Slot.all().indexOf(slot));
      described = described.with(Key.of(slot), plugin.name());
    }
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      described = described.withSetting(choice.getKey(), choice.getValue());
    }
    return described;
  }
}
