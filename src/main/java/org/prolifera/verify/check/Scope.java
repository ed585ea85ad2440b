package org.prolifera.verify.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.prolifera.model.Model;

/**
 * What the paper's model leaves out, which its theorems therefore take for granted. Unlike a hypothesis, leaving the
 * scope earns no warning: the user asked for it.
 */
enum Scope {
    NO_DEATH(
            "cells die here, and in the paper none does",
            model -> model.slow().deathRate() + model.fast().deathRate() == 0),
    NO_SPONTANEOUS_SWITCHING(
            "cells switch unprompted here, and in the paper none does",
            model -> model.slow().spontaneousSwitchingRate() + model.fast().spontaneousSwitchingRate() == 0),
    CONSTANT_RATES(
            "a formula gives a rate or the crowding here, and in the paper none does",
            model -> !model.withTreatments(List.of()).varies()),
    NO_TREATMENT(
            "a treatment changes the rates here, and in the paper they are constant",
            model -> model.treatments().isEmpty());

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker") // A function without state.
    private final Predicate<Model> holds;

    Scope(String reason, Predicate<Model> holds) {
        this.reason = reason;
        this.holds = holds;
    }

    Optional<String> breach(Model model) {
        return holds.test(model) ? Optional.empty() : Optional.of(reason);
    }
}
