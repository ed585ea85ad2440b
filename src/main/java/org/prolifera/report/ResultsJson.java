package org.prolifera.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.prolifera.run.PreviousRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.Trend;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** The results.json of a run. The manual's page on continuous integration gives its keys. */
final class ResultsJson {
    static final String NAME = "results.json";

    private ResultsJson() {}

    static String of(RunResult result, Addresses addresses) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", PreviousRun.FORMAT_VERSION);
        json.addProperty("status", (result.passed() ? Status.PASSED : Status.FAILED).key());
        json.add("provenance", provenance(result.provenance()));
        json.add("checks", list(result.verdicts(), verdict -> check(verdict, addresses)));
        json.add("baselines", list(result.regressions(), ResultsJson::baseline));
        json.add("runs", list(result.runs(), ResultsJson::run));
        return Json.print(json);
    }

    private static JsonObject provenance(Provenance origin) {
        JsonObject json = new JsonObject();
        json.addProperty("version", origin.version());
        json.addProperty("time", origin.time().toString());
        json.addProperty("commit", origin.commit().map(Provenance.Commit::hash).orElse(null));
        json.addProperty("dirty", origin.commit().map(Provenance.Commit::dirty).orElse(null));
        json.addProperty("java", origin.java());
        json.addProperty("solver", origin.solver());
        json.addProperty("seed", origin.seed());
        return json;
    }

    private static JsonObject check(Verdict verdict, Addresses addresses) {
        Reading reading = verdict.reading();
        JsonObject json = new JsonObject();
        json.addProperty("id", verdict.id());
        json.addProperty("claim", verdict.claim());
        json.addProperty("scenario", verdict.scenario());
        json.addProperty("check", verdict.check());
        json.addProperty("status", verdict.status().key());
        json.add("measured", Json.number(reading.measured()));
        json.add("limit", Json.number(reading.limit()));
        json.addProperty(
                "passesWhen",
                Double.isNaN(reading.limit()) ? null : reading.sense().key());
        json.addProperty("detail", reading.detail());
        json.addProperty("page", addresses.evidence(verdict));
        return json;
    }

    private static JsonObject baseline(Regression regression) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", regression.verdict().scenario());
        json.addProperty("outcome", regression.outcome().key());
        return json;
    }

    private static JsonObject run(Trend.Entry run) {
        JsonObject json = new JsonObject();
        json.addProperty("time", run.time());
        json.addProperty("commit", run.commit());
        json.addProperty("passed", run.passed());
        json.addProperty("failed", run.failed());
        json.addProperty("errors", run.errors());
        return json;
    }

    private static <T> JsonArray list(List<T> items, Function<T, JsonObject> form) {
        JsonArray array = new JsonArray();
        items.stream().map(form).forEach(array::add);
        return array;
    }
}
