package org.prolifera.report.export;

import com.google.gson.JsonObject;
import java.util.List;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Fit;
import org.prolifera.output.Json;

/** Fitted kernels, for programs. The best fit comes first. */
public final class FitJson {
    private FitJson() {}

    public static String of(Durations data, List<Fit> fits) {
        JsonObject json = entry(fits.get(0));
        json.addProperty("completed", data.completed().length);
        json.addProperty("censored", data.censored().length);
        json.add("fits", Json.list(fits, FitJson::entry));
        return Json.print(json);
    }

    private static JsonObject entry(Fit fit) {
        JsonObject kernel = Json.definition(fit.kernel().definition());
        // No fit has a left cut.
        kernel.remove("min");
        JsonObject entry = new JsonObject();
        entry.addProperty("family", fit.family().key());
        entry.add("kernel", kernel);
        entry.add("mean", Json.number(fit.mean()));
        entry.add("logLikelihood", Json.number(fit.logLikelihood()));
        entry.add("aic", Json.number(fit.aic()));
        entry.add("ksDistance", Json.number(fit.distance()));
        return entry;
    }
}
