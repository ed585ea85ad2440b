package org.prolifera.report.export;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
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
        Json starts = new Json()
                .with("tried", result.search().starts())
                .with("reachedBest", result.search().reachedBest())
                .with("failed", result.search().failed())
                .with("restarts", result.search().restarts());
        return Json.print(new Json()
                .with("calibration", file.id())
                .with("noise", file.calibration().noise())
                .with("noiseOffset", file.calibration().noiseOffset())
                .with("rss", result.rss())
                .with("observations", result.observations())
                .with("threshold", result.threshold())
                .with("estimates", Json.list(result.estimates(), one -> estimate(one, file.unit(one.unknown()))))
                .with("fits", Json.list(result.fits(), CalibrationJson::curve))
                .with("predictions", Json.list(result.predictions(), CalibrationJson::curve))
                .with("starts", starts)
                .with("remarks", CalibrationAnswer.remarks(run))
                .with("cautions", Json.list(result.cautions(), kind -> kind.key()))
                .with("logLikelihood", result.logLikelihood())
                .with("aic", result.modelFit().aic())
                .with("comparison", Json.list(run.comparison(), CalibrationJson::compared)));
    }

    private static Json estimate(Estimate estimate, String unit) {
        Estimate.Ends interval = estimate.interval();
        return new Json()
                .with("key", estimate.unknown().key())
                .with("scenario", estimate.scenario())
                .with("group", values(estimate.group()))
                .with("value", estimate.value())
                .with("unit", unit.isEmpty() ? null : unit)
                .with("interval", ends(interval.lower(), interval.upper()))
                .with("standardError", estimate.standardError())
                .with(ends(estimate.lower(), estimate.upper()))
                .with("acrossWells", estimate.acrossWells().map(wells -> ends(wells.lower(), wells.upper())))
                .with("onBound", estimate.isOnBound())
                .with("confounded", estimate.isConfounded());
    }

    private static Json curve(Curve curve) {
        return new Json()
                .with("scenario", curve.experiment().id())
                .with("arm", values(curve.experiment().arm()))
                .with("verdict", curve.judgement().verdict())
                .with("basis", curve.judgement().basis())
                .with("reason", curve.judgement().reason())
                .with("typicalError", curve.judgement().typicalError())
                .with("reachedBy", curve.reachedBy())
                .with("rmse", curve.rmse())
                .with("replicateScatter", curve.replicateScatter())
                .with("shareInBand", curve.shareInBand())
                .with("streaks", curve.hasStreaks())
                .with("misses", curve.misses());
    }

    private static <T> Json ends(T lower, T upper) {
        return new Json().with("lower", lower).with("upper", upper);
    }

    private static Json compared(Compared model) {
        return new Json()
                .with("name", model.name())
                .with("unknowns", model.fit().unknowns())
                .with("rss", model.fit().rss())
                .with("aic", model.fit().aic())
                .with("verdict", model.fit().verdict());
    }

    /** A label that only looks like a number, such as 007, stays text. */
    private static Optional<JsonObject> values(Map<String, String> columns) {
        JsonObject json = Json.object(columns, cell -> {
            double number = Cells.plainNumber(cell).orElse(Double.NaN);
            return Double.isFinite(number) && Numbers.exact(number).equals(cell) ? Json.number(number) : cell;
        });
        return columns.isEmpty() ? Optional.empty() : Optional.of(json);
    }
}
