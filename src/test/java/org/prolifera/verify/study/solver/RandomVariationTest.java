package org.prolifera.verify.study.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Status;
import org.prolifera.verify.study.StudyResult;

class RandomVariationTest {
    @Test
    void moreScenariosWhoseRatesVaryPassThanAReportHasTimeFor() {
        StudyResult result = new StudyResult("random-scenarios");
        RandomScenarios.run(
                CodeUnderTest.of(Solver.adaptive()), 0, IntStream.range(0, 40).toArray(), result);
        assertThat(result.verdicts())
                .filteredOn(verdict -> !verdict.measurement().detail().equals("it applied to no scenario"))
                .allMatch(verdict -> verdict.status() == Status.PASSED)
                .anyMatch(verdict -> verdict.check().startsWith("S and F obey")
                        && verdict.measurement().detail().startsWith("worst of 40"));
    }
}
