package org.prolifera.input.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.table.CurveFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenForm;

/**
 * Reads the kernel and the history of one kind of cell, by the table of their forms. {@code none} is short for a discrete
 * kernel without delay, and a number or a formula for a constant history.
 *
 * @param owner the start of the cells' paths
 */
record FormReader(String owner, Fields cells, FormulaReader numbers, Notices notices) {
    WrittenForm<Kernel> kernel() {
        if (!cells.isSingle("kernel")) {
            return read(Form.KERNELS, "kernel");
        }
        if (!cells.text("kernel").equalsIgnoreCase("none")) {
            throw cells.error("kernel", "must be none, or hold keys and values, as in {type: gamma, mean: 20, sd: 5}");
        }
        numbers.read(owner, cells, "kernel.delay", "0");
        return new WrittenForm<>(Form.of(Form.KERNELS, "discrete", key -> false), List.of());
    }

    WrittenForm<History> history() {
        if (!cells.isSingle("history")) {
            return read(Form.HISTORIES, "history");
        }
        numbers.read(owner, cells, "history.value", cells.text("history"));
        return new WrittenForm<>(Form.of(Form.HISTORIES, "constant", key -> false), List.of());
    }

    /** A scenario's tree without those short forms, so that each number has a place at its path. */
    static YamlTree writtenOut(YamlTree tree) {
        YamlTree whole = tree;
        for (String cells : List.of("slow", "fast")) {
            if (tree.inner(cells, "kernel") instanceof String) {
                whole = withForm(whole, cells + ".kernel", "discrete", "delay", "0");
            }
            if (tree.inner(cells, "history") instanceof String value) {
                whole = withForm(whole, cells + ".history", "constant", "value", value);
            }
        }
        return whole;
    }

    /** A tree in which the kernel or the history at a path has a type and one other key. */
    static YamlTree withForm(YamlTree tree, String path, String type, String key, Object value) {
        return tree.with(path, Map.of("type", type)).with(path + "." + key, value);
    }

    private <T> WrittenForm<T> read(List<Form<T>> forms, String name) {
        Fields fields = cells.nested(name);
        if (!fields.has("type")) {
            fields.allow(
                    forms.stream().flatMap(any -> keys(any).stream()).distinct().toList());
        }
        List<String> types = forms.stream().map(Form::type).distinct().toList();
        String type = fields.choice("type", types, word -> word);
        Form<T> form = Form.of(forms, type, fields::has);
        List<String> own = keys(form);
        for (String key : fields.keys()) {
            if (Spelling.isAmong(key, own)) {
                continue;
            }
            if (forms.stream().anyMatch(other -> other.type().equals(type) && Spelling.isAmong(key, keys(other)))) {
                String advice = "; give the mean and sd, or the distribution's own two numbers";
                throw fields.error(key, "cannot stand beside " + String.join(" or ", own.subList(1, 3)) + advice);
            }
            if (Spelling.isAmong(key, List.of("mean", "sd"))) {
                throw fields.error(key, "is only for a gamma or a lognormal kernel");
            }
        }
        numbers.read(owner + name + ".", fields.allow(own), form.keys());
        return new WrittenForm<>(form, form.isTabulated() ? points(fields, name.equals("history")) : List.of());
    }

    private static List<String> keys(Form<?> form) {
        List<String> own = form.isTabulated() ? List.of("file", "sheet", "points") : Key.names(form.keys());
        return Stream.concat(Stream.of("type"), own.stream()).toList();
    }

    private List<Double> points(Fields fields, boolean mayJump) {
        if (!fields.has("points")) {
            double[][] columns =
                    CurveFile.read(fields.file("file"), Selection.sheet(fields.text("sheet", "")), mayJump, notices);
            return IntStream.range(0, 2 * columns[0].length)
                    .mapToObj(i -> columns[i % 2][i / 2])
                    .toList();
        }
        fields.require(!fields.has("file"), "points", "and file both give the table; keep one");
        return fields.pairs("points", "[[0, 1], [5, 2]]").stream()
                .flatMap(List::stream)
                .map(cell -> fields.toNumber("points", cell))
                .toList();
    }
}
