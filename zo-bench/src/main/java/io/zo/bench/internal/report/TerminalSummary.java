package io.zo.bench.internal.report;

import io.zo.api.Status;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.ClaimVerdict;
import io.zo.bench.internal.stats.Compliance;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.PaperClaims;
import io.zo.bench.internal.stats.Standing;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A bench's outcome, for the terminal. */
public final class TerminalSummary {
  static final String QUICK =
      "This is a quick run, with fewer cases and smaller budgets. Run the full suite before drawing"
          + " conclusions.";

  private static final String LIMITS =
      "Where there are limits, a gap is the distance of F from the optimum, on either side, plus"
          + " the violation times the optimum's size, or times 1 if that is more. The violation is"
          + " the largest true excess over a limit, as a share of its constant unless that is 0.";

  private static final String UNITS =
      "A gap is the largest of F - F* and the true excess over each limit, all in units, and a"
          + " score is F* plus that gap. An output's unit is the length of its change over a tenth"
          + " of the box along each axis, at the run's start.";

  private static final int WIDTH = 80;

  private TerminalSummary() {}

  /**
   * Returns what the reader came for, then the ranking, at most 80 columns wide and with no final
   * line end.
   */
  public static String text(Results results) {
    List<Contest> contests = Contest.all(results);
    List<String> lines = new ArrayList<>(wrap(results.suite() + ": " + extent(results), ""));
    Lead.all(results, contests).forEach(lead -> lines.addAll(lines(lead)));
    if (!results.isOfAStudy()) {
      lines.addAll(ranking(results, contests));
    }
    results
        .solvers()
        .forEach(
            solver -> neverMoved(results, solver).ifPresent(note -> lines.addAll(wrap(note, ""))));
    lines.addAll(claims(results, contests));
    if (results.quick()) {
      lines.add("");
      lines.addAll(wrap(QUICK, ""));
    }
    return String.join("\n", lines);
  }

  /** Says how a broken limit counts. */
  static String limits(List<Contest> contests) {
    return contests.stream().anyMatch(Contest::isInUnits) ? UNITS : LIMITS;
  }

  private static List<String> lines(Lead lead) {
    List<String> lines = new ArrayList<>(List.of(""));
    lead.news().forEach(sentence -> lines.addAll(wrap(sentence, "")));
    if (!lead.rows().isEmpty()) {
      List<List<String>> columns = new ArrayList<>();
      columns.add(column("", lead.rows(), row -> ""));
      for (String heading : lead.headings()) {
        int index = columns.size() - 1;
        columns.add(column(heading.toLowerCase(Locale.ROOT), lead.rows(), row -> row.get(index)));
      }
      lines.add("");
      lines.addAll(table(columns));
      lines.add("");
    }
    lead.remarks().forEach(sentence -> lines.addAll(wrap(sentence, "")));
    return lines;
  }

  private static List<String> ranking(Results results, List<Contest> contests) {
    List<Standing> ranking = Standing.ranking(contests, results.solvers());
    List<List<String>> columns = new ArrayList<>();
    columns.add(column("", ranking, one -> "" + one.placeIn(ranking)));
    columns.add(column("solver", ranking, Standing::solver));
    RankingTable.columns(ranking)
        .forEach(column -> columns.add(column(column.shortHeading(), ranking, column.cell())));
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(table(columns));
    lines.add("");
    lines.addAll(wrap(RankingTable.method(ranking, contests), ""));
    if (RankingTable.hasFlags(ranking)) {
      lines.addAll(wrap(RankingTable.FLAGS, ""));
    }
    if (!Compliance.all(contests).isEmpty()) {
      lines.addAll(wrap(limits(contests), ""));
      lines.add("");
      for (String solver : results.solvers()) {
        lines.addAll(
            wrap(
                solver + " met the limits in " + Compliance.held(solver, contests) + " runs.", ""));
      }
    }
    return lines;
  }

  private static List<String> claims(Results results, List<Contest> contests) {
    List<ClaimVerdict> verdicts = PaperClaims.judge(results, contests);
    if (!verdicts.isEmpty() && !results.featured().isEmpty()) {
      return List.of("", "The report also judges the paper's claims about its own solvers.");
    }
    List<String> lines = new ArrayList<>();
    for (ClaimVerdict verdict : verdicts) {
      lines.add("");
      lines.addAll(wrap(verdict.label().toUpperCase(Locale.ROOT) + ": " + verdict.claim(), ""));
      verdict.evidence().forEach(part -> lines.addAll(wrap(part.sentence(), "  ")));
    }
    return lines;
  }

  /**
   * A solver that cannot get going ranks last without having been beaten, which a reader should
   * know.
   */
  private static Optional<String> neverMoved(Results results, String solver) {
    List<Trial> own =
        results.trials().stream().filter(trial -> trial.solver().equals(solver)).toList();
    List<Trial> stuck =
        own.stream()
            .filter(
                trial -> trial.curve().size() == 1 && trial.status().equals(Status.STALLED.label()))
            .toList();
    return stuck.stream()
        .findFirst()
        .map(
            first ->
                solver
                    + " stalled at its start in "
                    + stuck.size()
                    + " of "
                    + Figures.count(own.size(), "run")
                    + ", as on "
                    + first.problem()
                    + ": "
                    + first.message());
  }

  /** Counts the runs as the progress line does, which is with those for tuning. */
  static String extent(Results results) {
    int tuning = results.tuningRuns();
    return Figures.count(results.solvers().size(), "solver")
        + (results.isOfAStudy()
            ? " with a budget of " + Figures.count(results.cases().get(0).budget())
            : " on " + Figures.count(results.cases().size(), "case"))
        + ", "
        + Figures.count(results.trials().size() + (long) tuning, "run")
        + (tuning == 0 ? "" : ", of which " + Figures.count(tuning) + " for tuning");
  }

  /** The second column holds solvers' labels, which are set left and give way to the figures. */
  private static List<String> table(List<List<String>> columns) {
    int room =
        WIDTH
            + width(columns.get(1))
            + 2
            - columns.stream().mapToInt(column -> width(column) + 2).sum();
    List<String> names =
        columns.get(1).stream().map(name -> shortened(printable(name), room)).toList();
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < names.size(); row++) {
      StringBuilder line =
          new StringBuilder(padding(columns.get(0), row) + columns.get(0).get(row));
      line.append("  ").append(names.get(row)).append(padding(names, row));
      for (List<String> column : columns.subList(2, columns.size())) {
        line.append("  ").append(padding(column, row)).append(column.get(row));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static <T> List<String> column(String heading, List<T> rows, Function<T, String> cell) {
    return Stream.concat(Stream.of(heading), rows.stream().map(cell)).toList();
  }

  private static int width(List<String> column) {
    return column.stream().mapToInt(String::length).max().orElse(0);
  }

  private static String padding(List<String> column, int row) {
    return " ".repeat(width(column) - column.get(row).length());
  }

  /** Cuts the middle, as the labels of related solvers tend to differ at their ends. */
  private static String shortened(String text, int width) {
    int kept = Math.max(1, (width - 3) / 2);
    return text.length() <= width
        ? text
        : text.substring(0, kept) + "..." + text.substring(text.length() - kept);
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Lines after the first are indented twice as far. */
  private static List<String> wrap(String text, String indent) {
    List<String> lines = new ArrayList<>();
    String rest = indent + printable(text);
    while (rest.length() > WIDTH) {
      int space = rest.lastIndexOf(' ', WIDTH);
      int end = space > 2 * indent.length() ? space : WIDTH;
      lines.add(rest.substring(0, end));
      rest = indent + indent + rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
