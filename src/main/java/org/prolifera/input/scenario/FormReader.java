package org.prolifera.input.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Notices;
import org.prolifera.input.table.CurveFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;

/** Reads a kernel or a history, by the table of their forms. */
final class FormReader {
    private FormReader() {}

    static Kernel kernel(Fields fields, Notices notices) {
        Kernel kernel = read(Form.KERNELS, fields, notices);
        // A density too extreme to integrate shows itself here, while its line is still known.
        fields.build(kernel::quadrature);
        if (kernel instanceof ContinuousKernel continuous && risesSteeplyAtItsCut(continuous) && fields.has("max")) {
            notices.warn(
                    fields.describe(
                            "max",
                            "cuts the kernel off while it still rises steeply, so nearly all of its mass is lost; check its other keys"));
        }
        return kernel;
    }

    /** As when a rate and a scale are mixed up. */
    private static boolean risesSteeplyAtItsCut(ContinuousKernel kernel) {
        double max = kernel.max();
        return kernel.density(max) > 1.5 * kernel.density(Math.max(kernel.min(), 0.9 * max));
    }

    static History history(Fields fields, Notices notices) {
        return read(Form.HISTORIES, fields, notices);
    }

    private static <T> T read(List<Form<T>> forms, Fields fields, Notices notices) {
        if (!fields.has("type")) {
            fields.allow(forms.stream().flatMap(FormReader::keys).distinct().toArray(String[]::new));
        }
        Form<T> form = fields.choice("type", forms, Form::type);
        fields.allow(keys(form).toArray(String[]::new));
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        for (Key key : form.keys()) {
            numbers.put(
                    key.name(),
                    key.range() == Key.Range.POSITIVE_LIST
                            ? Arrays.stream(fields.numbers(key.name())).boxed().toList()
                            : List.of(ModelReader.number(fields, key)));
        }
        if (form.isTabulated()) {
            double[][] columns = table(fields, forms.equals(Form.HISTORIES), notices);
            numbers.put(
                    "points",
                    IntStream.range(0, 2 * columns[0].length)
                            .mapToObj(i -> columns[i % 2][i / 2])
                            .toList());
        }
        return fields.build(() -> form.maker().apply(new Definition(form.type(), numbers)));
    }

    private static Stream<String> keys(Form<?> form) {
        return Stream.concat(
                Stream.of("type"),
                form.isTabulated()
                        ? Stream.of("file", "sheet", "points")
                        : form.keys().stream().map(Key::name));
    }

    private static double[][] table(Fields fields, boolean mayJump, Notices notices) {
        if (!fields.has("points")) {
            return CurveFile.read(fields.file("file"), Selection.sheet(fields.text("sheet", "")), mayJump, notices);
        }
        if (fields.has("file")) {
            throw fields.error("points", "and file both give the table; keep one");
        }
        return fields.pairs("points");
    }
}
