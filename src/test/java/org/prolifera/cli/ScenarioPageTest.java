package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.WrittenModel;

/** Reads each scenario's page back: its charts, sentences and tables, against what the commands print. */
class ScenarioPageTest {
    /** A scenario of the shared site, with its solution as CSV, its milestones as a sweep's row, and its spectrum. */
    record Shown(
            ScenarioFile file, WrittenModel model, Page page, String csv, String milestones, JsonObject stability) {
        static Shown of(String id) {
            Page page = WrittenSite.shared().scenario(id);
            Path path = WrittenSite.CATALOGUE.path("scenarios/" + id + ".yaml");
            ScenarioFile file = ScenarioFile.read(path);
            WrittenModel model = ScenarioUnderTest.asWritten(file);
            return new Shown(
                    file,
                    model,
                    page,
                    Run.of("solve", path).out(),
                    Run.of("sweep", path, "--vary", "time.end=" + model.end() + ":" + model.end() + ":1")
                            .out(),
                    Run.of("stability", path, "--json").json());
        }

        double[] column(String name) {
            return Printed.column(csv, name);
        }

        double milestone(String name) {
            return Printed.column(milestones, name)[0];
        }

        String unit() {
            return file.scenario().timeUnit();
        }

        List<Treatment> treatments() {
            return file.scenario().model().treatments();
        }

        @Override
        public String toString() {
            return file.id();
        }
    }

    /** Between them they have every kind of sentence, chart and table. */
    static final List<Shown> SCENARIOS = Stream.of(
                    "two-drugs",
                    "two-takeovers",
                    "figure-3e",
                    "figure-3j",
                    "balanced-switching",
                    "discrete-delays",
                    "synthetic-cell-line",
                    "extinction",
                    "two-mixed-states",
                    "uncrowded-balance",
                    "deep-kill",
                    "weekly-dose",
                    "late-dose")
            .map(Shown::of)
            .toList();

