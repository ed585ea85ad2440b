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
public record Certificate(Maximum populations, Maximum total, double limit) {
    static final Check BOTH = Check.of(
            "integral-form",
            "S and F obey their equations, rebuilt from the file",
            tested -> tested.certificate().ofPopulations(tested.scenario()));

    static final Check TOTAL = Check.of(
            "total",
            "The total obeys its own equation",
            tested -> tested.certificate().total.atMost(tested.certificate().limit, tested.scenario()));

    /** The same on the first step and one other, for a study that has a thousand scenarios to check. */
    static final Check SAMPLED = Check.of(BOTH.claim(), BOTH.name(), tested -> {
        PreciseSolution usual =
                new PreciseSolution(tested.solution(), tested.errorLimit().value());
        return of(tested.written(), usual, 2).ofPopulations(tested.scenario());
    });

    /** The rebuilt densities and their Gauss rules are good to about 1e-12, and may add this much. */
    private static final double OWN_ERROR = 1e-11;

    /** A step that fails is tried again with so many rules, in case the fault lies with the quadrature. */
    private static final int FINER_RULES = 8;

    static Certificate of(WrittenModel model, PreciseSolution precise, int mostSteps) {
        List<Step> steps = precise.solution().steps();
        List<Piece> slow = new ArrayList<>();
        List<Piece> fast = new ArrayList<>();
        for (Step step : steps) {
            slow.add(new Piece(step.start(), step.end(), step::slow, 0));
            fast.add(new Piece(step.start(), step.end(), step::fast, 0));
        }
        IntegralForm form = new IntegralForm(model, slow, fast);
        Certificate certificate = new Certificate(new Maximum(), new Maximum(), precise.tolerance() + OWN_ERROR);
        int count = Math.min(mostSteps, steps.size());
        for (int i = 0; i < count; i++) {
            int index = (int) ((long) i * steps.size() / count);
            IntegralForm.Mismatch mismatch = form.over(index, 1);
            if (mismatch.largest() > certificate.limit / 4 && !(certificate.populations.value() > certificate.limit)) {
                mismatch = form.over(index, FINER_RULES);
            }
            certificate.populations.see(
                    Math.max(mismatch.slow(), mismatch.fast()), steps.get(index).end());
            certificate.total.see(mismatch.total(), steps.get(index).end());
        }
        if (precise.solution().end() != model.end()) {
            certificate.populations.see(Double.NaN, precise.solution().end());
        }
        return certificate;
    }

    public Measurement ofPopulations(Scenario scenario) {
        return populations.atMost(limit, scenario);
    }
}
