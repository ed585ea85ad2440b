package org.prolifera.report.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prolifera.output.Json;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.text.RunSummary;
import org.prolifera.run.GitState;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.diagnosis.Diagnosis;

/** Writes the results.json of a run. The manual's page on continuous integration gives its keys. */
public final class ResultsJson {
    /** The version that this release writes, and the newest that it reads. */
    static final int FORMAT_VERSION = 1;

    private ResultsJson() {}

    public static String of(RunResult result, Addresses addresses) {
        FinishedReport report = result.changes().after();
        Optional<OutsideRun> outside = result.outside();
        List<Diagnosis> diagnoses = outside.map(OutsideRun::diagnoses).orElse(List.of());
        return Json.print(new Json()
                .with("formatVersion", FORMAT_VERSION)
                .with("status", (result.passed() ? Status.PASSED : Status.FAILED).key())
                .with("headline", result.headline())
                .with("summary", RunSummary.lead(result))
                .with("provenance", provenance(result.provenance()))
                .with("only", report.only().isEmpty() ? null : report.only())
                .with("checks", Json.list(result.verdicts(), verdict -> check(verdict, addresses)))
                .with("solves", Json.list(report.solves().entrySet(), ResultsJson::solve))
                .with("baselines", Json.list(report.baselines().entrySet(), ResultsJson::baseline))
                .with("changes", ChangesJson.of(result.changes()))
                .with("diagnoses", Json.list(diagnoses, ResultsJson::diagnosis))
                .with("declined", outside.map(OutsideRun::declined).orElse(List.of()))
                .with("notAsked", outside.map(OutsideRun::notAsked).orElse(List.of()))
                .with("unchecked", outside.map(OutsideRun::unchecked).orElse(List.of()))
                .with("runs", Json.list(report.runs(), ResultsJson::run)));
    }

    private static Json provenance(Provenance origin) {
        return new Json()
                .with("version", origin.version())
                .with("time", origin.time().toString())
                .with("commit", origin.commit().map(GitState.Commit::hash))
                .with("dirty", origin.commit().map(GitState.Commit::dirty))
                .with("java", origin.java())
                .with("solver", origin.solver())
                .with("solverDigest", origin.build().digest())
                .with("solverFiles", origin.build().files())
                .with("seed", origin.seed());
    }

    private static Json check(Verdict verdict, Addresses addresses) {
        Measurement measurement = verdict.measurement();
        Measurement.Sense sense = measurement.sense();
        return new Json()
                .with("id", verdict.id())
                .with("claim", verdict.claim())
                .with("scenario", verdict.scenario())
                .with("check", verdict.check())
                .with("finding", verdict.finding())
                .with("status", verdict.status().key())
                .with("isEvidence", verdict.isEvidence())
                .with("measured", measurement.measured())
                .with("limit", measurement.limit())
                .with("passesWhen", Double.isNaN(measurement.limit()) ? null : sense.key())
                .with("detail", measurement.detail())
                .with("page", addresses.evidence(verdict));
    }

    private static Json diagnosis(Diagnosis diagnosis) {
        Json json = new Json().with("mistake", diagnosis.mistake());
        diagnosis
                .parameter()
                .ifPresent(scaling -> json.with("key", scaling.key()).with("factor", scaling.factor()));
        return json.with("residual", diagnosis.residual())
                .with("explained", diagnosis.explained())
                .with("failing", diagnosis.failing())
                .with("detail", diagnosis.describe());
    }

    private static Json solve(Map.Entry<String, FinishedReport.Solve> solve) {
        return new Json()
                .with("scenario", solve.getKey())
                .with(ChangesJson.figures(solve.getValue()))
                .with("truthError", solve.getValue().workPrecision().truthError())
                .with("fingerprint", solve.getValue().inputs());
    }

    private static Json baseline(Map.Entry<String, FinishedReport.UsedBaseline> baseline) {
        FinishedReport.UsedBaseline used = baseline.getValue();
        return new Json()
                .with("scenario", baseline.getKey())
                .with("outcome", used.outcome().key())
                .with("digest", used.digest())
                .with("reason", used.digest().isPresent() ? used.reason() : null);
    }

    private static Json run(FinishedReport.Run run) {
        return new Json()
                .with("time", run.time())
                .with("commit", run.commit())
                .with("passed", run.passed())
                .with("failed", run.failed())
                .with("errors", run.errors())
                .with("timestamp", run.origin().timestamp())
                .with("commitHash", run.origin().commitHash())
                .with("dirty", run.origin().dirty())
                .with("solverDigest", run.origin().solverDigest())
                .with("worstError", run.totals().worstError())
                .with("totalWork", run.totals().work())
                .with("casesDigest", run.totals().cases());
    }
}
