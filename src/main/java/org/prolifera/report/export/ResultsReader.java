package org.prolifera.report.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TextFile;
import org.prolifera.output.Json;
import org.prolifera.report.publish.Addresses;
import org.prolifera.verify.Status;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.FinishedReport.Check;
import org.prolifera.verify.change.FinishedReport.Run;
import org.prolifera.verify.change.FinishedReport.Solve;
import org.prolifera.verify.change.FinishedReport.Totals;
import org.prolifera.verify.change.FinishedReport.UsedBaseline;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.grade.Grade;

/** Reads the results.json of any release. */
public final class ResultsReader {
    private static final int MOST_MEGABYTES = 256;
    private static final String DAMAGED = "is not a results.json that Prolifera wrote, or is damaged";

    /** An earlier release has no list of solves, but these checks measured their errors. */
    private static final Set<String> ERROR_CHECKS = Set.of(Agreement.TIGHT_SOLVE.name(), Grade.WITHIN_TOLERANCE);

    private ResultsReader() {}

    /** Of a site, unless it is that file already. */
    public static Path fileOf(Path site) {
        return Files.exists(site) && !Files.isDirectory(site) ? site : site.resolve(Addresses.RESULTS);
    }

    /** A missing site is only a warning, since the first run of a pipeline has none. */
    public static Optional<FinishedReport> readIfThere(Path site, Notices notices) {
        if (!Files.exists(fileOf(site))) {
            notices.warn(fileOf(site) + " does not exist, so there is no earlier run to compare with");
            return Optional.empty();
        }
        return Optional.of(read(site));
    }

    public static FinishedReport read(Path site) {
        Path file = fileOf(site);
        if (!Files.exists(file)) {
            String lack = Files.exists(site) ? "has no " + Addresses.RESULTS : "no such file or folder";
            throw new InputException(
                    site, lack + "; name a folder that 'prolifera report' wrote, or its " + Addresses.RESULTS);
        }
        String text = TextFile.read(file, MOST_MEGABYTES);
        try {
            JsonElement results = JsonParser.parseString(text);
            JsonElement version = member(results, "formatVersion");
            if (version.getAsInt() > ResultsJson.FORMAT_VERSION) {
                throw new InputException(file, "was written by a newer Prolifera, in format " + version);
            }
            return parse(results);
        } catch (Damaged e) {
            throw new InputException(file, DAMAGED + ": " + e.getMessage());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new InputException(file, DAMAGED);
        }
    }

    private static FinishedReport parse(JsonElement results) {
        List<Check> checks =
                list(results, "checks").stream().map(ResultsReader::check).toList();
        JsonElement provenance = member(results, "provenance");
        String solver = member(provenance, "solver").getAsString();
        Map<String, Solve> solves = new LinkedHashMap<>();
        if (optional(results, "solves").isPresent()) {
            for (JsonElement solve : list(results, "solves")) {
                String scenario = member(solve, "scenario").getAsString();
                Optional<String> inputs = text(solve, "fingerprint");
                WorkPrecision figures =
                        new WorkPrecision(size(solve, "error"), size(solve, "truthError"), count(solve, "work"));
                solves.put(scenario, new Solve(inputs, solver, figures, number(solve, "order")));
            }
        } else {
            for (Check check : checks) {
                Solve known = solves.get(check.about());
                if (check.claim().equals(Grade.ACCURACY)
                        && (known == null || !known.workPrecision().hasError())) {
                    double error = ERROR_CHECKS.contains(check.name()) ? check.measured() : Double.NaN;
                    WorkPrecision figures = new WorkPrecision(error, Double.NaN, OptionalLong.empty());
                    solves.put(check.about(), new Solve(Optional.empty(), solver, figures, Double.NaN));
                }
            }
        }
        Map<String, UsedBaseline> baselines = new LinkedHashMap<>();
        for (JsonElement baseline : list(results, "baselines")) {
            String scenario = member(baseline, "scenario").getAsString();
            Regression.Outcome outcome = constant(baseline, "outcome", Regression.Outcome.values());
            String reason = text(baseline, "reason").orElse("");
            baselines.put(scenario, new UsedBaseline(outcome, text(baseline, "digest"), reason));
        }
        List<Run> runs = new ArrayList<>(
                list(results, "runs").stream().map(ResultsReader::run).toList());
        if (runs.isEmpty()) {
            throw new Damaged("it lists no run");
        }
        // An earlier release has these figures of its own run, though not in its list of runs.
        Run own = runs.remove(runs.size() - 1);
        FinishedReport.Origin origin = origin(provenance, "time", "commit");
        Totals totals = Totals.of(solves);
        runs.add(new Run(own.time(), own.commit(), own.passed(), own.failed(), own.errors(), origin, totals));
        return new FinishedReport(solver, text(results, "only").orElse(""), checks, solves, baselines, runs);
    }

