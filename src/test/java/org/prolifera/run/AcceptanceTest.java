package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.BaselineFile;

class AcceptanceTest {
    @TempDir
    Path folder;

    private Acceptance plan(String scenario, Solver solver) {
        Examples.write(folder.resolve("scenarios/a.yaml"), scenario);
        try (Workers workers = new Workers(1)) {
            return Acceptance.plan(
                            Examples.catalogue(folder),
                            new Candidate.Own(CodeUnderTest.of(solver)),
                            "why",
                            false,
                            workers)
                    .get(0);
        }
    }

    @Test
    void planningWritesNothingAndAnUnchangedBaselineStands() throws IOException {
        Acceptance first = plan(Examples.SMALL, Solver.adaptive());
        assertThat(first.file()).doesNotExist();
        first.carryOut();
        assertThat(BaselineFile.read(first.file()).reason()).isEqualTo("why");
        assertThat(plan(Examples.SMALL, Solver.adaptive(1e-10)).replacement()).isEmpty();
        assertThat(plan(Examples.SMALL, Solver.paper()).replacement()).isPresent();
    }

    @Test
    void aWrongSolutionIsRefusedAndLeavesNoFile() throws IOException {
        Acceptance refused = plan(Examples.SMALL, Solver.paper(10, 500));
        refused.carryOut();
        assertThat(refused.objections()).extracting(Verdict::claim).contains("accuracy");
        assertThat(refused.file()).doesNotExist();
    }

    @Test
    void aPoorFitToObservationsIsNoObjection() {
        Examples.write(folder.resolve("counts.csv"), "t,P\n0,400\n");
        assertThat(plan(
                                Examples.SMALL + "observations: {file: ../counts.csv, time: t, total: P, maxRmse: 1}",
                                Solver.adaptive())
                        .replacement())
                .isPresent();
    }
}
