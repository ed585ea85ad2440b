package org.prolifera.verify.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Status;
import org.prolifera.verify.study.StudyResult;

class VerdictRatesTest {

    @Test
    void theRatesHoldOverManyPlates() {
        StudyResult result = new StudyResult("calibration-verdicts");

        VerdictRates.run(Solver.adaptive(), 480, result);

        assertThat(Status.of(result.verdicts())).isEqualTo(Status.PASSED);
        assertThat(result.verdicts())
                .zipSatisfy(
                        List.of(24, 24, 36, 48, 48, 48, 0),
                        (verdict, most) -> assertThat(verdict.measurement().limit())
                                .as(verdict.check())
                                .isEqualTo((double) most));
    }
}
