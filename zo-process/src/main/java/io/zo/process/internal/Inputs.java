package io.zo.process.internal;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a call's private folder starts with, and the command as it must read from there. */
final class Inputs {
  private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=[^/])\\.(template|tmpl|tpl)$");

  /** A path stands alone in an argument, or as in --input=PATH. */
  private static final Pattern ARGUMENT = Pattern.compile("(?s)((?:[\\w-]+=)?)(.*)");

  /** Code that an interpreter runs, and that may load what lies beside it. */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?i).*\\.(py|pyz|r|jl|m|sh|bash|ps1|pl|rb|lua|tcl|php|[cm]?js|ts|jar|java|dll)");

  /** A template is held in memory. A guess, far above any file that is edited as text. */
  private static final int MAX_TEMPLATE_BYTES = 64 << 20;

  private final Path home;
  private final @Nullable String reply;

  /** By the names that they are written under. */
  private final Map<String, Template> templates = new LinkedHashMap<>();

  /** Files and folders, each after the folder that holds it. */
  private final SortedSet<String> copies = new TreeSet<>();

  private final List<String> words;

  /** Reads the templates and lists the files to copy, or refuses them. */
  Inputs(Command command) {
    home = Path.of(command.folder());
    reply = command.files().reply();
    command.files().templates().forEach(this::readTemplate);
    command.files().copies().forEach(this::listCopies);
    List<String> seen = new ArrayList<>(command.words());
    for (int i = 1; command.files().exist() && i < seen.size(); i++) {
      seen.set(i, seenFromInside(seen.get(i)));
    }
    words = List.copyOf(seen);
    copies.removeAll(templates.keySet());
    copies.removeAll(command.files().templates());
  }

  /** Returns the name that a template is written under. */
  static String targetOf(String template) {
    return SUFFIX.matcher(template).replaceFirst("");
  }

  List<Template> templates() {
    return List.copyOf(templates.values());
  }

  List<String> words() {
    return words;
  }

  /** Fills an empty folder. Links are copied as what they lead to, so none leads out of it. */
  void writeTo(Path folder, Function<Template, byte[]> filler) throws IOException {
    for (String name : copies) {
      if (Files.isDirectory(home.resolve(name))) {
        Files.createDirectories(folder.resolve(name));
      } else {
        Files.copy(home.resolve(name), place(folder, name), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    for (Map.Entry<String, Template> entry : templates.entrySet()) {
      Path file = Files.write(place(folder, entry.getKey()), filler.apply(entry.getValue()));
      if (Files.isExecutable(home.resolve(entry.getValue().name()))) {
        var unused = file.toFile().setExecutable(true);
      }
    }
    if (reply != null) {
      place(folder, reply);
    }
  }

  private static Path place(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  private void readTemplate(String name) {
    Path file = existing("the template ", name);
    if (!Files.isRegularFile(file) || file.toFile().length() > MAX_TEMPLATE_BYTES) {
      throw new InvalidInputException(
          "the template "
              + name
              + " must be a file of at most "
              + (MAX_TEMPLATE_BYTES >> 20)
              + " MiB; list a folder, or a file without placeholders, under copy");
    }
    try {
      Template other = templates.put(targetOf(name), new Template(name, Files.readAllBytes(file)));
      if (other != null) {
        throw new InvalidInputException(
            "the templates " + other.name() + " and " + name + " both make " + targetOf(name));
      }
    } catch (IOException fault) {
      throw new InvalidInputException(
          "cannot read the template " + name + ": " + TextFiles.reason(fault), fault);
    }
  }

  private void listCopies(String name) {
    try (Stream<Path> tree =
        Files.walk(existing("the file to copy ", name), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.toList()) {
        String inner =
            home.normalize()
                .relativize(file.normalize())
                .toString()
                .replace(File.separatorChar, '/');
        if (!Files.isReadable(file) || !(Files.isRegularFile(file) || Files.isDirectory(file))) {
          throw new InvalidInputException("cannot copy " + inner + ": it is no readable file");
        }
        copies.add(inner);
      }
    } catch (IOException fault) {
      throw uncopyable(name, fault);
    } catch (UncheckedIOException fault) {
      throw uncopyable(name, new IOException(fault.getMessage(), fault));
    }
  }

  private static InvalidInputException uncopyable(String name, IOException fault) {
    return new InvalidInputException("cannot copy " + name + ": " + TextFiles.reason(fault), fault);
  }

  private Path existing(String role, String name) {
    if (!Files.exists(home.resolve(name))) {
      throw new InvalidInputException(
          role
              + name
              + " does not exist in "
              + home
              + (name.contains("*") ? "; patterns are not expanded, so name each file" : ""));
    }
    return home.resolve(name);
  }

  /**
   * Code runs where it lies. Any other file that an argument names is copied, since it may be the
   * output of an earlier run by hand, which the calls would otherwise all write to.
   */
  private String seenFromInside(String word) {
    Matcher parts = ARGUMENT.matcher(word);
    if (!parts.matches()) {
      return word;
    }
    String path = parts.group(2);
    File original = new File(home.toFile(), path);
    Optional<String> inside = CallFiles.inside(path);
    if (inside.isEmpty()) {
      boolean leadsOut = path.contains("..") && !new File(path).isAbsolute() && original.exists();
      return leadsOut ? parts.group(1) + original : word;
    }
    String name = inside.get();
    if (templates.values().stream().anyMatch(template -> template.name().equals(name))) {
      return targetOf(word);
    }
    if (templates.containsKey(name)
        || copies.contains(name)
        || name.equals(reply)
        || !original.isFile()) {
      return word;
    }
    if (SCRIPT.matcher(name).matches()
        || (original.canExecute() && !name.matches(".*[^/]\\.\\w+"))) {
      return parts.group(1) + home.resolve(name);
    }
    copies.add(name);
    return word;
  }
}
