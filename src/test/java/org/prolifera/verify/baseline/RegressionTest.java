package org.prolifera.verify.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.prolifera.Examples;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.check.ScenarioUnderTest;

class RegressionTest {
    private static final Tolerance USUAL = Tolerance.of(OptionalDouble.empty(), OptionalDouble.empty());

    private static ScenarioUnderTest tested(Solver solver) {
        Reference reference = new Reference("stored", Examples.reference("figure-3e"));
        return new ScenarioUnderTest(Examples.read("figure-3e"), CodeUnderTest.of(solver), Optional.of(reference));
    }

    private static Regression compare(Baseline old, Solver now, Tolerance tolerance) {
        return Regression.of(tested(now), Optional.of(old), tolerance, false);
    }

    private final Baseline accepted = Baseline.of(tested(Solver.adaptive()), "test");

    @Test
    void theRuleIsAbsolutePlusRelative() {
        assertThat(new Tolerance(0.01, 0.1, false).share(20, 23.5, 500)).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void anotherSoundSolveIsUnchanged() {
        assertThat(compare(accepted, Solver.adaptive(1e-12), USUAL).outcome()).isEqualTo(Regression.Outcome.UNCHANGED);
    }

    @Test
    void saysWhetherAMoveIsForTheBetter() {
        Baseline euler = Baseline.of(tested(Solver.paper()), "test");
        assertThat(compare(accepted, Solver.paper(), USUAL).verdict().describe())
                .contains("moved: F by -0.153 at t = 20 h", "further from the independent reference");
        assertThat(compare(euler, Solver.adaptive(), USUAL).verdict().describe())
                .contains("closer to the independent reference");
    }

    @Test
    void aScenariosOwnToleranceDecides() {
        assertThat(compare(accepted, Solver.paper(), new Tolerance(1e-3, 0, false))
                        .outcome())
                .isEqualTo(Regression.Outcome.UNCHANGED);
        assertThat(compare(accepted, Solver.paper(), new Tolerance(1e-4, 0, false))
                        .outcome())
                .isEqualTo(Regression.Outcome.MOVED);
    }

    @ParameterizedTest
    @EnumSource(value = KeyFigure.class, to = "END_FAST")
    void aKeyFigureAloneCanMoveOrVanish(KeyFigure figure) {
        accepted.figures().compute(figure, (key, value) -> value * 1.001);
        assertThat(compare(accepted, Solver.adaptive(), USUAL).verdict().describe())
                .contains("moved: " + figure.key());
        accepted.figures().remove(figure);
        assertThat(compare(accepted, Solver.adaptive(), USUAL).outcome()).isEqualTo(Regression.Outcome.MOVED);
    }

    @ParameterizedTest
    @EnumSource(value = KeyFigure.class, from = "LOWEST_TOTAL")
    void soCanOneOfTheResponseToTreatment(KeyFigure figure) {
        ScenarioUnderTest treated =
                ScenarioUnderTest.of(Examples.read("weekly-dose"), CodeUnderTest.of(Solver.adaptive()));
        Baseline old = Baseline.of(treated, "");
        old.figures().compute(figure, (key, value) -> value * 1.001);

        assertThat(Drift.of(old, treated, USUAL).measurement(treated.scenario()).detail())
                .contains("moved: " + figure.key());
    }

    @ParameterizedTest
    @EnumSource(
            value = KeyFigure.class,
            names = {"END_SLOW", "END_FAST", "LOWEST_TOTAL"})
    void aSmallTumoursKeyFigureMovesByItsOwnSize(KeyFigure figure) {
        ScenarioUnderTest small = ScenarioUnderTest.of(Examples.read("deep-kill"), CodeUnderTest.of(Solver.adaptive()));
        Baseline old = Baseline.of(small, "");
        old.figures().compute(figure, (key, value) -> value * (1 + 2e-5));

        assertThat(Drift.of(old, small, USUAL).measurement(small.scenario()).detail())
                .contains("moved: " + figure.key());
    }
}
