package org.prolifera.report.export;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.scenario.CalibrationFile;
import org.prolifera.output.Json;

/** A calibration's result, for programs. The manual's page on calibration gives its keys. */
public final class CalibrationJson {
    private CalibrationJson() {}

    public static String of(CalibrationFile file, CalibrationResult result) {
        JsonObject starts = new JsonObject();
        starts.addProperty("tried", result.search().starts());
        starts.addProperty("reachedBest", result.search().reachedBest());
        starts.addProperty("failed", result.search().failed());
        starts.addProperty("restarts", result.search().restarts());
        JsonObject json = new JsonObject();
        json.addProperty("calibration", file.id());
        json.addProperty("noise", CalibrationFile.word(file.calibration().noise()));
        json.add("rss", Json.number(result.rss()));
        json.addProperty("observations", result.observations());
        json.add("threshold", Json.number(result.threshold()));
        json.add("estimates", Json.list(result.estimates(), CalibrationJson::estimate));
        json.add("fits", Json.list(result.fits(), CalibrationJson::curve));
        json.add("predictions", Json.list(result.predictions(), CalibrationJson::curve));
        json.add("starts", starts);
        json.add("remarks", Json.list(result.remarks(), JsonPrimitive::new));
        return Json.print(json);
    }

    private static JsonObject estimate(Estimate estimate) {
        JsonObject json = new JsonObject();
        json.addProperty("key", estimate.unknown().key());
        json.addProperty("scenario", estimate.scenario().orElse(null));
        json.add("value", Json.number(estimate.value()));
        json.add("standardError", Json.number(estimate.standardError().orElse(Double.NaN)));
        json.add("lower", Json.number(estimate.lower().orElse(Double.NaN)));
        json.add("upper", Json.number(estimate.upper().orElse(Double.NaN)));
        json.addProperty("onBound", estimate.isOnBound());
        json.addProperty("confounded", estimate.isConfounded());
        return json;
    }

    private static JsonObject curve(Curve curve) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", curve.experiment().id());
        json.add("rmse", Json.number(curve.rmse()));
        json.add("replicateScatter", Json.number(curve.replicateScatter().orElse(Double.NaN)));
        json.add("shareInBand", Json.number(curve.shareInBand()));
        json.addProperty("streaks", curve.hasStreaks());
        json.addProperty("misses", curve.misses());
        return json;
    }
}
