package org.prolifera.input.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.input.Cells;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;

/** Reads the treatments of a scenario file. */
public final class TreatmentReader {
    public static final String KEY = "treatments";
    private static final String NAME = "name";
    private static final String WINDOWS = "windows";
    private static final String ADAPTIVE = "adaptive";

    private TreatmentReader() {}

    /** Returns their names. */
    static List<String> read(Fields scenario, FormulaReader numbers, Notices notices) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Fields fields : scenario.sections(KEY, NAME)) {
            fields.allow(Key.names(Key.WINDOWS), List.of(NAME, WINDOWS, ADAPTIVE, "slow", "fast"));
            String name =
                    fields.build(() -> Treatment.once(fields.text(NAME), 0, 1)).name();
            if (names.put(Spelling.folded(name), name) != null) {
                throw fields.error(NAME, "is that of an earlier treatment; each needs its own");
            }
            if (fields.has("slow") && !scenario.has("slow")) {
                throw fields.error("slow", "sets rates of slow cells, but this scenario has none");
            }
            String prefix = WrittenScenario.prefixOf(name);
            schedule(prefix, numbers.enter(prefix, fields), numbers);
            int before = numbers.formulas().size();
            for (String cells : List.of("slow", "fast")) {
                fields.section(cells).ifPresent(rates -> rates(prefix + cells + ".", rates, numbers));
            }
            if (numbers.formulas().size() == before) {
                notices.warn(fields.error("sets no rate under slow or fast, so it changes nothing")
                        .getMessage());
            }
        }
        return List.copyOf(names.values());
    }

    private static void schedule(String prefix, Fields fields, FormulaReader numbers) {
        if (fields.has(WINDOWS)) {
            refuseBeside(fields, WINDOWS, List.of(ADAPTIVE, "start", "duration", "every", "times"));
            List<List<String>> windows = fields.lists(WINDOWS, 2, "[[0, 70], [131, 160]]");
            if (windows.isEmpty() || windows.size() > Treatment.MOST_WINDOWS) {
                throw fields.error(WINDOWS, "must list from 1 to " + Treatment.MOST_WINDOWS + " windows");
            }
            numbers.readPairs(prefix, fields, WINDOWS, windows, Key.EDGES);
        } else if (fields.has(ADAPTIVE)) {
            refuseBeside(fields, ADAPTIVE, List.of("duration", "every", "times"));
            numbers.read(prefix, fields, Key.START);
            Fields rule = fields.nested(ADAPTIVE).allow(Key.names(Key.ADAPTIVE));
            Key.ADAPTIVE.forEach(key -> numbers.read(prefix + ADAPTIVE + ".", rule, key));
        } else {
            requireBothOrNeither(fields);
            Key.WINDOWS.forEach(key -> numbers.read(prefix, fields, key));
        }
    }

    static void requireBothOrNeither(Fields fields) {
        if (!isDefault(fields, Key.EVERY) && !fields.has(Key.TIMES.name())) {
            throw fields.error(Key.EVERY.name(), "needs times, the number of windows or doses");
        }
        if (!fields.has(Key.EVERY.name())
                && !(Cells.plainNumber(fields.text(Key.TIMES.name(), "1")).orElse(2) <= 1)) {
            throw fields.error(
                    Key.TIMES.name(), "needs every, the time from the start of one to the start of the next");
        }
    }

    private static boolean isDefault(Fields fields, Key key) {
        return !fields.has(key.name())
                || Cells.plainNumber(fields.text(key.name())).equals(key.fallback());
    }

    static void refuseBeside(Fields fields, String key, List<String> others) {
        for (String other : others) {
            if (fields.has(other)) {
                throw fields.error(other, "cannot stand beside " + key + ", which says when the drug is on");
            }
        }
    }

    private static void rates(String prefix, Fields fields, FormulaReader numbers) {
        for (String key : fields.keys()) {
            if (Spelling.isAmong(key, List.of("kernel", "history", Key.DOUBLING_TIME.name()))) {
                throw fields.error(key, "cannot be set by a treatment, which changes rates only");
            }
        }
        fields.allow(ModelReader.RATES);
        for (String key : ModelReader.RATES) {
            if (Spelling.isAmong(key, fields.keys())) {
                numbers.read(prefix, fields, key, fields.text(key));
            }
        }
    }
}
