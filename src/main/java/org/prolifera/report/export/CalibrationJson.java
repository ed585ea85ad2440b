package org.prolifera.report.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.Cells;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.output.Json;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.verify.calibration.Compared;

/** A calibration's result, for programs. The manual's page on calibration gives its keys. */
public final class CalibrationJson {
    private CalibrationJson() {}

    public static String of(CalibrationRun run) {
        CalibrationFile file = run.file();
        CalibrationResult result = run.result().orElseThrow();
        JsonObject starts = new JsonObject();
        starts.addProperty("tried", result.search().starts());
        starts.addProperty("reachedBest", result.search().reachedBest());
        starts.addProperty("failed", result.search().failed());
        starts.addProperty("restarts", result.search().restarts());
        JsonObject json = new JsonObject();
        json.addProperty("calibration", file.id());
        json.addProperty("noise", CalibrationFile.word(file.calibration().noise()));
        json.add("noiseOffset", Json.number(file.calibration().noiseOffset()));
        json.add("rss", Json.number(result.rss()));
        json.addProperty("observations", result.observations());
        json.add("threshold", Json.number(result.threshold()));
        json.add("estimates", Json.list(result.estimates(), one -> estimate(one, file.unit(one.unknown()))));
        json.add("fits", Json.list(result.fits(), CalibrationJson::curve));
        json.add("predictions", Json.list(result.predictions(), CalibrationJson::curve));
        json.add("starts", starts);
        json.add("remarks", Json.list(CalibrationAnswer.remarks(run), JsonPrimitive::new));
        json.add("cautions", Json.list(result.cautions(), kind -> new JsonPrimitive(kind.key())));
        json.add("logLikelihood", Json.number(result.logLikelihood()));
        json.add("aic", Json.number(result.modelFit().aic()));
        json.add("comparison", Json.list(run.comparison(), CalibrationJson::compared));
        return Json.print(json);
    }

    private static JsonObject estimate(Estimate estimate, String unit) {
        JsonObject json = new JsonObject();
        json.addProperty("key", estimate.unknown().key());
        json.addProperty("scenario", estimate.scenario().orElse(null));
        json.add("group", values(estimate.group()));
        json.add("value", Json.number(estimate.value()));
        json.addProperty("unit", unit.isEmpty() ? null : unit);
        json.add(
                "interval",
                interval(
                        estimate.interval().lower().orElse(Double.NaN),
                        estimate.interval().upper().orElse(Double.NaN)));
        json.add("standardError", Json.number(estimate.standardError().orElse(Double.NaN)));
        json.add("lower", Json.number(estimate.lower().orElse(Double.NaN)));
        json.add("upper", Json.number(estimate.upper().orElse(Double.NaN)));
        json.add(
                "acrossWells",
                estimate.acrossWells()
                        .map(ends -> interval(ends.lower(), ends.upper()))
                        .orElse(JsonNull.INSTANCE));
        json.addProperty("onBound", estimate.isOnBound());
        json.addProperty("confounded", estimate.isConfounded());
        return json;
    }

    private static JsonObject curve(Curve curve) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", curve.experiment().id());
        json.add("arm", values(curve.experiment().arm()));
        json.addProperty("verdict", Json.word(curve.judgement().verdict()));
        json.addProperty("basis", Json.word(curve.judgement().basis()));
        json.addProperty("reason", curve.judgement().reason());
        json.add("typicalError", Json.number(curve.judgement().typicalError()));
        json.add("reachedBy", Json.list(curve.reachedBy(), JsonPrimitive::new));
        json.add("rmse", Json.number(curve.rmse()));
        json.add("replicateScatter", Json.number(curve.replicateScatter().orElse(Double.NaN)));
        json.add("shareInBand", Json.number(curve.shareInBand()));
        json.addProperty("streaks", curve.hasStreaks());
        json.addProperty("misses", curve.misses());
        return json;
    }

    private static JsonElement interval(double lower, double upper) {
        JsonObject json = new JsonObject();
        json.add("lower", Json.number(lower));
        json.add("upper", Json.number(upper));
        return json;
    }

    private static JsonObject compared(Compared model) {
        JsonObject json = new JsonObject();
        json.addProperty("name", model.name());
        json.addProperty("unknowns", model.fit().unknowns());
        json.add("rss", Json.number(model.fit().rss()));
        json.add("aic", Json.number(model.fit().aic()));
        json.addProperty("verdict", Json.word(model.fit().verdict()));
        return json;
    }

    /** A label that only looks like a number, such as 007, stays text. */
    private static JsonElement values(Map<String, String> columns) {
        JsonObject json = new JsonObject();
        columns.forEach((column, cell) -> {
            double number = Cells.plainNumber(cell).orElse(Double.NaN);
            json.add(
                    column,
                    Double.isFinite(number) && Numbers.exact(number).equals(cell)
                            ? Json.number(number)
                            : new JsonPrimitive(cell));
        });
        return columns.isEmpty() ? JsonNull.INSTANCE : json;
    }
}
