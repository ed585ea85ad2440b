package org.prolifera.input.scenario;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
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

    /** What a formula may use of the observations. */
    static final List<String> FIRST_MEASUREMENTS = FirstMeasurements.PATHS.stream()
            .map(path -> path.substring(WrittenScenario.PARAMETERS.length()))
            .toList();

    static final String NAME = "[\\p{L}_][\\p{L}\\d_]*";
    static final String NO_NAME =
            "is no name that a formula could use: it must be letters, digits and _, and start with a letter";

    private static final int MOST_PARAMETERS = 200;

    private final Map<String, Formula> formulas = new LinkedHashMap<>();

    /** By the start of their paths. */
    private final Map<String, Fields> sections = new HashMap<>();

    private final List<String> declared;
    final List<String> drugs;
    private final Set<String> used = new HashSet<>();

    /** Reads the named parameters. */
    FormulaReader(Fields scenario) {
        sections.put("", scenario);
        Optional<Fields> section = scenario.section(PARAMETERS);
        declared = section.map(Fields::keys).orElse(List.of());
        if (declared.size() > MOST_PARAMETERS) {
            throw scenario.error(PARAMETERS, "has " + declared.size() + " names, past the limit of " + MOST_PARAMETERS);
        }
        for (String name : declared) {
            if (!name.matches(NAME)) {
                String hint = name.matches("\\d.*") ? ". If it ends a number, write a point, not a decimal comma" : "";
                throw section.orElseThrow().error(name, NO_NAME + hint);
            }
        }
        drugs = DrugReader.names(scenario, declared);
        section.ifPresent(own -> declared.forEach(name -> read(WrittenScenario.PARAMETERS, own, name, own.text(name))));
    }

    List<String> declared() {
        return declared;
    }

    Map<String, Formula> formulas() {
        return formulas;
    }

    /** Errors about paths that start so will point into this section. */
    Fields enter(String prefix, Fields section) {
        sections.put(prefix, section);
        return section;
    }

    /** Reads a key's number or formula, or takes its default. */
    void read(String prefix, Fields section, Key key) {
        if (key.range() == Key.Range.POSITIVE_LIST) {
            List<String> items = section.numerals(key.name());
            IntStream.range(0, items.size())
                    .forEach(i -> read(prefix, section, key.name() + "." + (i + 1), items.get(i)));
        } else if (section.has(key.name()) || key.fallback().isEmpty()) {
            read(prefix, section, key.name(), section.text(key.name()));
        } else if (Double.isFinite(key.fallback().getAsDouble())) {
            formulas.put(prefix + key.name(), Formula.of(key.fallback().getAsDouble()));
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
        enter(prefix, section);
        OptionalDouble number = Cells.plainNumber(text);
        if (number.isPresent()
                ? Double.isInfinite(number.getAsDouble())
                : text.matches("(?i)[-+]?\\.?(nan|inf|infinity)|") && !declared.contains(text)) {
            throw section.error(key, "must be a finite number, but is " + InputException.quote(text));
        }
        try {
            Formula formula =
                    number.isPresent() ? Formula.of(number.getAsDouble()) : Formula.parse(Cells.trimmed(text));
            formula.names().forEach((name, position) -> use(name, position, text));
            formulas.put(prefix + key, formula);
        } catch (ParameterException e) {
            throw section.error(key, e.reason());
        }
    }

    private void use(String name, int position, String text) {
        if (Stream.of(declared, drugs, FIRST_MEASUREMENTS, WrittenScenario.BUILT_IN)
                .noneMatch(names -> names.contains(name))) {
            String where = " at position " + position + " of " + InputException.quote(text);
            throw new ParameterException(
                    name, "has an unknown name " + InputException.quote(name) + where + "; " + advice(name));
        }
        used.add(name);
    }

    private String advice(String name) {
        if (name.matches("(?i)t|time")) {
            return "the time is t";
        }
        List<String> known = Stream.of(declared, drugs, FIRST_MEASUREMENTS)
                .flatMap(List::stream)
                .toList();
        String nearest = Spelling.advice(name, known);
        return nearest.startsWith("did")
                ? nearest
                : declared.isEmpty()
                        ? "write a number, or give it a value under parameters"
                        : "the parameters are " + String.join(", ", declared.subList(0, Math.min(40, declared.size())));
    }

    /** The first measurements that formulas use, and that no parameter stands in for. */
    List<String> measurementsUsed() {
        return FIRST_MEASUREMENTS.stream()
                .filter(name -> used.contains(name) && !declared.contains(name))
                .toList();
    }

    /** One from a file that is extended may be meant for other scenarios. */
    void warnOfUnused(Notices notices) {
        Fields scenario = Objects.requireNonNull(sections.get(""));
        String remark = "is used by no formula, so it has no effect";
        for (String name : declared) {
            Fields section = scenario.nested(PARAMETERS);
            if (!used.contains(name) && scenario.isOwn(PARAMETERS) && section.isOwn(name)) {
                notices.warn(section.describe(name, remark));
            }
        }
        drugs.stream()
                .filter(name -> !used.contains(name) && scenario.isOwn(DrugReader.KEY))
                .forEach(name ->
                        notices.warn(error(WrittenScenario.DRUGS + name, remark).getMessage()));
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
