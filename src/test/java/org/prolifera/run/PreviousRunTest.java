package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class PreviousRunTest {
    private static Verdict verdict(String check, Status status) {
        return new Verdict("claim", "scenario", check, Measurement.unmeasured(status, ""));
    }

    @Test
    void onlyAChangeBetweenRedAndPassedIsNews() {
        List<Verdict> wereRed = Stream.of(Status.values())
                .map(status -> verdict("was red, " + status, status))
                .toList();
        List<Verdict> wereNot = Stream.of(Status.values())
                .map(status -> verdict("was not, " + status, status))
                .toList();

        Trend trend = new PreviousRun(wereRed.stream().map(Verdict::id).collect(Collectors.toSet()), List.of())
                .against(Stream.concat(wereRed.stream(), wereNot.stream()).toList());

        assertThat(trend.newlyFailing())
                .extracting(Verdict::check)
                .containsExactly("was not, FAILED", "was not, ERROR");
        assertThat(trend.newlyFixed()).extracting(Verdict::check).containsExactly("was red, PASSED");
    }

    @Test
    void theLatestRunsAreKeptToMakeTwentyWithThisOne() {
        List<Trend.Entry> runs = LongStream.range(0, 30)
                .mapToObj(i -> new Trend.Entry("", "", i, 0, 0))
                .toList();

        assertThat(new PreviousRun(Set.of(), runs).against(List.of()).earlier()).isEqualTo(runs.subList(11, 30));
    }
}
