package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.model.Model;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.Regime;
import org.prolifera.verify.independent.WrittenModel;

/** The untreated rates, or those of some treatments held on: as the model has them, and as other code reads them. */
record HeldRates(String name, ScenarioUnderTest tested, Model model, Regime regime) {
    /** A check of the worst of them. */
    static Check check(String claim, String name, Function<HeldRates, Measurement> measure) {
        return Check.of(claim, name, tested -> worst(tested, measure));
    }

    /** The worst of a measurement over the untreated rates, each treatment, and each combination in force, of those that are constant. */
    private static Measurement worst(ScenarioUnderTest tested, Function<HeldRates, Measurement> measure) {
        WrittenModel written = tested.written();
        List<HeldRates> all = new ArrayList<>();
        all.add(new HeldRates("untreated", tested, tested.model().withTreatments(List.of()), written.untreated()));
        Map<List<String>, Model> treated = tested.file().arm().resolution().heldRates();
        treated.forEach((names, model) ->
                all.add(new HeldRates("under " + Words.listed(names), tested, model, written.under(names))));
        all.removeIf(held -> held.model.varies());
        if (all.isEmpty()) {
            return Measurement.notApplicable("the rates vary, so none can be held");
        }
        for (Regime inForce : written.regimes()) {
            if (!inForce.varies() && all.stream().noneMatch(held -> held.regime.hasNumbersOf(inForce))) {
                return Measurement.failed("the rates in force from t = " + Numbers.brief(inForce.start())
                        + " are those of no listed combination");
            }
        }
        Set<Object> seen = new HashSet<>();
        Verdict worst = all.stream()
                .filter(held -> seen.add(List.of(held.model, held.regime)))
                .map(held -> new Verdict("", null, held.name, measure.apply(held)))
                .min(Verdict.WORST_FIRST)
                .orElseThrow();
        return worst.measurement().prefixed(worst.finding() + ": ");
    }

    Root dominantRoot() {
        return tested.code().origin(model).dominantRoot();
    }

    Modes modesAtOrigin() {
        return new Modes(tested.written(), regime, 0, 0);
    }
}
