package org.prolifera.model;

import java.util.Map;
import org.prolifera.text.Numbers;

/**
 * A model and a span of time, under a name.
 *
 * @param id the name of the scenario's file, without its ending
 * @param timeUnit a label only
 */
public record Scenario(String id, String timeUnit, Model model, Timeline timeline) {
    /** Everything that the solution depends on, by its path in a scenario file. */
    public Map<String, String> inputs() {
        Keys keys = new Keys()
                .with("carryingCapacity", model.carryingCapacity())
                .with("contactInhibition", String.valueOf(model.contactInhibition()))
                .under("slow", inputsOf(model.slow()))
                .under("fast", inputsOf(model.fast()))
                .with("time.end", timeline.end());
        if (model.switchingRestartsCycle()) {
            keys.with("switchingRestartsCycle", "true");
        }
        model.treatments().forEach(treatment -> keys.under("treatments." + treatment.name(), treatment.inputs()));
        model.drugs().forEach(drug -> keys.under("drugs." + drug.name(), drug.inputs()));
        return keys.map();
    }

    /** An optional rate is left out at its default, so that adding one to the model changes no fingerprint. */
    private static Map<String, String> inputsOf(Population cells) {
        Keys keys = new Keys();
        for (Rate rate : Rate.values()) {
            if (rate.isRequired() || rate.of(cells) != 0) {
                keys.with(rate.key(), rate.of(cells));
            }
        }
        cells.formulas().forEach((key, formula) -> keys.with(key, formula.toString()));
        return keys.under("kernel", cells.kernel().parameters())
                .under("history", cells.history().parameters())
                .map();
    }

    /** A time in this scenario's unit, for a reader. */
    public String describeTime(double time) {
        return Numbers.brief(time) + " " + timeUnit;
    }
}
