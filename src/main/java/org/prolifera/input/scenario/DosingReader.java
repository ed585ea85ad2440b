package org.prolifera.input.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.input.Cells;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Drug;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;

/** Reads what is given and when: treatments, which set rates, and drugs, whose levels formulas may use. */
final class DosingReader {
    static final String TREATMENTS = "treatments";
    static final String DRUGS = "drugs";
    static final String NAME = "name";
    static final List<Key> COURSE = List.of(Key.START, Key.EVERY, Key.TIMES, Key.DOSE.get(1));

    private static final String DOSES = "doses";
    private static final String WINDOWS = "windows";
    private static final String ADAPTIVE = "adaptive";

    private DosingReader() {}

    /** Returns the section that names a table, for each drug whose doses stand in one. */
    static Map<String, Fields> drugs(Fields scenario, FormulaReader numbers) {
        Map<String, Fields> tables = new LinkedHashMap<>();
        for (Fields drug : scenario.sections(DRUGS, NAME)) {
            drug.allow(List.of(NAME, DOSES), Key.names(COURSE), Key.names(Key.HALF_LIVES));
            String prefix = WrittenScenario.DRUGS + drug.text(NAME) + ".";
            numbers.read(prefix, drug, Key.HALF_LIVES);
            if (!drug.has(DOSES)) {
                if (!drug.has("amount")) {
                    throw drug.error(DOSES, "is missing; list them, as in [[0, 2], [24, 2]], or give start and amount");
                }
                requireBothOrNeither(drug);
                numbers.read(prefix, drug, COURSE);
                continue;
            }
            refuseBeside(drug, DOSES, Key.names(COURSE));
            if (drug.isSection(DOSES)) {
                tables.put(drug.text(NAME), drug.nested(DOSES));
                continue;
            }
            List<List<String>> doses = drug.pairs(DOSES, "[[0, 2], [24, 2]]");
            drug.requireAtMost(Drug.MOST_DOSES, DOSES, doses.size(), "doses");
            numbers.readPairs(prefix, drug, DOSES, doses, Key.DOSE);
        }
        return tables;
    }

    /** Returns their names. */
    static List<String> treatments(Fields scenario, FormulaReader numbers, Notices notices) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Fields fields : scenario.sections(TREATMENTS, NAME)) {
            fields.allow(Key.names(Key.WINDOWS), List.of(NAME, WINDOWS, ADAPTIVE, "slow", "fast"));
            String name = fields.text(NAME);
            fields.build(() -> Treatment.once(name, 0, 1));
            if (names.put(Spelling.folded(name), name) != null) {
                throw fields.error(NAME, "is that of an earlier treatment; each needs its own");
            }
            if (fields.has("slow") && !scenario.has("slow")) {
                throw fields.error("slow", "sets rates of slow cells, but this scenario has none");
            }
            String prefix = WrittenScenario.prefixOf(name);
            schedule(prefix, fields, numbers);
            int before = numbers.formulas.size();
            rates(prefix + "slow.", fields.nestedOrEmpty("slow"), numbers);
            rates(prefix + "fast.", fields.nestedOrEmpty("fast"), numbers);
            if (numbers.formulas.size() == before) {
                String remark = "sets no rate under slow or fast, so it changes nothing";
                notices.warn(fields.error(remark).getMessage());
            }
        }
        return List.copyOf(names.values());
    }

    private static void schedule(String prefix, Fields fields, FormulaReader numbers) {
        if (fields.has(WINDOWS)) {
            refuseBeside(fields, WINDOWS, List.of(ADAPTIVE, "start", "duration", "every", "times"));
            List<List<String>> windows = fields.pairs(WINDOWS, "[[0, 70], [131, 160]]");
            if (windows.isEmpty() || windows.size() > Treatment.MOST_WINDOWS) {
                throw fields.error(WINDOWS, "must list from 1 to " + Treatment.MOST_WINDOWS + " windows");
            }
            numbers.readPairs(prefix, fields, WINDOWS, windows, Key.EDGES);
        } else if (fields.has(ADAPTIVE)) {
            refuseBeside(fields, ADAPTIVE, List.of("duration", "every", "times"));
            numbers.read(prefix, fields, List.of(Key.START));
            numbers.read(prefix + ADAPTIVE + ".", fields.nested(ADAPTIVE).allow(Key.names(Key.ADAPTIVE)), Key.ADAPTIVE);
        } else {
            requireBothOrNeither(fields);
            numbers.read(prefix, fields, Key.WINDOWS);
        }
    }

    private static void requireBothOrNeither(Fields fields) {
        if (!Cells.plainNumber(fields.text("every", "0")).equals(Key.EVERY.fallback())) {
            fields.require(fields.has("times"), "every", "needs times, the number of windows or doses");
        }
        if (!fields.has("every") && Cells.plainNumber(fields.text("times", "1")).orElse(2) > 1) {
            throw fields.error("times", "needs every, the time from the start of one to the start of the next");
        }
    }

    private static void refuseBeside(Fields fields, String key, List<String> others) {
        for (String other : others) {
            fields.require(
                    !fields.has(other), other, "cannot stand beside " + key + ", which says when the drug is on");
        }
    }

    private static void rates(String prefix, Fields fields, FormulaReader numbers) {
        for (String key : fields.keys()) {
            if (Spelling.isAmong(key, ModelReader.UNTREATED)) {
                throw fields.error(key, "cannot be set by a treatment, which changes rates only");
            }
        }
        List<String> given = fields.allow(Key.names(Key.VARYING)).keys();
        for (Key key : Key.VARYING) {
            if (Spelling.isAmong(key.name(), given)) {
                numbers.read(prefix, fields, key.name(), fields.text(key.name()));
            }
        }
    }
}
