package org.prolifera.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Limits;
import org.prolifera.verify.grade.ResultSource;

/** The solver that a run judges. */
public sealed interface Candidate {
    String description();

    /** Runs the checks that every scenario gets. */
    Checked check(ScenarioFile file, Optional<Reference> reference);

    /** The most cases that it may decline, if the user has set a limit. */
    default OptionalInt mostDeclined() {
        return OptionalInt.empty();
    }

    /**
     * One scenario after its checks.
     *
     * @param examination for a solver from outside
     */
    record Checked(
            ScenarioUnderTest tested,
            List<Verdict> verdicts,
            List<String> warnings,
            Optional<Examination> examination) {
        boolean isDeclined() {
            return examination.filter(Examination::isDeclined).isPresent();
        }
    }

    /** One of ours, which is judged together with the model's code. */
    record Own(CodeUnderTest code) implements Candidate {
        @Override
        public String description() {
            return code.chosen().description();
        }

        @Override
        public Checked check(ScenarioFile file, Optional<Reference> reference) {
            ScenarioUnderTest tested = new ScenarioUnderTest(file, code, reference);
            return new Checked(
                    tested, Checks.run(Checks.ALL, tested), code.solver().warnings(tested.problem()), Optional.empty());
        }
    }

    /**
     * One from outside, which is judged by its output alone.
     *
     * @param progress told of each case that is done
     */
    record Outside(ResultSource source, Limits limits, OptionalInt mostDeclined, Runnable progress)
            implements Candidate {
        @Override
        public String description() {
            return source.description();
        }

        @Override
        public Checked check(ScenarioFile file, Optional<Reference> reference) {
            Examination examination = Examination.of(file, reference, source, limits);
            progress.run();
            return new Checked(
                    examination.tested(), examination.verdicts(), examination.warnings(), Optional.of(examination));
        }
    }
}
