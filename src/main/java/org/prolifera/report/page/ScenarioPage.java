package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.plot.Plot;
import org.prolifera.report.export.Csv;
import org.prolifera.report.export.TidyTable;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.text.ChangesTable;
import org.prolifera.run.Claim;
import org.prolifera.run.Invocation;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.run.outside.CaseJson;
import org.prolifera.sweep.Measure;
import org.prolifera.text.Glob;
import org.prolifera.text.Words;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.Examination;

/** The page of one scenario. */
public final class ScenarioPage {
    public record View(
            String id,
            String title,
            Views.Badge badge,
            List<String> tags,
            String outcomeHtml,
            String descriptionHtml,
            List<String> warnings,
            List<Views.Headline> failures,
            String mainHeading,
            Optional<Views.MainChart> main,
            String csvHref,
            String exploreHref,
            List<Views.Figure> figures,
            List<Views.Figure> againstOurs,
            List<Views.Figure> observed,
            List<Views.Figure> sweep,
            boolean isExtended,
            List<Views.Table> tables,
            List<Views.CheckRow> checks,
            Comparison baseline,
            Optional<String> referenceSource,
            List<Views.Link> downloads,
            String commands) {}

    private ScenarioPage() {}

    /** Returns its row in the list of scenarios, with its main chart if it was solved. */
    public static ScenarioList.Row write(Site site, RunResult result, ScenarioResult scenario) {
        ScenarioFile file = scenario.file();
        Model model = scenario.scenario().model();
        Site.Page page = site.page(Addresses.scenario(scenario.id()), "scenario", file.title())
                .shading(model);
        Map<String, Plot> plots = ScenarioPlots.of(scenario);
        Optional<Views.MainChart> main =
                Optional.ofNullable(plots.remove("densities")).map(plot -> page.mainChart("densities", plot));
        String name = Addresses.slug(scenario.id());
        List<Views.Link> downloads = new ArrayList<>();
        downloads.add(page.download("Scenario (YAML)", name + ".yaml", standalone(file)));
        Optional<Views.Link> csv = scenario.solved()
                .map(solved -> page.download("Solution (CSV)", name + ".csv", Csv.of(solved.output())));
        csv.ifPresent(downloads::add);
        if (scenario.examination().isPresent()) {
            downloads.add(page.download("Case (JSON)", name + ".json", CaseJson.of(Case.of(file))));
        }
        if (file.observations().isPresent()) {
            downloads.add(page.download("Observations (CSV)", name + "-observations.csv", new TidyTable(file).text()));
        }
        List<Views.Figure> sweep = new ArrayList<>();
        file.sweep().filter(any -> !scenario.sweep().isEmpty()).ifPresent(declared -> {
            sweep.add(page.figure("sweep", SweepChart.draw(declared, scenario.sweep(), file.units())));
            List<Measure> measures = Measure.of(model);
            StringBuilder table = new StringBuilder(Csv.sweepHeader(declared.axes(), measures, false));
            scenario.sweep().forEach(point -> table.append(Csv.row(point, measures)));
            downloads.add(page.download("Sweep (CSV)", name + "-sweep.csv", table.toString()));
        });
        Map<String, Plot> observed = scenario.solved()
                .flatMap(solved -> solved.residuals()
                        .map(residuals -> ObservationPlots.of(file.scenario(), solved.drawn(), residuals)))
                .orElse(Map.of());

        page.write(new View(
                scenario.id(),
                title(file),
                Views.Badge.of(Status.of(scenario.verdicts())),
                file.tags(),
                Views.html(outcome(scenario)),
                Markdown.ofUser(file.description()),
                scenario.warnings(),
                failures(scenario, result.changes()),
                model.hasSlowCells() ? "Slow cells, fast cells and their total" : "The cells over time",
                main,
                csv.map(Views.Link::href).orElse(""),
                ExplorePage.address(scenario.id()),
                page.figures(plots),
                scenario.examination().map(one -> Comparison.ofGrade(page, one)).orElse(List.of()),
                page.figures(observed),
                sweep,
                model.isExtended(),
                ScenarioTables.of(scenario),
                checks(scenario, result.claims()),
                Comparison.of(page, result, scenario),
                scenario.reference().map(Reference::source),
                downloads,
                commands(result.invocation(), file)));
        return new ScenarioList.Row(scenario.id(), List.of(scenario), main.map(Views.MainChart::narrow));
    }

    /** With its arm, if it is one of a study. */
    static String title(ScenarioFile file) {
        Map<String, String> arm = file.arm().values();
        return file.title() + (arm.isEmpty() ? "" : ": " + Words.pairs(arm));
    }

    private static String outcome(ScenarioResult result) {
        if (result.solved().isPresent()) {
            return new Outcome(result.scenario(), result.solved().get().milestones()).describe();
        }
        return result.examination().filter(Examination::isDeclined).isPresent()
                ? "Your solver declines this scenario."
                : "The solver did not finish this scenario. The checks below say why.";
    }

    private static List<Views.CheckRow> checks(ScenarioResult scenario, List<Claim> claims) {
        Map<String, Views.Link> sources = new HashMap<>();
        claims.forEach(claim -> sources.put(claim.id(), new Views.Link(claim.source(), Addresses.claim(claim.id()))));
        return scenario.verdicts().stream()
                .map(verdict -> Views.CheckRow.of(verdict, Objects.requireNonNull(sources.get(verdict.claim())), ""))
                .toList();
    }

    /** The file itself, unless it names others, which would stay behind. */
    private static String standalone(ScenarioFile file) {
        return file.filesRead().size() == 1
                ? file.source()
                : file.withTablesWrittenOut(file.treeWithoutData()).text();
    }

    private static List<Views.Headline> failures(ScenarioResult scenario, Changes changes) {
        return Verdict.withoutRepeatedErrors(scenario.verdicts()).stream()
                // A moved result has the next section to itself.
                .filter(verdict -> verdict.isRed() && !ChangesTable.shows(changes, verdict.claim(), verdict.about()))
                .map(verdict -> Views.Headline.of(verdict, verdict.finding(), Addresses.onScenarioPage(verdict)))
                .toList();
    }

    private static String commands(Invocation invocation, ScenarioFile file) {
        boolean bundled = invocation.catalogue().isEmpty();
        String path = bundled
                ? Addresses.slug(file.id()) + ".yaml"
                : invocation.catalogue() + "/scenarios/" + file.fileId()
                        + FileNames.of(file.path())
                                .substring(FileNames.withoutEnding(file.path()).length());
        return invocation.solve(path, bundled ? Map.of() : file.arm().values()) + "\n"
                + invocation.report(Glob.literal(file.id()));
    }
}
