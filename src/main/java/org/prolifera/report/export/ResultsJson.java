package org.prolifera.report.export;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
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
        JsonObject json = new JsonObject();
        FinishedReport report = result.changes().after();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("status", (result.passed() ? Status.PASSED : Status.FAILED).key());
        json.addProperty("headline", result.headline());
        json.addProperty("summary", RunSummary.lead(result));
        json.add("provenance", provenance(result.provenance()));
        json.addProperty("only", report.only().isEmpty() ? null : report.only());
        json.add("checks", Json.list(result.verdicts(), verdict -> check(verdict, addresses)));
        json.add("solves", Json.list(List.copyOf(report.solves().entrySet()), ResultsJson::solve));
        json.add("baselines", Json.list(List.copyOf(report.baselines().entrySet()), ResultsJson::baseline));
        json.add("changes", ChangesJson.of(result.changes()));
        json.add(
                "diagnoses",
                Json.list(result.outside().map(OutsideRun::diagnoses).orElse(List.of()), ResultsJson::diagnosis));
        json.add(
                "declined",
                Json.list(result.outside().map(OutsideRun::declined).orElse(List.of()), JsonPrimitive::new));
        json.add(
                "notAsked",
                Json.list(result.outside().map(OutsideRun::notAsked).orElse(List.of()), JsonPrimitive::new));
        json.add(
                "unchecked",
                Json.list(result.outside().map(OutsideRun::unchecked).orElse(List.of()), JsonPrimitive::new));
        json.add("runs", Json.list(report.runs(), ResultsJson::run));
        return Json.print(json);
    }

    private static JsonObject provenance(Provenance origin) {
        JsonObject json = new JsonObject();
        json.addProperty("version", origin.version());
        json.addProperty("time", origin.time().toString());
        json.addProperty("commit", origin.commit().map(GitState.Commit::hash).orElse(null));
        json.addProperty("dirty", origin.commit().map(GitState.Commit::dirty).orElse(null));
        json.addProperty("java", origin.java());
        json.addProperty("solver", origin.solver());
        json.addProperty("solverDigest", origin.build().digest().orElse(null));
        json.add("solverFiles", Json.list(origin.build().files(), JsonPrimitive::new));
        json.addProperty("seed", origin.seed());
        return json;
    }

    private static JsonObject check(Verdict verdict, Addresses addresses) {
        Measurement measurement = verdict.measurement();
        JsonObject json = new JsonObject();
        json.addProperty("id", verdict.id());
        json.addProperty("claim", verdict.claim());
        json.addProperty("scenario", verdict.scenario());
        json.addProperty("check", verdict.check());
        json.addProperty("finding", verdict.finding());
        json.addProperty("status", verdict.status().key());
        json.addProperty("isEvidence", verdict.isEvidence());
        json.add("measured", Json.number(measurement.measured()));
        json.add("limit", Json.number(measurement.limit()));
        json.addProperty(
                "passesWhen",
                Double.isNaN(measurement.limit()) ? null : measurement.sense().key());
        json.addProperty("detail", measurement.detail());
        json.addProperty("page", addresses.evidence(verdict));
        return json;
    }

    private static JsonObject diagnosis(Diagnosis diagnosis) {
        JsonObject json = new JsonObject();
        json.addProperty("mistake", diagnosis.mistake());
        diagnosis.parameter().ifPresent(scaling -> {
            json.addProperty("key", scaling.key());
            json.add("factor", Json.number(scaling.factor()));
        });
        json.add("residual", Json.number(diagnosis.residual()));
        json.addProperty("explained", diagnosis.explained());
        json.addProperty("failing", diagnosis.failing());
        json.addProperty("detail", diagnosis.describe());
        return json;
    }

    private static JsonObject solve(Map.Entry<String, FinishedReport.Solve> solve) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", solve.getKey());
        ChangesJson.figures(solve.getValue(), json);
        json.add("truthError", Json.number(solve.getValue().workPrecision().truthError()));
        json.addProperty("fingerprint", solve.getValue().inputs().orElse(null));
        return json;
    }

    private static JsonObject baseline(Map.Entry<String, FinishedReport.UsedBaseline> baseline) {
        FinishedReport.UsedBaseline used = baseline.getValue();
        JsonObject json = new JsonObject();
        json.addProperty("scenario", baseline.getKey());
        json.addProperty("outcome", used.outcome().key());
        json.addProperty("digest", used.digest().orElse(null));
        json.addProperty("reason", used.digest().isPresent() ? used.reason() : null);
        return json;
    }

    private static JsonObject run(FinishedReport.Run run) {
        JsonObject json = new JsonObject();
        json.addProperty("time", run.time());
        json.addProperty("commit", run.commit());
        json.addProperty("passed", run.passed());
        json.addProperty("failed", run.failed());
        json.addProperty("errors", run.errors());
        json.addProperty("timestamp", run.origin().timestamp());
        json.addProperty("commitHash", run.origin().commitHash());
        json.addProperty("dirty", run.origin().dirty());
        json.addProperty("solverDigest", run.origin().solverDigest());
        json.add("worstError", Json.number(run.totals().worstError()));
        json.add("totalWork", Json.count(run.totals().work()));
        json.addProperty("casesDigest", run.totals().cases().orElse(null));
        return json;
    }
}
