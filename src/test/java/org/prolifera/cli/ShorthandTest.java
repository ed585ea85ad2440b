package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.numeric.Grid;

/** Named parameters, shorter spellings, {@code extends} and schedules, against closed forms and the file written out by hand. */
class ShorthandTest {
    private static final String CELLS = """
            carryingCapacity: 1e12
            fast:
              doublingTime: 25
              kernel: {type: gamma, mean: 20, sd: 5}
              history: {type: balanced, value: 2000}
            time: {end: 100, outputStep: 25}
            """;

    /** Growth at 0.1 without a delay, and under the drug decay at 0.1, so that every size is an exponential. */
    private static final String DOSED = """
            carryingCapacity: 1
            contactInhibition: false
            parameters: {dose: 2, kill: 0.4, ec50: 2, effect: 'hill(dose, ec50, 3)'}
            fast: {growthRate: 0.1, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 100}}
            time: {end: 60, outputStep: 10}
            treatments:
              - name: mAb 3e8
                windows: [[10, 20], [35, 70]]
                fast: {deathRate: kill * effect}
            """;

    private static final String ADAPTIVE = DOSED.replace(
            "windows: [[10, 20], [35, 70]]", "start: 10\n    adaptive: {every: 4, stopBelow: 0.5, resumeAbove: 1.3}");

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    private double[] totals(String yaml, Object... options) {
        lab.write("s.yaml", yaml);
        return column(lab.run("solve @s.yaml", options).exits(0).out(), "P");
    }

    private static void assertLogs(double[] totals, double start, double... logs) {
        assertThat(Grid.map(totals, total -> Math.log(total / start))).containsExactly(logs, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "deathRate: 0.02", "type: lognormal"})
    void cellsDoubleInTheirDoublingTimeFromTheStart(String change) {
        String yaml = change.startsWith("type")
                ? CELLS.replace("type: gamma", change)
                : CELLS.replace("fast:\n", "fast:\n  " + change + "\n");

        assertLogs(totals(yaml), 2000, Grid.even(0, 4 * Math.log(2), 4));
        assertThat(lab.run("solve @s.yaml").err()).isEmpty();
        assertThat(number(lab.run("stability @s.yaml --json").json(), "origin.growthRate"))
                .isCloseTo(Math.log(2) / 25, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "lognormal"})
    void aKernelHasTheMeanAndSpreadThatItWasGiven(String type) {
        ContinuousKernel kernel = (ContinuousKernel)
                Examples.parse(CELLS.replace("gamma", type)).model().fast().kernel();

        assertThat(kernel.mean()).isCloseTo(20, within(1e-10));
        assertThat(Arrays.stream(Grid.even(0, 200, 4000))
                        .map(z -> 0.05 * (z - 20) * (z - 20) * kernel.density(z))
                        .sum())
                .isCloseTo(25, within(1e-6));
    }

    @Test
    void listedWindowsShareOneRateThatFollowsTheDose() {
        assertLogs(totals(DOSED), 100, 0, 1, 0, 1, 1, 0, -1);
        assertLogs(
                totals(DOSED, "--set", "parameters.dose=0", "--set", "fast.growthRate=0.05"), 100, Grid.even(0, 3, 6));

        String rows =
                lab.run("sweep @s.yaml --vary parameters.dose=0:2:2").exits(0).out();

        assertLogs(column(rows, "P"), 100, 6, -1);
        assertThat(column(rows, "timeOnDrug")).containsExactly(35, 35);
        assertThat(column(rows, "timeToProgression"))
                .containsExactly(new double[] {10 * Math.log(1.2), 10 + 10 * (1 + Math.log(1.2))}, within(1e-6));
    }

    /** The logarithm moves by 0.4 between visits: it stops at −0.8 and resumes at 0.4. */
    @Test
    void aRuleStopsAndResumesAtItsVisitsAndACaseListsItsWindows() {
        lab.write("scenarios/a.yaml", ADAPTIVE);
        lab.run("cases @ --out @cases --only a").exits(0);

        assertLogs(totals(ADAPTIVE), 100, 0, 1, 0.4, 1.4, 0.4, 1, 0.8);
        assertThat(list(lab.json("cases/a.json"), "treatments"))
                .extracting(window -> number(window, "start"), window -> number(window, "fast.deathRate"))
                .containsExactly(tuple(10.0, 0.2), tuple(30.0, 0.2), tuple(54.0, 0.2));
        assertThat(lab.read("cases/a.json")).doesNotContain("adaptive", "parameters", "switchingRestartsCycle");
    }

