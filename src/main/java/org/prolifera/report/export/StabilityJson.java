package org.prolifera.report.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.prolifera.model.Scenario;
import org.prolifera.output.Json;
import org.prolifera.run.Equilibria;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;

/** Equilibria and their spectra, for programs. Dimensionless figures are null where r_F is zero. */
public final class StabilityJson {
    private StabilityJson() {}

    public static String of(Scenario scenario, Equilibria equilibria) {
        JsonObject json = new JsonObject();
        json.addProperty("scenario", scenario.id());
        json.addProperty("timeUnit", scenario.timeUnit());
        addStates(equilibria, json);
        JsonArray alone = new JsonArray();
        JsonArray together = new JsonArray();
        equilibria.treated().forEach((names, held) -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", String.join(" + ", names));
            entry.add("names", Json.list(names, JsonPrimitive::new));
            addStates(held, entry);
            (names.size() == 1 ? alone : together).add(entry);
        });
        json.add("treatments", alone);
        json.add("combinations", together);
        return Json.print(json);
    }

    private static void addStates(Equilibria equilibria, JsonObject json) {
        Root dominant = equilibria.dominant().orElse(new Root(Double.NaN, Double.NaN));
        JsonObject origin = new JsonObject();
        origin.add("growthRate", Json.number(dominant.real()));
        origin.add("angularFrequency", Json.number(Math.abs(dominant.imaginary())));
        origin.add("dominantRoot", Json.number(equilibria.dimensionlessRoot().real()));
        origin.add(
                "unstableRoots",
                Json.number(equilibria.unstableRoots().stream()
                        .asDoubleStream()
                        .findAny()
                        .orElse(Double.NaN)));
        json.add("r", Json.number(equilibria.model().r()));
        json.add("beta", Json.number(equilibria.model().beta()));
        json.add("origin", equilibria.dominant().isPresent() ? origin : JsonNull.INSTANCE);
        json.add("corners", Json.list(equilibria.corners(), StabilityJson::corner));
        json.addProperty("lineOfEquilibria", equilibria.hasLine());
        json.add("equilibria", Json.list(equilibria.states(), StabilityJson::state));
        equilibria.omission().ifPresent(omission -> {
            List.of("r", "beta", "corners", "lineOfEquilibria", "equilibria")
                    .forEach(key -> json.add(key, JsonNull.INSTANCE));
            json.addProperty("notComputed", omission);
        });
    }

    private static JsonObject state(SteadyState steady) {
        JsonObject state = new JsonObject();
        state.add("S", Json.number(steady.slow()));
        state.add("F", Json.number(steady.fast()));
        state.addProperty("kind", Equilibria.kind(steady.kind()));
        return state;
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
