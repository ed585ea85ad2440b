package org.prolifera.report.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import org.prolifera.output.Json;
import org.prolifera.report.text.ChangesText;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.ScenarioChange;

/** A comparison for programs. The manual's page on what moved gives its keys. */
public final class ChangesJson {
    private ChangesJson() {}

    public static JsonObject of(Changes changes) {
        JsonObject json = new JsonObject();
        json.addProperty("against", changes.before().isPresent() ? "report" : "baselines");
        json.addProperty("summary", ChangesText.sentence(changes.scenarios()));
        json.add("remarks", Json.list(ChangesText.remarks(changes), JsonPrimitive::new));
        json.add("scenarios", Json.list(changes.scenarios(), ChangesJson::scenario));
        json.add("newlyFailing", ids(changes.newlyFailing()));
        json.add("newlyFixed", ids(changes.newlyFixed()));
        json.add("added", ids(changes.added()));
        json.add("gone", ids(changes.gone()));
        json.add("reaccepted", Json.list(changes.reaccepted(), name -> {
            JsonObject baseline = new JsonObject();
            baseline.addProperty("scenario", name);
            baseline.addProperty(
                    "reason",
                    Objects.requireNonNull(changes.after().baselines().get(name))
                            .reason());
            return baseline;
        }));
        return json;
    }

    private static JsonArray ids(List<FinishedReport.Check> checks) {
        return Json.list(checks, check -> new JsonPrimitive(check.id()));
    }

    private static JsonObject scenario(ScenarioChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", change.scenario());
        json.add("errorRatio", Json.number(change.errorRatio()));
        json.add("workRatio", Json.number(change.workRatio()));
        json.addProperty("pairing", Json.word(change.pairing()));
        json.add(
                "before",
                change.before()
                        .<JsonElement>map(solve -> figures(solve, new JsonObject()))
                        .orElse(JsonNull.INSTANCE));
        json.add(
                "after",
                change.after()
                        .<JsonElement>map(solve -> figures(solve, new JsonObject()))
                        .orElse(JsonNull.INSTANCE));
        return json;
    }

    static JsonObject figures(FinishedReport.Solve solve, JsonObject json) {
        json.add("error", Json.number(solve.workPrecision().error()));
        json.add("work", Json.count(solve.workPrecision().work()));
        json.add("order", Json.number(solve.order()));
        return json;
    }
}
