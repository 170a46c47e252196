package io.zo.core.internal.run;

import io.zo.api.Extension;
import io.zo.api.Plugin;
import io.zo.api.Slot;
import io.zo.core.internal.iteration.LoopSettings;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.core.internal.wiring.Lineup;
import io.zo.core.internal.wiring.Wiring;
import java.util.List;
import java.util.Map;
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
