package org.prolifera.verify.study;

import java.util.List;
import java.util.stream.Stream;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Exhibit;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Checks;

/** Runs part of the suite on each planted fault. Baselines take no part, and a crash does not count as a catch. */
final class PlantedFaults {
    static final Study STUDY = new Study("planted-faults", (lab, dossier) -> run(lab, Fault.ALL, dossier));

    /** Quick to check, and between them: cut kernels, fixed delays, and the line of equilibria. */
    private static final List<String> SCENARIOS = List.of("hard-truncation", "discrete-delays", "balanced-switching");

    private static final List<Study> STUDIES = List.of(
            ClosedForms.LOGISTIC,
            ClosedForms.METHOD_OF_STEPS,
            ClosedForms.EXPONENTIAL,
            LinearChain.STUDY,
            ObservedOrder.STUDY);

    private PlantedFaults() {}

    static void run(Lab lab, List<Fault> faults, Dossier dossier) {
        List<Verdict> control = suite(lab.with(Subject.of(Solver.adaptive())));
        dossier.add(
                "Without a fault, nothing fails",
                Reading.atMost(
                        (double) control.stream()
                                .filter(verdict -> verdict.status().isRed())
                                .count(),
                        0,
                        "of " + Numbers.count(control.size(), "check")));
        List<Exhibit.Catch> catches = faults.parallelStream()
                .map(fault -> new Exhibit.Catch(
                        fault.name(),
                        suite(lab.with(fault.subject())).stream()
                                .filter(verdict -> verdict.status() == Status.FAILED)
                                .map(Verdict::claim)
                                .distinct()
                                .toList()))
                .toList();
        for (Exhibit.Catch row : catches) {
            int count = row.claims().size();
            dossier.add(
                    "Caught: " + row.fault(),
                    Reading.atLeast(
                            count, 1, count == 0 ? "the fault survived" : "by " + Numbers.count(count, "claim")));
        }
        dossier.show(new Exhibit.FaultMatrix(catches));
    }

    private static List<Verdict> suite(Lab lab) {
        return Stream.concat(
                        SCENARIOS.stream().flatMap(id -> Checks.run(Checks.ALL, lab.trial(id)).stream()),
                        STUDIES.stream().flatMap(study -> study.run(lab).verdicts().stream()))
                .toList();
    }
}
