package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.model.Model;
import org.prolifera.model.Treatment;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.independent.Regime;

/** The untreated rates, or those of one treatment held on: as the model has them, and as other code reads them. */
record HeldRates(String name, Model model, Regime regime) {

    /** The worst of a measurement over the untreated rates and each treatment. */
    static Measurement worst(ScenarioUnderTest tested, Function<HeldRates, Measurement> measure) {
        List<HeldRates> all = new ArrayList<>(List.of(new HeldRates(
                "untreated",
                tested.model().withTreatments(List.of()),
                tested.written().untreated())));
        List<Regime> regimes = tested.written().treated();
        for (Treatment treatment : tested.model().treatments()) {
            all.add(new HeldRates(
                    "under " + treatment.name(), tested.model().under(treatment), regimes.get(all.size() - 1)));
        }
        Set<Object> seen = new HashSet<>();
        Verdict worst = all.stream()
                .filter(held -> seen.add(List.of(held.model, held.regime)))
                .map(held -> new Verdict("", null, held.name, measure.apply(held)))
                .min(Verdict.WORST_FIRST)
                .orElseThrow();
        return worst.measurement()
                .withDetail(worst.check() + ": " + worst.measurement().detail());
    }

    Root dominantRoot(ScenarioUnderTest tested) {
        return Origin.of(model, tested.code().equations().apply(model)).dominantRoot();
    }
}
