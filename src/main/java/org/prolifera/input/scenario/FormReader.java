package org.prolifera.input.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.table.CurveFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenForm;

/** Reads a kernel or a history, by the table of their forms. */
final class FormReader {
    private FormReader() {}

    /** {@code none} for a kernel, and a number or a formula for a history, stand for these keys. */
    private static Map<String, String> longhand(String key, String value) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("type", key.equals("kernel") ? "discrete" : "constant");
        keys.put(key.equals("kernel") ? "delay" : "value", key.equals("kernel") ? "0" : value);
        return keys;
    }

    /** The section {@code kernel} or {@code history} of a kind of cell. */
    private static Fields section(Fields cells, String key) {
        if (!cells.isSingle(key)) {
            return cells.nested(key);
        }
        if (key.equals("kernel") && !cells.text(key).equalsIgnoreCase("none")) {
            throw cells.error(key, "must be none, or hold keys and values, as in {type: gamma, mean: 20, sd: 5}");
        }
        return cells.standingFor(key, longhand(key, cells.text(key)));
    }

    /** A scenario's tree without those short forms, so that each number has a place at its path. */
    static YamlTree writtenOut(YamlTree tree) {
        YamlTree whole = tree;
        for (String cells : List.of("slow", "fast")) {
            for (String key : List.of("kernel", "history")) {
                if (tree.inner(cells, key) instanceof String value) {
                    whole = whole.with(cells + "." + key, longhand(key, value));
                }
            }
        }
        return whole;
    }

    static <T> WrittenForm<T> read(
            List<Form<T>> forms, String owner, Fields cells, String name, FormulaReader numbers, Notices notices) {
        String prefix = owner + name + ".";
        Fields fields = numbers.enter(prefix, section(cells, name));
        if (!fields.has("type")) {
            fields.allow(
                    forms.stream().flatMap(any -> keys(any).stream()).distinct().toList());
        }
        String type =
                fields.choice("type", forms.stream().map(Form::type).distinct().toList(), word -> word);
        Form<T> form = Form.of(forms, type, fields::has);
        for (String key : fields.keys()) {
            requireOneSpelling(forms, form, fields, key);
        }
        fields.allow(keys(form));
        form.keys().forEach(key -> numbers.read(prefix, fields, key));
        return new WrittenForm<>(
                form, form.isTabulated() ? points(fields, forms.equals(Form.HISTORIES), notices) : List.of());
    }

    private static <T> void requireOneSpelling(List<Form<T>> forms, Form<T> form, Fields fields, String key) {
        Predicate<Form<T>> hasKey = other -> Spelling.isAmong(key, keys(other));
        if (hasKey.test(form)) {
            return;
        }
        if (forms.stream().anyMatch(other -> other.type().equals(form.type()) && hasKey.test(other))) {
            String given = String.join(" or ", Key.names(form.keys()).subList(0, 2));
            throw fields.error(
                    key,
                    "cannot stand beside " + given + "; give the mean and sd, or the distribution's own two numbers");
        }
        if (Spelling.isAmong(key, List.of("mean", "sd"))) {
            throw fields.error(key, "is only for a gamma or a lognormal kernel");
        }
    }

    private static List<String> keys(Form<?> form) {
        List<String> own = form.isTabulated() ? List.of("file", "sheet", "points") : Key.names(form.keys());
        return Stream.concat(Stream.of("type"), own.stream()).toList();
    }

    private static List<Double> points(Fields fields, boolean mayJump, Notices notices) {
        if (!fields.has("points")) {
            double[][] columns =
                    CurveFile.read(fields.file("file"), Selection.sheet(fields.text("sheet", "")), mayJump, notices);
            return IntStream.range(0, 2 * columns[0].length)
                    .mapToObj(i -> columns[i % 2][i / 2])
                    .toList();
        }
        if (fields.has("file")) {
            throw fields.error("points", "and file both give the table; keep one");
        }
        return fields.numberLists("points", 2, "[[0, 1], [5, 2]]").stream()
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }
}
