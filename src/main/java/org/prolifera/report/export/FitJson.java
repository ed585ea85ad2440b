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
        return Json.print(entry(fits.get(0))
                .with("completed", data.completed().length)
                .with("censored", data.censored().length)
                .with("fits", Json.list(fits, FitJson::entry)));
    }

    private static Json entry(Fit fit) {
        JsonObject kernel = Json.definition(fit.kernel().definition());
        // No fit has a left cut.
        kernel.remove("min");
        return new Json()
                .with("family", fit.family().key())
                .with("kernel", kernel)
                .with("mean", fit.mean())
                .with("logLikelihood", fit.logLikelihood())
                .with("aic", fit.aic())
                .with("ksDistance", fit.distance());
    }
}
