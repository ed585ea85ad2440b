package org.prolifera.run.outside;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.prolifera.output.Json;
import org.prolifera.output.ScenarioJson;
import org.prolifera.verify.grade.Case;

/** The file that tells a solver from outside what to solve. The manual's page on such solvers gives its keys. */
public final class CaseJson {
    private CaseJson() {}

    public static String of(Case asked) {
        return Json.print(new Json()
                .with("formatVersion", asked.file().scenario().model().varies() ? 2 : 1)
                .with("id", asked.id())
                .with("title", asked.file().title())
                .with("description", asked.file().description())
                .with("tags", asked.file().tags())
                .with(ScenarioJson.of(asked.file().scenario()))
                .with("times", Arrays.stream(asked.times()).boxed().toList()));
    }

    /** Empty unless the file is one of these, and so ours to replace. */
    public static Optional<String> idIn(Path file) {
        try (Reader text = Files.newBufferedReader(file);
                JsonReader json = new JsonReader(text)) {
            json.beginObject();
            boolean isVersioned = json.nextName().equals("formatVersion") && json.nextInt() > 0;
            return isVersioned && json.nextName().equals("id") ? Optional.of(json.nextString()) : Optional.empty();
        } catch (IOException | IllegalStateException | NumberFormatException other) {
            return Optional.empty();
        }
    }
}
