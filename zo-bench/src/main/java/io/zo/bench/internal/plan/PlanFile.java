package io.zo.bench.internal.plan;

import io.zo.api.InvalidInputException;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyReader;
import io.zo.core.internal.study.TomlFile;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a user's file as a suite or as a study, by what it holds. */
public final class PlanFile {
  private static final List<String> KEYS =
      Stream.concat(SuiteFile.KEYS.stream(), Key.names().stream()).distinct().toList();

  private static final String KINDS =
      "A study names one problem or command; a suite lists [[problems]] and [[solvers]].";

  private PlanFile() {}

  /** Reads the file, with plugins from these folders as well as its own. */
  public static Plan read(Path path, List<Path> pluginFolders) {
    TomlFile file = TomlFile.read(path, TomlFile.MAX_BYTES);
    List<String> keys = new ArrayList<>();
    file.forEach(
        file.root(),
        KEYS,
        (key, value) -> {
          if (key.equals("format")) {
            TomlFile.checkFormat(value, Math.max(SuiteFile.FORMAT, StudyReader.FORMAT));
          }
          keys.add(key);
        });
    Optional<String> ofSuite = Stream.of("problems", "solvers").filter(keys::contains).findFirst();
    Optional<String> ofStudy = Stream.of("problem", "command").filter(keys::contains).findFirst();
    if (ofSuite.isPresent() && ofStudy.isPresent()) {
      throw new InvalidInputException(
          "%s has both a study's key '%s' and a suite's key '%s'. %s"
              .formatted(path, ofStudy.get(), ofSuite.get(), KINDS));
    }
    if (ofSuite.isPresent()) {
      return SuiteFile.read(file, path, pluginFolders);
    }
    if (ofStudy.isPresent()) {
      return StudyRace.read(path, pluginFolders);
    }
    throw new InvalidInputException(
        path + " is neither a study nor a suite. " + KINDS + slip(keys));
  }

  /** Returns the file's name without its ending. */
  static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "");
  }

  /** The key that would have told may be there, misspelt. */
  private static String slip(List<String> keys) {
    return keys.stream()
        .filter(key -> !KEYS.contains(key))
        .findFirst()
        .map(key -> " It has the " + Suggestions.unknown("key", key, KEYS).getMessage())
        .orElse("");
  }
}
