package org.prolifera.input.calibration;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.calibrate.Experiment;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.observations.ArmFilter;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Observations;
import org.prolifera.text.Numbers;

/** Reads a calibration's {@code fit} and {@code predict}, and divides the data between them. */
final class HeldOut {
    private static final double WHOLE = -1;

    /** The files that either key names, by id. */
    final Map<String, ScenarioFile> files = new LinkedHashMap<>();

    final List<Experiment> fitted = new ArrayList<>();
    final List<Experiment> predicted = new ArrayList<>();

    private final Set<String> ids;
    private final Function<String, ScenarioFile> reader;

    /** The time after which each arm is held out, by its id. */
    private final Map<String, Double> after = new LinkedHashMap<>();

    HeldOut(Fields fields, Set<String> ids, Function<String, ScenarioFile> reader) {
        this.ids = ids;
        this.reader = reader;
        List<ScenarioFile> fit = fields.texts("fit").stream()
                .map(id -> file(id, cause -> fields.error("fit", cause)))
                .toList();
        fields.require(!fit.isEmpty(), "fit", "must list the ids of the scenarios to fit");
        Set<String> whole = new HashSet<>();
        List<String> held = fields.mixed("predict", this::part, id -> {
            ScenarioFile file = file(id, cause -> fields.error("predict", cause));
            if (fit.contains(file)) {
                String reason = "a prediction is a test only on data that the fit never saw";
                throw fields.error("predict", "names " + id + ", which is fitted too; " + reason);
            }
            fields.require(whole.add(file.fileId()), "predict", "names " + id + " twice");
            file.split().forEach(arm -> after.put(arm.id(), WHOLE));
            return file.fileId();
        });
        fit.forEach(file -> add(file, false, fitted));
        held.stream().distinct().forEach(id -> add(Objects.requireNonNull(files.get(id)), true, predicted));
        fields.require(!fitted.isEmpty(), "predict", "holds out all the data, so that none is left to fit");
    }

    /** Holds out some arms or times of a scenario, and returns its id. */
    private String part(Fields entry) {
        entry.allow("scenario", "where", "after");
        ScenarioFile file = file(entry.text("scenario"), cause -> entry.error("scenario", cause));
        List<ScenarioFile> arms =
                ArmFilter.chosenBy(entry, file.split(), arm -> arm.arm().values());
        double from = entry.nonNegative("after").orElse(WHOLE);
        double last = arms.stream()
                .flatMap(arm -> arm.observations().orElseThrow().points().stream())
                .mapToDouble(Observations.Point::time)
                .max()
                .orElseThrow();
        if (last <= from) {
            throw entry.error("after", "holds nothing out, since the last observation is at " + Numbers.exact(last));
        }
        arms.forEach(arm -> after.merge(arm.id(), from, Math::min));
        return file.fileId();
    }

    private ScenarioFile file(String written, Function<String, InputException> error) {
        String id = Normalizer.normalize(written, Normalizer.Form.NFC);
        if (!ids.contains(id)) {
            throw error.apply(
                    "names " + InputException.quote(id) + ", which is not in scenarios/; " + Spelling.advice(id, ids));
        }
        ScenarioFile file = files.computeIfAbsent(id, reader);
        if (file.anyArm().observations().isEmpty()) {
            throw error.apply("names " + id + ", which has no observations");
        }
        return file;
    }

    private void add(ScenarioFile file, boolean isHeldOut, List<Experiment> experiments) {
        for (ScenarioFile arm : file.split()) {
            double from = after.getOrDefault(arm.id(), Double.POSITIVE_INFINITY);
            Observations all = arm.observations().orElseThrow();
            List<Observations.Point> points = all.points().stream()
                    .filter(point -> (point.time() > from) == isHeldOut)
                    .toList();
            if (!points.isEmpty()) {
                experiments.add(arm.arm().experiment(new Observations(points, all.maxRmse())));
            }
        }
    }

    /** The ids that a file names, without reading their files. */
    static List<String> scenarioIds(Fields fields) {
        List<String> ids = new ArrayList<>(fields.texts("fit"));
        ids.addAll(fields.mixed("predict", entry -> entry.text("scenario"), id -> id));
        ids.replaceAll(id -> Normalizer.normalize(id, Normalizer.Form.NFC));
        return ids;
    }
}
