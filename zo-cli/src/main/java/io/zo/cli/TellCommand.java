package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.core.Study;
import io.zo.core.internal.folder.PausedRun;
import io.zo.core.internal.sheet.Columns;
import io.zo.core.internal.sheet.ResultSheet;
import io.zo.core.internal.sheet.ResultSheet.Row;
import io.zo.text.internal.Figures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code zo tell}. */
@Command(
    name = "tell",
    description = "Give a run the results of calls that 'zo ask' printed.",
    footer = {
      "",
      "The columns are id and value, or id and the outputs by name; others are ignored. An empty"
          + " value or nan is a failed call. Each file is taken whole or not at all, and telling it"
          + " again is harmless."
    })
final class TellCommand implements Callable<Integer> {
  private final Console console;
  private final Map<Long, Row> fresh = new HashMap<>();
  private boolean refused;

  @Parameters(index = "0", paramLabel = "RUN_DIR", description = "The run's folder.")
  private String folder = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE.csv",
      description = "Results; - for standard input.")
  private List<Path> files = new ArrayList<>();

  TellCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Path run = Visit.folder(folder);
    Visit visit = new Visit(run, Study.ofRun(run), console);
    Columns columns = visit.columns();
    // All is read before the folder is taken, so that a slow pipe keeps nobody waiting.
    List<ResultSheet> sheets = new ArrayList<>();
    for (Path file : files) {
      unlessRefused(() -> ResultSource.read(file, columns, console).ifPresent(sheets::add));
    }
    if (console.interrupted().getAsBoolean()) {
      return ExitStatus.INTERRUPTED;
    }
    if (refused && sheets.isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    int status =
        visit.serve(
            open -> sheets.forEach(sheet -> unlessRefused(() -> tell(sheet, open))),
            this::acknowledge);
    return status == ExitStatus.RESULT && refused ? ExitStatus.BAD_INPUT : status;
  }

  private void acknowledge() {
    long failed = fresh.values().stream().filter(row -> row.outputs().contains(Double.NaN)).count();
    console
        .err()
        .println(
            "zo: took "
                + Figures.count(fresh.size(), "new result")
                + (failed == 0
                    ? ""
                    : ", " + Figures.count(failed) + " of them with a value missing"));
  }

  /** One job's bad file must not hold up the others'. */
  private void unlessRefused(Runnable work) {
    try {
      work.run();
    } catch (InvalidInputException refusal) {
      refused = true;
      console.err().println("zo: " + refusal.getMessage() + ". Nothing of this file was taken.");
    }
  }

  private void tell(ResultSheet sheet, PausedRun run) {
    Map<Long, Integer> seeds = new HashMap<>();
    run.ask(Visit.Call::new).forEach(call -> seeds.put(call.id(), call.seed()));
    List<Row> awaited = new ArrayList<>();
    List<Row> others = new ArrayList<>();
    for (Row row : sheet.rows()) {
      Integer seed = seeds.get(row.id());
      if (seed != null && row.seed().filter(given -> given != (long) seed).isPresent()) {
        throw sheet.refusal(
            row,
            "call %s has seed %s, not %s: the file is another run's, or its seeds were rounded"
                .formatted(row.id(), seed, row.seed().orElseThrow()));
      }
      (seed == null ? others : awaited).add(row);
    }
    checkRepeats(others, sheet, run);
    run.tell(byId(awaited));
    awaited.forEach(row -> fresh.put(row.id(), row));
    sheet.warning().ifPresent(warning -> console.err().println("zo: warning: " + warning));
  }

  /** Telling what the run does not wait for changes nothing, so bisection can find a bad row. */
  private static void checkRepeats(List<Row> rows, ResultSheet sheet, PausedRun run) {
    try {
      run.tell(byId(rows));
    } catch (InvalidInputException refusal) {
      if (rows.size() > 1) {
        checkRepeats(rows.subList(0, rows.size() / 2), sheet, run);
        checkRepeats(rows.subList(rows.size() / 2, rows.size()), sheet, run);
      }
      throw sheet.refusal(rows.get(0), String.valueOf(refusal.getMessage()));
    }
  }

  private static Map<Long, double[]> byId(List<Row> rows) {
    Map<Long, double[]> results = new LinkedHashMap<>();
    rows.forEach(row -> results.putIfAbsent(row.id(), row.values()));
    return results;
  }
}
