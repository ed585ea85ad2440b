package org.prolifera.verify.diagnosis;

import java.util.function.Function;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/** The right-hand side of either population, as one function, which a mistake can be written into. */
public interface Term {
    double of(boolean slow, double s, double f, double delayedS, double delayedF);

    /** The model's own. */
    static Term right(Model model) {
        Equations equations = model.equations();
        return (slow, s, f, ds, df) -> slow ? equations.slowRate(s, f, ds, df) : equations.fastRate(s, f, ds, df);
    }

    /** A slip in constant terms leaves a model with formulas alone. */
    static Equations equations(Model model, Function<Model, Term> slip) {
        if (model.varies()) {
            return model.equations();
        }
        return model.treatments().isEmpty()
                ? equations(slip.apply(model))
                : Dynamics.of(model, phase -> equations(slip.apply(phase)));
    }

    private static Equations equations(Term term) {
        return new Equations() {
            @Override
            public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return term.of(true, slow, fast, delayedSlow, delayedFast);
            }

            @Override
            public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return term.of(false, slow, fast, delayedSlow, delayedFast);
            }
        };
    }
}
