package io.zo.core.internal.folder;

import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.text.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A run folder's move since its study was written. The study's relative paths are right if the
 * project moved too; if the folder moved alone, they lead on from its old place.
 */
record Relocation(Path from, Path to) {
  /** The file that says where the folder was when its study was written. */
  static final String FILE = "origin.json";

  private static final long FORMAT = 1;

  /** Notes where a folder is, if its study has paths. */
  static void mark(Path folder, Entries study) throws IOException {
    if (study.get(Key.FOLDER).isPresent() || study.get(Key.PLUGINS).isPresent()) {
      Map<String, Object> keys =
          new TreeMap<>(Map.of("format", FORMAT, "path", folder.toRealPath().toString()));
      Disk.write(folder.resolve(FILE), Json.write(keys) + "\n");
    }
  }

  /** Returns the folder's move; nothing if it has not moved, or does not say where it was. */
  static Optional<Relocation> of(Path folder) {
    try {
      Json.Fields keys = Json.read(Files.readString(folder.resolve(FILE)));
      Relocation move = new Relocation(Path.of(keys.text("path")), folder.toRealPath());
      return keys.whole("format") == FORMAT && !move.from.equals(move.to)
          ? Optional.of(move)
          : Optional.empty();
    } catch (IOException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Mends the paths of a study that was read in the new place. */
  Entries applyTo(Entries study) {
    Entries mended =
        study
            .get(Key.PLUGINS)
            .filter(folders -> !folders.stream().allMatch(Files::exists))
            .map(folders -> study.with(Key.PLUGINS, folders.stream().map(this::found).toList()))
            .orElse(study);
    List<String> words = study.get(Key.COMMAND).orElse(List.of());
    if (words.isEmpty()) {
      return mended;
    }
    Path now = study.get(Key.FOLDER).orElseThrow().normalize();
    Path before = before(now);
    List<String> moved = words.stream().map(word -> rebased(word, before, now)).toList();
    List<String> inputs =
        Stream.of(Key.TEMPLATES, Key.COPY)
            .flatMap(key -> study.get(key).orElse(List.of()).stream())
            .toList();
    boolean leftBehind =
        (holdsAny(before, words) || holdsAny(before, inputs))
            && !holdsAny(now, moved)
            && !holdsAny(now, inputs);
    return leftBehind || !found(now).equals(now)
        ? mended.with(Key.FOLDER, before)
        : mended.with(Key.COMMAND, moved);
  }

  private Path found(Path path) {
    return Files.exists(path) || !Files.exists(before(path)) ? path : before(path);
  }

  private Path before(Path path) {
    return to.getRoot().equals(path.getRoot())
        ? from.resolve(to.relativize(path.normalize())).normalize()
        : path;
  }

  /** Turns a full path into the old project, alone or as in --input=PATH, to the new project. */
  private static String rebased(String word, Path before, Path now) {
    String old = before + File.separator;
    int start = word.startsWith(old) ? 0 : word.indexOf('=') + 1;
    if (!word.startsWith(old, start)) {
      return word;
    }
    String inside = word.substring(start + old.length());
    boolean stayed =
        new File(before.toFile(), inside).exists() && !new File(now.toFile(), inside).exists();
    return stayed ? word : word.substring(0, start) + now + File.separator + inside;
  }

  /** Tells whether any word names a file by way of this folder. */
  private static boolean holdsAny(Path folder, List<String> words) {
    String prefix = folder + File.separator;
    return words.stream()
        .map(word -> word.startsWith(prefix) ? word.substring(prefix.length()) : word)
        .anyMatch(word -> !new File(word).isAbsolute() && new File(prefix + word).isFile());
  }
}
