package org.prolifera.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;

/** Equilibria and their spectra, in words and as JSON. */
public final class Stability {
    private Stability() {}

    /** The spectrum of a scenario, as the {@code stability} command prints it. */
    public static String describe(Scenario scenario, Root dominant, OptionalInt unstableRoots) {
        Model model = scenario.model();
        String unit = " per " + scenario.timeUnit();
        StringBuilder text =
                new StringBuilder("(0, 0): " + of(dominant.real()) + "\n  dominant root " + text(dominant) + unit);
        if (model.fast().growthRate() > 0) {
            text.append(
                    " (dimensionless " + text(dominant.times(1 / model.fast().growthRate())) + ")");
        }
        text.append("\n  "
                + (unstableRoots.isPresent()
                        ? Numbers.count(unstableRoots.getAsInt(), "root")
                        : "too many roots to count")
                + " in the right half-plane\n");
        for (Equilibrium corner : Equilibrium.corners(model)) {
            text.append(name(corner) + ": " + of(corner.growthRate()) + "\n  eigenvalues " + eigenvalues(corner) + unit
                    + "\n");
        }
        return text.append(
                        hasLine(model)
                                ? "Every point of the line S + F = K is an equilibrium too, with one zero eigenvalue.\n"
                                : "")
                .toString();
    }

    /** The same, for programs. Dimensionless figures are null where r_F is zero. */
    public static String json(Scenario scenario, Root dominant, OptionalInt unstableRoots) {
        Model model = scenario.model();
        JsonObject origin = new JsonObject();
        origin.add("growthRate", Json.number(dominant.real()));
        origin.add("angularFrequency", Json.number(Math.abs(dominant.imaginary())));
        origin.add("dominantRoot", Json.number(dominant.real() / model.fast().growthRate()));
        origin.add("unstableRoots", Json.number(unstableRoots.isPresent() ? unstableRoots.getAsInt() : Double.NaN));
        JsonArray corners = new JsonArray();
        for (Equilibrium corner : Equilibrium.corners(model)) {
            JsonObject state = new JsonObject();
            state.add("S", Json.number(corner.slow()));
            state.add("F", Json.number(corner.fast()));
            state.addProperty("kind", of(corner.growthRate()));
            JsonArray eigenvalues = new JsonArray();
            corner.jacobian().eigenvalues().forEach(root -> eigenvalues.add(Json.number(root.real())));
            state.add("eigenvalues", eigenvalues);
            corners.add(state);
        }
        JsonObject json = new JsonObject();
        json.addProperty("scenario", scenario.id());
        json.addProperty("timeUnit", scenario.timeUnit());
        json.add("r", Json.number(model.r()));
        json.add("beta", Json.number(model.beta()));
        json.add("origin", origin);
        json.add("corners", corners);
        json.addProperty("lineOfEquilibria", hasLine(model));
        return Json.print(json);
    }

    static String of(double growthRate) {
        return growthRate > 0 ? "unstable" : growthRate < 0 ? "stable" : "neutral";
    }

    static boolean hasLine(Model model) {
        return model.contactInhibition() && model.netSwitchingRate() == 0;
    }

    static String name(Equilibrium state) {
        return "(" + Numbers.exact(state.slow()) + ", " + Numbers.exact(state.fast()) + ")";
    }

    static String eigenvalues(Equilibrium state) {
        return state.jacobian().eigenvalues().stream().map(Stability::text).collect(Collectors.joining(" and "));
    }

    static String text(Root root) {
        return Numbers.rounded(root.real(), 6)
                + (root.imaginary() == 0 ? "" : " ± " + Numbers.rounded(Math.abs(root.imaginary()), 6) + "i");
    }
}
