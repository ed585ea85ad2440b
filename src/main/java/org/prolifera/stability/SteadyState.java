package org.prolifera.stability;

import java.util.List;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/**
 * A tumour that neither grows nor shrinks, under a model's untreated rates. {@link Model#under} holds a treatment on.
 */
public record SteadyState(double slow, double fast, Kind kind) {

    /** What becomes of a small change. */
    public enum Kind {
        /** Every one dies away. */
        STABLE,
        /** One neither grows nor dies away, and none grows. */
        NEUTRAL,
        /** Some grow. */
        UNSTABLE;

        /** The kind of a state whose rightmost root has this real part. */
        public static Kind of(double growthRate) {
            return growthRate > 0 ? UNSTABLE : growthRate < 0 ? STABLE : NEUTRAL;
        }
    }

    /** Every one but the empty state, from the most slow cells to the fewest. Of a whole line, only the ends are given. */
    public static List<SteadyState> of(Model model) {
        List<double[]> states = new Balance(model).states();
        Equations equations = model.equations();
        return states.stream()
                .map(state -> at(model, equations, state[0], state[1]))
                .toList();
    }

    private static SteadyState at(Model model, Equations equations, double slow, double fast) {
        return new SteadyState(
                slow, fast, Linearisation.at(model, equations, slow, fast).kind());
    }

    /** Whether a whole line of states is at rest, as every full tumour is in the paper's model without switching. */
    public static boolean formLine(Model model) {
        return new Balance(model).isDegenerate();
    }
}