    @Test
    void aDecisionOnItsThresholdIsWarnedOfAndNotCertified() {
        lab.write("scenarios/a.yaml", ADAPTIVE.replace("stopBelow: 0.5", "stopBelow: exp(-0.8)"));

        WrittenSite site = WrittenSite.of(lab, "@");

        assertThat(site.run().err()).contains("a.yaml:9: ", "too close to call, at t = 18 h");
        assertThat(site.checks("claim", "dosing-decisions"))
                .extracting(check -> text(check, "status"))
                .containsExactly("not-applicable");
    }

    @Test
    void aPageShowsFormulasWindowsAndNamesAsTheyAre() {
        lab.write("scenarios/a.yaml", ADAPTIVE);

        WrittenSite site = WrittenSite.of(lab, "@");
        Page page = site.scenario("a");

        assertThat(site.run().exit()).isZero();
        assertThat(site.front().html().expectFirst("h2").text()).isEqualTo("Scenarios");
        assertThat(site.front().html().select("#scenarios details:not([open])")).isEmpty();
        assertThat(page.table("As written"))
                .contains(
                        List.of("effect", "hill(dose, ec50, 3)", "0.5"),
                        List.of("treatments.mAb 3e8.fast.deathRate", "kill * effect", "0.2 per h"));
        assertThat(page.table("Treatments").get(1).get(1))
                .contains("below 0.5", "above 1.3", "every 4", "10 to 18, 30 to 42, 54 to 60");
        assertThat(page.text()).contains("With mAb 3e8 held on").doesNotContain("10⁸", "Slow share", "% are slow");
        says(
                page.text(),
                "treated for # h, and progresses, to 1.2 times that first size, # h after",
                4,
                26,
                16 + 10 * Math.log(1.2));
        page.chart("Densities")
                .shades(
                        new double[] {5, 14, 24, 36, 48, 57},
                        time -> (time > 10 && time < 18) || (time > 30 && time < 42) || time > 54);
    }

    @Test
    void theBoundsAreCheckedWithOneKindOfCellAndTheOtherTheoremsAreSaidNotToBe() {
        lab.write("scenarios/a.yaml", CELLS);

        Page front = WrittenSite.of(lab, "@").front();

        assertThat(front.html()
                        .select("#theorems figure:has(.badge.passed) h3 a")
                        .eachText())
                .containsExactly("Within bounds");
        assertThat(front.text()).contains("A full tumour (Propositions 8 to 10). Not checked");
    }

    @Test
    void extendingMergesMappingsAndReplacesListsAndFormsWhole() {
        lab.write("common/past.csv", "t,n\n-500,100\n0,100\n");
        lab.write(
                "common/base.yaml",
                DOSED.replace("constant, value: 100", "tabulated, file: past.csv")
                        .replace("discrete, delay: 0", "uniform, min: 3, max: 9"));
        lab.write(
                "common/middle.yaml",
                "extends: base.yaml\nfast: {kernel: {type: discrete, delay: 0}}\nparameters: {dose: 4}");
        String child =
                "extends: ../common/middle.yaml\nparameters: {ec50: 4}\nfast: {doublingTime: 10 * log(2)}\ntreatments: [{name: b, start: 0, duration: 20, fast: {deathRate: kill * effect}}]";
        lab.write("scenarios/a.yaml", child);

        double[] solved = column(lab.run("solve @scenarios/a.yaml").exits(0).out(), "P");

        assertLogs(solved, 100, 0, -1, -2, -1, 0, 1, 2);
        assertThat(totals(WrittenSite.of(lab, "@").scenario("a").download("Scenario")))
                .containsExactly(solved);
    }

