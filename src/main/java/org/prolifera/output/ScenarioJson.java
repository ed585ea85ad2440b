package org.prolifera.output;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Map;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;

/** A scenario's model and time under the keys of its file, with defaults filled in and tables written out. */
public final class ScenarioJson {
    private ScenarioJson() {}

    public static JsonObject of(Scenario scenario) {
        Model model = scenario.model();
        JsonObject time = new JsonObject();
        time.add(Key.END.name(), Json.number(scenario.timeline().end()));
        time.add("outputStep", Json.number(scenario.timeline().outputStep()));
        JsonObject json = new JsonObject();
        json.addProperty("timeUnit", scenario.timeUnit());
        json.add(Key.CAPACITY.name(), Json.number(model.carryingCapacity()));
        json.addProperty("contactInhibition", model.contactInhibition());
        json.add("slow", population(model.slow()));
        json.add("fast", population(model.fast()));
        json.add("treatments", Json.list(model.treatments(), ScenarioJson::treatment));
        json.add("time", time);
        return json;
    }

    private static JsonObject population(Population cells) {
        JsonObject json = new JsonObject();
        Arrays.stream(Rate.values()).forEach(rate -> json.add(rate.key(), Json.number(rate.of(cells))));
        json.add("kernel", Json.definition(cells.kernel().definition()));
        json.add("history", Json.definition(cells.history().definition()));
        return json;
    }

    private static JsonObject treatment(Treatment treatment) {
        JsonObject json = new JsonObject();
        json.addProperty("name", treatment.name());
        json.add(Key.START.name(), Json.number(treatment.start()));
        json.add(Key.DURATION.name(), Json.number(treatment.duration()));
        json.add(Key.EVERY.name(), Json.number(treatment.every()));
        json.add(Key.TIMES.name(), Json.number(treatment.times()));
        json.add("slow", rates(treatment.slow()));
        json.add("fast", rates(treatment.fast()));
        return json;
    }

    private static JsonObject rates(Map<Rate, Double> rates) {
        JsonObject json = new JsonObject();
        rates.forEach((rate, value) -> json.add(rate.key(), Json.number(value)));
        return json;
    }
}
