package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.plain;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;

/** Reads back the charts and tables on the claims' pages, against their checks, closed forms and other commands. */
class ClaimPageTest {
    private final WrittenSite site = WrittenSite.shared();

    private Chart chart(String claim, String title) {
        return site.page("claims/" + claim + ".html").chart(title);
    }

    /** The first of a claim's checks whose scenario and name, with a space between them, have these words. */
    private JsonElement check(String claim, String words) {
        return site.checks("claim", claim).stream()
                .filter(any -> (text(any, "scenario") + " " + text(any, "check")).contains(words))
                .findFirst()
                .orElseThrow();
    }

    private static Trajectory solved(String id, Object... options) {
        return Printed.trajectory(Run.of(Stream.concat(Stream.of("solve", Examples.file(id)), Stream.of(options))
                        .toArray())
                .exits(0)
                .out());
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    @Test
    void aClaimsChartHasEachScenariosWorstShareInOrder() {
        double[] worst = site.checks("claim", "accuracy").stream()
                .collect(Collectors.toMap(check -> text(check, "scenario"), WrittenSite::share, Math::max))
                .values()
                .stream()
                .sorted(Comparator.reverseOrder())
                .limit(25)
                .mapToDouble(share -> Math.max(1e-6, share))
                .toArray();

        Chart chart = chart("accuracy", "Room to spare");

        assertThat(chart.symbols("").stream()
                        .sorted(Comparator.comparingDouble(Point2D::getY))
                        .mapToDouble(Point2D::getX)
                        .toArray())
                .containsExactly(Grid.map(worst, chart.x()::pixel), within(0.1));
        assertThat(chart.rules()).containsExactly(new double[] {1}, within(0.01));
        assertThat(chart.symbolColours())
                .as("the green of a result within its limit")
                .containsOnly("rgb(0,136,106)");
        says(chart.caption(), "The worst uses #% of its limit", 2, 100 * worst[0]);
    }

    @Test
    void eachPlantedFaultHasAMarkForEachClaimThatCaughtIt() {
        List<List<String>> rows = site.page("claims/planted-faults.html").table("Each planted fault");

        assertThat(site.checks("claim", "planted-faults").stream().skip(1).toList())
                .zipSatisfy(rows.subList(1, rows.size()), (check, row) -> {
                    assertThat(plain(text(check, "check"))).isEqualTo("Caught: " + row.get(0));
                    assertThat(List.of(String.valueOf(Collections.frequency(row, "●")), row.get(row.size() - 1)))
                            .containsOnly(text(check, "measured"));
                });
    }

    @Test
    void theDosingStudyGivesTheMilestonesOfItsScenarios() {
        Page page = site.page("claims/dosing-study.html");
        for (String id : List.of("dosing-continuous", "dosing-pulsed", "dosing-adaptive")) {
            ScenarioFile file = Examples.read(id);
            double dose = file.written().numbers().get("parameters.dose");
            String row = Run.of("sweep", file.path(), "--vary", "parameters.dose=" + dose + ":" + dose + ":1")
                    .out();
            double onDrug = column(row, "timeOnDrug")[0];
            double mean = Arrays.stream(column(Run.of("solve", file.path()).out(), "P"))
                    .average()
                    .orElseThrow();

            says(
                    page.text(),
                    file.title() + " # # # #",
                    2,
                    dose * onDrug,
                    onDrug,
                    mean,
                    column(row, "timeToProgression")[0]);
            says(
                    page.chart(file.title()).caption(),
                    "falls to # cells at # h",
                    4,
                    column(row, "lowestTotal")[0],
                    column(row, "lowestTime")[0]);
        }
    }

    @Test
    void theCounterExampleIsDrawnLeavingTheTriangle() {
        Trajectory run = solved("negative-density");
        double capacity = Examples.scenario("negative-density").model().carryingCapacity();

        double[][] path = chart("non-negativity", "Paths in the triangle").corners("Outside the hypotheses");

        assertThat(Arrays.stream(path[0]).min().orElseThrow())
                .isLessThan(-0.1)
                .isCloseTo(Arrays.stream(run.slow()).min().orElseThrow() / capacity, within(0.005));
        assertThat(chart("boundedness", "Totals under the capacity").caption()).contains("no-contact-inhibition");
    }

    @ParameterizedTest
    @CsvSource({"1", "-1"})
    void eachMeasuredRateIsDrawnAgainstItsEigenvalue(double sign) {
        String series = "β or −β: rare cells invade";
        Chart chart = chart("linear-rates", "Measured against predicted");
        double beta = sign * Examples.scenario("figure-3e").model().beta();

        assertThat(chart.symbols(series))
                .anyMatch(dot -> dot.distance(chart.x().pixel(beta), chart.y().pixel(beta)) < 1.5);
        assertThat(chart.symbols(series)).hasSizeGreaterThan(5);
    }

    @Test
    void eachCurveOfGCrossesZeroAtTheRootOfItsScenario() {
        Chart chart = chart("origin-root", "G along the real axis");
        List<MatchResult> named = Pattern.compile("(\\S+) for case (\\d)")
                .matcher(chart.caption())
                .results()
                .toList();

        assertThat(named).hasSize(3).allSatisfy(one -> {
            Model model = Examples.scenario(one.group(1)).model();
            double root = number(
                    Run.of("stability", Examples.file(one.group(1)), "--json").json(), "origin.dominantRoot");
            double atZero =
                    (2 * model.slow().symmetricDivision() + 2 * model.fast().symmetricDivision() - 3) * model.r();
            chart.hasLine("Case " + one.group(2), new double[] {0, root}, new double[] {atZero, 0});
            assertThat(chart.symbols("Root found"))
                    .anyMatch(ring -> Math.abs(ring.getX() - chart.x().pixel(root)) < 1.5);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figure-3-readings | Fast cells seem settled   | (i)                      | for # h               | 1
            figure-3-readings | The tumour lies dormant   | (j)                      | in the first # h      | 1
            without-delays    | Their transients          | figure-3e without delays | differ by up to #%    | 100
            """)
    void aStudysCaptionGivesWhatItsCheckMeasured(String claim, String check, String chart, String phrase, double unit) {
        says(chart(claim, chart).caption(), phrase, 3, unit * number(check(claim, check), "measured"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figure-3-readings | (i)                   | figure-3i
            figure-3-readings | (j)                   | figure-3j
            figure-3-readings | (e)                   | figure-3e
            without-delays    | figure-3e with delays | figure-3e
            without-delays    | figure-3j with delays | figure-3j
            counter-examples  | The model             | negative-density
            dosing-study      | A drug for four weeks | dosing-continuous
            dosing-study      | The same dose         | dosing-pulsed
            dosing-study      | A drug that is stop   | dosing-adaptive
            """)
    void aChartOfAScenarioDrawsWhatSolvePrints(String claim, String title, String id) {
        Trajectory run = solved(id);

        chart(claim, title).hasLine("S, slow", run.times(), run.slow()).hasLine("F, fast", run.times(), run.fast());
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure-3e", "figure-3j"})
    void theChartWithoutDelaysHasNone(String id) {
        Scenario scenario = Examples.scenario(id);
        Trajectory run = Solver.adaptive()
                .solve(Problem.of(
                        scenario.model().withBoth(cells -> cells.withKernel(Kernel.discrete(0))),
                        scenario.timeline().end()))
                .at(scenario.timeline().outputTimes());

        chart("without-delays", id + " without")
                .hasLine("S, slow", run.times(), run.slow())
                .hasLine("F, fast", run.times(), run.fast());
    }

    @Test
    void onlyThePapersSchemeIsDrawnBelowZero() {
        Chart chart = chart("counter-examples", "The paper's scheme");
        double total = solved("stiff-switching").total()[0];

        assertThat(Stream.of("paper", "adaptive")
                        .mapToDouble(solver -> Stream.of("S, ", "F, ")
                                        .flatMapToDouble(cells -> Arrays.stream(chart.corners(cells + solver)[1]))
                                        .reduce(0, Math::min)
                                / total)
                        .toArray())
                .containsExactly(
                        new double[] {-number(check("counter-examples", "stiff"), "measured"), 0}, within(0.003));
    }

    @Test
    void eachKnownSolutionIsDrawnUnderTheSolvedOne() {
        for (String claim :
                List.of("logistic", "method-of-steps", "exponential-growth", "linear-chain", "treated-chain")) {
            Page page = site.page("claims/" + claim + ".html");
            assertThat(page.chartTitles().stream().filter(title -> !title.startsWith("Room to spare")))
                    .isNotEmpty()
                    .allSatisfy(title -> Stream.of("S, ", "F, ").forEach(cells -> {
                        Chart chart = page.chart(title);
                        double[][] known = chart.corners(cells + "known");
                        chart.hasLine(cells + "solved", known[0], known[1]);
                    }));
        }
        double[] times = Grid.even(0, 200, 10);
        chart("exponential-growth", "Exponential")
                .hasLine("S, known", times, Grid.map(times, time -> 40 * Math.exp(0.02 * time)))
                .hasLine("F, known", times, Grid.map(times, time -> 20 * Math.exp(0.02 * time)));
    }

    @Test
    void longRunsAreDrawnOnTheStableBranches() {
        double[] betas = {-0.4, -0.1, 0.1, 0.4};
        Chart chart = chart("bifurcation", "The bifurcation")
                .hasLine("Stable", betas, new double[] {1, 1, 0, 0})
                .hasLine("Unstable", betas, new double[] {0, 0, 1, 1});
        double[][] ends = chart.symbolValues("Ends of long runs");

        chart.hasLine("Stable", ends[0], ends[1]);
        assertThat(ends[0]).as("one for each β, and three at zero").hasSize(13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The adaptive solver | 12
            The paper's scheme  | 1
            """)
    void theSlopeThatIsDrawnIsTheOrderThatIsStated(String solver, int order) {
        Chart chart = chart("order", solver);

        assertThat(slopeOfLogarithms(chart.corners("Order " + order))).isCloseTo(order, withinPercentage(0.5));
        says(chart.caption(), "observed order #", 2, slopeOfLogarithms(chart.symbolValues("Measured")));
        assertThat(chart.caption()).contains(text(check("order", solver), "detail"));
    }

    private static double slopeOfLogarithms(double[][] points) {
        double[] x = Grid.map(points[0], Math::log);
        double mean = Arrays.stream(x).average().orElseThrow();
        double[] centred = Grid.map(x, value -> value - mean);
        return MathArrays.linearCombination(centred, Grid.map(points[1], Math::log))
                / MathArrays.linearCombination(centred, centred);
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure-3e", "figure-3j"})
    void theGapBetweenTheSolversFallsWithTheStep(String id) {
        double[][] gaps = chart("one-solution", "The gap").symbolValues(id);

        assertThat(gaps[0]).containsExactly(new double[] {0.4, 0.2, 0.1, 0.05}, within(1e-3));
        assertThat(slopeOfLogarithms(gaps)).isCloseTo(1, within(0.05));
        says(text(check("one-solution", id), "detail"), "a gap of # K", 2, last(gaps[1]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Against closed forms", "Against stored references"})
    void eachErrorIsDrawnAsFarBelowItsToleranceAsItsCheckSays(String title) {
        double[] tolerances = {1e-12, 1e-8, 1e-4};
        Chart chart = chart("tolerance", title).hasLine("Error = tolerance", tolerances, tolerances);

        assertThat(chart.legend().subList(0, 4)).allSatisfy(name -> {
            double[][] errors = chart.symbolValues(name);
            assertThat(IntStream.range(0, errors[0].length)
                            .mapToDouble(i -> errors[1][i] / errors[0][i])
                            .max()
                            .orElseThrow())
                    .isCloseTo(number(check("tolerance", name), "measured"), withinPercentage(3));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure-3e", "figure-3j"})
    void theWorkThatIsComparedIsOnTheChart(String id) {
        Chart chart = chart("work-precision", id);
        double[][] adaptive = chart.symbolValues(chart.legend().get(0));
        double[][] paper = chart.symbolValues(chart.legend().get(1));

        assertThat(chart.legend()).map(name -> name.replaceFirst(",.*", "")).containsExactly("Adaptive", "Paper");
        says(
                text(check("work-precision", id), "detail"),
                "# operations against #",
                2,
                IntStream.range(0, adaptive[0].length)
                        .filter(i -> 100 * adaptive[1][i] <= last(paper[1]))
                        .mapToDouble(i -> adaptive[0][i])
                        .min()
                        .orElseThrow(),
                last(paper[0]));
    }

    @Test
    void theRootsUnderDeathLieOnALineOfSlopeMinusOne() {
        Chart chart = chart("death-shift", "The dominant root");
        double critical = Printed.numbers(chart.caption(), "once δ passes #")[0];
        double[] deaths = Grid.even(0, 0.1, 10);
        double[] roots = Grid.map(deaths, death -> critical - death);

        chart.hasSymbols("Found", deaths, roots).hasLine("Root at δ = 0, less δ", deaths, roots);
    }

    @Test
    void tumoursPersistBelowTheCriticalDeathRateAndDecayAtTheirRootAboveIt() {
        Chart chart = chart("extinction", "Either side");
        double critical = Printed.numbers(chart.caption(), "multiples of δ = #")[0];
        double[] persisting = Printed.numbers(text(check("extinction", "At 0.9 "), "detail"), "is # per h, and # of K");
        double root = Printed.numbers(text(check("extinction", "At 1.1 "), "detail"), "is # per h")[0];
        double[][] dying = chart.corners("δ × 1.1");
        int late = dying[0].length - 2;

        assertThat(0.08 * Math.pow(0.3 / (0.3 + critical), 6)).isCloseTo(critical, withinPercentage(0.1));
        chart.hasLine("δ × 0.9", new double[] {5000}, new double[] {500 * persisting[1]});
        assertThat(Math.log(last(dying[1]) / dying[1][late]) / (last(dying[0]) - dying[0][late]))
                .isCloseTo(root, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"A mixed tumour,δ = 0 and β = 0.02", "Death holds,δ = 0.01 and β = 0.02"})
    void aMixedTumourIsDrawnSettlingAtItsClosedForm(String title, String rates) {
        double[] known = Printed.numbers(text(check("mixed-equilibrium", rates), "detail"), "S = # and F = #");
        Chart chart = chart("mixed-equilibrium", title);

        says(chart.caption(), "settles at S = # and F = #", 4, known);
        assertThat(new double[] {last(chart.corners("S, slow")[1]), last(chart.corners("F, fast")[1])})
                .containsExactly(known, within(1.5));
    }

    @Test
    void theGrowthRateOfATinyTumourIsDrawnSettlingOnTheRoot() {
        double[] root = {
            number(
                    Run.of("stability", Examples.file("hard-truncation"), "--json")
                            .json(),
                    "origin.growthRate")
        };
        double[] end = {10 / root[0]};

        chart("linear-rates", "The growth rate")
                .hasLine("Dominant root", end, root)
                .hasLine("Simulated", end, root);
    }

    @ParameterizedTest
    @CsvSource({
        "root-count,G(Γ) for figure-3b,figure-3b G",
        "root-count,G(Γ) for negative-density,negative-density G",
        "finding-orientation,G(Γ),net winding"
    })
    void eachContourWindsAsOftenAsItsCheckCounted(String claim, String title, String check) {
        assertThat(chart(claim, title).turnsRoundZero("G(Γ)"))
                .isCloseTo(number(check(claim, check), "measured"), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"carryingCapacity,100", "fast.growthRate,0.1"})
    void asManyIntervalsAreDrawnThroughTheTruthAsWereCounted(String key, double truth) {
        Chart chart = chart("calibration-coverage", key).hasLine("Truth", new double[] {20}, new double[] {truth});

        assertThat(chart.lines())
                .filteredOn(line -> line[0][0] == last(line[0]))
                .hasSize(40)
                .filteredOn(line -> line[1][0] <= truth && truth <= last(line[1]))
                .hasSize((int) number(check("calibration-coverage", key + " hold"), "measured"));
    }

    @ParameterizedTest
    @CsvSource({"How the push,pushPower", "How the drug saturates,saturation"})
    void theRankingOfTheSchedulesIsThatOfTheirSolves(String title, String parameter) {
        double unbroken = meanTotal(solved("dosing-continuous"));
        double[] values = {0, 0.5, 1};
        double[] gaps = Grid.map(
                values,
                value -> meanTotal(solved("dosing-pulsed", "--set", "parameters." + parameter + "=" + value))
                        - unbroken);

        double[][] drawn = chart("dosing-study", title).symbolValues("");

        assertThat(new double[] {drawn[1][0], drawn[1][4], drawn[1][8]})
                .as("to the difference between a mean over every hour and one over the printed rows")
                .containsExactly(gaps, within(2.0));
    }

    private static double meanTotal(Trajectory run) {
        return Arrays.stream(run.total()).average().orElseThrow();
    }
}
