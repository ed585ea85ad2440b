package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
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
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;
import org.prolifera.sweep.Measure;
import org.prolifera.text.Glob;
import org.prolifera.text.Numbers;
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

    /** Returns its main chart, if it was solved. */
    public static Optional<Views.Figure> write(Site site, RunResult result, ScenarioResult scenario) {
        ScenarioFile file = scenario.file();
        Site.Page page = site.page(Addresses.scenario(scenario.id()), "scenario", file.title())
                .shading(scenario.scenario().model());
        Map<String, Plot> plots = ScenarioPlots.of(scenario);
        Optional<Views.MainChart> main =
                Optional.ofNullable(plots.remove("densities")).map(plot -> page.mainChart("densities", plot));
        List<Views.Figure> figures = new ArrayList<>();
        plots.forEach((name, plot) -> figures.add(page.figure(name, plot)));
        String name = Addresses.slug(scenario.id());
        List<Views.Link> downloads = new ArrayList<>(
                List.of(new Views.Link("Scenario (YAML)", page.attach(name + ".yaml", standalone(file)))));
        Optional<String> csv = scenario.solved().map(solved -> page.attach(name + ".csv", Csv.of(solved.output())));
        csv.ifPresent(address -> downloads.add(new Views.Link("Solution (CSV)", address)));
        scenario.examination()
                .ifPresent(any -> downloads.add(
                        new Views.Link("Case (JSON)", page.attach(name + ".json", CaseJson.of(Case.of(file))))));
        file.observations()
                .ifPresent(any -> downloads.add(new Views.Link(
                        "Observations (CSV)", page.attach(name + "-observations.csv", new TidyTable(file).text()))));
        List<Views.Figure> sweep = new ArrayList<>();
        List<Measure> measures = Measure.of(scenario.scenario().model());
        file.sweep().filter(any -> !scenario.sweep().isEmpty()).ifPresent(declared -> {
            sweep.add(page.figure(
                    "sweep",
                    SweepChart.draw(declared, scenario.sweep(), scenario.file().units())));
            downloads.add(new Views.Link(
                    "Sweep (CSV)",
                    page.attach(
                            name + "-sweep.csv",
                            Csv.sweepHeader(declared.axes(), measures, false)
                                    + scenario.sweep().stream()
                                            .map(point -> Csv.row(point, measures))
                                            .collect(Collectors.joining()))));
        });
        List<Views.Figure> observed = new ArrayList<>();
        ObservationPlots.of(scenario).forEach((chart, plot) -> observed.add(page.figure(chart, plot)));
        Map<String, Claim> claims = result.claims().stream().collect(Collectors.toMap(Claim::id, claim -> claim));

        page.write(new View(
                scenario.id(),
                file.title()
                        + (file.arm().values().isEmpty()
                                ? ""
                                : ": " + Words.pairs(file.arm().values())),
                Views.Badge.of(Status.of(scenario.verdicts())),
                file.tags(),
                Views.html(scenario.solved()
                        .map(solved -> outcome(scenario.scenario(), solved.milestones()))
                        .orElse(
                                scenario.examination()
                                                .filter(Examination::isDeclined)
                                                .isPresent()
                                        ? "Your solver declines this scenario."
                                        : "The solver did not finish this scenario. The checks below say why.")),
                Markdown.ofUser(file.description()),
                scenario.warnings(),
                failures(scenario, result.changes()),
                scenario.scenario().model().hasSlowCells()
                        ? "Slow cells, fast cells and their total"
                        : "The cells over time",
                main,
                csv.orElse(""),
                ExplorePage.address(scenario.id()),
                figures,
                scenario.examination()
                        .flatMap(Examination::grade)
                        .map(grade -> Comparison.ofGrade(page, grade))
                        .orElse(List.of()),
                observed,
                sweep,
                scenario.scenario().model().isExtended(),
                Stream.of(
                                Stream.of(ScenarioTables.parameters(scenario.scenario())),
                                ScenarioTables.formulas(file).stream(),
                                ScenarioTables.treatments(file).stream(),
                                ScenarioTables.drugs(file).stream(),
                                ScenarioTables.equilibria(scenario).stream())
                        .flatMap(tables -> tables)
                        .toList(),
                scenario.verdicts().stream()
                        .map(verdict -> Views.CheckRow.of(
                                verdict,
                                new Views.Link(
                                        Objects.requireNonNull(claims.get(verdict.claim()))
                                                .source(),
                                        Addresses.claim(verdict.claim())),
                                ""))
                        .toList(),
                Comparison.of(page, result, scenario),
                scenario.reference().map(Reference::source),
                downloads,
                commands(result.invocation(), file)));
        return main.map(Views.MainChart::narrow);
    }

    static String outcome(Scenario scenario, Milestones milestones) {
        if (milestones.response().isPresent()) {
            return response(scenario, milestones.response().get()) + " At "
                    + scenario.describeTime(scenario.timeline().end()) + ", "
                    + (Double.isNaN(milestones.endSlowShare())
                            ? "no cell is left."
                            : "it has " + Numbers.printed(milestones.endSlow() + milestones.endFast())
                                    + (scenario.model().hasSlowCells()
                                            ? " cells, of which " + Numbers.printed(100 * milestones.endSlowShare())
                                                    + "% are slow."
                                            : " cells."))
                    + " " + progression(scenario, milestones.response().get());
        }
        List<String> events = new ArrayList<>();
        OptionalDouble full = milestones.timeToCapacity();
        events.add(
                full.isEmpty()
                        ? "The total stays below 99% of the capacity."
                        : "The total reaches 99% of the capacity at " + scenario.describeTime(full.getAsDouble())
                                + ".");
        milestones
                .takeoverTime()
                .ifPresent(time -> events.add(
                        time < full.orElse(0) ? 0 : 1,
                        (milestones.endSlow() > milestones.endFast() ? "Slow" : "Fast")
                                + " cells become the majority at " + scenario.describeTime(time) + "."));
        return String.join(" ", events) + " At "
                + scenario.describeTime(scenario.timeline().end())
                + (scenario.model().hasSlowCells()
                        ? ", S is " + Numbers.printed(milestones.endSlow()) + " and F is "
                        : ", the total is ")
                + Numbers.printed(milestones.endFast()) + ".";
    }

    private static String response(Scenario scenario, Response response) {
        String first = Numbers.printed(response.totalAtFirstDose()) + " cells at the first dose";
        if (!response.hasShrunk()) {
            return "The tumour never falls below its " + first + ".";
        }
        return "From " + first + ", the tumour falls to a low of " + Numbers.printed(response.lowestTotal()) + " at "
                + scenario.describeTime(response.lowestTime())
                + (response.regrowthTime().isPresent()
                        ? ", and is back to that first size at "
                                + scenario.describeTime(response.regrowthTime().getAsDouble()) + "."
                        : ", and does not grow back to that first size.");
    }

    private static String progression(Scenario scenario, Response response) {
        return (response.timeOnDrug() > 0
                        ? "It is treated for " + scenario.describeTime(response.timeOnDrug()) + ", and"
                        : "It")
                + (response.timeToProgression().isPresent()
                        ? " progresses, to 1.2 times that first size, "
                                + scenario.describeTime(
                                        response.timeToProgression().getAsDouble()) + " after the first dose."
                        : " does not progress to 1.2 times that first size.");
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
                .filter(verdict ->
                        verdict.status().isRed() && !ChangesTable.shows(changes, verdict.claim(), verdict.about()))
                .map(verdict -> Views.Headline.of(
                        verdict, new Views.Link(verdict.finding(), Addresses.onScenarioPage(verdict))))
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
