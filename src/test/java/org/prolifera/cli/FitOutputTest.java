package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.numbers;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Family;
import org.prolifera.fit.Fit;
import org.prolifera.numeric.Grid;

/** What fit prints and draws, against the library's fits, which the report checks. */
class FitOutputTest {
    private static final double[] CYCLES = {21, 12, 14, 14, 15, 16, 16, 16, 18, 19, 9, 24, 24, 29, 37, 11};
    private static final double[] CUT_SHORT = {16, 8, 24, 24, 30, 42};
    private static final String FIT = "fit @cycles.csv --column hours --where line=A1 --where dose=1e-9";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    /** The first three rows and the first column of hours are decoys. */
    private void writeCycles(double[] completed, double[] censored) {
        lab.write(
                "cycles.csv",
                "line,dose,hours2,hours,lost,divided\nA10,1e-9,1,1000,0,1\nA1,2e-9,1,900,0,1\nA1,0,1,800,0,1\n"
                        + rows(censored, "1,0") + rows(completed, "0,1"));
    }

    private static String rows(double[] durations, String flags) {
        return Arrays.stream(durations)
                .mapToObj(hours -> "A1,0.000000001,1," + hours + "," + flags + "\n")
                .collect(Collectors.joining());
    }

    private static List<Fit> ranked(double[] censored) {
        return Stream.of(Family.values())
                .map(family -> family.fit(Durations.of(CYCLES, censored)))
                .sorted(Comparator.comparingDouble(Fit::aic))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --censored lost", " --divided divided"})
    void theJsonHasEveryFamilyWithTheBestFirst(String flag) {
        double[] censored = flag.isEmpty() ? new double[0] : CUT_SHORT;
        writeCycles(CYCLES, censored);
        List<Fit> fits = ranked(censored);

        JsonObject json = lab.run(FIT + flag + " --json").exits(0).json();

        assertThat(List.of(number(json, "completed"), number(json, "censored")))
                .containsExactly(16.0, (double) censored.length);
        assertThat(list(json, "fits")).hasSize(4);
        assertIs(json, fits.get(0));
        IntStream.range(0, 4).forEach(i -> assertIs(at(json, "fits." + i), fits.get(i)));
    }

    private static void assertIs(JsonElement json, Fit fit) {
        String pasted =
                Lab.SCENARIO.replaceFirst("\\{type: gamma.*", at(json, "kernel").toString());
        assertThat(Examples.parse(pasted).model().fast().kernel().parameters())
                .isEqualTo(fit.kernel().parameters());
        assertThat(text(json, "family")).isEqualTo(fit.family().key());
        assertThat(Stream.of("logLikelihood", "aic", "mean", "ksDistance").map(key -> number(json, key)))
                .containsExactly(fit.logLikelihood(), fit.aic(), fit.mean(), fit.distance());
    }

    @Test
    void theWordsAndThePageHaveTheSameFigures() {
        writeCycles(CYCLES, CUT_SHORT);
        List<Fit> fits = ranked(CUT_SHORT);

        String words = lab.run(FIT + " --censored lost --out @site").exits(0).out();

        for (String shown :
                List.of(words, Links.page(lab.path("site/index.html")).text())) {
            says(shown, "# divisions and # censored cells.", 9, 16, 6);
            assertThat(shown)
                    .containsSubsequence("Family", "AIC", "Above best", "Log-likelihood", "KS distance", "Mean");
            assertThat(shown.split("kernel: ", -1)[1])
                    .startsWith("{type: " + fits.get(0).family().key());
            for (Fit fit : fits) {
                assertThat(numbers(shown, " " + fit.family().key() + " # # # # #"))
                        .containsExactly(
                                new double[] {
                                    fit.aic(),
                                    fit.aic() - fits.get(0).aic(),
                                    fit.logLikelihood(),
                                    fit.distance(),
                                    fit.mean()
                                },
                                within(0.0051));
            }
        }
    }

    /** The logarithms are 1, 2, 2 and 3, so mu is 2 and sigma is √½. */
    @Test
    void theLineToPasteHasTheLogNormalsClosedForm() {
        writeCycles(Grid.map(new double[] {1, 2, 2, 3}, Math::exp), new double[0]);

        assertThat(lab.run(FIT + " --family lognormal").exits(0).out())
                .contains("kernel: {type: lognormal, mu: 2, sigma: 0.7071068, max: ");
    }

    @Test
    void theSheetThatIsNamedIsRead() {
        String fit = "fit " + Lab.WORKBOOK + " --column F --family gamma --json";

        assertThat(number(lab.run(fit).exits(0).json(), "mean")).isGreaterThan(40);
        assertThat(number(lab.run(fit + " --sheet Drug").exits(0).json(), "mean"))
                .isLessThan(40);
    }

    @Test
    void theChartsDrawTheDataAndEachFit() {
        writeCycles(CYCLES, new double[0]);
        double[] sorted = Arrays.stream(CYCLES).sorted().toArray();
        double[] durations = Grid.even(1, 37, 36);

        lab.run(FIT + " --out @site").exits(0);

        Page page = new Page(lab.path("site/index.html"));
        Chart divided = page.chart("Share divided")
                .hasLine("Data", sorted, Grid.even(1.0 / 16, 1, 15))
                .hasLine("Data", sorted, Grid.even(0, 15.0 / 16, 15));
        // Six bins from 9 to 37 hold 3, 7, 2, 2, 1 and 1 of the 16 cells.
        Chart density = page.chart("Density")
                .hasLine(
                        "Data", Grid.even(11, 35, 5), MathArrays.scale(6.0 / 28 / 16, new double[] {3, 7, 2, 2, 1, 1}));
        for (Fit fit : ranked(new double[0])) {
            divided.hasLine(fit.family().key(), durations, Grid.map(durations, fit::dividedShare));
            density.hasLine(fit.family().key(), durations, Grid.map(durations, fit.kernel()::density));
        }
    }

    @Test
    void oneChartCanBeAskedForAndOptionsThatClashAreRefused() {
        writeCycles(CYCLES, CUT_SHORT);

        lab.run(FIT + " --family erlang --out @fit.svg").exits(0);

        assertThat(new Chart(lab.path("fit.svg")).legend()).containsExactly("Data", "erlang");
        lab.run(FIT + " --censored lost --divided divided").exits(2);
        lab.run(FIT + " --where line").exits(2);
    }
}
