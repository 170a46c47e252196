package io.zo.bench.internal.report;

import static io.zo.report.internal.page.Html.tag;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.stats.ClaimVerdict;
import io.zo.bench.internal.stats.Compliance;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.PaperClaims;
import io.zo.bench.internal.stats.Standing;
import io.zo.report.internal.page.Html;
import io.zo.report.internal.page.Page;
import io.zo.report.internal.page.Pen;
import io.zo.text.internal.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** Writes a bench's page and tables. */
public final class BenchReport {
  private final Results results;
  private final List<Contest> contests;
  private final List<Html> links = new ArrayList<>();
  private final List<Html> sections = new ArrayList<>();

  private BenchReport(Results results, List<Contest> contests) {
    this.results = results;
    this.contests = contests;
  }

  /** Writes report.html and the CSV files into the folder. */
  public static void write(Results results, Path folder) throws IOException {
    Files.createDirectories(folder);
    List<Contest> contests = Contest.all(results);
    new CsvFiles(contests, folder).write();
    Page.write(folder, "zo bench: " + results.suite(), new BenchReport(results, contests).body());
  }

  private Html body() {
    for (Lead lead : Lead.all(results, contests)) {
      add("lead-" + (links.size() + 1), lead.heading(), lead(lead));
    }
    if (results.isOfAStudy()) {
      add("cases", "Progress", new CaseSection(results.solvers()).html(contests));
    } else {
      addTheSuite();
    }
    add("about", "About this run", about());
    return Html.all(
        tag("p", TerminalSummary.extent(results), "."),
        results.quick() ? tag("p.warning", TerminalSummary.QUICK) : Html.NOTHING,
        tag("nav", links),
        sections);
  }

  private void addTheSuite() {
    List<Standing> ranking = Standing.ranking(contests, results.solvers());
    boolean claimsLead = results.featured().isEmpty();
    add("ranking", "Ranking", ranking(ranking));
    add("limits", "Limits", limits());
    add("claims", "The paper's claims", claimsLead ? verdicts() : List.of());
    add("profiles", "Profiles", new ProfileSection(results.solvers()).html(contests));
    add("cases", "Cases", new CaseSection(results.solvers()).html(contests));
    add("gaps", "Final gaps", new GapTables(contests, results.solvers()).html(ranking));
    add("claims", "The paper's claims", claimsLead ? List.of() : verdicts());
  }

  private List<Html> lead(Lead lead) {
    List<Html> rows =
        lead.rows().stream()
            .map(
                row ->
                    Html.row(
                        Pen.of(row.get(0), results.solvers()).swatch(), row.subList(1, row.size())))
            .toList();
    return List.of(
        Html.all(lead.news().stream().map(sentence -> tag("p", sentence)).toList()),
        rows.isEmpty() ? Html.NOTHING : Html.table(lead.headings(), rows),
        Html.all(lead.remarks().stream().map(sentence -> tag("p.note", sentence)).toList()));
  }

  private void add(String id, String heading, List<Html> content) {
    if (!content.isEmpty()) {
      links.add(Html.link("#" + id, heading));
      sections.add(Html.section(id, heading, content));
    }
  }

  private List<Html> ranking(List<Standing> ranking) {
    List<RankingTable.Column> columns = RankingTable.columns(ranking);
    List<String> headings = new ArrayList<>(List.of("Solver"));
    columns.forEach(column -> headings.add(column.heading()));
    List<Html> rows =
        ranking.stream()
            .map(
                one ->
                    Html.row(
                        Html.all(
                            tag("span.place", one.placeIn(ranking)),
                            Pen.of(one.solver(), results.solvers()).swatch()),
                        columns.stream().map(column -> column.cell().apply(one)).toList()))
            .toList();
    return List.of(
        Html.table(headings, rows),
        tag("p.note", RankingTable.method(ranking, contests), " ", RankingTable.FLAGS));
  }

  private List<Html> limits() {
    List<Html> rows = Compliance.all(contests).stream().map(BenchReport::row).toList();
    List<String> headings =
        List.of(
            "Case", "Solver", "Optimum", "Median F", "Runs within the limits", "Worst violation");
    return rows.isEmpty()
        ? List.of()
        : List.of(Html.table(headings, rows), tag("p.note", TerminalSummary.limits(contests)));
  }

  private static Html row(Compliance compliance) {
    Case problem = compliance.contest().problem();
    return Html.row(
        problem.label(),
        List.of(
            compliance.score().solver(),
            inFull(problem.optimum().orElse(Double.NaN)),
            inFull(compliance.medianCost()),
            compliance.held(),
            compliance.worstViolation() == 0 ? "0" : Numbers.brief(compliance.worstViolation())));
  }

  private static String inFull(double value) {
    return Double.isFinite(value) ? Figures.rounded(value, 7) : Html.NONE;
  }

  private List<Html> verdicts() {
    List<Html> verdicts =
        PaperClaims.judge(results, contests).stream().map(BenchReport::verdict).toList();
    if (verdicts.isEmpty()) {
      return List.of();
    }
    return List.of(
        Html.all(verdicts),
        tag(
            "p.note",
            ClaimVerdict.RULE,
            " A gap is the median over a case's runs, and \"typically\" is the median over the"
                + " cases. The paper starts at 10 times the standard point. It argues from its"
                + " plots of chebyquad and gives no thresholds, so these tests are zo's reading of"
                + " it."));
  }

  private static Html verdict(ClaimVerdict verdict) {
    List<String> exceptions =
        verdict.evidence().stream().flatMap(part -> part.exceptions().stream()).distinct().toList();
    return tag(
        "div.verdict",
        tag("strong." + verdict.outcome().name().toLowerCase(Locale.ROOT), verdict.label()),
        tag(
            "div",
            tag("b", verdict.claim()),
            verdict.evidence().stream().map(part -> tag("div", part.sentence())).toList(),
            tag(
                "details.note",
                tag("summary", exceptions.isEmpty() ? "The test" : "The test, and where it fails"),
                tag("p", verdict.test()),
                tag("ul", exceptions.stream().map(label -> tag("li", label)).toList()))));
  }

  private List<Html> about() {
    List<String> versions = new ArrayList<>();
    new TreeMap<>(results.versions())
        .forEach((name, version) -> versions.add(name + " " + version));
    return List.of(
        results.isOfAStudy()
            ? Html.NOTHING
            : Html.all(results.notes().stream().map(note -> tag("p", note)).toList()),
        tag(
            "p",
            "The figures and their seeds lie beside this page:",
            CsvFiles.NAMES.stream().map(name -> Html.all(" ", Html.link(name, name))).toList()),
        tag("p.note", String.join("; ", versions)));
  }
}
