package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;

class TreatmentTest {
    private static final Model MODEL = Examples.parse(Examples.SMALL).model();

    private static Treatment kill(String name, double start, double duration) {
        return Treatment.once(name, start, duration).withFast(Rate.DEATH, 0.5);
    }

    @Test
    void aWindowHoldsItsStartButNotItsEnd() {
        Schedule schedule =
                new Schedule(MODEL.withTreatments(List.of(kill("a", 0, 2).repeated(5, 2))));

        assertThat(schedule.jumps()).containsExactly(0, 2, 5, 7);
        assertThat(DoubleStream.of(-1, -0.0, 0, 1.9, 2, 5, 7, 10)
                        .map(time -> schedule.at(time).fast().deathRate())
                        .toArray())
                .containsExactly(0, 0.5, 0.5, 0.5, 0, 0.5, 0, 0);
        assertThat(schedule.phases()).hasSize(2).first().isEqualTo(MODEL);
    }

    @Test
    void windowsAreMultipliedOutAndNeverAddedUp() {
        assertThat(new Schedule(MODEL.withTreatments(List.of(kill("a", 0, 0.05).repeated(0.1, 10_001))))
                        .jumps()[20_000])
                .isEqualTo(1000);
    }

    @Test
    void edgesThatDifferByRoundingAreOne() {
        Treatment second = kill("b", 0.3, 0.1).withFast(Rate.DEATH, 2).repeated(0.1, 50);

        assertThat(new Schedule(MODEL.withTreatments(List.of(kill("a", 0.1, 0.2), second))).jumps())
                .hasSize(3)
                .startsWith(0.1, 0.3);
    }

    @Test
    void overlappingWindowsCombineOnlyDifferentRates() {
        Treatment other = Treatment.once("b", 1, 5).withSlow(Rate.DEATH, 3);
        Model both = new Schedule(MODEL.withTreatments(List.of(kill("a", 0, 2), other))).at(1.5);

        assertThat(new double[] {both.slow().deathRate(), both.fast().deathRate()})
                .containsExactly(3, 0.5);
        assertThatThrownBy(() -> MODEL.withTreatments(List.of(kill("a", 0, 2), kill("b", 2 - 1e-9, 1))))
                .hasMessageContainingAll("treatments.b overlaps treatments.a", "fast.deathRate");
        assertThatThrownBy(() -> MODEL.withTreatments(List.of(kill("a", 0, 2), kill("a", 3, 1))))
                .hasMessageContaining("name of two");
    }

    @Test
    void theLimitOnWindowsCountsAllTreatments() {
        Treatment many = kill("a", 0, 1).repeated(2, Treatment.MOST_WINDOWS - 1);

        assertThat(MODEL.withTreatments(List.of(many, kill("b", 1, 1))).treatments())
                .hasSize(2);
        assertThatThrownBy(
                        () -> MODEL.withTreatments(List.of(many, kill("b", 1, 1).repeated(2, 2))))
                .hasMessageContaining("past the limit");
    }

    @Test
    void theEquationsFollowTheScheduleAndAreUntreatedAsPlainEquations() {
        Equations equations = MODEL.withTreatments(List.of(kill("a", 0, 2))).equations();
        double untreated = MODEL.equations().fastRate(10, 20, 30, 40);

        assertThat(equations.fastRate(10, 20, 30, 40)).isEqualTo(untreated);
        assertThat(equations.slowRate(10, 20, 30, 40))
                .isEqualTo(MODEL.equations().slowRate(10, 20, 30, 40));
        assertThat(Dynamics.of(equations).at(1).fastRate(10, 20, 30, 40)).isEqualTo(untreated - 10);
        assertThat(Dynamics.of(equations).jumps()).containsExactly(0, 2);
        assertThat(Dynamics.of(MODEL.equations()).jumps()).isEmpty();
    }

    @Test
    void theFingerprintHasTheNewKeysOnlyWhereTheyAreUsed() {
        assertThat(Examples.parse(Examples.SMALL.replace("  kernel:", "  deathRate: 0\n  kernel:") + "treatments: []\n")
                        .inputs())
                .isEqualTo(Examples.parse(Examples.SMALL).inputs());
        assertThat(Examples.scenario("weekly-dose").inputs())
                .containsAllEntriesOf(Map.of(
                        "fast.deathRate",
                        "0.002",
                        "treatments.drug.start",
                        "96",
                        "treatments.drug.duration",
                        "48",
                        "treatments.drug.every",
                        "168",
                        "treatments.drug.times",
                        "4",
                        "treatments.drug.fast.deathRate",
                        "0.12"));
    }

    @Test
    void aTreatmentCanBreakTheHypothesisOfSelfRenewal() {
        assertThat(Hypothesis.SELF_RENEWAL.breach(
                        MODEL.withTreatments(List.of(kill("a", 0, 1).withSlow(Rate.SYMMETRIC_DIVISION, 0.3)))))
                .hasValue("symmetricDivision (0.3) is below 1/2");
    }

    @Test
    void theDimensionlessModelRescalesItsTreatments() {
        Treatment treatment = kill("a", 50, 25).repeated(100, 3).withSlow(Rate.SYMMETRIC_DIVISION, 0.6);

        assertThat(MODEL.withTreatments(List.of(treatment)).dimensionless().treatments())
                .containsExactly(
                        new Treatment("a", 4, 2, 8, 3, Map.of(Rate.SYMMETRIC_DIVISION, 0.6), Map.of(Rate.DEATH, 6.25)));
    }

    @Test
    void aWindowMustOutlastRoundingAtTheLastDose() {
        assertThat(Treatment.once("a", 1e4, 2.1e-6).repeated(1e4, 2).times()).isEqualTo(2);
        assertThatThrownBy(() -> Treatment.once("a", 1e4, 1.9e-6).repeated(1e4, 2))
                .hasMessageContaining("rounding at t = 20000");
    }

    @Test
    void aSingleDosesFingerprintHasNoSpacing() {
        assertThat(Treatment.once("a", 1, 2).withSlow(Rate.DEATH, 3).inputs())
                .hasToString("{start=1, duration=2, slow.deathRate=3}");
    }

    @Test
    void listedWindowsAreNumberedFromOneAndMayTouchButNotOverlap() {
        Treatment drug = new Treatment("drug", 0, 1, 0, 1, Map.of(), Map.of(Rate.DEATH, 0.5));
        double[] first = {0, 5};

        assertThat(drug.during(List.of(first, new double[] {5, 8})))
                .extracting(window -> window.name() + " " + window.start() + " " + window.duration())
                .containsExactly("drug #1 0.0 5.0", "drug #2 5.0 3.0");
        assertThatThrownBy(() -> drug.during(List.of(first, new double[] {4.9, 8})))
                .hasMessageContaining("windows.2.from");
        assertThatThrownBy(() -> drug.during(List.of(first, new double[] {8, 8})))
                .hasMessageContaining("windows.2.to");
    }
}
