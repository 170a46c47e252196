package io.zo.cli.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK =
      Pattern.compile(
          "(?ms)^```(\\w+) ?([^\\n]*)\\n(.*?)^```$(?:\\n\\n```text output\\n(.*?)^```$)?");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  /**
   * A fenced block.
   *
   * @param note what follows the language: file=NAME to save the block, from=PATH if it quotes that
   *     file, or "slow" to leave it out
   * @param output the block marked "text output" that follows, or nothing
   */
  record Block(String language, String note, String code, String output) {
    /** Python's blocks are run by python/tests/test_manual.py. */
    boolean isRun() {
      return note.isEmpty() && language.matches("sh|java|python");
    }

    Optional<String> noted(String key) {
      return note.startsWith(key + "=")
          ? Optional.of(note.substring(key.length() + 1))
          : Optional.empty();
    }
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      for (Path file :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(new Page(file, Files.readString(file)));
        }
      }
    }
    return pages;
  }

  static List<Page> tasks() throws IOException {
    return all().stream().filter(page -> page.file.startsWith(ROOT.resolve("docs/tasks"))).toList();
  }

  static List<Page> withCode() throws IOException {
    return all().stream().filter(page -> page.blocks().stream().anyMatch(Block::isRun)).toList();
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text)
        .results()
        .map(
            match ->
                new Block(
                    match.group(1),
                    match.group(2),
                    match.group(3),
                    Objects.requireNonNullElse(match.group(4), "")))
        .toList();
  }

  List<String> brokenLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      if (!Files.exists(target)
          || (!link.group(2).isEmpty() && !anchorsOf(target).contains(link.group(2)))) {
        broken.add(link.group());
      }
    }
    return broken;
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .replaceAll("")
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("(?U)^#+ |[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
