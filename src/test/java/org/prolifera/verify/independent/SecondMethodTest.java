package org.prolifera.verify.independent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.check.ScenarioUnderTest;

class SecondMethodTest {
    private static WrittenModel written(ScenarioFile file) {
        return ScenarioUnderTest.asWritten(file);
    }

    @ParameterizedTest
    @MethodSource("org.prolifera.Examples#withReferences")
    void remakesEveryStoredReference(String id) {
        WrittenModel model = written(Examples.read(id));
        Trajectory stored = Examples.reference(id);
        SecondMethod.Answer answer = SecondMethod.solve(model, stored.times());
        Trajectory remade = new Trajectory(stored.times(), answer.slow(), answer.fast());
        assertThat(Distance.between(remade, stored, model.capacity()).value()).isLessThan(1e-12);
        assertThat(answer.error()).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/spectra.csv")
    void countsTheReferenceSpectra(String id, double growthRate, int unstableRoots) {
        Modes modes = Modes.atOrigin(written(Examples.read(id)));
        assertThat(modes.rootsRightOf(1e-11)).isEqualTo(unstableRoots);
        assertThat(modes.rootsRightOf(growthRate * 1.00001)).isZero();
        assertThat(modes.rootsRightOf(growthRate * 0.99999)).isPositive();
    }

    @Property(seed = "11", tries = 30)
    void twoPhasesHaveTheTextbookDensity(@ForAll @DoubleRange(min = 1.01, max = 500) double rate) {
        assertThat(Math.exp(new HypoexponentialDensity(new double[] {rate, 1}).logDensity(2)))
                .isCloseTo(rate / (rate - 1) * (Math.exp(-2) - Math.exp(-2 * rate)), withinPercentage(1e-10));
    }

    /** A kernel, a history and a rate that are each slightly wrong, as a fault in the reader would leave them. */
    @ParameterizedTest
    @CsvSource({"rate: 0.2,rate: 0.2000001", "rate: 0.05,rate: 0.0500001", "0.02,0.02000001", "max: 120,max: 121"})
    void theIntegralFormNoticesASolutionOfOtherNumbers(String right, String wrong) {
        WrittenModel model = written(Examples.parseFile(Examples.SMALL));
        ToDoubleFunction<String> mismatch = yaml -> {
            List<Step> steps = Solver.adaptive(1e-11)
                    .solve(Problem.of(Examples.parse(yaml).model(), 200))
                    .steps();
            IntegralForm form = new IntegralForm(
                    model,
                    steps.stream()
                            .map(step -> new Piece(step.start(), step.end(), step::slow, 0))
                            .toList(),
                    steps.stream()
                            .map(step -> new Piece(step.start(), step.end(), step::fast, 0))
                            .toList());
            return IntStream.range(0, steps.size())
                    .mapToDouble(i -> form.over(i, 1).largest())
                    .max()
                    .orElseThrow();
        };
        assertThat(mismatch.applyAsDouble(Examples.SMALL)).isLessThan(1e-12);
        assertThat(mismatch.applyAsDouble(Examples.SMALL.replace(right, wrong))).isGreaterThan(1e-10);
    }
}
