package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class CoverageTest {
    private static final List<Claim> CLAIMS = List.of(Claim.unstated("coverage"), Claim.unstated("stated"));

    private static Verdict verdict(String claim, Reading reading) {
        return new Verdict(claim, null, "check", reading);
    }

    @Test
    void aClaimWhoseChecksNeverAppliedFails() {
        assertThat(Runner.coverage(CLAIMS, List.of(verdict("stated", Reading.notApplicable("")))))
                .extracting(Verdict::status)
                .containsExactly(Status.FAILED, Status.PASSED);
    }

    @Test
    void aCheckWithoutAClaimFails() {
        Reading passed = Reading.atMost(0, 1, "");
        assertThat(Runner.coverage(CLAIMS, List.of(verdict("stated", passed), verdict("stray", passed))))
                .extracting(Verdict::status)
                .containsExactly(Status.PASSED, Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "figure-3*|figure-3b|true",
                "figure-3[b-d]|figure-3e|false",
                "{a,b}?|bx|true",
                "a.b|axb|false",
                "a (1)|a (1)|true",
                "[x|[x|true"
            })
    void selectionsAreShellPatterns(String glob, String id, boolean matches) {
        assertThat(Glob.of(glob).test(id)).isEqualTo(matches);
    }
}