    private static Check check(JsonElement json) {
        String claim = member(json, "claim").getAsString();
        return new Check(
                member(json, "id").getAsString(),
                claim,
                text(json, "scenario").orElse(claim),
                member(json, "check").getAsString(),
                constant(json, "status", Status.values()),
                number(json, "measured"),
                text(json, "detail").orElse(""));
    }

    private static Run run(JsonElement json) {
        return new Run(
                member(json, "time").getAsString(),
                member(json, "commit").getAsString(),
                member(json, "passed").getAsLong(),
                member(json, "failed").getAsLong(),
                member(json, "errors").getAsLong(),
                origin(json, "timestamp", "commitHash"),
                new Totals(size(json, "worstError"), count(json, "totalWork"), text(json, "casesDigest")));
    }

    private static FinishedReport.Origin origin(JsonElement json, String time, String commit) {
        return new FinishedReport.Origin(
                text(json, time).orElse(null),
                text(json, commit).orElse(null),
                optional(json, "dirty").map(JsonElement::getAsBoolean).orElse(null),
                text(json, "solverDigest").orElse(null));
    }

    private static <T extends Enum<T>> T constant(JsonElement json, String name, T[] all) {
        String word = member(json, name).getAsString();
        return Stream.of(all)
                .filter(one -> Json.word(one).equals(word))
                .findFirst()
                .orElseThrow(() -> new Damaged(InputException.quote(word) + " is no " + name));
    }

    /** NaN for null. */
    private static double number(JsonElement json, String name) {
        return optional(json, name).map(JsonElement::getAsDouble).orElse(Double.NaN);
    }

    /** The same, for one that is finite and not negative. */
    private static double size(JsonElement json, String name) {
        Optional<Double> value = optional(json, name).map(JsonElement::getAsDouble);
        if (value.isPresent() && !(value.get() >= 0 && Double.isFinite(value.get()))) {
            throw new Damaged(name + " is " + value.get());
        }
        return value.orElse(Double.NaN);
    }

    private static OptionalLong count(JsonElement json, String name) {
        return size(json, name) >= 1 ? OptionalLong.of(member(json, name).getAsLong()) : OptionalLong.empty();
    }

    private static List<JsonElement> list(JsonElement json, String name) {
        return member(json, name).getAsJsonArray().asList();
    }

    private static Optional<String> text(JsonElement json, String name) {
        return optional(json, name).map(JsonElement::getAsString);
    }

    private static JsonElement member(JsonElement json, String name) {
        return optional(json, name).orElseThrow(() -> new Damaged("it lacks '" + name + "'"));
    }

    private static Optional<JsonElement> optional(JsonElement json, String name) {
        return Optional.ofNullable(json.getAsJsonObject().get(name)).filter(value -> !value.isJsonNull());
    }

    private static final class Damaged extends RuntimeException {
        Damaged(String how) {
            super(how);
        }
    }
}
