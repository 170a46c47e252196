package io.zo.core.internal.study;

import io.zo.text.internal.Durations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Writes entries as a study file that {@link StudyReader} reads back to the same values. */
public final class StudyWriter {
  private final Function<Path, String> paths;

  private StudyWriter(Function<Path, String> paths) {
    this.paths = paths;
  }

  /** Returns the file's text, with absolute paths, and with the remarks as closing comments. */
  public static String write(Entries entries, List<String> remarks) {
    return new StudyWriter(path -> path.toAbsolutePath().toString()).text(entries, remarks);
  }

  /** Returns the text of a file in this folder, with paths relative to it where they can be. */
  public static String write(Entries entries, List<String> remarks, Path folder) {
    return new StudyWriter(path -> relative(real(path), real(folder))).text(entries, remarks);
  }

  /** Paths that share only a root, or not even that, are no parts of one project. */
  private static String relative(Path path, Path folder) {
    if (folder.getNameCount() == 0
        || !path.startsWith(folder.getRoot().resolve(folder.getName(0)))) {
      return path.toString();
    }
    return path.equals(folder)
        ? "."
        : folder.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** Links are resolved, since ".." does not lead back through one. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }

  private String text(Entries entries, List<String> remarks) {
    boolean asTables = !entries.names().isEmpty();
    StringBuilder text = new StringBuilder("format = " + StudyReader.FORMAT + "\n");
    for (Key<?> key : Key.all()) {
      if (!asTables || !List.of(Key.X0, Key.LOWER, Key.UPPER).contains(key)) {
        entries
            .get(key)
            .ifPresent(value -> text.append(key.name() + " = " + literal(value) + "\n"));
      }
    }
    for (int j = 0; asTables && j < entries.names().size(); j++) {
      text.append(j == 0 ? "\n[variables]\n" : "").append(variable(entries, j));
    }
    if (!entries.settings().isEmpty()) {
      text.append("\n[settings]\n");
      entries
          .settings()
          .forEach((key, value) -> text.append(literal(key) + " = " + literal(value) + "\n"));
    }
    text.append(remarks.isEmpty() ? "" : "\n");
    remarks.forEach(remark -> text.append("# ").append(Toml.tomlEscape(remark)).append('\n'));
    return text.toString();
  }

  private String variable(Entries entries, int j) {
    return literal(entries.names().get(j))
        + " = { start = "
        + literal(coordinate(entries, Key.X0, j))
        + ", lower = "
        + literal(coordinate(entries, Key.LOWER, j))
        + ", upper = "
        + literal(coordinate(entries, Key.UPPER, j))
        + " }\n";
  }

  private static double coordinate(Entries entries, Key<List<Double>> key, int j) {
    List<Double> numbers = entries.get(key).orElseThrow();
    return numbers.get(numbers.size() == 1 ? 0 : j);
  }

  private String literal(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> literal(entry.getKey()) + " = " + literal(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString().replace("Infinity", "inf");
    }
    if (value instanceof Path path) {
      return literal(paths.apply(path));
    }
    return "\""
        + Toml.tomlEscape(
            value instanceof Duration duration ? Durations.format(duration) : value.toString())
        + "\"";
  }
}
