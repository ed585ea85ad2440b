package org.prolifera.run.outside;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import org.prolifera.output.Json;
import org.prolifera.output.ScenarioJson;
import org.prolifera.verify.grade.Case;

/** The file that tells a solver from outside what to solve. The manual's page on such solvers gives its keys. */
public final class CaseJson {
    private static final int FORMAT_VERSION = 1;

    private CaseJson() {}

    public static String of(Case asked) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("id", asked.id());
        json.addProperty("title", asked.file().title());
        json.addProperty("description", asked.file().description());
        json.add("tags", Json.list(asked.file().tags(), JsonPrimitive::new));
        ScenarioJson.of(asked.file().scenario()).asMap().forEach(json::add);
        json.add("times", Json.list(Arrays.stream(asked.times()).boxed().toList(), Json::number));
        return Json.print(json);
    }

    /** Whether a text is one of these files, and so ours to replace. */
    public static boolean isOne(String text) {
        return text.matches("(?s)\\{\\s*\"formatVersion\": \\d+,\\s*\"id\": .*");
    }
}
