package org.prolifera.verify.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Exhibit;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.Trial;

/** The theorems on many seeded scenarios. */
final class RandomScenarios {
    static final int COUNT = 1000;

    /** Always by the adaptive solver: no fixed step could suit units that span so many decades. */
    static final Study STUDY =
            new Study("random-scenarios", (lab, dossier) -> run(lab.subject().with(Solver.adaptive()), COUNT, dossier));

    private RandomScenarios() {}

    static void run(Subject subject, int count, Dossier dossier) {
        List<List<Verdict>> results = IntStream.range(0, count)
                .parallel()
                .mapToObj(number -> Checks.run(Checks.THEOREMS, Trial.of(ScenarioDice.roll(number), subject)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < Checks.THEOREMS.size(); index++) {
            int column = index;
            List<Verdict> verdicts =
                    results.stream().map(result -> result.get(column)).toList();
            long applicable = verdicts.stream()
                    .filter(verdict -> verdict.status() != Status.NOT_APPLICABLE)
                    .count();
            Verdict worst = Collections.min(verdicts, Verdict.WORST_FIRST);
            dossier.add(worst.check(), summary(worst, verdicts.indexOf(worst), applicable));
            rows.add(List.of(
                    worst.check(),
                    String.valueOf(applicable),
                    String.valueOf(verdicts.stream()
                            .filter(verdict -> verdict.status().isRed())
                            .count())));
        }
        dossier.show(new Exhibit.Figures(
                "The " + count + " scenarios drawn from seed " + Trial.SEED,
                List.of("Check", "Applied to", "Failed on"),
                rows));
    }

    private static Reading summary(Verdict worst, int number, long applicable) {
        Reading reading = worst.reading();
        if (applicable == 0) {
            return Reading.unmeasured(Status.FAILED, "it applied to no scenario");
        }
        String detail = "worst of " + applicable + " is " + worst.scenario() + ": " + reading.detail();
        return reading.withDetail(
                worst.status().isRed()
                        ? detail + "\n# This scenario file reproduces it.\n"
                                + ScenarioDice.asFile(ScenarioDice.roll(number))
                        : detail);
    }
}
