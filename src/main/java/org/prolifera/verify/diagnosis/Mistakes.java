package org.prolifera.verify.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Form;
import org.prolifera.verify.independent.WrittenLifetime;

/** The known mistakes. The diagnosis tries each of them, and the planted faults are made from them too. */
public final class Mistakes {
    public static final Mistake SWITCHING_SIGN =
            Mistake.ofModel("switching-sign", "the sign of switching flipped", model -> swapped(model, Rate.SWITCHING));

    public static final Mistake SWITCHING_ADDED = Mistake.ofEquations(
            "switching-added",
            "the two switching rates added, not subtracted",
            model -> Term.right(model.withSlow(cells -> cells.withSwitchingRate(
                            cells.switchingRate() + model.fast().switchingRate()))
                    .withFast(cells -> cells.withSwitchingRate(0))));

    public static final Mistake SWITCHING_UNSCALED = Mistake.ofEquations(
            "switching-not-scaled",
            "switching not divided by K",
            model -> Term.right(model.withBoth(
                    cells -> cells.withSwitchingRate(cells.switchingRate() * model.carryingCapacity()))));

    public static final Mistake ALPHA_FOR_RENEWAL =
            Mistake.ofEquations("alpha-for-2alpha-1", "α in place of 2α − 1", model -> births(model, 0.5, 0));

    public static final Mistake DELAYED_CROWDING = Mistake.ofEquations(
            "delayed-crowding", "the delayed total in the crowding term", Mistakes::delayedCrowding);

    public static final Mistake NOT_NORMALISED = Mistake.ofEquations(
            "kernel-not-normalised", "kernels that are cut but not normalised again", Mistakes::unnormalised);

    public static final Mistake KERNELS_SWAPPED = Mistake.ofModel(
            "kernels-swapped",
            "the two kernels swapped",
            model -> model.withSlow(cells -> withLevelPast(cells, model.fast().kernel()))
                    .withFast(cells -> withLevelPast(cells, model.slow().kernel())));

    public static final Mistake HISTORY_LEVEL = ofCells(
            "history-ignored",
            "each history held at its value at time 0",
            cells -> cells.withHistory(History.constant(cells.history().at(0))));

    public static final Mistake NO_SURVIVAL = new Mistake(
            "no-survival",
            "dead cells left in the delay integrals",
            model -> model.withBoth(cells -> cells.with(Rate.DEATH, 0)).withTreatments(List.of()),
            Model::equations);

    public static final Mistake FIRST_PULSE_SKIPPED = ofTreatments(
            "skipped-pulse",
            "the first window of each treatment skipped",
            treatment -> windows(treatment, 1, treatment.times() - 1));

    public static final Mistake LAST_WINDOW_LOST = ofTreatments(
            "window-off-by-one",
            "one window too few in each course",
            treatment -> windows(treatment, 0, Math.max(1, treatment.times() - 1)));

    public static final List<Mistake> ALL = List.of(
            SWITCHING_SIGN,
            SWITCHING_ADDED,
            SWITCHING_UNSCALED,
            ALPHA_FOR_RENEWAL,
            Mistake.ofEquations(
                    "alpha-for-2alpha-1",
                    "α in place of 2α − 1, and 1 − α in place of 2(1 − α)",
                    model -> births(model, 0.5, -0.5)),
            Mistake.ofEquations("crossover-halved", "1 − α in place of 2(1 − α)", model -> births(model, 0, -0.5)),
            KERNELS_SWAPPED,
            NOT_NORMALISED,
            Mistake.ofModel(
                    "restart-ignored",
                    "switchingRestartsCycle ignored",
                    model -> model.withSwitchingRestartsCycle(false)),
            ofCells("mean-delay", "a fixed delay at each kernel's mean", Mistakes::meanDelay),
            ofCells("mean-delay", "a fixed delay at each kernel's mean before its cut", Mistakes::uncutMeanDelay),
            HISTORY_LEVEL,
            ofCells("history-ignored", "no cells before time 0", Mistakes::withoutPast),
            DELAYED_CROWDING,
            NO_SURVIVAL,
            new Mistake(
                    "no-survival",
                    "cells that a treatment killed left in the delay integrals",
                    model -> model.withTreatments(List.of()),
                    Model::equations),
            ofTreatments("treatments-ignored", "no treatment at all", treatment -> List.of()),
            FIRST_PULSE_SKIPPED,
            ofTreatments(
                    "skipped-pulse",
                    "a window that opens at time 0 skipped",
                    treatment ->
                            treatment.start() > 0 ? List.of(treatment) : windows(treatment, 1, treatment.times() - 1)),
            ofTreatments(
                    "skipped-pulse",
                    "every window shorter than one unit of time skipped",
                    treatment -> treatment.duration() < 1 ? List.of() : List.of(treatment)),
            LAST_WINDOW_LOST,
            ofTreatments(
                    "window-off-by-one",
                    "one window too many in each course",
                    treatment -> windows(treatment, 0, treatment.times() + (treatment.every() > 0 ? 1 : 0))),
            ofTreatments(
                    "window-off-by-one",
                    "each window one spacing late",
                    treatment -> windows(treatment, 1, treatment.times())),
            Mistake.ofEquations(
                    "crowding-ignored",
                    "no contact inhibition",
                    model -> Term.right(new Model(model.carryingCapacity(), false, model.slow(), model.fast()))));

