package org.prolifera.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.solve.Milestones;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The page of one scenario. */
final class ScenarioPage {
    private ScenarioPage() {}

    /** Returns its main chart, if it was solved. */
    static Optional<Views.Figure> write(Site site, RunResult result, ScenarioResult scenario) {
        ScenarioFile file = scenario.file();
        Site.Page page = site.page(Addresses.scenario(scenario.id()), "scenario", file.title());
        List<Views.Figure> figures = new ArrayList<>();
        ScenarioPlots.of(scenario).forEach((name, plot) -> figures.add(page.figure(name, plot)));
        String name = Addresses.slug(scenario.id());
        List<Views.Link> downloads =
                new ArrayList<>(List.of(new Views.Link("Scenario (YAML)", page.attach(name + ".yaml", file.source()))));
        scenario.solved()
                .ifPresent(solved -> downloads.add(
                        new Views.Link("Solution (CSV)", page.attach(name + ".csv", Csv.of(solved.output())))));
        List<Views.Figure> sweep = new ArrayList<>();
        file.sweep().ifPresent(declared -> {
            sweep.add(page.figure(
                    "sweep",
                    SweepChart.draw(
                            declared, scenario.sweep(), scenario.scenario().timeUnit())));
            downloads.add(new Views.Link(
                    "Sweep (CSV)",
                    page.attach(
                            name + "-sweep.csv",
                            Csv.sweepHeader(declared.axes())
                                    + scenario.sweep().stream().map(Csv::row).collect(Collectors.joining()))));
        });
        List<Views.Figure> observed = new ArrayList<>();
        ObservationPlots.of(scenario).forEach((chart, plot) -> observed.add(page.figure(chart, plot)));
        Map<String, Claim> claims = result.claims().stream().collect(Collectors.toMap(Claim::id, claim -> claim));

        page.with("id", scenario.id())
                .with("badge", Views.Badge.of(Status.of(scenario.verdicts())))
                .with("tags", file.tags())
                .with(
                        "outcomeHtml",
                        Views.typeset(scenario.solved()
                                .map(solved -> outcome(scenario.scenario(), solved.milestones()))
                                .orElse("The solver did not finish this scenario. The checks below say why.")))
                .with("descriptionHtml", Markdown.ofUser(file.description()))
                .with("warnings", scenario.warnings())
                .with("failures", failures(scenario))
                .with("figures", figures)
                .with("observed", observed)
                .with("sweep", sweep)
                .with("parameters", parameters(scenario.scenario()))
                .with("equilibria", equilibria(scenario))
                .with(
                        "checks",
                        scenario.verdicts().stream()
                                .map(verdict -> Views.CheckRow.of(
                                        verdict,
                                        new Views.Link(
                                                Objects.requireNonNull(claims.get(verdict.claim()))
                                                        .source(),
                                                Addresses.claim(verdict.claim())),
                                        ""))
                                .toList())
                .with("baseline", Comparison.of(page, scenario))
                .with(
                        "referenceSource",
                        scenario.reference().map(Reference::source).orElse(null))
                .with("downloads", downloads)
                .with("commands", commands(result.invocation(), file))
                .write();
        return scenario.solved().map(solved -> figures.get(0));
    }

    static String outcome(Scenario scenario, Milestones milestones) {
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
                + scenario.describeTime(scenario.timeline().end()) + ", S is " + Numbers.brief(milestones.endSlow())
                + " and F is " + Numbers.brief(milestones.endFast()) + ".";
    }

    private static List<Views.Headline> failures(ScenarioResult scenario) {
        return Verdict.withoutRepeatedErrors(scenario.verdicts()).stream()
                .filter(verdict -> verdict.status().isRed())
                .map(verdict ->
                        Views.Headline.of(verdict, new Views.Link(verdict.check(), Addresses.onScenarioPage(verdict))))
                .toList();
    }

    private static Views.Table parameters(Scenario scenario) {
        Model model = scenario.model();
        BiFunction<String, Function<Population, String>, List<String>> row =
                (label, value) -> List.of(label, value.apply(model.slow()), value.apply(model.fast()));
        String unit = scenario.timeUnit();
        return Views.Table.verbatim(
                "Capacity K = " + Numbers.exact(model.carryingCapacity())
                        + (model.contactInhibition() ? "" : ", without contact inhibition")
                        + (model.fast().growthRate() > 0
                                ? "; dimensionless r = " + Numbers.brief(model.r()) + " and β = "
                                        + Numbers.brief(model.beta())
                                : ""),
                List.of("Parameter", "Slow cells", "Fast cells"),
                List.of(
                        row.apply("Growth rate r (per " + unit + ")", cells -> Numbers.exact(cells.growthRate())),
                        row.apply("Symmetric division α", cells -> Numbers.exact(cells.symmetricDivision())),
                        row.apply("Switching rate β (per " + unit + ")", cells -> Numbers.exact(cells.switchingRate())),
                        row.apply(
                                "Mean cycle (" + unit + ")",
                                cells -> Numbers.brief(cells.kernel().mean())),
                        row.apply("Kernel", cells -> inWords(cells.kernel().parameters())),
                        row.apply("History", cells -> inWords(cells.history().parameters()))));
    }

    private static String inWords(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey().equals("type") ? key.getValue() : key.getKey() + " " + key.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Views.Table equilibria(ScenarioResult scenario) {
        List<List<String>> rows = new ArrayList<>();
        scenario.spectrum()
                .ifPresent(spectrum -> rows.add(List.of(
                        "(0, 0)",
                        Stability.of(spectrum.dominant().real()),
                        Stability.text(spectrum.dominant()) + ", the dominant of "
                                + Numbers.count(spectrum.unstable().size(), "unstable root"))));
        scenario.corners()
                .forEach(corner -> rows.add(List.of(
                        Stability.name(corner), Stability.of(corner.growthRate()), Stability.eigenvalues(corner))));
        return Views.Table.of(
                Stability.hasLine(scenario.scenario().model())
                        ? "Equilibria; so is every point of the line S + F = K"
                        : "Equilibria",
                List.of(
                        "(S, F)",
                        "Kind",
                        "Eigenvalues (per " + scenario.scenario().timeUnit() + ")"),
                rows);
    }

    private static String commands(RunResult.Invocation invocation, ScenarioFile file) {
        String options =
                invocation.solverOptions().stream().map(option -> " " + option).collect(Collectors.joining());
        boolean bundled = invocation.catalogue().isEmpty();
        String path = bundled
                ? Addresses.slug(file.id()) + ".yaml"
                : invocation.catalogue() + "/scenarios/" + FileNames.of(file.path());
        return "java -jar prolifera.jar solve " + quoted(path) + options + "\njava -jar prolifera.jar report "
                + (bundled ? "" : quoted(invocation.catalogue()) + " ") + "--only " + quoted(file.id()) + options
                + invocation.reportOptions().stream()
                        .map(option -> " " + option)
                        .collect(Collectors.joining());
    }

    /** As one word for a POSIX shell. */
    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
