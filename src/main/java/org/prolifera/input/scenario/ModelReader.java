package org.prolifera.input.scenario;

import java.util.Arrays;
import java.util.stream.Stream;
import org.prolifera.input.Notices;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.parameter.Key;

/** Reads the model and the span of time of a scenario file. */
final class ModelReader {
    private ModelReader() {}

    static Scenario read(String id, Fields fields, Notices notices) {
        double capacity = number(fields, Key.CAPACITY);
        boolean contactInhibition = fields.flag("contactInhibition", true);
        Population slow = population(fields.nested("slow"), notices);
        Population fast = population(fields.nested("fast"), notices);
        Fields time = fields.nested("time").allow(Key.END.name(), "outputStep");
        Model untreated = fields.build(() -> new Model(capacity, contactInhibition, slow, fast));
        Timeline timeline = time.build(() -> time.has("outputStep")
                ? new Timeline(number(time, Key.END), time.number("outputStep"))
                : Timeline.until(number(time, Key.END)));
        return new Scenario(
                id,
                fields.text("timeUnit", "h"),
                TreatmentReader.treated(untreated, fields, timeline.end(), notices),
                timeline);
    }

    static double number(Fields fields, Key key) {
        return key.fallback().isPresent()
                ? fields.number(key.name(), key.fallback().getAsDouble())
                : fields.number(key.name());
    }

    private static Population population(Fields fields, Notices notices) {
        fields.allow(Stream.concat(Arrays.stream(Rate.values()).map(Rate::key), Stream.of("kernel", "history"))
                .toArray(String[]::new));
        Kernel kernel = FormReader.kernel(fields.nested("kernel"), notices);
        History history = FormReader.history(fields.nested("history"), notices);
        return fields.build(() -> Population.of(rate -> number(fields, Key.of(rate)), kernel, history));
    }
}
