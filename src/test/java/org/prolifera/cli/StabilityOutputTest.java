package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.MixedStates;
import org.prolifera.verify.check.OriginRoots;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.Regime;
import org.prolifera.verify.independent.WrittenModel;

/** What stability prints, against the paper's formulas and a second count of the roots. */
class StabilityOutputTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    static Stream<String> scenariosOfThePaper() {
        return Stream.of(
                Lab.SCENARIO,
                Lab.SCENARIO.replace("switchingRate: 0.002", "switchingRate: 0.02"),
                Lab.SCENARIO.replace("switchingRate: 0.002", "switchingRate: 0.15"),
                // Its dominant root is complex.
                Lab.SCENARIO
                        .replaceAll("symmetricDivision: .*", "symmetricDivision: 0.05")
                        .replace("growthRate: 0.03", "growthRate: 0.07")
                        .replaceAll("(lognormal|gamma), .*}", "uniform, min: 140, max: 150}"));
    }

    private static void assertPasses(Measurement... measurements) {
        assertThat(measurements).allMatch(measurement -> measurement.status() == Status.PASSED);
    }

    /** Closed forms against central differences that are exact but for rounding. */
    private static void assertIs(JsonElement json, String path, double expected) {
        assertThat(number(json, path)).as(path).isCloseTo(expected, withinPercentage(1e-10));
    }

    private static String kind(double growthRate) {
        return growthRate > 0 ? "unstable" : growthRate < 0 ? "stable" : "neutral";
    }

    @ParameterizedTest
    @MethodSource("scenariosOfThePaper")
    void theOriginHasTheRightmostRootAndTheSecondCount(String scenario) {
        WrittenModel model = lab.scenario(scenario);
        Modes modes = Modes.atOrigin(model);
        double unit = model.untreated().fast().growth();

        JsonObject json = lab.run("stability @s.yaml --json").exits(0).json();
        String words = lab.run("stability @s.yaml").exits(0).out();

        Root root = new Root(number(json, "origin.growthRate"), number(json, "origin.angularFrequency"));
        assertPasses(OriginRoots.rightmost(modes, root));
        assertIs(json, "origin.dominantRoot", root.real() / unit);
        assertIs(json, "origin.unstableRoots", OriginRoots.secondCount(modes));
        assertThat(words).contains("\n  " + Numbers.count(OriginRoots.secondCount(modes), "root") + " in the right");
        if (root.imaginary() == 0) {
            says(words, "(0, 0): unstable dominant root # per h (dimensionless #)", 6, root.real(), root.real() / unit);
        } else {
            says(
                    words,
                    "(0, 0): unstable dominant root # ± #i per h (dimensionless # ± #i)",
                    6,
                    root.real(),
                    root.imaginary(),
                    root.real() / unit,
                    root.imaginary() / unit);
        }
    }

    @ParameterizedTest
    @MethodSource("scenariosOfThePaper")
    void theCornersHaveThePapersEigenvalues(String scenario) {
        Regime rates = lab.scenario(scenario).untreated();
        double beta = rates.slow().induced() - rates.fast().induced();

        JsonObject json = lab.run("stability @s.yaml --json").exits(0).json();
        String words = lab.run("stability @s.yaml").exits(0).out();

        assertIs(json, "r", rates.slow().growth() / rates.fast().growth());
        assertIs(json, "beta", beta / rates.fast().growth());
        for (boolean isSlow : List.of(true, false)) {
            JsonElement corner = at(json, isSlow ? "corners.0" : "corners.1");
            double refill = -(isSlow ? rates.slow() : rates.fast()).growth();
            double invasion = isSlow ? beta : -beta;
            assertIs(corner, "S", isSlow ? 500 : 0);
            assertIs(corner, "F", isSlow ? 0 : 500);
            assertIs(corner, "eigenvalues.0", Math.max(refill, invasion));
            assertIs(corner, "eigenvalues.1", Math.min(refill, invasion));
            assertThat(text(corner, "kind")).isEqualTo(kind(invasion));
            says(
                    words,
                    (isSlow ? "(500, 0): " : "(0, 500): ") + kind(invasion) + " eigenvalues # and # per h",
                    6,
                    Math.max(refill, invasion),
                    Math.min(refill, invasion));
        }
        assertThat(List.of(at(json, "lineOfEquilibria").getAsBoolean(), words.contains("S + F = K")))
                .containsOnly(beta == 0);
    }

    @Test
    void eachTreatmentIsHeldOnByItself() {
        WrittenModel model = lab.scenario(Lab.TREATED);

        JsonObject json = lab.run("stability @s.yaml --json").exits(0).json();
        String[] sections = lab.run("stability @s.yaml").exits(0).out().split("\n\n", -1);

        assertThat(List.of(text(json, "scenario"), text(json, "timeUnit"))).containsExactly("s", "d");
        assertThat(sections).allMatch(section -> section.contains(" per d ("));
        assertThat(list(json, "treatments"))
                .extracting(held -> text(held, "name"))
                .containsExactly("drug", "drug2");
        assertHeld(json, sections[0], "Untreated, a small tumour grows.", model, model.untreated());
        assertHeld(
                at(json, "treatments.0"),
                sections[1],
                "With drug held on, a small tumour dies out.",
                model,
                model.under(List.of("drug")));
        assertHeld(
                at(json, "treatments.1"),
                sections[2],
                "With drug2 held on, a small tumour grows.",
                model,
                model.under(List.of("drug2")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-mixed-states   | Untreated, a small tumour dies out, but a large one can persist.
            uncrowded-balance  | Untreated, a small tumour grows.
            extinction         | Untreated, a small tumour dies out.
            """)
    void theFateIsToldWithEveryState(String id, String heading) {
        WrittenModel model = lab.scenario(Examples.read(id).source());

        assertHeld(
                lab.run("stability @s.yaml --json").json(),
                lab.run("stability @s.yaml").out(),
                heading,
                model,
                model.untreated());
    }

    private static void assertHeld(JsonElement json, String words, String heading, WrittenModel model, Regime regime) {
        double root = number(json, "origin.growthRate");
        List<SteadyState> states = list(json, "equilibria").stream()
                .map(state -> new SteadyState(
                        number(state, "S"),
                        number(state, "F"),
                        SteadyState.Kind.valueOf(text(state, "kind").toUpperCase(Locale.ROOT))))
                .toList();

        assertPasses(
                OriginRoots.rightmost(new Modes(model, regime, 0, 0), new Root(root, 0)),
                MixedStates.drift(model, regime, states),
                MixedStates.spectra(model, regime, states),
                MixedStates.missed(model, regime, states, false));
        assertIs(json, "origin.dominantRoot", root / regime.fast().growth());
        assertIs(json, "r", regime.slow().growth() / regime.fast().growth());
        says(words, heading + " (0, 0): " + kind(root) + " dominant root # per", 6, root);
        for (SteadyState state : states) {
            assertThat(words)
                    .containsOnlyOnce("(" + Numbers.rounded(state.slow(), 6) + ", " + Numbers.rounded(state.fast(), 6)
                            + "): " + state.kind().name().toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void rootsTooManyToCountLeaveTheRestPrintedAndExit3() {
        lab.scenario(Lab.SCENARIO.replaceFirst("gamma, .*}", "uniform, min: 10, max: 1e8}"));

        JsonObject json = lab.run("stability @s.yaml --json").exits(3).json();

        assertThat(number(json, "origin.unstableRoots")).isNaN();
        assertThat(number(json, "origin.growthRate")).isPositive();
    }

    @Test
    void cellsThatNeverDivideHaveNoDimensionlessFigures() {
        lab.scenario(Lab.SCENARIO.replaceAll("growthRate: .*", "growthRate: 0")
                + "treatments: [{name: a, start: 1, duration: 1, fast: {deathRate: 1}}]");

        assertThat(lab.run("stability @s.yaml").exits(0).out())
                .startsWith("Untreated, a small tumour neither grows nor dies out.\n(0, 0): neutral")
                .contains("A whole line of states is at rest")
                .doesNotContain("dimensionless");
        assertThat(number(lab.run("stability @s.yaml --json").json(), "origin.dominantRoot"))
                .isNaN();
    }
}
