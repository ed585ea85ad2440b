package org.prolifera.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** What an earlier site's results.json says. */
public record PreviousRun(Set<String> redChecks, List<Trend.Entry> runs) {
    /** The version of results.json that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    private static final int MOST_RUNS = 20;
    private static final int MOST_MEGABYTES = 64;

    /** A missing site is only a warning, since the first run of a pipeline has none. */
    public static Optional<PreviousRun> read(Path site, Consumer<String> notices) {
        Path file = Files.isRegularFile(site) ? site : site.resolve("results.json");
        if (!Files.exists(file)) {
            notices.accept(file + " does not exist, so there is no earlier run to compare with");
            return Optional.empty();
        }
        String text = TextFile.read(file, MOST_MEGABYTES);
        try {
            return Optional.of(parse(file, JsonParser.parseString(text).getAsJsonObject()));
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new InputException(file, "is not a results.json that Prolifera wrote, or is damaged");
        }
    }

    Trend against(List<Verdict> verdicts) {
        return new Trend(
                verdicts.stream()
                        .filter(verdict -> verdict.status().isRed() && !redChecks.contains(verdict.id()))
                        .toList(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() == Status.PASSED && redChecks.contains(verdict.id()))
                        .toList(),
                runs);
    }

    private static PreviousRun parse(Path file, JsonObject results) {
        if (member(results, "formatVersion").getAsInt() > FORMAT_VERSION) {
            throw new InputException(
                    file, "was written by a newer Prolifera, in format " + results.get("formatVersion"));
        }
        Set<String> red = new HashSet<>();
        for (JsonElement check : member(results, "checks").getAsJsonArray()) {
            String status = member(check, "status").getAsString();
            if (status.equals(Status.FAILED.key()) || status.equals(Status.ERROR.key())) {
                red.add(member(check, "id").getAsString());
            }
        }
        List<Trend.Entry> runs = member(results, "runs").getAsJsonArray().asList().stream()
                .map(run -> new Trend.Entry(
                        member(run, "time").getAsString(),
                        member(run, "commit").getAsString(),
                        member(run, "passed").getAsLong(),
                        member(run, "failed").getAsLong(),
                        member(run, "errors").getAsLong()))
                .toList();
        return new PreviousRun(red, runs.subList(Math.max(0, runs.size() + 1 - MOST_RUNS), runs.size()));
    }

    private static JsonElement member(JsonElement object, String name) {
        JsonElement member = object.getAsJsonObject().get(name);
        if (member == null) {
            throw new JsonParseException(name + " is missing");
        }
        return member;
    }
}
