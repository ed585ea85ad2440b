package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class ClaimsTest {
    private static final Measurement PASSED = Measurement.atMost(0, 1, "");

    private static Claims own(String... ids) {
        return new Claims(Stream.of(ids).collect(Collectors.toMap(id -> id, Claim::unstated)));
    }

    private static List<Verdict> about(Measurement measurement, String... claims) {
        return Stream.of(claims)
                .map(claim -> new Verdict(claim, null, "check", measurement))
                .toList();
    }

    @Test
    void aClaimWhoseChecksNeverAppliedFails() {
        assertThat(own("stated").coverage(about(Measurement.notApplicable(""), "stated")))
                .extracting(Verdict::status)
                .containsExactly(Status.FAILED, Status.PASSED);
    }

    @Test
    void aCheckWithoutAClaimFails() {
        assertThat(own("stated").coverage(about(PASSED, "stated", "stray")))
                .extracting(Verdict::status)
                .containsExactly(Status.PASSED, Status.FAILED);
    }

    @Test
    void theJarSuppliesWhatACatalogueLacksAndARetiredClaimIsPassedOver() {
        Claims earlier = own("boundedness", "refusals");
        List<Verdict> verdicts = about(PASSED, "boundedness", "accuracy");

        assertThat(Status.of(earlier.coverage(verdicts))).isEqualTo(Status.PASSED);
        assertThat(earlier.of(verdicts)).extracting(Claim::label).containsExactly("Accuracy", "boundedness");
    }
}
