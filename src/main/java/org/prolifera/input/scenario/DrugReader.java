package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Drug;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;

/** Reads the drugs of a scenario file, whose levels formulas may use. */
final class DrugReader {
    static final String KEY = "drugs";

    private static final String NAME = "name";
    private static final String DOSES = "doses";
    static final List<Key> COURSE = List.of(Key.START, Key.EVERY, Key.TIMES, Key.DOSE.get(1));
    private static final int MOST_DRUGS = 20;

    private DrugReader() {}

    /** Before any formula is read, since formulas use them. */
    static List<String> names(Fields scenario, List<String> parameters) {
        List<String> names = new ArrayList<>();
        for (Fields drug : scenario.sections(KEY, NAME)) {
            String name = drug.text(NAME);
            boolean isBuiltIn =
                    WrittenScenario.BUILT_IN.contains(name) || FormulaReader.FIRST_MEASUREMENTS.contains(name);
            String clash = parameters.contains(name)
                    ? "a parameter"
                    : Spelling.isAmong(name, names) ? "an earlier drug" : isBuiltIn ? "something that is built in" : "";
            if (!clash.isEmpty()) {
                throw drug.error(NAME, "is that of " + clash + " too, so a formula could mean either; rename one");
            }
            if (!name.matches(FormulaReader.NAME)) {
                throw drug.error(NAME, FormulaReader.NO_NAME);
            }
            names.add(name);
        }
        if (names.size() > MOST_DRUGS) {
            throw scenario.error(KEY, "has " + names.size() + " drugs, past the limit of " + MOST_DRUGS);
        }
        return names;
    }

    /** Returns the section that names a table, for each drug whose doses stand in one. */
    static Map<String, Fields> read(Fields scenario, FormulaReader numbers) {
        Map<String, Fields> tables = new LinkedHashMap<>();
        for (Fields drug : scenario.sections(KEY, NAME)) {
            drug.allow(List.of(NAME, DOSES), Key.names(COURSE), Key.names(Key.HALF_LIVES));
            String prefix = WrittenScenario.DRUGS + drug.text(NAME) + ".";
            numbers.enter(prefix, drug);
            Key.HALF_LIVES.forEach(key -> numbers.read(prefix, drug, key));
            if (!drug.has(DOSES)) {
                if (!drug.has("amount")) {
                    throw drug.error(DOSES, "is missing; list them, as in [[0, 2], [24, 2]], or give start and amount");
                }
                TreatmentReader.requireBothOrNeither(drug);
                COURSE.forEach(key -> numbers.read(prefix, drug, key));
                continue;
            }
            TreatmentReader.refuseBeside(drug, DOSES, Key.names(COURSE));
            if (drug.isSection(DOSES)) {
                tables.put(drug.text(NAME), drug.nested(DOSES));
                continue;
            }
            List<List<String>> doses = drug.lists(DOSES, 2, "[[0, 2], [24, 2]]");
            if (doses.size() > Drug.MOST_DOSES) {
                throw drug.error(DOSES, "has " + doses.size() + " doses, past the limit of " + Drug.MOST_DOSES);
            }
            numbers.readPairs(prefix, drug, DOSES, doses, Key.DOSE);
        }
        return tables;
    }
}
