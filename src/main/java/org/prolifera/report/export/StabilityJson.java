package org.prolifera.report.export;

import com.google.gson.JsonObject;
import org.prolifera.model.Scenario;
import org.prolifera.output.Json;
import org.prolifera.run.Equilibria;
import org.prolifera.stability.Equilibrium;

/** Equilibria and their spectra, for programs. Dimensionless figures are null where r_F is zero. */
public final class StabilityJson {
    private StabilityJson() {}

    public static String of(Scenario scenario, Equilibria equilibria) {
        JsonObject origin = new JsonObject();
        origin.add("growthRate", Json.number(equilibria.dominant().real()));
        origin.add(
                "angularFrequency", Json.number(Math.abs(equilibria.dominant().imaginary())));
        origin.add("dominantRoot", Json.number(equilibria.dimensionlessRoot().real()));
        origin.add(
                "unstableRoots",
                Json.number(equilibria.unstableRoots().stream()
                        .asDoubleStream()
                        .findAny()
                        .orElse(Double.NaN)));
        JsonObject json = new JsonObject();
        json.addProperty("scenario", scenario.id());
        json.addProperty("timeUnit", scenario.timeUnit());
        json.add("r", Json.number(scenario.model().r()));
        json.add("beta", Json.number(scenario.model().beta()));
        json.add("origin", origin);
        json.add("corners", Json.list(equilibria.corners(), StabilityJson::corner));
        json.addProperty("lineOfEquilibria", equilibria.hasLine());
        return Json.print(json);
    }

    private static JsonObject corner(Equilibrium corner) {
        JsonObject state = new JsonObject();
        state.add("S", Json.number(corner.slow()));
        state.add("F", Json.number(corner.fast()));
        state.addProperty("kind", Equilibria.kind(corner.growthRate()));
        state.add("eigenvalues", Json.list(corner.jacobian().eigenvalues(), root -> Json.number(root.real())));
        return state;
    }
}