    private static Shown shown(String id) {
        return SCENARIOS.stream()
                .filter(shown -> shown.file.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void theDownloadsAreTheFileAndItsSolution(Shown shown) {
        assertThat(shown.page.heading()).isEqualTo(shown.file.title());
        assertThat(shown.page.html().select(".tag").eachText()).isEqualTo(shown.file.tags());
        assertThat(shown.page.html().select("ul.alert li").eachText()).containsAll(shown.file.warnings());
        assertThat(shown.page.text().contains("The stored reference: "))
                .isEqualTo(Examples.withReferences().contains(shown.file.id()));
        assertThat(shown.page.download("Scenario").equals(shown.file.source()))
                .isEqualTo(shown.file.filesRead().size() == 1);
        assertThat(shown.page.download("Solution")).isEqualTo(shown.csv);
        assertThat(Examples.parseFile(shown.page.download("Scenario")).inputs())
                .as("with no file beside it")
                .isEqualTo(shown.file.inputs());
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void eachChartOfDensitiesDrawsTheSolutionAndShadesTheTreatments(Shown shown) {
        double[] times = shown.column("t");
        List<Chart> charts = new ArrayList<>(List.of(
                shown.page.chart("Densities."),
                new Chart(shown.page
                        .file()
                        .resolveSibling(shown.page.html().expectFirst("source").attr("srcset")))));
        boolean hasTiny = Math.min(min(shown.column("S")), min(shown.column("F"))) < 1e-3 * max(shown.column("P"));
        assertThat(shown.page.chartTitles().contains("Densities, logarithmic")).isEqualTo(hasTiny);
        if (hasTiny) {
            charts.add(shown.page.chart("Densities, logarithmic"));
            assertThat(charts.get(2).y().isLogarithmic()).isTrue();
        }

        for (Chart chart : charts) {
            chart.hasLine("S, slow", times, shown.column("S"))
                    .hasLine("F, fast", times, shown.column("F"))
                    .hasLine("P, total", times, shown.column("P"))
                    .shades(times, time -> shown.treatments().stream().anyMatch(drug -> isOn(drug, time)));
            assertThat(chart.axisLabels()).containsExactly("Time (" + shown.unit() + ")", "Density (cells)");
            assertThat(chart.legend().contains("Treated"))
                    .isEqualTo(!shown.treatments().isEmpty());
        }
    }

    private static boolean isOn(Treatment drug, double time) {
        return IntStream.range(0, drug.times())
                .mapToDouble(k -> time - drug.start() - k * drug.every())
                .anyMatch(since -> since >= 0 && since < drug.duration());
    }

    private static double min(double[] values) {
        return Arrays.stream(values).filter(value -> value > 0).min().orElseThrow();
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    @Test
    void thePointerReadsTheSolutionWhereItIsDrawn() {
        Shown shown = shown("figure-3e");
        JsonElement readout = JsonParser.parseString(
                shown.page.image("Densities.").closest("figure").attr("data-readout"));
        Chart.Axis time = shown.page.chart("Densities.").x();

        assertThat(new double[] {440 * number(readout, "left"), 440 * number(readout, "right")})
                .containsExactly(new double[] {time.pixel(0), time.pixel(1000)}, within(0.1));
        assertThat(list(readout, "columns"))
                .extracting(column -> text(column, "name"))
                .containsExactly("Time (h)", "S, slow", "F, fast", "P, total");
        assertThat(list(readout, "columns"))
                .zipSatisfy(
                        List.of("t", "S", "F", "P"),
                        (column, name) -> says(text(column, "values"), "# ".repeat(200) + "#", 4, shown.column(name)));
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void theOutcomeGivesTheMilestones(Shown shown) {
        String outcome = shown.page.html().expectFirst(".outcome").text().replaceAll(" " + shown.unit() + "\\b", " u");
        double end = shown.model.end();
        if (!shown.treatments().isEmpty()) {
            assertResponse(shown, outcome);
            says(
                    outcome,
                    "At # u, it has # cells, of which #% are slow.",
                    4,
                    end,
                    shown.milestone("P"),
                    100 * shown.milestone("slowShare"));
            return;
        }
        double full = shown.milestone("timeToCapacity");
        double takeover = shown.milestone("takeoverTime");
        says(outcome, "At # u, S is # and F is #.", 4, end, shown.milestone("S"), shown.milestone("F"));
        assertThat(outcome.contains("stays below 99%")).isEqualTo(Double.isNaN(full));
        assertThat(outcome.contains("majority")).isEqualTo(!Double.isNaN(takeover));
        if (full >= 0) {
            says(outcome, "reaches 99% of the capacity at # u", 4, full);
        }
        if (takeover >= 0) {
            says(
                    outcome,
                    (shown.milestone("slowShare") > 0.5 ? "Slow" : "Fast") + " cells become the majority at # u",
                    4,
                    takeover);
            assertThat(outcome.indexOf("majority") < outcome.indexOf("99%")).isEqualTo(takeover < full);
        }
    }

    private static void assertResponse(Shown shown, String outcome) {
        Scenario scenario = shown.file.scenario();
        double first = Solver.adaptive()
                .solve(Problem.of(scenario.model(), shown.model.end()))
                .total(shown.model.firstDose());
        if (shown.milestone("lowestTotal") >= first) {
            says(outcome, "never falls below its # cells at the first dose", 4, first);
            return;
        }
        says(
                outcome,
                "From # cells at the first dose, the tumour falls to a low of # at # u",
                4,
                first,
                shown.milestone("lowestTotal"),
                shown.milestone("lowestTime"));
        if (Double.isNaN(shown.milestone("regrowthTime"))) {
            assertThat(outcome).contains("does not grow back");
        } else {
            says(outcome, "is back to that first size at # u", 4, shown.milestone("regrowthTime"));
        }
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void theSlowShareIsSOverP(Shown shown) {
        double[] percent = MathArrays.scale(100, MathArrays.ebeDivide(shown.column("S"), shown.column("P")));

        Chart chart = shown.page.chart("Slow share.").hasLine("Slow share", shown.column("t"), percent);

        assertThat(chart.axisLabels()).containsExactly("Time (" + shown.unit() + ")", "S / P (%)");
        says(chart.caption(), "from #% to #%", 3, percent[0], percent[percent.length - 1]);
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void thePhasePlaneHasThePathAndEachEquilibriumOfItsKind(Shown shown) {
        double[] slow = shown.column("S");
        double[] fast = shown.column("F");

        Chart chart = shown.page
                .chart("Phase plane")
                .hasLine("Path", slow, fast)
                .hasSymbols("Start", Arrays.copyOf(slow, 1), Arrays.copyOf(fast, 1));

        assertThat(chart.axisLabels()).containsExactly("S (cells)", "F (cells)");
        if (chart.caption().contains("On the diagonal")) {
            double capacity = shown.model.capacity();
            chart.hasLine("", Grid.even(0, capacity, 4), Grid.even(capacity, 0, 4));
        }
        assertThat(chart.legend().contains("Equilibria"))
                .isEqualTo(at(shown.stability, "lineOfEquilibria").getAsBoolean()
                        && !chart.caption().contains("far outside"));
        for (String kind : List.of("Stable", "Unstable")) {
            List<JsonElement> states = states(shown.stability).stream()
                    .filter(state -> text(state, "kind").equalsIgnoreCase(kind))
                    .toList();
            assertThat(chart.legend().contains(kind)).isEqualTo(!states.isEmpty());
            if (!states.isEmpty()) {
                chart.hasSymbols(
                        kind,
                        states.stream().mapToDouble(state -> number(state, "S")).toArray(),
                        states.stream().mapToDouble(state -> number(state, "F")).toArray());
            }
        }
    }

    /** The origin, and then those with cells. */
    private static List<JsonElement> states(JsonElement stability) {
        String kind = number(stability, "origin.growthRate") > 0 ? "unstable" : "stable";
        return Stream.concat(
                        Stream.of(JsonParser.parseString("{S: 0, F: 0, kind: " + kind + "}")),
                        list(stability, "equilibria").stream())
                .toList();
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void eachKernelIsDrawnWithMassOneAboutItsMean(Shown shown) {
        Chart chart = shown.page.chart("Cell-cycle durations");

        says(
                chart.caption(),
                "Slow cells divide after # " + shown.unit() + " on average, and fast cells after # " + shown.unit(),
                4,
                shown.model.meanCycle(0),
                shown.model.meanCycle(1));
        assertThat(chart.axisLabels())
                .containsExactly("Duration (" + shown.unit() + ")", "Density (per " + shown.unit() + ")");
        assertThat(chart.legend()).zipSatisfy(List.of("Slow", "Fast"), (name, cells) -> {
            double[][] line = chart.corners(name);
            double mass = 0;
            double moment = 0;
            for (int i = 1; i < line[0].length; i++) {
                double strip = (line[0][i] - line[0][i - 1]) * (line[1][i] + line[1][i - 1]) / 2;
                mass += strip;
                moment += strip * (line[0][i] + line[0][i - 1]) / 2;
            }
            boolean isFixed = name.equals(cells + ", fixed delay");
            assertThat(name).startsWith(cells);
            assertThat(mass).isCloseTo(isFixed ? 0 : 1, within(0.1));
            assertThat(isFixed ? line[0][0] : moment / mass)
                    .isCloseTo(shown.model.meanCycle(cells.equals("Slow") ? 0 : 1), withinPercentage(5));
        });
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void theSpectrumHasEveryUnstableRoot(Shown shown) {
        double count = number(shown.stability, "origin.unstableRoots");
        assertThat(shown.page.chartTitles().contains("Spectrum at the origin")).isEqualTo(count > 0);
        if (count > 0) {
            List<Root> roots = Origin.of(shown.file.scenario().model()).unstableRoots();
            Chart chart = shown.page
                    .chart("Spectrum at the origin")
                    .hasSymbols(
                            "Dominant root", new double[] {number(shown.stability, "origin.growthRate")}, new double[1])
                    .hasSymbols(
                            "Unstable roots",
                            roots.stream().mapToDouble(Root::real).toArray(),
                            roots.stream().mapToDouble(Root::imaginary).toArray());
            says(chart.caption(), "G has # root", 9, count);
            says(shown.page.text(), "the dominant of # unstable root", 9, count);
            assertThat(chart.axisLabels())
                    .containsExactly(
                            "Real part (per " + shown.unit() + ")", "Imaginary part (per " + shown.unit() + ")");
            Chart contour = shown.page.chart("Argument principle");
            says(contour.caption(), "winding number #", 9, count);
            assertThat(contour.turnsRoundZero("G(Γ)")).isCloseTo(count, within(0.01));
        }
    }

    @ParameterizedTest
    @FieldSource("SCENARIOS")
    void theTablesOfEquilibriaAreThoseOfStability(Shown shown) {
        assertEquilibria(
                shown.page, shown.file.scenario().model().isExtended() ? "Untreated" : "Equilibria", shown.stability);
        list(shown.stability, "treatments")
                .forEach(held -> assertEquilibria(shown.page, "With " + text(held, "name") + " held on", held));
    }

    private static void assertEquilibria(Page page, String caption, JsonElement stability) {
        double root = number(stability, "origin.growthRate");
        String fate = caption.equals("Equilibria") ? "" : ", a small tumour " + (root > 0 ? "grows" : "dies out");
        List<String> rows = page.table(caption + fate).stream()
                .skip(1)
                .map(row -> String.join(" ", row))
                .toList();

        says(rows.get(0), "#, the dominant", 6, root);
        assertThat(rows).hasSameSizeAs(states(stability));
        for (JsonElement state : states(stability)) {
            assertThat(rows)
                    .anySatisfy(row ->
                            says(row, "(#, #) " + text(state, "kind"), 6, number(state, "S"), number(state, "F")));
        }
        for (JsonElement corner : list(stability, "corners")) {
            assertThat(rows)
                    .anySatisfy(row -> says(
                            row,
                            "(#, #) " + text(corner, "kind") + " # and #",
                            6,
                            number(corner, "S"),
                            number(corner, "F"),
                            number(corner, "eigenvalues.0"),
                            number(corner, "eigenvalues.1")));
        }
    }

    @Test
    void theParametersAndTreatmentsAreThoseOfTheFile() {
        Shown shown = shown("two-drugs");
        List<List<String>> parameters = shown.page.table("Capacity K = 500; dimensionless r = 0.375 and β = −0.225");

        assertThat(parameters)
                .extracting(row -> String.join(" | ", row))
                .containsExactly(
                        "Parameter | Slow cells | Fast cells",
                        "Growth rate r (per d) | 0.03 | 0.08",
                        "Symmetric division α | 0.9 | 0.95",
                        "Switching rate β (per d) | 0.002 | 0.02",
                        "Spontaneous switching γ (per d) | 0.001 | 0.0007",
                        "Death rate δ (per d) | 0.0015 | 0.0025",
                        "Mean cycle (d) | " + Numbers.brief(shown.model.meanCycle(0)) + " | "
                                + Numbers.brief(shown.model.meanCycle(1)),
                        "Kernel | lognormal, mu 3.6, sigma 0.3, min 12, max 90 | gamma, shape 7.5, rate 0.5, min 9, max 40",
                        "History | constant, value 30 | exponential, value 20, rate 0.05");
        assertThat(shown.page.table("Treatments"))
                .extracting(row -> String.join(" | ", row))
                .containsExactly(
                        "Name | On (d) | Slow cells | Fast cells",
                        "drug | for 20 from 60, every 30, 2 times | deathRate 0.035 | deathRate 0.1",
                        "drug2 | for 6 from 51 | spontaneousSwitchingRate 3e-12 | growthRate 0.045");
        assertThat(shown("extinction").page.table("Capacity"))
                .extracting(row -> row.get(0))
                .contains("Death rate δ (per h)")
                .noneMatch(name -> name.startsWith("Spontaneous"));
        assertThat(shown("uncrowded-balance").page.table("Capacity K = 500, without contact inhibition;"))
                .isNotEmpty();
    }

    @Test
    void observationsAreDrawnOverTheSolutionAndLessIt() {
        Shown shown = shown("two-drugs");
        double[] times = {14, 140, 280};
        Chart over = shown.page.chart("Observations");
        Chart left = shown.page.chart("Residuals");
        List<Double> squares = new ArrayList<>();

        Map.of("S", new double[] {35, 60, 300}, "F", new double[] {50, 90, 100}, "P", new double[] {70, 200, 500})
                .forEach((name, observed) -> {
                    double[] residuals = MathArrays.ebeSubtract(
                            observed, Grid.map(times, time -> shown.column(name)[(int) time / 7]));
                    over.hasSymbols(name + ", observed", times, observed)
                            .hasLine(name + ", model", shown.column("t"), shown.column(name));
                    left.hasSymbols(name, times, residuals);
                    squares.add(MathArrays.linearCombination(residuals, residuals));
                });

        says(
                over.caption(),
                "# measurements over the solution. The RMSE is #.",
                4,
                9,
                Math.sqrt(squares.stream().reduce(0.0, Double::sum) / 9));
    }

    private static String sweep(Shown shown) {
        String csv = Run.of("sweep", shown.file.path()).out();
        assertThat(shown.page.download("Sweep")).isEqualTo(csv);
        return csv;
    }

    @Test
    void aSweepOfOneKeyIsACurveOfTheMeasureThatIsAskedFor() {
        String csv = sweep(shown("two-drugs"));
        double[] times = column(csv, "regrowthTime");
        double[] found = Arrays.stream(times).filter(Double::isFinite).toArray();

        Chart chart = shown("two-drugs")
                .page
                .chart("Time of regrowth")
                .hasSymbols("", Arrays.copyOf(column(csv, "treatments.drug.times"), found.length), found);

        assertThat(chart.axisLabels()).containsExactly("treatments.drug.times", "Time of regrowth (d)");
        says(
                chart.caption(),
                "Over # points it runs from # to #. Left blank: # points where it does not happen",
                4,
                8,
                min(found),
                max(found),
                times.length - found.length);
    }

    @Test
    void aSweepOfTwoKeysIsAHeatMapWithBlanksWhereItFails() {
        String csv = sweep(shown("two-takeovers"));
        double[] shares = column(csv, "slowShare");

        Chart chart = shown("two-takeovers").page.chart("Slow share at the end");

        assertThat(chart.axisLabels()).containsExactly("fast.symmetricDivision", "slow.switchingRate (per h)");
        assertThat(shown("two-takeovers").page.text())
                .contains(
                        "Left blank: 4 points that could not be solved.", "4 points of the sweep could not be solved");
        for (int row = 0; row < shares.length; row++) {
            assertThat(chart.heatAt(column(csv, "fast.symmetricDivision")[row], column(csv, "slow.switchingRate")[row]))
                    .isCloseTo(shares[row], within(0.03));
        }
    }

    @Test
    void timesThatSpanDecadesAreColouredByTheirLogarithms() {
        Page page = WrittenSite.shared().scenario("takeover-time");
        String csv = page.download("Sweep");
        Chart chart = page.chart("Time of takeover");

        for (int row = 0; row < 209; row += 19) {
            assertThat(chart.heatAt(column(csv, "fast.switchingRate")[row], column(csv, "fast.symmetricDivision")[row]))
                    .isCloseTo(column(csv, "takeoverTime")[row], withinPercentage(15));
        }
    }
}
