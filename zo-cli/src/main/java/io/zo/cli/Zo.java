package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.api.internal.base.NearestNames;
import io.zo.core.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line: parses it, runs the subcommand, and turns a user's mistake into one message.
 */
@Command(
    name = "zo",
    description = "Minimizes the expected output of a noisy simulator, without gradients.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true)
final class Zo {
  private static final int NARROWEST_HELP = 55;

  private Zo() {}

  static int run(Console console, String... arguments) {
    List<String> all = List.of(arguments);
    int separator = all.indexOf("--");
    List<String> own = separator < 0 ? all : all.subList(0, separator);
    Optional<List<String>> simulator =
        separator < 0 ? Optional.empty() : Optional.of(all.subList(separator + 1, all.size()));
    CommandLine parser =
        new CommandLine(new Zo())
            .addSubcommand("solve", new SolveCommand(console, simulator).spec())
            .addSubcommand("resume", new ResumeCommand(console).spec())
            .addSubcommand("ask", new AskCommand(console, simulator).spec())
            .addSubcommand("tell", new TellCommand(console))
            .addSubcommand("evaluate", new EvaluateCommand(console, simulator).spec())
            .addSubcommand("bench", new BenchCommand(console).spec())
            .addSubcommand(new PluginsCommand(console))
            .addSubcommand(new ProblemsCommand(console))
            .setUsageHelpWidth(Math.max(NARROWEST_HELP, console.width()))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler((mistake, unused) -> refuse(console, explain(mistake)))
            .setExecutionExceptionHandler((fault, command, parsed) -> report(console, fault));
    parser.getCommandSpec().version("zo " + Solver.version());
    parser
        .getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version("zo " + Solver.version()));
    if (own.isEmpty()) {
      parser.usage(console.err());
      return ExitStatus.BAD_INPUT;
    }
    if (simulator.isPresent()
        && List.of("resume", "tell", "bench", "plugins", "problems").contains(own.get(0))) {
      return refuse(console, "'zo " + own.get(0) + "' takes no command after '--'");
    }
    return execute(parser, own.get(0).equals("help") ? asHelpOption(own) : own, console);
  }

  private static List<String> asHelpOption(List<String> words) {
    return Stream.concat(words.stream().skip(1), Stream.of("--help")).toList();
  }

  private static int execute(CommandLine parser, List<String> words, Console console) {
    int status;
    try {
      status = parser.execute(words.toArray(String[]::new));
    } catch (OutOfMemoryError full) {
      console.err().println("zo: out of memory; give Java more, as in ZO_JAVA_OPTS=-Xmx8g");
      return ExitStatus.FAILED;
    }
    if (status == ExitStatus.RESULT && console.out().checkError()) {
      console.err().println("zo: could not write to standard output");
      return ExitStatus.FAILED;
    }
    return status;
  }

  private static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String help = "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.";
    if (!(mistake instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return mistake.getMessage() + help;
    }
    String word = unmatched.getUnmatched().get(0);
    if (word.matches("(?s)-[^\\d.].*")) {
      String option = word.replaceFirst("=.*", "");
      if (command.getSubcommands().values().stream()
          .anyMatch(inner -> inner.getCommandSpec().optionsMap().containsKey(option))) {
        return "a command comes before its options, as in 'zo solve " + option + " ...'." + help;
      }
      return "unknown option '"
          + option
          + "'. "
          + NearestNames.advice(option, command.getCommandSpec().optionsMap().keySet())
          + help;
    }
    return command.getSubcommands().isEmpty()
        ? "unexpected argument '"
            + word
            + "'."
            + (command.getCommandSpec().optionsMap().containsKey("--x0")
                ? " Join numbers with commas alone, and put a simulator's command after '--'."
                : "")
            + help
        : "unknown command '"
            + word
            + "'. "
            + NearestNames.advice(word, command.getSubcommands().keySet());
  }

  private static int report(Console console, Exception fault) throws Exception {
    if (fault instanceof InvalidInputException) {
      return refuse(console, String.valueOf(fault.getMessage()));
    }
    throw fault;
  }

  private static int refuse(Console console, String message) {
    console.err().println("zo: " + message);
    return ExitStatus.BAD_INPUT;
  }
}
