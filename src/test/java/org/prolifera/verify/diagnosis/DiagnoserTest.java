package org.prolifera.verify.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.grade.Grade;
import org.prolifera.verify.grade.Outsider;
import org.prolifera.verify.grade.Probe;

/** The diagnosis, tried on our own solvers with mistakes put in. */
class DiagnoserTest {
    /** Every known mistake changes this scenario by several per cent. */
    private static final String SCENARIO = """
            carryingCapacity: 500
            slow:
              growthRate: 0.03
              symmetricDivision: 0.7
              switchingRate: 0.004
              kernel: {type: erlang, shape: 2, rate: 0.04, max: 60}
              history: {type: exponential, value: 60, rate: 0.06}
            fast:
              growthRate: 0.08
              symmetricDivision: 0.8
              switchingRate: 0.015
              kernel: {type: erlang, shape: 1, rate: 0.04, max: 40}
              history: {type: exponential, value: 20, rate: 0.1}
            time: {end: 120}
            """;

    /** The same for the mistakes that need a treatment. */
    private static final String TREATED = SCENARIO + """
    treatments:
      - {name: drug, start: 10, duration: 12, every: 30, times: 3, slow: {deathRate: 0.04}, fast: {deathRate: 0.06}}
    """;

    private static final String RESTARTING =
            TREATED.replace("deathRate: 0.06", "spontaneousSwitchingRate: 0.06") + "switchingRestartsCycle: true";

    private static final Set<String> NEED_TREATMENT =
            Set.of("no-survival", "treatments-ignored", "skipped-pulse", "window-off-by-one");

    /** First order, with an error of about 1e-3 of the capacity on that scenario. */
    private static final Solver EULER = Solver.paper(0.15, 100);

    private static List<Diagnosis> diagnose(String scenario, Outsider solver) {
        return Diagnoser.diagnose(
                List.of(solver.on(Examples.parseFile(scenario)).grade().orElseThrow()), List.of());
    }

    /** The first variant of each. */
    static Stream<Mistake> mistakes() {
        Set<String> seen = new HashSet<>();
        return Mistakes.ALL.stream().filter(mistake -> seen.add(mistake.id()));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void eachKnownMistakeIsNamed(Mistake mistake) {
        // The paper's scheme overflows on switching that is K times too fast.
        Solver solver = mistake.equals(Mistakes.SWITCHING_UNSCALED) ? Solver.adaptive(1e-4) : EULER;

        assertThat(diagnose(
                        mistake.id().equals("restart-ignored")
                                ? RESTARTING
                                : NEED_TREATMENT.contains(mistake.id()) ? TREATED : SCENARIO,
                        Outsider.solving(solver, mistake::problem)))
                .first()
                .returns(mistake.id(), Diagnosis::mistake);
    }

    @Test
    void swappedColumnsAreNamed() {
        Outsider swapping = Outsider.solving(EULER, Problem::of)
                .then(rows -> new Trajectory(rows.times(), /* slow= */ rows.fast(), /* fast= */ rows.slow()));

        assertThat(diagnose(SCENARIO, swapping)).first().returns("columns-swapped", Diagnosis::mistake);
    }

    /** The scheme's own error is about a hundredth of the change that the doubling makes. */
    @Test
    void aDoubledParameterIsFoundWithItsFactor() {
        Outsider doubling = Outsider.solving(
                EULER,
                (model, end) -> Problem.of(model.withFast(cells -> cells.withGrowthRate(2 * cells.growthRate())), end));

        Diagnosis.Scaling found =
                diagnose(SCENARIO, doubling).get(0).parameter().orElseThrow();

        assertThat(found.key()).isEqualTo("fast.growthRate");
        assertThat(found.factor()).isCloseTo(2, withinPercentage(2));
    }

    @Test
    void aSolversOwnErrorAndAnInventedMistakeArePutDownToNone() {
        Function<Model, Term> invented = rates -> {
            Term right = Term.right(rates);
            return (slow, s, f, ds, df) -> right.of(slow, s, f, ds, df) + (slow ? 1 : -1) * 0.01 * f * Math.cos(s / 30);
        };

        assertThat(diagnose(SCENARIO, Outsider.solving(EULER, Problem::of))).isEmpty();
        assertThat(diagnose(
                        SCENARIO,
                        Outsider.solving(
                                EULER, (model, end) -> new Problem(model, Term.equations(model, invented), end))))
                .isEmpty();
    }

    /** The kernel's table has an area of 0.7, and the slow history's table is too short for that kernel. */
    @Test
    void mistakesAreTriedOnTablesToo() {
        String tabulated = SCENARIO.replace(
                        "erlang, shape: 1, rate: 0.04, max: 40", "tabulated, points: [[10, 0], [20, 0.02], [80, 0]]")
                .replace("exponential, value: 60, rate: 0.06", "tabulated, points: [[-60, 5], [0, 60]]");
        Function<Model, Model> swapped = model -> model.withSlow(cells -> cells.withHistory(
                                History.tabulated(new double[] {-99, -60, 0}, new double[] {5, 5, 60}))
                        .withKernel(model.fast().kernel()))
                .withFast(cells -> cells.withKernel(model.slow().kernel()));
        Function<Model, Model> unnormalised =
                model -> model.withSlow(cells -> cells.withGrowthRate(0.03 * (1 - 3.4 * Math.exp(-2.4))))
                        .withFast(cells -> cells.withGrowthRate(0.08 * 0.7));

        Map.of("kernels-swapped", swapped, "kernel-not-normalised", unnormalised)
                .forEach((id, slip) -> {
                    Diagnosis best = diagnose(
                                    tabulated,
                                    Outsider.solving(
                                            Solver.adaptive(), (model, end) -> Problem.of(slip.apply(model), end)))
                            .get(0);
                    assertThat(best.mistake()).isEqualTo(id);
                    assertThat(best.residual()).isLessThan(1e-8);
                });
    }

    @Test
    void aMistakeThatOnlyProbesShowIsCountedInProbes() {
        Outsider flipped = Outsider.solving(Solver.adaptive(), Mistakes.SWITCHING_SIGN::problem);
        List<Grade> probes = Probe.all().stream()
                .map(probe -> flipped.on(probe.file()).grade().orElseThrow())
                .toList();

        assertThat(Diagnoser.diagnose(List.of(), probes).get(0).describe())
                .contains("sign of switching")
                .endsWith("on 2 of 2 probes that fail.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time:                    | 'contactInhibition: false\ntime:'                  | no contact inhibition
            switchingRate: 0.015     | switchingRate: 0.9                                 | switching far faster than division
            switchingRate: 0.015     | 'switchingRate: 0.015\n  deathRate: 1e-9'          | cells that die
            switchingRate: 0.004     | 'switchingRate: 0.004\n  spontaneousSwitchingRate: 1' | spontaneous switching
            max: 40                  | max: 40, min: 1                                    | a kernel with a min above 0
            erlang, shape: 1         | gamma, shape: 1                                    | a kernel of type gamma
            time:                    | 'treatments: [{name: a, start: 1, duration: 1}]\ntime:' | a treatment
            """)
    void theFeatureThatSetsAFailureApartIsNamed(String usual, String changed, String feature) {
        Model passing = Examples.parse(SCENARIO).model();

        assertThat(SharedFeatures.describe(
                        List.of(Examples.parse(SCENARIO.replace(usual, changed)).model()), List.of(passing, passing)))
                .containsExactly("The one scenario that fails has " + feature + "; of the 2 that pass, none does.");
    }
}