    @Test
    void aFaultInAnExtendedFileNamesThatFileAndACircleIsRefused() {
        lab.write("base.yaml", CELLS.replace("sd: 5", "sd: -5"));
        lab.write("s.yaml", "title: Mine\nextends: base.yaml");
        assertThat(lab.run("solve @s.yaml").exits(2).err()).contains("base.yaml:4: fast.kernel.sd must be");

        lab.write("base.yaml", "extends: ./s.yaml");
        assertThat(lab.run("solve @s.yaml").exits(2).err()).contains("circle: s.yaml → base.yaml → s.yaml");

        IntStream.range(0, 20).forEach(i -> lab.write(i + ".yaml", "extends: " + (i + 1) + ".yaml"));
        lab.write("20.yaml", CELLS);
        assertThat(lab.run("solve @0.yaml").exits(2).err()).contains("limit of 20 files");
        lab.run("solve @1.yaml").exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kill * effect   | kill * efect        | :9: .*unknown name 'efect' at position 8 of 'kill \\* efect'; did you mean 'effect'
            kill * effect   | kill * time         | :9: .*the time is t
            kill * effect   | kill / (dose - 2)   | :9: .*divides by zero at position 6
            kill * effect   | kill - 1            | :9: .*but is -0.6, by the formula 'kill - 1'
            kill * effect   | hill(dose, ec50, 2) | :9: .*quotes
            kill * effect   | firstTotal          | :9: .*uses firstTotal, but the observations have no total
            kill * effect   | .nan                | :9: .*must be a finite number
            kill: 0.4       | kill: effect, a b: 1| :3: .*no name that a formula could use
            dose: 2         | dose: effect        | :3: .*circle dose → effect → dose
            end: 60         | end: dose           | :5: time.end must be a
            growthRate: 0.1 | growthRate: 0.1, doublingTime: 3 | :4: .*keep one
            growthRate: 0.1 | doublingTime: 3, symmetricDivision: 0.5 | :4: fast.doublingTime
            [35, 70]        | [15, 70]            | :8: .*no earlier than the end of the window before
            [35, 70]        | [70, 35]            | :8: treatments.mAb 3e8.windows
            [35, 70]        | [35]                | :8: treatments.mAb 3e8.windows
            fast: {deathRate| slow: {deathRate    | :9: .*this scenario has none
            Inhibition: false | Inhibition: divided | :2: contactInhibition must be true or false
            """)
    void aFaultHasItsLineAndItsCause(String good, String bad, String message) {
        lab.write("s.yaml", DOSED.replace(good, bad));

        assertThat(lab.run("solve @s.yaml").exits(2).err()).containsPattern("s.yaml" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set parameters.dos=1                        | did you mean 'parameters.dose'
            --set parameters.dose=1,5                     | decimal point
            --set parameters.dose                         | PATH=VALUE
            --set parameters.kill=-1                      | with --set, treatments.mAb 3e8.fast.deathRate must be
            --set parameters.dose=1 --set parameters.dose=2 | twice
            --where dose=1                                | its observations have none
            --band                                        | is not calibrated
            """)
    void aBadOptionIsRefused(String options, String message) {
        lab.write("s.yaml", DOSED);

        assertThat(lab.run("solve @s.yaml " + options).exits(2).err()).contains(message);
    }

    /** Cells that switch into a state that is killed at once are as good as dead. */
    @Test
    void switchingThatRestartsTheCycleIsAsDeathToTheStateThatIsLeft() {
        String dying = """
                carryingCapacity: 500
                slow: {growthRate: 0.05, deathRate: 0.03, kernel: {type: discrete, delay: 60}, history: {type: constant, value: 50}}
                fast: {growthRate: 0.1, deathRate: 1e4, kernel: {type: discrete, delay: 20}, history: {type: constant, value: 0}}
                time: {end: 600}
                """;
        String switching = dying.replace("deathRate: 0.03", "spontaneousSwitchingRate: 0.03");
        double[] dead = totals(dying);

        assertThat(totals(switching + "switchingRestartsCycle: true")).containsExactly(dead, within(1e-3));
        assertThat(dead[200]).isLessThan(1);
        assertThat(totals(switching)[200]).isGreaterThan(100);
        assertThat(lab.run("solve @s.yaml").err())
                .containsPattern("switchingRestartsCycle is not set.* is 0\\.\\d+ per h, and would be -0\\.");
        lab.write("s.yaml", switching + "switchingRestartsCycle: false");
        assertThat(lab.run("solve @s.yaml").err()).doesNotContain("switchingRestartsCycle");
    }

    @Test
    void stabilityGivesEachCombinationThatIsEverInForce() {
        lab.write("s.yaml", DOSED.replace("kill: 0.4", "kill: 0.12") + """
                  - {name: static, start: 15, duration: 10, fast: {growthRate: 0.05}}
                  - {name: late, start: 26, duration: 5, fast: {growthRate: 0.01}}
                """);

        JsonObject json = lab.run("stability @s.yaml --json").exits(0).json();

        assertThat(list(json, "treatments").stream()
                        .mapToDouble(held -> number(held, "origin.growthRate"))
                        .toArray())
                .containsExactly(new double[] {0.04, 0.05, 0.01}, within(1e-12));
        assertThat(list(json, "combinations")).hasSize(1);
        assertThat(list(json, "combinations.0.names"))
                .extracting(JsonElement::getAsString)
                .containsExactly("mAb 3e8", "static");
        assertThat(number(json, "combinations.0.origin.growthRate")).isCloseTo(-0.01, within(1e-12));
        assertThat(lab.run("stability @s.yaml").out())
                .contains("With mAb 3e8 and static held on, a small tumour dies out");
    }
}
