package org.prolifera.verify.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Schedule;
import org.prolifera.parameter.Form;

/** Says what the scenarios that fail have in common, and those that pass do not. */
public final class SharedFeatures {
    /** A feature that passing scenarios have too is named only if chance would give the failures it this rarely. */
    private static final double MOST_CHANCE = 0.02;

    private static final int MOST_NAMED = 2;

    private record Feature(String words, Predicate<Model> holds) {}

    private static final List<Feature> FEATURES = List.of(
            ofKernel("a kernel with a min above 0", kernel -> kernel.min() > 0 && kernel.min() < kernel.max()),
            ofEither(
                    "a tabulated history",
                    cells -> cells.history().exponentialRate().isEmpty()),
            ofEither(
                    "a history that is not constant",
                    cells -> cells.history().exponentialRate().orElse(1) != 0),
            ofEither("asymmetric division", cells -> cells.symmetricDivision() < 1),
            new Feature("rates that vary", Model::varies),
            new Feature("a drug's level", model -> !model.drugs().isEmpty()),
            new Feature("induced switching", model -> model.netSwitchingRate() != 0),
            new Feature("switching far faster than division", SharedFeatures::isStiff),
            new Feature(
                    "unequal growth rates",
                    model -> model.slow().growthRate() != model.fast().growthRate()),
            new Feature("a treatment", model -> !model.treatments().isEmpty()),
            new Feature(
                    "a treatment of several windows",
                    model -> model.treatments().stream().anyMatch(treatment -> treatment.times() > 1)),
            new Feature("cells that die", SharedFeatures::hasDeath),
            ofEither("spontaneous switching", cells -> cells.spontaneousSwitchingRate() > 0),
            new Feature("no contact inhibition", model -> !model.contactInhibition()));

    private SharedFeatures() {}

    private static Feature ofEither(String words, Predicate<Population> holds) {
        return new Feature(words, model -> holds.test(model.slow()) || holds.test(model.fast()));
    }

    private static Feature ofKernel(String words, Predicate<Kernel> holds) {
        return ofEither(words, cells -> holds.test(cells.kernel()));
    }

    private static Feature ofType(String type) {
        String words = type.equals("discrete") ? "a fixed delay" : "a kernel of type " + type;
        return ofKernel(words, kernel -> kernel.definition().type().equals(type));
    }

    private static boolean isStiff(Model model) {
        double growth = Math.max(model.slow().growthRate(), model.fast().growthRate());
        return Math.abs(model.netSwitchingRate()) > 10 * growth;
    }

    private static boolean hasDeath(Model model) {
        List<Model> phases = new Schedule(model).phases();
        return phases.stream()
                .anyMatch(phase -> phase.slow().deathRate() + phase.fast().deathRate() > 0);
    }

    /** A sentence for each feature, the most telling first. */
    public static List<String> describe(List<Model> failing, List<Model> passing) {
        if (failing.isEmpty() || passing.isEmpty()) {
            return List.of();
        }
        Map<String, Long> passingWith = new LinkedHashMap<>();
        Stream.concat(Form.KERNELS.stream().map(form -> ofType(form.type())), FEATURES.stream())
                .filter(feature -> failing.stream().allMatch(feature.holds))
                .forEach(feature -> passingWith.put(
                        feature.words, passing.stream().filter(feature.holds).count()));
        String failures = failing.size() == 1
                ? "The one scenario that fails has "
                : "All " + failing.size() + " scenarios that fail have ";
        String passes = "; of the " + passing.size() + (passing.size() == 1 ? " that passes, " : " that pass, ");
        return passingWith.entrySet().stream()
                .filter(entry -> entry.getValue() == 0
                        || chance(failing.size(), passing.size(), entry.getValue()) <= MOST_CHANCE)
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_NAMED)
                .map(entry -> failures + entry.getKey() + passes + howManyDo(entry.getValue()))
                .toList();
    }

    private static String howManyDo(long count) {
        return count == 0 ? "none does." : "only " + count + (count == 1 ? " does." : " do.");
    }

    /** That so many scenarios picked blindly would all have the feature. */
    private static double chance(int failing, int passing, long passingWith) {
        return IntStream.range(0, failing)
                .mapToDouble(i -> (double) (failing + passingWith - i) / (failing + passing - i))
                .reduce(1, (a, b) -> a * b);
    }
}
