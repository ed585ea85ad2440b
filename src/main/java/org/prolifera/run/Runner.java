package org.prolifera.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Probe;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/**
 * Executes a catalogue. The result does not depend on the number of threads.
 *
 * @param strict makes a failure of a missing or orphaned baseline, and of declining a case that has one
 */
public record Runner(Catalogue catalogue, Candidate candidate, boolean strict, Workers workers) {

    public RunResult run(Provenance provenance, RunResult.Invocation invocation, Optional<PreviousRun> previous) {
        Supplier<List<StudyResult>> studies = startStudies();
        Supplier<List<CalibrationRun>> calibrations = catalogue.calibrate(candidate, strict, workers);
        List<Probe> probes = candidate instanceof Candidate.Outside ? catalogue.probes() : List.of();
        Supplier<List<ScenarioResult>> started =
                workers.startAll(catalogue.scenarios(), file -> ScenarioResult.of(catalogue, file, candidate, strict));
        List<Examination> probed = workers.startAll(
                        probes,
                        probe -> candidate
                                .check(probe.file(), Optional.empty())
                                .examination()
                                .orElseThrow())
                .get();
        List<ScenarioResult> scenarios = started.get();

        List<Regression> regressions = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (ScenarioResult scenario : scenarios) {
            regressions.add(scenario.regression());
            verdicts.addAll(scenario.verdicts());
        }
        for (CalibrationRun calibration : calibrations.get()) {
            regressions.add(calibration.regression().orElseThrow());
            verdicts.addAll(calibration.verdicts());
        }
        for (String id : catalogue.orphans()) {
            Regression orphan = Regression.withoutScenario(id, strict);
            regressions.add(orphan);
            verdicts.add(orphan.verdict());
        }
        Map<String, List<Evidence>> evidence = new TreeMap<>();
        for (StudyResult result : studies.get()) {
            verdicts.addAll(result.verdicts());
            evidence.computeIfAbsent(result.claim(), claim -> new ArrayList<>()).addAll(result.evidence());
        }
        if (isStudied()) {
            verdicts.addAll(catalogue.claims().coverage(verdicts));
        }
        Optional<OutsideRun> outside = Optional.empty();
        if (candidate instanceof Candidate.Outside theirs) {
            List<Examination> examined = scenarios.stream()
                    .flatMap(scenario -> scenario.examination().stream())
                    .toList();
            IntStream.range(0, probes.size())
                    .forEach(i -> verdicts.addAll(
                            probes.get(i).judge(probed.get(i), theirs.limits().error())));
            OutsideRun run = workers.start(() -> OutsideRun.of(examined, probed, Theorems.unchecked(verdicts)))
                    .get();
            verdicts.add(OutsideRun.someAnswered(examined));
            theirs.mostDeclined().ifPresent(most -> verdicts.add(run.declinedAtMost(most)));
            outside = Optional.of(run);
        }
        return new RunResult(
                provenance,
                invocation,
                catalogue.claims().of(verdicts),
                catalogue.hasClaims(),
                scenarios,
                calibrations.get(),
                List.copyOf(regressions),
                List.copyOf(verdicts),
                Collections.unmodifiableMap(evidence),
                outside,
                previous.map(run -> run.against(verdicts)));
    }

    /** The studies exercise our own code, so they say nothing of a solver from outside. */
    private boolean isStudied() {
        return catalogue.hasClaims() && catalogue.isWhole() && candidate instanceof Candidate.Own;
    }

    private Supplier<List<StudyResult>> startStudies() {
        if (!isStudied()) {
            return List::of;
        }
        StudyInputs inputs = new StudyInputs(
                ((Candidate.Own) candidate).code(),
                catalogue.scenarios().stream().collect(Collectors.toMap(ScenarioFile::id, file -> file)),
                catalogue.references());
        return workers.startAll(Studies.all(), study -> study.run(inputs));
    }
}