    private Mistakes() {}

    private static Mistake ofCells(String id, String words, UnaryOperator<Population> change) {
        return Mistake.ofModel(id, words, model -> model.withBoth(change));
    }

    private static Population meanDelay(Population cells) {
        return cells.withKernel(Kernel.discrete(cells.kernel().mean()));
    }

    private static Population uncutMeanDelay(Population cells) {
        Kernel kernel = cells.kernel();
        double mean = uncut(kernel).map(WrittenLifetime::mean).orElse(kernel.mean());
        return withLevelPast(cells, Kernel.discrete(mean));
    }

    private static Population withoutPast(Population cells) {
        double[] times = {-cells.kernel().max() - 1, 0, 0};
        double[] densities = {0, 0, cells.history().at(0)};
        return cells.withHistory(History.tabulated(times, densities));
    }

    private static Model swapped(Model model, Rate rate) {
        List<Treatment> treatments = new ArrayList<>();
        for (Treatment old : model.treatments()) {
            Map<Rate, Double> slow = taking(old.slow(), old.fast(), rate);
            Map<Rate, Double> fast = taking(old.fast(), old.slow(), rate);
            treatments.add(
                    new Treatment(old.name(), old.start(), old.duration(), old.every(), old.times(), slow, fast));
        }
        return model.withSlow(cells -> cells.with(rate, rate.of(model.fast())))
                .withFast(cells -> cells.with(rate, rate.of(model.slow())))
                .withTreatments(treatments);
    }

    private static Map<Rate, Double> taking(Map<Rate, Double> own, Map<Rate, Double> other, Rate rate) {
        Map<Rate, Double> mixed = new HashMap<>(own);
        mixed.compute(rate, (key, old) -> other.get(rate));
        return mixed;
    }

    private static Mistake ofTreatments(String id, String words, Function<Treatment, List<Treatment>> change) {
        return Mistake.ofModel(id, words, model -> {
            Stream<Treatment> changed = model.treatments().stream().map(change).flatMap(List::stream);
            return model.withTreatments(changed.toList());
        });
    }

    /** So many of its windows, from one onwards. */
    private static List<Treatment> windows(Treatment old, int first, int count) {
        return count == 0
                ? List.of()
                : List.of(new Treatment(
                        old.name(), old.startOf(first), old.duration(), old.every(), count, old.slow(), old.fast()));
    }

    /** Adds shares of 2(1 − α) r to the births of a parent's own kind, and of the other kind. */
    private static Term births(Model model, double toOwn, double toOther) {
        Term right = Term.right(model);
        return (slow, s, f, ds, df) -> right.of(slow, s, f, ds, df)
                + ((slow ? toOwn : toOther) * model.slow().crossoverRate() * ds
                                + (slow ? toOther : toOwn) * model.fast().crossoverRate() * df)
                        * room(model, s + f);
    }

    private static Term delayedCrowding(Model model) {
        Term right = Term.right(model);
        // At a present density of zero there is no switching and no crowding, which leaves the births alone.
        return (slow, s, f, ds, df) -> right.of(slow, s, f, 0, 0) + right.of(slow, 0, 0, ds, df) * room(model, ds + df);
    }

    private static Term unnormalised(Model model) {
        Term right = Term.right(model);
        double slowMass = massBeforeNormalising(model.slow().kernel());
        double fastMass = massBeforeNormalising(model.fast().kernel());
        return (slow, s, f, ds, df) -> right.of(slow, s, f, slowMass * ds, fastMass * df);
    }

    private static double massBeforeNormalising(Kernel kernel) {
        double[] points = kernel.definition().all("points");
        double area = 0;
        for (int i = 2; i < points.length; i += 2) {
            area += (points[i] - points[i - 2]) * (points[i + 1] + points[i - 1]) / 2;
        }
        return uncut(kernel)
                .map(lifetime ->
                        (kernel.min() > 0 ? lifetime.survival(kernel.min()) : 1) - lifetime.survival(kernel.max()))
                .orElse(points.length > 0 ? area : 1);
    }

    /** Empty for a kernel that is no cut of a longer one. */
    private static Optional<WrittenLifetime> uncut(Kernel kernel) {
        Definition definition = kernel.definition();
        Map<String, Object> keys = new HashMap<>(Map.of("type", definition.type()));
        definition.numbers().forEach((key, values) -> keys.put(key, values.size() == 1 ? values.get(0) : values));
        return Optional.of(new WrittenLifetime(keys))
                .filter(any -> definition.type().matches("erlang|gamma|lognormal|hypoexponential"));
    }

    /** With another kernel, which may look back further than a table reaches. Interpolation then holds the table level. */
    private static Population withLevelPast(Population cells, Kernel kernel) {
        Definition history = cells.history().definition();
        double[] points = history.all("points");
        if (points.length == 0) {
            return cells.withKernel(kernel);
        }
        double[] longer = DoubleStream.concat(
                        DoubleStream.of(points[0] - kernel.max() - 1, points[1]), Arrays.stream(points))
                .toArray();
        return cells.withHistory(Form.make(Form.HISTORIES, history.with("points", longer)))
                .withKernel(kernel);
    }

    private static double room(Model model, double total) {
        return model.contactInhibition() ? 1 - total / model.carryingCapacity() : 1;
    }
}
