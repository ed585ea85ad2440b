package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.model.Model;
import org.prolifera.model.Treatment;

class MilestonesTest {
    private static final Model MODEL = Examples.parse(Examples.SMALL).model();

    private record Curve(double start, double end, DoubleUnaryOperator s, DoubleUnaryOperator f) implements Step {
        @Override
        public double slow(double time) {
            return s.applyAsDouble(time);
        }

        @Override
        public double fast(double time) {
            return f.applyAsDouble(time);
        }
    }

    /** Two steps, which meet at t = 8. */
    private static Solution of(DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        Solution.Recorder recorder = new Solution.Recorder();
        recorder.accept(new Curve(0, 8, slow, fast));
        recorder.accept(new Curve(8, 24, slow, fast));
        return recorder.solution(new Work(2, 0, 0));
    }

    @Test
    void straightLinesCrossWhereArithmeticSays() {
        Milestones found = Milestones.of(of(t -> 30 + t, t -> 4 * t), 100);

        assertThat(found.takeoverTime()).hasValueCloseTo(10.0, within(1e-13));
        assertThat(found.timeToCapacity()).hasValueCloseTo(13.8, within(1e-13));
        assertThat(found.endSlowShare()).isEqualTo(54.0 / 150);
    }

    @Test
    void aTumourMayStartFullAndATieIsNoTakeover() {
        Milestones found = Milestones.of(of(t -> 50 + 1e-7 * Math.sin(t), t -> 50), 100);

        assertThat(found.timeToCapacity()).hasValue(0);
        assertThat(found.takeoverTime()).isEmpty();
    }

    @Property(seed = "6", tries = 200)
    void aBriefLeadAndABriefPeakAreFoundAnywhere(@ForAll @DoubleRange(min = 0.1, max = 23.9) double when) {
        DoubleUnaryOperator bump = t -> 1e-4 - (t - when) * (t - when);

        assertThat(Milestones.of(of(t -> 20 + bump.applyAsDouble(t) / 2, t -> 20 - bump.applyAsDouble(t) / 2), 100)
                        .takeoverTime())
                .hasValueCloseTo(when + 0.01, within(1e-9));
        assertThat(Milestones.of(of(t -> 900 + bump.applyAsDouble(t), t -> 90), 1000)
                        .timeToCapacity())
                .hasValueCloseTo(when - 0.01, within(1e-9));
    }

    @Property(seed = "7", tries = 200)
    void theLowestPointAndTheRegrowthOfAParabola(@ForAll @DoubleRange(min = 3.5, max = 13) double lowest) {
        Solution run = of(t -> 5 + (t - lowest) * (t - lowest), t -> 2);
        Model treated = MODEL.withTreatments(List.of(Treatment.once("second", 9, 1), Treatment.once("first", 3, 1)));

        Response response = Milestones.of(run, treated).response().orElseThrow();

        assertThat(response.hasShrunk()).isTrue();
        assertThat(response.lowestTime()).isCloseTo(lowest, within(1e-4));
        assertThat(response.lowestTotal()).isCloseTo(7, within(1e-8));
        assertThat(response.regrowthTime()).hasValueCloseTo(2 * lowest - 3, within(1e-5));
    }

    @Test
    void aLaterAndDeeperFallUndoesARegrowth() {
        Solution run = of(t -> 50 - t * Math.sin(t / 2.7), t -> 0);

        assertThat(Milestones.of(run, MODEL.withTreatments(List.of(Treatment.once("a", 0, 1))))
                        .response()
                        .orElseThrow()
                        .regrowthTime())
                .isEmpty();
    }

    @Test
    void aSolutionIsReadOnlyWithinItsSpan() {
        Solution run = of(t -> t, t -> 2 * t);
        Trajectory rows = run.at(new double[] {0, 8, 24}).rows(new int[] {2, 1});

        assertThat(rows.times()).containsExactly(24, 8);
        assertThat(rows.total()).containsExactly(72, 24);
        assertThatThrownBy(() -> run.slow(24.001)).hasMessageContaining("from 0 to 24");
        assertThatThrownBy(() -> run.fast(-1e-9)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "8", tries = 200)
    void aBriefLeadIsFoundAtAnyScaleOnAnyShape(
            @ForAll @DoubleRange(min = 0.5, max = 23.5) double when, @ForAll @IntRange(min = -3, max = 3) int scale) {
        double unit = Math.pow(1e9, scale);
        DoubleUnaryOperator lead = t -> Math.cos(0.01 / 9) - Math.cos((t - when) / 9);

        assertThat(Milestones.of(
                                of(t -> unit * (20 + t + 50 * lead.applyAsDouble(t)), t -> unit * (20 + t)), 1e4 * unit)
                        .takeoverTime())
                .hasValueCloseTo(when + 0.01, within(1e-8));
        assertThat(Milestones.of(of(t -> unit * (500 - t - lead.applyAsDouble(t)), t -> unit * (490 + t)), 1e3 * unit)
                        .timeToCapacity())
                .hasValueCloseTo(when - 0.01, within(1e-6));
    }

    @Test
    void curvesThatAreFarFromCrossingAreLookedAtOnlyAFewTimes() {
        int[] looks = {0};

        Milestones found = Milestones.of(
                of(t -> 300 + t * t / 10, t -> {
                    looks[0]++;
                    return 100 + t * t / 20;
                }),
                1000);

        assertThat(found.takeoverTime()).isEmpty();
        assertThat(looks[0]).isLessThan(30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void aCrossingIsFoundAtAnyScaleAndAtEitherEnd(double scale) {
        assertThat(Crossing.of(t -> scale * (t * t - 2), 0, 2)).isCloseTo(Math.sqrt(2), within(1e-14));
        assertThat(Crossing.of(t -> scale * (t - 2), 0, 2)).isEqualTo(2);
    }

    @Test
    void aTakeoverIsTheLastChangeOfLeadWhicheverWay() {
        assertThat(Milestones.of(of(t -> 50 + Math.cos(t / 2), t -> 50), 1000).takeoverTime())
                .hasValueCloseTo(7 * Math.PI, within(1e-12));
        assertThat(Milestones.of(of(t -> 5e6 + 0.1 * Math.cos(t / 2), t -> 5e6), 1e9)
                        .takeoverTime())
                .isEmpty();
    }

    @Test
    void aBriefDipIsSeenInAnyEighthOfAStep() {
        Model treated = MODEL.withTreatments(List.of(Treatment.once("a", 1, 1)));

        for (double when : new double[] {9.3, 14.9, 23.1}) {
            Response response = Milestones.of(of(t -> 50 - 9 * Math.exp(-(t - when) * (t - when)), t -> 0), treated)
                    .response()
                    .orElseThrow();
            assertThat(response.lowestTime()).isCloseTo(when, within(1e-6));
        }
    }
}
