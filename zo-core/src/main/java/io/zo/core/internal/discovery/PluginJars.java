package io.zo.core.internal.discovery;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The jars of a plugin folder. Those that list no extension are libraries for the others. Each
 * subfolder stands apart, for a plugin whose libraries clash with another's.
 */
public final class PluginJars {
  private PluginJars() {}

  /**
   * Returns the jars in groups that share their libraries. A jar may be named in place of a folder.
   */
  public static List<List<Path>> in(Path folder) {
    try {
      Path real = folder.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(List.of(real));
      }
      List<List<Path>> groups = new ArrayList<>(List.of(list(real, PluginJars::isJar)));
      for (Path inner : list(real, path -> Files.isDirectory(path) && Files.isReadable(path))) {
        groups.add(list(inner, PluginJars::isJar));
      }
      return groups.stream().filter(group -> !group.isEmpty()).toList();
    } catch (IOException fault) {
      throw new InvalidInputException(
          "cannot read the plugin folder " + folder + ": " + TextFiles.reason(fault), fault);
    }
  }

  /** Returns text that changes whenever one of the jars does. */
  public static String stamp(List<List<Path>> groups) {
    return groups.stream()
        .flatMap(List::stream)
        .map(jar -> jar + " " + jar.toFile().length() + " " + jar.toFile().lastModified())
        .collect(Collectors.joining("\n"));
  }

  /** Returns the simple names of the interfaces that a jar lists extensions under. */
  static List<String> servicesOf(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(JarLoader.SERVICES))
          .map(name -> name.substring(JarLoader.SERVICES.length()))
          .toList();
    }
  }

  /** Tells whether a jar equals the one at an origin, which need not be a file. */
  static boolean haveSameBytes(Path jar, String origin) {
    try {
      return Files.mismatch(jar, Path.of(origin)) < 0;
    } catch (IOException | InvalidPathException notAJar) {
      return false;
    }
  }

  private static boolean isJar(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    // A Maven target folder also holds jars that only repeat the plugin.
    boolean repeats = name.endsWith("-sources.jar") || name.startsWith("original-");
    return name.endsWith(".jar") && !name.startsWith(".") && !repeats && !Files.isDirectory(path);
  }

  private static List<Path> list(Path folder, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(wanted).sorted().toList();
    }
  }
}
