package org.prolifera.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
        List<Json> alone = new ArrayList<>();
        List<Json> together = new ArrayList<>();
        equilibria.treated().forEach((names, held) -> {
            Json entry = new Json().with("name", String.join(" + ", names)).with("names", names);
            (names.size() == 1 ? alone : together).add(entry.with(states(held)));
        });
        return Json.print(new Json()
                .with("scenario", scenario.id())
                .with("timeUnit", scenario.timeUnit())
                .with(states(equilibria))
                .with("treatments", alone)
                .with("combinations", together));
    }

    private static Json states(Equilibria equilibria) {
        OptionalInt count = equilibria.unstableRoots();
        Optional<Json> origin = equilibria
                .dominant()
                .map(dominant -> new Json()
                        .with("growthRate", dominant.real())
                        .with("angularFrequency", Math.abs(dominant.imaginary()))
                        .with("dominantRoot", equilibria.dimensionlessRoot().real())
                        .with("unstableRoots", count.isPresent() ? count.getAsInt() : Double.NaN));
        Json json = new Json()
                .with("r", equilibria.model().r())
                .with("beta", equilibria.model().beta())
                .with("origin", origin)
                .with("corners", Json.list(equilibria.corners(), StabilityJson::corner))
                .with("lineOfEquilibria", equilibria.hasLine())
                .with("equilibria", Json.list(equilibria.states(), StabilityJson::state));
        equilibria.omission().ifPresent(omission -> {
            List.of("r", "beta", "corners", "lineOfEquilibria", "equilibria").forEach(key -> json.with(key, null));
            json.with("notComputed", omission);
        });
        return json;
    }

    private static Json state(SteadyState state) {
        return new Json().with("S", state.slow()).with("F", state.fast()).with("kind", Equilibria.kind(state.kind()));
    }

    private static Json corner(Equilibrium corner) {
        return new Json()
                .with("S", corner.slow())
                .with("F", corner.fast())
                .with("kind", Equilibria.kind(corner.growthRate()))
                .with("eigenvalues", Json.list(corner.jacobian().eigenvalues(), Root::real));
    }
}
