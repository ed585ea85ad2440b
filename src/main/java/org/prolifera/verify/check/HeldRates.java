package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.model.Model;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.independent.Regime;

/** The untreated rates, or those of some treatments held on: as the model has them, and as other code reads them. */
record HeldRates(String name, Model model, Regime regime) {

    /** The worst of a measurement over the untreated rates, each treatment, and each combination in force, of those that are constant. */
    static Measurement worst(ScenarioUnderTest tested, Function<HeldRates, Measurement> measure) {
        List<HeldRates> all = new ArrayList<>(List.of(new HeldRates(
                "untreated",
                tested.model().withTreatments(List.of()),
                tested.written().untreated())));
        tested.file()
                .arm()
                .resolution()
                .heldRates()
                .forEach((names, model) -> all.add(new HeldRates(
                        "under " + Words.listed(names), model, tested.written().under(names))));
        all.removeIf(held -> held.model.varies());
        if (all.isEmpty()) {
            return Measurement.notApplicable("the rates vary, so none can be held");
        }
        for (Regime inForce : tested.written().regimes().stream()
                .filter(regime -> !regime.varies())
                .toList()) {
            if (all.stream()
                    .noneMatch(held -> held.regime.slow().equals(inForce.slow())
                            && held.regime.fast().equals(inForce.fast()))) {
                return Measurement.unmeasured(
                        Status.FAILED,
                        "the rates in force from t = " + Numbers.brief(inForce.start())
                                + " are those of no listed combination");
            }
        }
        Set<Object> seen = new HashSet<>();
        Verdict worst = all.stream()
                .filter(held -> seen.add(List.of(held.model, held.regime)))
                .map(held -> new Verdict("", null, held.name, measure.apply(held)))
                .min(Verdict.WORST_FIRST)
                .orElseThrow();
        return worst.measurement()
                .withDetail(worst.finding() + ": " + worst.measurement().detail());
    }

    Root dominantRoot(ScenarioUnderTest tested) {
        return Origin.of(model, tested.code().equations().apply(model)).dominantRoot();
    }
}
