package org.prolifera.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.prolifera.model.Definition;
import org.prolifera.model.Drug;
import org.prolifera.model.Formula;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenForm;
import org.prolifera.parameter.WrittenScenario;

/** A scenario's model and time under the keys of its file, with defaults filled in and tables written out. */
public final class ScenarioJson {
    private ScenarioJson() {}

    public static Json of(Scenario scenario) {
        Model model = scenario.model();
        Json json = new Json()
                .with("timeUnit", scenario.timeUnit())
                .with(Key.CAPACITY.name(), model.carryingCapacity())
                .with("contactInhibition", model.contactInhibition());
        if (model.switchingRestartsCycle()) {
            json.with("switchingRestartsCycle", true);
        }
        json.with("slow", population(model.slow()))
                .with("fast", population(model.fast()))
                .with("treatments", Json.list(model.treatments(), ScenarioJson::treatment));
        if (model.varies()) {
            json.with("drugs", Json.list(model.drugs(), ScenarioJson::drug));
        }
        Timeline time = scenario.timeline();
        return json.with("time", new Json().with(Key.END.name(), time.end()).with("outputStep", time.outputStep()));
    }

    /** The same with its formulas and shorter spellings. A listed window is a pair, and a list of rates a list. */
    public static JsonObject asWritten(WrittenScenario written) {
        WrittenScenario.Outline outline = written.outline();
        JsonObject json = new Json()
                .with("timeUnit", outline.timeUnit())
                .with("contactInhibition", outline.contactInhibition())
                .with("switchingRestartsCycle", outline.switchingRestartsCycle())
                .tree();
        outline.cells().forEach((name, cells) -> {
            section(json, name).add("kernel", form(cells.kernel()));
            section(json, name).add("history", form(cells.history()));
        });
        Map<String, JsonObject> owners = new TreeMap<>(Map.of("", json));
        json.add("treatments", Json.list(outline.treatments(), name -> {
            JsonObject treatment = new Json().with("name", name).tree();
            owners.put(WrittenScenario.prefixOf(name), treatment);
            return treatment;
        }));
        if (!outline.drugs().isEmpty()) {
            json.add("drugs", Json.list(outline.drugs().entrySet(), table -> {
                JsonObject drug = new Json().with("name", table.getKey()).tree();
                String prefix = WrittenScenario.DRUGS + table.getKey() + ".";
                if (!written.formulas().containsKey(prefix + "amount")) {
                    drug.add("doses", doses(table.getValue()));
                }
                owners.put(prefix, drug);
                return drug;
            }));
        }
        written.formulas().forEach((path, formula) -> {
            String prefix = owners.keySet().stream()
                    .filter(path::startsWith)
                    .reduce((shorter, longer) -> longer)
                    .orElseThrow();
            put(
                    Objects.requireNonNull(owners.get(prefix)),
                    path.substring(prefix.length()).split("\\."),
                    formula(formula));
        });
        section(json, "time").add("outputStep", Json.number(outline.timeline().outputStep()));
        return json;
    }

    private static JsonObject form(WrittenForm<?> form) {
        Map<String, List<Double>> numbers = form.points().isEmpty() ? Map.of() : Map.of("points", form.points());
        return Json.definition(new Definition(form.form().type(), numbers));
    }

    private static JsonObject section(JsonObject json, String key) {
        return json.asMap().computeIfAbsent(key, any -> new JsonObject()).getAsJsonObject();
    }

    /** The items of a list come in order. */
    private static void put(JsonObject json, String[] keys, JsonElement value) {
        if (keys.length == 1) {
            json.add(keys[0], value);
        } else if (Character.isDigit(keys[1].charAt(0))) {
            JsonArray list = json.asMap()
                    .computeIfAbsent(keys[0], any -> new JsonArray())
                    .getAsJsonArray();
            if (keys.length > 2 && keys[2].matches("from|time")) {
                list.add(new JsonArray());
            }
            (keys.length > 2 ? list.get(list.size() - 1).getAsJsonArray() : list).add(value);
        } else {
            put(section(json, keys[0]), Arrays.copyOfRange(keys, 1, keys.length), value);
        }
    }

    private static Json population(Population cells) {
        Json json = new Json();
        Arrays.stream(Rate.values()).forEach(rate -> json.with(rate.key(), rate.of(cells)));
        cells.formulas().forEach((key, formula) -> json.with(key, formula(formula)));
        return json.with("kernel", Json.definition(cells.kernel().definition()))
                .with("history", Json.definition(cells.history().definition()));
    }

    private static Json treatment(Treatment treatment) {
        Json json = new Json()
                .with("name", treatment.name())
                .with(Key.START.name(), treatment.start())
                .with(Key.DURATION.name(), treatment.duration())
                .with(Key.EVERY.name(), treatment.every())
                .with(Key.TIMES.name(), Json.number(treatment.times()))
                .with("slow", rates(treatment.slow()))
                .with("fast", rates(treatment.fast()));
        treatment.formulas().forEach((path, formula) -> put(json.tree(), path.split("\\.", -1), formula(formula)));
        return json;
    }

    private static JsonElement formula(Formula formula) {
        return formula.isNumber() ? Json.number(formula.value(name -> 0)) : new JsonPrimitive(formula.toString());
    }

    private static Json drug(Drug drug) {
        Json json = new Json().with("name", drug.name());
        if (Double.isFinite(drug.halfLife())) {
            json.with("halfLife", drug.halfLife());
        }
        if (drug.absorptionHalfLife() > 0) {
            json.with("absorptionHalfLife", drug.absorptionHalfLife());
        }
        return json.with("doses", doses(drug.doses()));
    }

    private static JsonElement doses(List<double[]> doses) {
        return Json.list(doses, dose -> List.of(dose[0], dose[1]));
    }

    private static Json rates(Map<Rate, Double> rates) {
        Json json = new Json();
        rates.forEach((rate, value) -> json.with(rate.key(), value));
        return json;
    }
}
