package org.prolifera.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.prolifera.model.Model;
import org.prolifera.output.Json;
import org.prolifera.parameter.Resolution;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.stability.SteadyState;

/**
 * A model's steady states and their spectra, ready to be shown.
 *
 * @param dominant the rightmost root at the origin; empty if formulas leave it none
 * @param unstableRoots how many roots the origin has in the right half-plane; empty if they are too many to count
 * @param corners the states at capacity that the paper has, with both eigenvalues
 * @param states every state with cells, the corners included
 * @param hasLine whether a whole line of states is at rest
 * @param treated the same with each treatment held on, and then with each combination that is ever in force, by their names
 */
public record Equilibria(
        Model model,
        Optional<Root> dominant,
        OptionalInt unstableRoots,
        List<Equilibrium> corners,
        List<SteadyState> states,
        boolean hasLine,
        Map<List<String>, Equilibria> treated) {

    public static Equilibria of(Resolution resolution, Function<Origin, OptionalInt> count) {
        Map<List<String>, Equilibria> treated = new LinkedHashMap<>();
        resolution.heldRates().forEach((names, model) -> treated.put(names, of(model, count, Map.of())));
        return of(resolution.scenario().model(), count, treated);
    }

    private static Equilibria of(
            Model model, Function<Origin, OptionalInt> count, Map<List<String>, Equilibria> treated) {
        Optional<Origin> origin = Origin.obstacle(model).isPresent() ? Optional.empty() : Optional.of(Origin.of(model));
        boolean varies = model.withTreatments(List.of()).varies();
        return new Equilibria(
                model,
                origin.map(Origin::dominantRoot),
                origin.map(count).orElse(OptionalInt.empty()),
                varies ? List.of() : Equilibrium.corners(model),
                varies ? List.of() : SteadyState.of(model),
                !varies && SteadyState.formLine(model),
                Collections.unmodifiableMap(treated));
    }

    public boolean varies() {
        return model.withTreatments(List.of()).varies();
    }

    /** What was left out because rates vary, and why. */
    public Optional<String> omission() {
        String omitted = Origin.obstacle(model)
                .map(why -> "the spectrum at (0, 0), since " + why + "; and other equilibria.")
                .orElse("the equilibria other than (0, 0), since the rates depend on the densities.");
        return varies() ? Optional.of("Not computed: " + omitted) : Optional.empty();
    }

    /** Those that only death or spontaneous switching brings about. */
    public List<SteadyState> furtherStates() {
        return states.stream()
                .filter(state -> corners.stream()
                        .noneMatch(corner -> corner.slow() == state.slow() && corner.fast() == state.fast()))
                .toList();
    }

    /** Whether the line of equilibria is the paper's, S + F = K. */
    public boolean hasLineAtCapacity() {
        return hasLine && corners.size() == 2 && model.netSwitchingRate() == 0;
    }

    public boolean areAllCounted() {
        return (unstableRoots.isPresent() || dominant.isEmpty())
                && treated.values().stream().allMatch(Equilibria::areAllCounted);
    }

    /** The word for a state whose rightmost root has this real part. */
    public static String kind(double growthRate) {
        return kind(SteadyState.Kind.of(growthRate));
    }

    public static String kind(SteadyState.Kind kind) {
        return Json.word(kind);
    }

    /** What these rates do to a tumour if they are kept up, to follow "a small tumour". */
    public String fate() {
        boolean largeOnePersists = states.stream().anyMatch(state -> state.kind() != SteadyState.Kind.UNSTABLE);
        double rate = dominant.orElseThrow().real();
        return rate > 0
                ? "grows"
                : rate == 0
                        ? "neither grows nor dies out"
                        : largeOnePersists ? "dies out, but a large one can persist" : "dies out";
    }

    /** The paper's λ. It is not finite where r_F is zero, or varies. */
    public Root dimensionlessRoot() {
        double unit = varies() ? Double.NaN : model.fast().growthRate();
        return dominant.map(root -> new Root(root.real() / unit, root.imaginary() / unit))
                .orElse(new Root(unit, unit));
    }
}
