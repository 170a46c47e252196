package io.zo.process.internal;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.text.internal.Durations;
import io.zo.text.internal.Notation;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to start a simulator.
 *
 * @param names the variables' names, or none for x1, x2 and so on
 * @param outputs the outputs' names, or none for one number without a name
 * @param objective the index of the objective among the outputs
 */
public record Command(
    List<String> words,
    String folder,
    List<String> names,
    Notation notation,
    List<String> outputs,
    int objective,
    @Nullable Duration timeout,
    CallFiles files)
    implements Serializable {

  /** The characters of a command that a message quotes: a guess at what stays readable. */
  private static final int LONGEST_SHOWN = 300;

  /** Returns the command of this program and its arguments, to run in the working folder. */
  public static Command of(List<String> words) {
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InvalidInputException("the simulator's command is empty");
    }
    return new Command(
        List.copyOf(words),
        Path.of("").toAbsolutePath().toString(),
        List.of(),
        Notation.REAL,
        List.of(),
        0,
        null,
        CallFiles.NONE);
  }

  /** Returns this command, to run in another folder. */
  public Command in(Path other) {
    return new Command(
        words,
        other.toAbsolutePath().toString(),
        names,
        notation,
        outputs,
        objective,
        timeout,
        files);
  }

  /** Returns this command with names for its variables. */
  public Command named(List<String> variables) {
    return new Command(
        words, folder, List.copyOf(variables), notation, outputs, objective, timeout, files);
  }

  /** Returns this command with another way to write its variables' values. */
  public Command writing(Notation other) {
    return new Command(words, folder, names, other, outputs, objective, timeout, files);
  }

  /** Returns this command with names for the numbers of its reply. */
  public Command giving(List<String> others, int optimized) {
    return new Command(
        words, folder, names, notation, List.copyOf(others), optimized, timeout, files);
  }

  /** Returns this command with a time-out for each evaluation. */
  public Command limitedTo(Duration limit) {
    return new Command(
        words,
        folder,
        names,
        notation,
        outputs,
        objective,
        Durations.checked(limit, "the time-out"),
        files);
  }

  /** Returns this command with other files for its calls. */
  public Command with(CallFiles others) {
    return new Command(words, folder, names, notation, outputs, objective, timeout, others);
  }

  /**
   * Returns this command with the full path of its program, unless each call has its own copy, or
   * refuses one that cannot run.
   */
  public Command located() {
    if (!Files.isDirectory(Path.of(folder))) {
      throw new InvalidInputException("the simulator's folder " + folder + " does not exist");
    }
    if (words.stream().anyMatch(word -> word.indexOf('\0') >= 0)) {
      throw new InvalidInputException("the command holds a NUL character");
    }
    List<String> located = new ArrayList<>(words);
    Optional<String> own = CallFiles.inside(words.get(0)).filter(name -> isPath(words.get(0)));
    Optional<String> template =
        files.templates().stream()
            .filter(
                name ->
                    own.equals(Optional.of(name)) || own.equals(Optional.of(Inputs.targetOf(name))))
            .findFirst();
    boolean copied =
        own.filter(name -> files.copies().stream().anyMatch(Path.of(name)::startsWith)).isPresent();
    Path program = findProgram(template.map(name -> "./" + name).orElse(words.get(0)));
    Shebang.check(program, words.get(0), Path.of(folder));
    located.set(
        0,
        template
            .map(name -> "./" + Inputs.targetOf(name))
            .orElse(copied ? words.get(0) : program.toString()));
    return new Command(
        List.copyOf(located), folder, names, notation, outputs, objective, timeout, files);
  }

  /**
   * Refuses placeholders that are misspelt in a template, or leave out a variable that can move.
   */
  public void requireEveryVariable(Box box) {
    Placeholders placeholders = new Placeholders(this, new Inputs(this));
    placeholders.refuseMisspelt(box.dimension());
    placeholders.requireEveryVariable(box);
  }

  /** Returns the command as a user would type it, cut short if it is long. */
  static String show(List<String> words) {
    String line =
        words.stream()
            .map(
                word ->
                    word.matches("[\\w./:=+,{}-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line;
  }

  long timeoutNanos() {
    return timeout == null ? Long.MAX_VALUE : timeout.toNanos();
  }

  String describeTimeout() {
    return "took longer than the time-out of "
        + Durations.format(Objects.requireNonNull(timeout))
        + " and was ended";
  }

  private Path findProgram(String program) {
    try {
      List<Path> found = candidates(program).filter(Files::isRegularFile).toList();
      return found.stream()
          .filter(Files::isExecutable)
          .findFirst()
          .orElseThrow(() -> refusal(program, found));
    } catch (InvalidPathException malformed) {
      throw new InvalidInputException(
          "command not found: " + program + " (" + malformed.getReason() + ")", malformed);
    }
  }

  private Stream<Path> candidates(String program) {
    Stream<String> folders = isPath(program) ? Stream.of(folder) : listIn("PATH");
    List<String> endings = Stream.concat(listIn("PATHEXT"), Stream.of("")).toList();
    return folders.flatMap(
        base ->
            endings.stream()
                .map(ending -> Path.of(folder).resolve(base).resolve(program + ending)));
  }

  private static boolean isPath(String program) {
    return program.contains("/") || program.contains(File.separator);
  }

  private static Stream<String> listIn(String variable) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault(variable, ""))
        .filter(entry -> !entry.isEmpty());
  }

  private InvalidInputException refusal(String program, List<Path> found) {
    if (!found.isEmpty()) {
      return new InvalidInputException(
          "the command "
              + program
              + " is not executable; run chmod +x on it, or put its interpreter first");
    }
    String advice = "";
    if (Files.isRegularFile(Path.of(folder).resolve(program))) {
      advice = "; for the file in " + folder + ", write ./" + program;
    } else if (Files.isDirectory(Path.of(folder).resolve(program))) {
      advice = "; that is a folder";
    } else if (program.contains(" ")) {
      advice =
          "; the command passes through no shell, so give the program and each argument separately";
    }
    return new InvalidInputException("command not found: " + program + advice);
  }
}
