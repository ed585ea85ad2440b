package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Step;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.IntegralForm;
import org.prolifera.verify.independent.Piece;
import org.prolifera.verify.independent.WrittenModel;

/**
 * How well a precise solution meets the equations in integral form, as other code reads them from the scenario's text.
 *
 * @param populations the worst relative mismatch in the equations for S and F
 * @param total the same for their sum
 */
public record Certificate(Measurement populations, Measurement total) {
    static final Check BOTH = Check.of(
            "integral-form",
            "S and F obey their equations, rebuilt from the file",
            tested -> tested.certificate().populations);

    static final Check TOTAL =
            Check.of("total", "The total obeys its own equation", tested -> tested.certificate().total);

    /** The same on the first step and one other, for a study that has a thousand scenarios to check. */
    static final Check SAMPLED = Check.of(BOTH.claim(), BOTH.name(), tested -> {
        PreciseSolution usual =
                new PreciseSolution(tested.solution(), tested.errorLimit().value());
        return of(tested.written(), usual, 2, tested.scenario()).populations;
    });

    /** The rebuilt densities and their Gauss rules are good to about 1e-12, and may add this much. */
    private static final double OWN_ERROR = 1e-11;

    /** A step that fails is tried again with so many rules, in case the fault lies with the quadrature. */
    private static final int FINER_RULES = 8;

    static Certificate of(WrittenModel model, PreciseSolution precise, int mostSteps, Scenario scenario) {
        List<Step> steps = precise.solution().steps();
        List<Piece> slow = new ArrayList<>();
        List<Piece> fast = new ArrayList<>();
        for (Step step : steps) {
            slow.add(new Piece(step.start(), step.end(), step::slow, 0));
            fast.add(new Piece(step.start(), step.end(), step::fast, 0));
        }
        IntegralForm form = new IntegralForm(model, slow, fast);
        double limit = precise.tolerance() + OWN_ERROR;
        Maximum populations = new Maximum();
        Maximum total = new Maximum();
        int count = Math.min(mostSteps, steps.size());
        for (int i = 0; i < count; i++) {
            int index = (int) ((long) i * steps.size() / count);
            IntegralForm.Mismatch mismatch = form.over(index, 1);
            if (mismatch.largest() > limit / 4 && !(populations.value() > limit)) {
                mismatch = form.over(index, FINER_RULES);
            }
            populations.see(
                    Math.max(mismatch.slow(), mismatch.fast()), steps.get(index).end());
            total.see(mismatch.total(), steps.get(index).end());
        }
        if (precise.solution().end() != model.end()) {
            populations.see(Double.NaN, precise.solution().end());
        }
        return new Certificate(populations.atMost(limit, scenario), total.atMost(limit, scenario));
    }
}
