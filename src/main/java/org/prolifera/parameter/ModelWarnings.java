package org.prolifera.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Drug;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.stability.Origin;
import org.prolifera.stability.SpectrumException;
import org.prolifera.text.Numbers;

/** What a user should hear of a model that can be solved, but may not be the one that they meant. */
public final class ModelWarnings {
    /** Two roots differ much if by this share of the larger, and by a tenth of an e-fold over the run. */
    private static final double MUCH = 0.2;

    private ModelWarnings() {}

    /** Tells of each by the path that it is about. A file that says whether switching restarts a cycle has decided that. */
    public static void of(Resolution resolution, boolean hasDecidedOnRestarts, BiConsumer<String, String> warn) {
        of(resolution, warn);
        if (!hasDecidedOnRestarts) {
            heldRates(resolution).entrySet().stream()
                    .flatMap(rates -> restartMatters(rates.getKey(), rates.getValue(), resolution.scenario()).stream())
                    .findFirst()
                    .ifPresent(remark -> warn.accept("switchingRestartsCycle", remark));
        }
    }

    /** All but that about restarts, which takes a spectrum, and so would make the Explore page's script half as large again. */
    public static void of(Resolution resolution, BiConsumer<String, String> warn) {
        Scenario scenario = resolution.scenario();
        Model model = scenario.model();
        double end = scenario.timeline().end();
        for (String path : List.of("slow.kernel.max", "fast.kernel.max")) {
            if (resolution.values().containsKey(path)
                    && risesSteeplyAtItsCut((path.startsWith("slow") ? model.slow() : model.fast()).kernel())) {
                String cause = "cuts the kernel off while it still rises steeply, so nearly all of its mass is lost";
                warn.accept(path, cause + "; check its other keys");
            }
        }
        resolution.courses().forEach((name, course) -> {
            String path = "treatments." + name;
            if (!course.windows().isEmpty() && course.windows().get(0).start() >= end) {
                String key = resolution.values().containsKey(path + ".start") ? ".start" : ".windows";
                warn.accept(path + key, "is not before time.end, so this treatment is never given");
            }
            if (!course.closeCalls().isEmpty()) {
                warn.accept(
                        path + ".adaptive",
                        "has a decision that is too close to call, at t = "
                                + scenario.describeTime(course.closeCalls().get(0))
                                + ": the total is within the solver's error of its threshold, so all that follows could be otherwise");
            }
        });
        for (Drug drug : model.drugs()) {
            if (!drug.doses().isEmpty() && drug.doses().get(0)[0] >= end) {
                warn.accept(WrittenScenario.DRUGS + drug.name(), "has no dose before time.end, so it is never given");
            }
        }
        if (model.slow().equals(Population.NONE)
                && heldRates(resolution).values().stream().anyMatch(Model::hasSlowCells)) {
            warn.accept(
                    "fast",
                    "makes slow cells, by switching or by asymmetric division, but there is no slow; they are counted in S, and neither divide nor die");
        }
    }

    private static Map<List<String>, Model> heldRates(Resolution resolution) {
        Map<List<String>, Model> held = new LinkedHashMap<>(
                Map.of(List.of(), resolution.scenario().model().withTreatments(List.of())));
        held.putAll(resolution.heldRates());
        return held;
    }

    /** As when a rate and a scale are mixed up. */
    private static boolean risesSteeplyAtItsCut(Kernel kernel) {
        return kernel instanceof ContinuousKernel continuous
                && continuous.density(kernel.max())
                        > 1.5 * continuous.density(Math.max(kernel.min(), 0.9 * kernel.max()));
    }

    private static Optional<String> restartMatters(List<String> drugs, Model rates, Scenario scenario) {
        // With α < ½ the root takes a search that is too long for every reading of a file.
        if (rates.varies()
                || rates.slow().spontaneousSwitchingRate() + rates.fast().spontaneousSwitchingRate() == 0
                || !Hypothesis.SELF_RENEWAL.holds(rates)) {
            return Optional.empty();
        }
        try {
            Model restarting = rates.withSwitchingRestartsCycle(true);
            double without = Origin.of(rates).dominantRoot().real();
            double with = Origin.of(restarting).dominantRoot().real();
            double gap = Math.abs(without - with);
            if (!(gap > MUCH * Math.max(Math.abs(without), Math.abs(with))
                    && gap * scenario.timeline().end() > 0.1)) {
                return Optional.empty();
            }
            return Optional.of("is not set, so a cell that switches still gives birth in the state that it left."
                    + " That matters here: " + (drugs.isEmpty() ? "untreated" : "under " + String.join(" and ", drugs))
                    + ", the dominant root is " + Numbers.rounded(without, 3) + " per "
                    + scenario.timeUnit() + ", and would be " + Numbers.rounded(with, 3)
                    + " with it. Set it to true, or to false to keep this");
        } catch (SpectrumException pastItsWorkLimit) {
            return Optional.empty();
        }
    }

    /** Why a model is outside one of the theorems' hypotheses, if it is. Having one kind of cell is no oversight. */
    public static Optional<String> breach(Hypothesis hypothesis, Model model) {
        return model.slow().equals(Population.NONE) && hypothesis.needsSlowCells()
                ? Optional.empty()
                : hypothesis.breach(model);
    }
}
