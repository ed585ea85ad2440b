package org.prolifera.verify.diagnosis;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;

/**
 * A slip that people make in solving the model. A solver is handed the changed model with the changed equations.
 *
 * @param id its name in results.json; several variants may share one
 * @param words what the results then match, to follow "the model with"
 * @param equations made from the model as it was written
 */
public record Mistake(String id, String words, UnaryOperator<Model> model, Function<Model, Equations> equations) {
    /** One that a right solver would make if it were given other numbers. */
    static Mistake ofModel(String id, String words, UnaryOperator<Model> change) {
        return new Mistake(id, words, change, model -> change.apply(model).equations());
    }

    static Mistake ofEquations(String id, String words, Function<Model, Term> term) {
        return new Mistake(id, words, model -> model, model -> Term.equations(model, term));
    }

    public Problem problem(Model written, double end) {
        return new Problem(model.apply(written), equations.apply(written), end);
    }
}
