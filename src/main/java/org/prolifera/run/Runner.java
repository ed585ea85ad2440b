package org.prolifera.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.Gates;
import org.prolifera.verify.grade.Convergence;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Probe;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/**
 * Executes a catalogue. The result does not depend on the number of threads.
 *
 * @param strict makes a failure of a missing or orphaned baseline, and of declining a case that has one
 */
public record Runner(Catalogue catalogue, Candidate candidate, boolean strict, Gates gates, Workers workers) {
    private static final int MOST_RUNS = 20;

    public RunResult run(Provenance provenance, Invocation invocation, Optional<FinishedReport> previous) {
        long start = System.nanoTime();
        Supplier<List<StudyResult>> studies = startStudies();
        Supplier<List<CalibrationRun>> calibrations = catalogue.calibrate(candidate, strict, workers);
        List<Probe> probes = candidate instanceof Candidate.Outside ? catalogue.probes() : List.of();
        Supplier<List<ScenarioResult>> started =
                workers.startAll(catalogue.scenarios(), file -> ScenarioResult.of(catalogue, file, candidate, strict));
        List<OutsideRun.Probed> probed = candidate instanceof Candidate.Outside theirs
                ? workers.startAll(probes, theirs::examine).get()
                : List.of();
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
        Optional<OutsideRun> outside = candidate instanceof Candidate.Outside theirs
                ? Optional.of(judgeOutside(theirs, scenarios, probed, verdicts))
                : Optional.empty();
        Map<String, FinishedReport.Solve> solves = new LinkedHashMap<>();
        scenarios.forEach(scenario -> solves.put(scenario.id(), scenario.solve()));
        Map<String, FinishedReport.UsedBaseline> used = new LinkedHashMap<>();
        regressions.forEach(regression -> used.put(regression.verdict().about(), catalogue.used(regression)));
        List<FinishedReport.Run> earlier = previous.map(FinishedReport::runs).orElse(List.of());
        Supplier<Changes> changes = () -> {
            List<FinishedReport.Run> runs =
                    new ArrayList<>(earlier.subList(Math.max(0, earlier.size() + 1 - MOST_RUNS), earlier.size()));
            runs.add(provenance.run(verdicts, solves));
            List<FinishedReport.Check> checks =
                    verdicts.stream().map(FinishedReport.Check::of).toList();
            FinishedReport now = new FinishedReport(provenance.solver(), invocation.only(), checks, solves, used, runs);
            return previous.map(before -> Changes.between(before, now))
                    .orElseGet(() -> Changes.sinceAccepted(catalogue.baselines(), now));
        };
        // The gates judge the changes, and then count among the run's checks.
        verdicts.addAll(gates.judge(changes.get()));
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
                changes.get(),
                (System.nanoTime() - start) / 1e9);
    }

    /** Adds the verdicts on the probes, and those on the run as a whole. */
    private OutsideRun judgeOutside(
            Candidate.Outside theirs,
            List<ScenarioResult> scenarios,
            List<OutsideRun.Probed> probed,
            List<Verdict> verdicts) {
        List<Examination> examined =
                scenarios.stream().flatMap(one -> one.examination().stream()).toList();
        probed.forEach(probe -> verdicts.addAll(probe.verdicts()));
        List<String> unchecked = Theorems.unchecked(verdicts);
        OutsideRun run = workers.start(
                        () -> OutsideRun.of(examined, probed, catalogue.notAsked(), unchecked, theirs.expectedOrder()))
                .get();
        verdicts.add(OutsideRun.someAnswered(examined));
        theirs.mostDeclined().ifPresent(most -> verdicts.add(run.declinedAtMost(most)));
        if (theirs.expectedOrder().isPresent()) {
            verdicts.add(Convergence.someMeasured(scenarios.stream()
                    .flatMap(one -> one.convergence().stream())
                    .toList()));
        }
        return run;
    }

    /** The studies exercise our own code, so they say nothing of a solver from outside. */
    private boolean isStudied() {
        return catalogue.hasClaims() && catalogue.only() == null && candidate instanceof Candidate.Own;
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
