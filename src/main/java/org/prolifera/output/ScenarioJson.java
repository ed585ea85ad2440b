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
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenForm;
import org.prolifera.parameter.WrittenScenario;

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
        if (model.switchingRestartsCycle()) {
            json.addProperty("switchingRestartsCycle", true);
        }
        json.add("slow", population(model.slow()));
        json.add("fast", population(model.fast()));
        json.add("treatments", Json.list(model.treatments(), ScenarioJson::treatment));
        if (model.varies()) {
            json.add("drugs", Json.list(model.drugs(), ScenarioJson::drug));
        }
        json.add("time", time);
        return json;
    }

    /** The same with its formulas and shorter spellings. A listed window is a pair, and a list of rates a list. */
    public static JsonObject asWritten(WrittenScenario written) {
        WrittenScenario.Outline outline = written.outline();
        JsonObject json = new JsonObject();
        json.addProperty("timeUnit", outline.timeUnit());
        json.addProperty("contactInhibition", outline.contactInhibition());
        json.addProperty("switchingRestartsCycle", outline.switchingRestartsCycle());
        outline.cells().forEach((name, cells) -> {
            addForm(section(section(json, name), "kernel"), cells.kernel());
            addForm(section(section(json, name), "history"), cells.history());
        });
        Map<String, JsonObject> owners = new TreeMap<>(Map.of("", json));
        json.add("treatments", Json.list(outline.treatments(), name -> {
            JsonObject treatment = new JsonObject();
            treatment.addProperty("name", name);
            owners.put(WrittenScenario.prefixOf(name), treatment);
            return treatment;
        }));
        if (!outline.drugs().isEmpty()) {
            json.add("drugs", Json.list(List.copyOf(outline.drugs().entrySet()), table -> {
                JsonObject drug = new JsonObject();
                String prefix = WrittenScenario.DRUGS + table.getKey() + ".";
                drug.addProperty("name", table.getKey());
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

    private static void addForm(JsonObject json, WrittenForm<?> form) {
        Json.definition(new Definition(
                        form.form().type(), form.points().isEmpty() ? Map.of() : Map.of("points", form.points())))
                .asMap()
                .forEach(json::add);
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

    private static JsonObject population(Population cells) {
        JsonObject json = new JsonObject();
        Arrays.stream(Rate.values()).forEach(rate -> json.add(rate.key(), Json.number(rate.of(cells))));
        cells.formulas().forEach((key, formula) -> json.add(key, formula(formula)));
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
        treatment.formulas().forEach((path, formula) -> put(json, path.split("\\.", -1), formula(formula)));
        return json;
    }

    private static JsonElement formula(Formula formula) {
        return formula.isNumber() ? Json.number(formula.value(name -> 0)) : new JsonPrimitive(formula.toString());
    }

    private static JsonObject drug(Drug drug) {
        JsonObject json = new JsonObject();
        json.addProperty("name", drug.name());
        if (Double.isFinite(drug.halfLife())) {
            json.add("halfLife", Json.number(drug.halfLife()));
        }
        if (drug.absorptionHalfLife() > 0) {
            json.add("absorptionHalfLife", Json.number(drug.absorptionHalfLife()));
        }
        json.add("doses", doses(drug.doses()));
        return json;
    }

    private static JsonElement doses(List<double[]> doses) {
        return Json.list(doses, dose -> Json.list(List.of(dose[0], dose[1]), Json::number));
    }

    private static JsonObject rates(Map<Rate, Double> rates) {
        JsonObject json = new JsonObject();
        rates.forEach((rate, value) -> json.add(rate.key(), Json.number(value)));
        return json;
    }
}
