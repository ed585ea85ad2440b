package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Formula;
import org.prolifera.model.ParameterException;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;

/** Gathers a scenario's numbers and formulas by their paths, and remembers where each stands in its file. */
final class FormulaReader {
    static final String PARAMETERS = "parameters";

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final String NO_NAME =
            "is no name that a formula could use: it must be letters, digits and _, and start with a letter";

    private static final int MOST_PARAMETERS = 200;
    private static final int MOST_DRUGS = 20;

    final Map<String, Formula> formulas = new LinkedHashMap<>();
    final List<String> declared;
    final List<String> drugs = new ArrayList<>();

    private final Fields scenario;
    private final Fields parameters;

    /** By the start of their paths. */
    private final Map<String, Fields> sections = new HashMap<>();

    /** For each name that is used, the path of the first formula that has it. */
    private final Map<String, String> users = new HashMap<>();

    /** Reads the named parameters, and the names of the drugs, since formulas use both. */
    FormulaReader(Fields scenario) {
        this.scenario = scenario;
        parameters = scenario.nestedOrEmpty(PARAMETERS);
        declared = parameters.keys();
        scenario.requireAtMost(MOST_PARAMETERS, PARAMETERS, declared.size(), "names");
        for (String name : declared) {
            if (!NAME.matcher(name).matches()) {
                String hint = name.matches("\\d.*") ? ". If it ends a number, write a point, not a decimal comma" : "";
                throw parameters.error(name, NO_NAME + hint);
            }
        }
        scenario.sections(DosingReader.DRUGS, DosingReader.NAME).forEach(this::addDrug);
        scenario.requireAtMost(MOST_DRUGS, DosingReader.DRUGS, drugs.size(), "drugs");
        declared.forEach(name -> read(WrittenScenario.PARAMETERS, parameters, name, parameters.text(name)));
    }

    private void addDrug(Fields drug) {
        String name = drug.text(DosingReader.NAME);
        String clash = declared.contains(name)
                ? "a parameter"
                : Spelling.isAmong(name, drugs)
                        ? "an earlier drug"
                        : isBuiltIn(name) ? "something that is built in" : "";
        if (!clash.isEmpty()) {
            throw drug.error(
                    DosingReader.NAME, "is that of " + clash + " too, so a formula could mean either; rename one");
        }
        drug.require(NAME.matcher(name).matches(), DosingReader.NAME, NO_NAME);
        drugs.add(name);
    }

    private static boolean isBuiltIn(String name) {
        return WrittenScenario.BUILT_IN.contains(name) || FirstMeasurements.NAMES.contains(name);
    }

    /** Reads each key's number or formula, or takes its default. Errors about paths that start so will point into this section. */
    void read(String prefix, Fields section, List<Key> keys) {
        sections.put(prefix, section);
        for (Key key : keys) {
            if (key.range() == Key.Range.POSITIVE_LIST) {
                List<String> items = section.numerals(key.name());
                for (int i = 0; i < items.size(); i++) {
                    read(prefix, section, key.name() + "." + (i + 1), items.get(i));
                }
            } else if (section.has(key.name()) || key.fallback().isEmpty()) {
                read(prefix, section, key.name(), section.text(key.name()));
            } else if (Double.isFinite(key.fallback().getAsDouble())) {
                formulas.put(prefix + key.name(), Formula.of(key.fallback().getAsDouble()));
            }
        }
    }

    /** A list of pairs, whose two items have these keys. */
    void readPairs(String prefix, Fields section, String list, List<List<String>> pairs, List<Key> keys) {
        for (int k = 0; k < 2 * pairs.size(); k++) {
            String key = list + "." + (k / 2 + 1) + "." + keys.get(k % 2).name();
            read(prefix, section, key, pairs.get(k / 2).get(k % 2));
        }
    }

    void read(String prefix, Fields section, String key, String text) {
        sections.put(prefix, section);
        OptionalDouble number = Cells.plainNumber(text);
        if (number.isPresent()
                ? Double.isInfinite(number.getAsDouble())
                : text.matches("(?i)[-+]?\\.?(nan|inf|infinity)|") && !declared.contains(text)) {
            throw section.error(key, "must be a finite number, but is " + InputException.quote(text));
        }
        Formula formula;
        try {
            formula = number.isPresent() ? Formula.of(number.getAsDouble()) : Formula.parse(Cells.trimmed(text));
        } catch (ParameterException e) {
            throw section.error(key, e.reason());
        }
        formula.names().forEach((name, position) -> {
            if (!declared.contains(name) && !drugs.contains(name) && !isBuiltIn(name)) {
                String where = " at position " + position + " of " + InputException.quote(text) + "; ";
                throw section.error(key, "has an unknown name " + InputException.quote(name) + where + advice(name));
            }
            users.putIfAbsent(name, prefix + key);
        });
        formulas.put(prefix + key, formula);
    }

    private String advice(String name) {
        if (name.matches("(?i)t|time")) {
            return "the time is t";
        }
        List<String> known = Stream.of(declared, drugs, FirstMeasurements.NAMES)
                .flatMap(List::stream)
                .toList();
        String nearest = Spelling.advice(name, known);
        String general = declared.isEmpty()
                ? "write a number, or give it a value under parameters"
                : "the parameters are " + String.join(", ", declared.subList(0, Math.min(40, declared.size())));
        return nearest.startsWith("did") ? nearest : general;
    }

    /** The first measurements that formulas use, and that no parameter stands in for. */
    List<String> measurementsUsed() {
        return FirstMeasurements.NAMES.stream()
                .filter(name -> users.containsKey(name) && !declared.contains(name))
                .toList();
    }

    /** An error at the first formula that uses a name. */
    InputException errorAtUse(String name, String reason) {
        return error(Objects.requireNonNull(users.get(name)), reason);
    }

    /** One from a file that is extended may be meant for other scenarios. */
    void warnOfUnused(Notices notices) {
        String remark = "is used by no formula, so it has no effect";
        for (String name : declared) {
            if (!users.containsKey(name) && scenario.isOwn(PARAMETERS) && parameters.isOwn(name)) {
                notices.warn(parameters.describe(name, remark));
            }
        }
        for (String name : drugs) {
            if (!users.containsKey(name) && scenario.isOwn(DosingReader.DRUGS)) {
                notices.warn(error(WrittenScenario.DRUGS + name, remark).getMessage());
            }
        }
    }

    /** An error at the line of a path, or of the nearest section that holds it. */
    InputException error(String path, String reason) {
        // A window of a list or a rule goes by its treatment's name and its own number.
        String wanted = sections.containsKey(path + ".") ? path : path.replaceFirst(" #\\d+$", "");
        String prefix = sections.keySet().stream()
                .filter((wanted + ".")::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        Fields section = Objects.requireNonNull(sections.get(prefix));
        String key = prefix.length() > wanted.length() ? "" : wanted.substring(prefix.length());
        return key.isEmpty()
                ? section.error(reason)
                : section.error(key.equals("file") && section.has("points") ? "points" : key, reason);
    }
}
