package org.prolifera.verify.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.grade.Outsider;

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
                        NEED_TREATMENT.contains(mistake.id()) ? TREATED : SCENARIO,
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
}
