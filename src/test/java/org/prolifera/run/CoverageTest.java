package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class CoverageTest {
    private static final List<Claim> CLAIMS = List.of(Claim.unstated("coverage"), Claim.unstated("stated"));

    private static Verdict verdict(String claim, Measurement measurement) {
        return new Verdict(claim, null, "check", measurement);
    }

    @Test
    void aClaimWhoseChecksNeverAppliedFails() {
        assertThat(Runner.coverage(CLAIMS, List.of(verdict("stated", Measurement.notApplicable("")))))
                .extracting(Verdict::status)
                .containsExactly(Status.FAILED, Status.PASSED);
    }

    @Test
    void aCheckWithoutAClaimFails() {
        Measurement passed = Measurement.atMost(0, 1, "");
        assertThat(Runner.coverage(CLAIMS, List.of(verdict("stated", passed), verdict("stray", passed))))
                .extracting(Verdict::status)
                .containsExactly(Status.PASSED, Status.FAILED);
    }
}
