package org.prolifera.report.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.output.Json;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.GitState;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.PreviousRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.Trend;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.diagnosis.Diagnosis;

/** Writes and reads the results.json of a run. The manual's page on continuous integration gives its keys. */
public final class ResultsJson {
    /** The version that this release writes, and the newest that it reads. */
    private static final int FORMAT_VERSION = 1;

    private static final int MOST_MEGABYTES = 64;

    private ResultsJson() {}

    public static String of(RunResult result, Addresses addresses) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("status", (result.passed() ? Status.PASSED : Status.FAILED).key());
        json.addProperty("headline", result.headline());
        json.add("provenance", provenance(result.provenance()));
        json.add("checks", Json.list(result.verdicts(), verdict -> check(verdict, addresses)));
        json.add("baselines", Json.list(result.regressions(), ResultsJson::baseline));
        json.add(
                "diagnoses",
                Json.list(result.outside().map(OutsideRun::diagnoses).orElse(List.of()), ResultsJson::diagnosis));
        json.add(
                "declined",
                Json.list(result.outside().map(OutsideRun::declined).orElse(List.of()), JsonPrimitive::new));
        json.add(
                "unchecked",
                Json.list(result.outside().map(OutsideRun::unchecked).orElse(List.of()), JsonPrimitive::new));
        json.add("runs", Json.list(result.runs(), ResultsJson::run));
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
        json.addProperty("status", verdict.status().key());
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

    /** A missing site is only a warning, since the first run of a pipeline has none. */
    public static Optional<PreviousRun> read(Path site, Consumer<String> notices) {
        Path file = Files.isRegularFile(site) ? site : site.resolve(Addresses.RESULTS);
        if (!Files.exists(file)) {
            notices.accept(file + " does not exist, so there is no earlier run to compare with");
            return Optional.empty();
        }
        String text = TextFile.read(file, MOST_MEGABYTES);
        try {
            return Optional.of(parse(file, JsonParser.parseString(text).getAsJsonObject()));
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new InputException(file, "is not a results.json that Prolifera wrote, or is damaged");
        }
    }

    private static PreviousRun parse(Path file, JsonObject results) {
        if (member(results, "formatVersion").getAsInt() > FORMAT_VERSION) {
            throw new InputException(
                    file, "was written by a newer Prolifera, in format " + results.get("formatVersion"));
        }
        Set<String> red = new HashSet<>();
        for (JsonElement check : member(results, "checks").getAsJsonArray()) {
            String status = member(check, "status").getAsString();
            if (status.equals(Status.FAILED.key()) || status.equals(Status.ERROR.key())) {
                red.add(member(check, "id").getAsString());
            }
        }
        return new PreviousRun(
                red,
                member(results, "runs").getAsJsonArray().asList().stream()
                        .map(run -> new Trend.Entry(
                                member(run, "time").getAsString(),
                                member(run, "commit").getAsString(),
                                member(run, "passed").getAsLong(),
                                member(run, "failed").getAsLong(),
                                member(run, "errors").getAsLong()))
                        .toList());
    }

    private static JsonElement member(JsonElement object, String name) {
        JsonElement member = object.getAsJsonObject().get(name);
        if (member == null) {
            throw new JsonParseException(name + " is missing");
        }
        return member;
    }
}
