package org.prolifera.report.page;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;

/** What the search box looks through, as a script, since a page opened from a file cannot fetch. */
public final class SearchIndex {
    private static final int LONGEST_TEXT = 600;

    private SearchIndex() {}

    public static String of(RunResult result, List<Views.Link> manual) {
        JsonArray entries = new JsonArray();
        for (ScenarioResult scenario : result.scenarios()) {
            ScenarioFile file = scenario.file();
            entries.add(entry(
                    "Scenario",
                    file.title(),
                    Addresses.scenario(file.id()),
                    file.id() + " " + String.join(" ", file.tags()) + " " + file.description()));
        }
        result.calibrations()
                .forEach(run -> entries.add(entry(
                        "Calibration",
                        run.file().title(),
                        Addresses.calibration(run.file().id()),
                        run.name() + " " + run.file().description())));
        result.claims()
                .forEach(claim -> entries.add(entry(
                        "Claim",
                        claim.title(),
                        Addresses.claim(claim.id()),
                        claim.id() + " " + claim.source() + " " + claim.statement())));
        manual.forEach(page -> entries.add(entry("Manual", page.text(), page.href(), "")));
        return "window.searchIndex = " + new Gson().toJson(entries) + ";\n";
    }

    private static JsonObject entry(String kind, String title, String href, String text) {
        JsonObject entry = new JsonObject();
        entry.addProperty("kind", kind);
        entry.addProperty("title", title);
        entry.addProperty("href", href);
        entry.addProperty("text", text.substring(0, Math.min(LONGEST_TEXT, text.length())));
        return entry;
    }
}
