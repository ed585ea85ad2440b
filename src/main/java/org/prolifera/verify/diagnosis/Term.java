package org.prolifera.verify.diagnosis;

import java.util.function.Function;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/** The right-hand side of either population, as one function, which a mistake can be written into. */
public interface Term extends Equations {
    double of(boolean slow, double s, double f, double delayedS, double delayedF);

    @Override
    default double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return of(true, slow, fast, delayedSlow, delayedFast);
    }

    @Override
    default double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return of(false, slow, fast, delayedSlow, delayedFast);
    }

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
        return model.treatments().isEmpty() ? slip.apply(model) : Dynamics.of(model, slip::apply);
    }
}
