package org.prolifera.verify.study.fault;

import java.util.List;
import java.util.stream.Stream;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;
import org.prolifera.verify.study.extension.DeathShift;
import org.prolifera.verify.study.extension.VaryingClosedForms;
import org.prolifera.verify.study.solver.ClosedForms;
import org.prolifera.verify.study.solver.LinearChain;
import org.prolifera.verify.study.solver.ObservedOrder;

/** Runs part of the suite on each planted fault. Baselines take no part, and a crash does not count as a catch. */
public final class PlantedFaults {
    private static final List<Fault> FAULTS =
            Stream.concat(Fault.ALL.stream(), VaryingFaults.ALL.stream()).toList();

    public static final Study STUDY = new Study("planted-faults", (inputs, result) -> run(inputs, FAULTS, result));

    /** Quick to check, and between them: cut kernels, fixed delays, and the line of equilibria. */
    private static final List<String> SCENARIOS = List.of("hard-truncation", "discrete-delays", "balanced-switching");

    private static final List<Study> STUDIES = List.of(
            ClosedForms.LOGISTIC,
            ClosedForms.METHOD_OF_STEPS,
            ClosedForms.EXPONENTIAL,
            LinearChain.STUDY,
            LinearChain.TREATED,
            DeathShift.STUDY,
            ObservedOrder.STUDY);

    private static final List<Study> VARYING = List.of(
            VaryingClosedForms.GROWTH_LAWS,
            VaryingClosedForms.DEATH,
            VaryingClosedForms.DOSES,
            VaryingClosedForms.FULL_DISH);

    private PlantedFaults() {}

    static void run(StudyInputs inputs, List<Fault> faults, StudyResult result) {
        StudyInputs sound = inputs.with(CodeUnderTest.of(Solver.adaptive()));
        List<Verdict> control =
                Stream.concat(suite(sound, false), suite(sound, true)).toList();
        long red = control.stream().filter(Verdict::isRed).count();
        result.expect("Without a fault, nothing fails")
                .atMost((double) red, 0, "of " + Numbers.count(control.size(), "check"));
        List<Evidence.Catch> catches =
                faults.parallelStream().map(fault -> plant(fault, inputs)).toList();
        for (Evidence.Catch row : catches) {
            int count = row.claims().size();
            result.expect("Caught: " + row.fault())
                    .atLeast(count, 1, count == 0 ? "the fault survived" : "by " + Numbers.count(count, "claim"));
        }
        result.show(new Evidence.FaultMatrix(catches));
    }

    private static Evidence.Catch plant(Fault fault, StudyInputs inputs) {
        Stream<String> claims = suite(inputs.with(fault.code()), VaryingFaults.ALL.contains(fault))
                .filter(verdict -> verdict.status() == Status.FAILED)
                .map(Verdict::claim);
        return new Evidence.Catch(fault.name(), claims.distinct().toList());
    }

    private static Stream<Verdict> suite(StudyInputs inputs, boolean varying) {
        Stream<String> scenarios = varying ? Stream.of() : SCENARIOS.stream();
        return Stream.concat(
                scenarios.flatMap(id -> Checks.run(Checks.ALL, inputs.tested(id)).stream()),
                (varying ? VARYING : STUDIES).stream().flatMap(study -> study.run(inputs).verdicts().stream()));
    }
}
