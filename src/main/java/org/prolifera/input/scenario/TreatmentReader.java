package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;

/** Reads the treatments of a scenario file. */
final class TreatmentReader {
    static final String KEY = "treatments";
    private static final String NAME = "name";

    private TreatmentReader() {}

    /** The model with the file's treatments. */
    static Model treated(Model model, Fields scenario, double end, Notices notices) {
        List<Fields> sections = scenario.sections(KEY, NAME);
        List<Treatment> treatments = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Fields fields : sections) {
            Treatment treatment = read(fields);
            if (!names.add(Spelling.folded(treatment.name()))) {
                throw fields.error(NAME, "is that of an earlier treatment; each needs its own");
            }
            if (treatment.start() >= end) {
                notices.warn(
                        fields.describe(Key.START.name(), "is not before time.end, so this treatment is never given"));
            }
            if (treatment.slow().isEmpty() && treatment.fast().isEmpty()) {
                notices.warn(String.valueOf(fields.error("sets no rate under slow or fast, so it changes nothing")
                        .getMessage()));
            }
            treatments.add(treatment);
        }
        try {
            return model.withTreatments(treatments);
        } catch (ParameterException e) {
            throw sections.get(treatments.stream()
                            .map(treatment -> KEY + "." + treatment.name())
                            .toList()
                            .indexOf(e.key()))
                    .error(e.reason());
        }
    }

    private static Treatment read(Fields fields) {
        fields.allow(Stream.concat(Key.WINDOWS.stream().map(Key::name), Stream.of(NAME, "slow", "fast"))
                .toArray(String[]::new));
        double every = ModelReader.number(fields, Key.EVERY);
        double times = ModelReader.number(fields, Key.TIMES);
        if (every != 0 && !fields.has(Key.TIMES.name())) {
            throw fields.error(Key.EVERY.name(), "needs times, the number of windows");
        }
        if (times > 1 && !fields.has(Key.EVERY.name())) {
            throw fields.error(
                    Key.TIMES.name(), "needs every, the time from the start of one window to the start of the next");
        }
        Treatment treatment = fields.build(() -> Treatment.once(
                        fields.text(NAME),
                        ModelReader.number(fields, Key.START),
                        ModelReader.number(fields, Key.DURATION))
                .repeated(every, times));
        return withRates(withRates(treatment, fields.section("slow"), true), fields.section("fast"), false);
    }

    private static Treatment withRates(Treatment treatment, Optional<Fields> section, boolean isSlow) {
        if (section.isEmpty()) {
            return treatment;
        }
        Fields fields = section.get();
        for (String key : fields.keys()) {
            if (Spelling.match(key, List.of("kernel", "history")).isPresent()) {
                throw fields.error(key, "cannot be set by a treatment, which changes rates only");
            }
        }
        fields.allow(Arrays.stream(Rate.values()).map(Rate::key).toArray(String[]::new));
        Treatment result = treatment;
        for (String key : fields.keys()) {
            Rate rate = Spelling.match(key, List.of(Rate.values()), Rate::key).orElseThrow();
            try {
                result = isSlow ? result.withSlow(rate, fields.number(key)) : result.withFast(rate, fields.number(key));
            } catch (ParameterException e) {
                throw fields.error(key, e.reason());
            }
        }
        return result;
    }
}
