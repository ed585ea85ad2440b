package org.prolifera.verify.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Status;
import org.prolifera.verify.study.StudyResult;

class VerdictRatesTest {
    /** The study allows for chance; at this size the rates themselves must hold. */
    @Test
    void theRatesHoldOverManyPlates() {
        StudyResult result = new StudyResult("calibration-verdicts");

        VerdictRates.run(Solver.adaptive(), 240, result);

        assertThat(Status.of(result.verdicts())).isEqualTo(Status.PASSED);
        assertThat(result.verdicts())
                .zipSatisfy(
                        List.of(12, 12, 18, 24, 24, 24, 0),
                        (verdict, most) -> assertThat(verdict.measurement().measured())
                                .as(verdict.check())
                                .isLessThanOrEqualTo(most));
    }
}
