package org.prolifera.model;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.prolifera.text.Numbers;

/** The conditions under which the paper states its theorems. A model may break them and still be solved. A rate that has a formula counts here by its value before time 0. */
public enum Hypothesis {
    /** Both growth rates are positive. */
    POSITIVE_RATES,
    /** r_S ≤ r_F. */
    ORDERED_RATES,
    /** Both α are at least ½, under every treatment too. */
    SELF_RENEWAL,
    /** The slow cells' mean cycle is no shorter than the fast cells'. */
    ORDERED_CYCLES,
    /** Both histories are positive. */
    POSITIVE_HISTORY,
    /** The histories add up to less than the capacity. */
    BELOW_CAPACITY,
    /** Growth stops at the capacity. */
    CONTACT_INHIBITION;

    /** Why the model breaks this hypothesis, if it does. */
    public Optional<String> breach(Model model) {
        boolean lacksCells = needsSlowCells() && !model.hasSlowCells();
        return holds(model) ? Optional.empty() : Optional.of(lacksCells ? "there are no slow cells" : reason(model));
    }

    /** Whether a model with one kind of cell breaks it by that alone. */
    public boolean needsSlowCells() {
        return this == POSITIVE_RATES || this == ORDERED_CYCLES || this == POSITIVE_HISTORY;
    }

    /** Whether the model meets this hypothesis. */
    public boolean holds(Model model) {
        Population slow = model.slow();
        Population fast = model.fast();
        return switch (this) {
            case POSITIVE_RATES -> slow.growthRate() > 0 && fast.growthRate() > 0;
            case ORDERED_RATES -> slow.growthRate() <= fast.growthRate();
            case SELF_RENEWAL -> leastSymmetricDivision(model) >= 0.5;
            // Means come from quadrature, so equal ones may differ in their last digits.
            case ORDERED_CYCLES -> slow.kernel().mean() >= fast.kernel().mean() * (1 - 1e-12);
            case POSITIVE_HISTORY ->
                slow.history().isPositive(slow.kernel().max())
                        && fast.history().isPositive(fast.kernel().max());
            case BELOW_CAPACITY -> largestPastTotal(model) < model.carryingCapacity();
            case CONTACT_INHIBITION -> model.contactInhibition();
        };
    }

    private String reason(Model model) {
        Population slow = model.slow();
        Population fast = model.fast();
        return switch (this) {
            case POSITIVE_RATES -> "a growthRate is zero";
            case ORDERED_RATES ->
                "the slow growthRate (" + Numbers.exact(slow.growthRate()) + ") is above the fast one ("
                        + Numbers.exact(fast.growthRate()) + ")";
            case SELF_RENEWAL ->
                "symmetricDivision (" + Numbers.exact(leastSymmetricDivision(model)) + ") is below 1/2";
            case ORDERED_CYCLES ->
                "the slow cells' mean cycle (" + Numbers.brief(slow.kernel().mean())
                        + ") is shorter than the fast cells' ("
                        + Numbers.brief(fast.kernel().mean()) + ")";
            case POSITIVE_HISTORY -> "a history is zero at some time";
            case BELOW_CAPACITY ->
                "the histories add up to " + Numbers.brief(largestPastTotal(model))
                        + ", at or above the carryingCapacity";
            case CONTACT_INHIBITION -> "contact inhibition is off";
        };
    }

    private static double leastSymmetricDivision(Model model) {
        double least = Math.min(model.slow().symmetricDivision(), model.fast().symmetricDivision());
        for (Treatment treatment : model.treatments()) {
            least = Math.min(least, leastSymmetricDivision(model.under(treatment)));
        }
        return least;
    }

    /** The total is convex between corners, so it peaks at one of them or at an end. */
    private static double largestPastTotal(Model model) {
        double largest = pastTotal(model, 0);
        for (Population population : List.of(model.slow(), model.fast())) {
            double reach = population.kernel().max();
            largest = Math.max(largest, pastTotal(model, -reach));
            for (double corner : population.history().corners(reach)) {
                largest = Math.max(largest, pastTotal(model, corner));
            }
            for (double jump : population.history().jumps(reach)) {
                largest = Math.max(largest, pastTotal(model, Math.nextDown(jump)));
            }
        }
        return largest;
    }

    /** A history matters only as far back as its own kernel looks. */
    private static double pastTotal(Model model, double time) {
        ToDoubleFunction<Population> past =
                cells -> cells.history().at(Math.max(time, -cells.kernel().max()));
        return past.applyAsDouble(model.slow()) + past.applyAsDouble(model.fast());
    }
}
