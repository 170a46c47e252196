package io.zo.core.internal.run;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.internal.folder.StudyText;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyKinds;
import io.zo.core.internal.study.StudyOutputs;
import io.zo.core.internal.study.StudyProblem;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.core.internal.wiring.Lineup;
import io.zo.process.internal.CallFiles;
import io.zo.process.internal.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The study that a run folder keeps: all that it takes to build the run again by name. */
public record StoredStudy(
    Assembly assembly, RunOptions options, Problem problem, Optional<Command> simulator) {

  /**
   * Returns the study of one run, with the defaults that a later release might change filled in.
   */
  public Entries entries() {
    Entries entries =
        StudyProblem.describe(
            problem, options.source.without(List.of(Key.OUT)).without(RepeatPlan.KEYS));
    if (options.desk != null && simulator.isEmpty() && entries.get(Key.PROBLEM).isEmpty()) {
      entries = entries.with(Key.TOLD, true);
    }
    if (simulator.isPresent()) {
      Command command = simulator.get();
      entries = entries.with(Key.COMMAND, command.words()).with(Key.FOLDER, command.folder());
      entries = command.timeout() == null ? entries : entries.with(Key.TIMEOUT, command.timeout());
      CallFiles files = command.files();
      entries =
          files.templates().isEmpty() ? entries : entries.with(Key.TEMPLATES, files.templates());
      entries = files.copies().isEmpty() ? entries : entries.with(Key.COPY, files.copies());
      entries = files.reply() == null ? entries : entries.with(Key.REPLY, files.reply());
      if (command.names().size() == problem.dimension()) {
        // Placeholders go by the simulator's names, which the problem need not have.
        entries = entries.withNames(command.names());
        entries = StudyOutputs.describe(problem, StudyKinds.describe(problem, entries));
      }
    }
    entries =
        assembly
            .describe(entries)
            .with(Key.BUDGET, budget())
            .with(Key.SEED, options.seed)
            .with(Key.WORKERS, options.workers);
    entries =
        options.validation.isEmpty()
            ? entries
            : entries.with(Key.VALIDATION, options.validation.getAsInt());
    return options.timeLimit == null ? entries : entries.with(Key.TIME_LIMIT, options.timeLimit);
  }

  public long budget() {
    return options.allowanceFor(problem).budget();
  }

  /** Tells whether this study has a larger budget than the stored one, and refuses a smaller. */
  public boolean enlarges(Entries stored) {
    long before = stored.get(Key.BUDGET).orElse(budget());
    if (budget() < before) {
      throw new InvalidInputException(
          "the run already has a budget of "
              + before
              + "; a new one is the total, and must be larger");
    }
    return budget() > before;
  }

  /** Returns the file's text, which ends with every plugin and setting, for whoever reads it. */
  public StudyText text(Entries entries) {
    Lineup lineup = assembly.wiring().newLineup();
    ChosenSettings settings = assembly.settingsFor(lineup);
    List<String> lines =
        new ArrayList<>(List.of("In force, with the defaults of zo " + Version.current() + ":"));
    for (Extension owner : Assembly.owners(lineup)) {
      lines.add(owner.name());
      owner
          .settings()
          .forEach(
              setting -> lines.add("  " + setting.key() + " = " + settings.of(owner).get(setting)));
    }
    return new StudyText(entries, lines);
  }
}
