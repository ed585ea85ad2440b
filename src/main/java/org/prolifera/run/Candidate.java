package org.prolifera.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.grade.Convergence;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Limits;
import org.prolifera.verify.grade.Probe;
import org.prolifera.verify.grade.ResultSource;

/** The solver that a run judges. */
public sealed interface Candidate {
    String description();

    /** Those that make up the solver. */
    List<Path> files();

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
     * @param convergence for one that can refine its step
     */
    record Checked(
            ScenarioUnderTest tested,
            List<Verdict> verdicts,
            List<String> warnings,
            Optional<Examination> examination,
            Optional<Convergence> convergence) {
        WorkPrecision workPrecision() {
            return examination.map(Examination::workPrecision).orElseGet(tested::workPrecision);
        }

        FinishedReport.Solve solve() {
            return new FinishedReport.Solve(
                    Optional.of(Baseline.fingerprintOf(tested.file().inputs())),
                    tested.code().chosen().description(),
                    workPrecision(),
                    convergence.map(Convergence::order).orElse(Double.NaN));
        }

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
        public List<Path> files() {
            return Bundle.originOf(Solver.class).stream().toList();
        }

        @Override
        public Checked check(ScenarioFile file, Optional<Reference> reference) {
            ScenarioUnderTest tested = new ScenarioUnderTest(file, code, reference);
            List<Verdict> verdicts = Checks.run(Checks.ALL, tested);
            return new Checked(
                    tested, verdicts, code.solver().warnings(tested.problem()), Optional.empty(), Optional.empty());
        }
    }

    /**
     * One from outside, which is judged by its output alone.
     *
     * @param progress told of each case that is done
     */
    record Outside(
            ResultSource source,
            Limits limits,
            OptionalInt mostDeclined,
            OptionalDouble expectedOrder,
            Runnable progress)
            implements Candidate {
        @Override
        public String description() {
            return source.description();
        }

        @Override
        public List<Path> files() {
            return source.files();
        }

        @Override
        public Checked check(ScenarioFile file, Optional<Reference> reference) {
            Examination examination = Examination.of(file, reference, source, limits);
            Optional<Convergence> convergence = Convergence.of(examination, source);
            progress.run();
            List<Verdict> verdicts = new ArrayList<>(examination.verdicts());
            List<String> warnings = new ArrayList<>(examination.warnings());
            if (expectedOrder.isPresent()) {
                convergence.ifPresent(found -> verdicts.add(found.verdict(file.id(), expectedOrder.getAsDouble())));
            } else {
                convergence
                        .flatMap(Convergence::obstacle)
                        .ifPresent(why -> warnings.add("no order was found, "
                                + why.detail().lines().findFirst().orElse("")));
            }
            return new Checked(examination.tested(), verdicts, warnings, Optional.of(examination), convergence);
        }

        /** A probe is solved once, since it asks for a rate and not for an order. */
        OutsideRun.Probed examine(Probe probe) {
            Examination examination = Examination.of(probe.file(), Optional.empty(), source, limits);
            progress.run();
            return new OutsideRun.Probed(examination, probe.judge(examination, limits.error()));
        }
    }
}
