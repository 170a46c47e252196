package io.zo.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Interval;
import io.zo.bench.internal.stats.Score;
import io.zo.core.Solver;
import io.zo.core.internal.text.Csv;
import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A bench's figures as tidy CSV. Columns may be added, but never changed or removed. */
record CsvFiles(List<Contest> contests, Path folder) {
  static final List<String> NAMES =
      List.of("summary.csv", "runs.csv", "curves.csv", "iterations.csv");

  private static final int FORMAT = 1;

  void write() throws IOException {
    write(
        "summary.csv",
        "variant,seeds,group,dimension,budget,start_value,best_value,median_gap,gap_low,gap_high,floored,rank,share_left,limit_multiple,best_reference,flagged_runs",
        CsvFiles::summary);
    write(
        "runs.csv",
        "variant,seed,status,evaluations,value,gap,floored,message,cost,violation",
        CsvFiles::runs);
    write("curves.csv", "seed,evaluations,value,gap", CsvFiles::curves);
    write(
        "iterations.csv",
        "seed,iteration,sample_size,step_length",
        (contest, score) -> iterations(score));
  }

  private static Stream<List<?>> summary(Contest contest, Score score) {
    return Stream.of(
        List.of(
            score.variant(),
            score.trials().stream().map(trial -> "" + trial.seed()).collect(joining(" ")),
            contest.trait(Case.GROUP),
            contest.problem().dimension(),
            contest.problem().budget(),
            contest.problem().startValue(),
            contest.gaps().best(),
            score.median(),
            score.interval().map(Interval::low).orElse(Double.NaN),
            score.interval().map(Interval::high).orElse(Double.NaN),
            contest.gaps().isFloored(score.median()),
            contest.rank(score),
            contest.shareLeft(score),
            contest.limitMultiple(score).orElse(Double.NaN),
            contest.bestReference().orElse(Double.NaN),
            score.flagged().size()));
  }

  private static Stream<List<?>> runs(Contest contest, Score score) {
    return score.trials().stream()
        .map(
            trial -> {
              double gap = contest.gaps().at(trial.value());
              return List.of(
                  trial.variant(),
                  trial.seed(),
                  trial.status(),
                  trial.evaluations(),
                  trial.value(),
                  gap,
                  contest.gaps().isFloored(gap),
                  trial.message(),
                  trial.answer().map(Trial.Answer::cost).orElse(Double.NaN),
                  trial.answer().map(Trial.Answer::violation).orElse(Double.NaN));
            });
  }

  private static Stream<List<?>> curves(Contest contest, Score score) {
    return score.trials().stream()
        .flatMap(
            trial ->
                trial.curve().stream()
                    .map(
                        point ->
                            List.of(
                                trial.seed(),
                                point.evaluations(),
                                point.value(),
                                contest.gaps().at(point.value()))));
  }

  private static Stream<List<?>> iterations(Score score) {
    return score.trials().stream()
        .flatMap(
            trial ->
                trial.steps().stream()
                    .map(
                        step ->
                            List.of(
                                trial.seed(),
                                step.number(),
                                step.sampleSize(),
                                step.stepLength())));
  }

  private void write(String name, String columns, BiFunction<Contest, Score, Stream<List<?>>> rows)
      throws IOException {
    String version = Solver.version();
    try (Writer out = new BufferedWriter(new FileWriter(folder.resolve(name).toFile(), UTF_8))) {
      out.write("case,solver," + columns + ",format,zo_version\n");
      for (Contest contest : contests) {
        for (Score score : contest.scores()) {
          for (List<?> row : rows.apply(contest, score).toList()) {
            List<Object> cells =
                new ArrayList<>(List.of(contest.problem().label(), score.solver()));
            cells.addAll(row);
            cells.addAll(List.of(FORMAT, version));
            Csv.FORMAT.printRecord(out, cells.stream().map(CsvFiles::cell).toArray());
          }
        }
      }
    }
  }

  private static Object cell(Object value) {
    if (value instanceof String text) {
      return Csv.asText(text);
    }
    return value instanceof Double number && number.isNaN() ? "" : value;
  }
}
