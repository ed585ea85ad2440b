package org.prolifera.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;

/** Reads kernels and histories. Each type is one line of a table here. */
final class DelayReader {
    private record Type<T>(List<String> keys, BiFunction<Fields, Consumer<String>, T> reader) {}

    private static final Map<String, Type<Kernel>> KERNELS = new LinkedHashMap<>();
    private static final Map<String, Type<History>> HISTORIES = new LinkedHashMap<>();

    static {
        kernel(
                "erlang",
                "shape rate min max",
                f -> Kernel.erlang(f.number("shape"), f.number("rate"), f.number("min", 0), f.number("max")));
        kernel(
                "gamma",
                "shape rate min max",
                f -> Kernel.gamma(f.number("shape"), f.number("rate"), f.number("min", 0), f.number("max")));
        kernel(
                "lognormal",
                "mu sigma min max",
                f -> Kernel.lognormal(f.number("mu"), f.number("sigma"), f.number("min", 0), f.number("max")));
        kernel(
                "hypoexponential",
                "rates min max",
                f -> Kernel.hypoexponential(f.numbers("rates"), f.number("min", 0), f.number("max")));
        kernel("uniform", "min max", f -> Kernel.uniform(f.number("min"), f.number("max")));
        kernel("discrete", "delay", f -> Kernel.discrete(f.number("delay")));
        KERNELS.put("tabulated", tabulated(Kernel::tabulated));
        HISTORIES.put("constant", type("value", f -> History.constant(f.number("value"))));
        HISTORIES.put("exponential", type("value rate", f -> History.exponential(f.number("value"), f.number("rate"))));
        HISTORIES.put("tabulated", tabulated(History::tabulated));
    }

    private DelayReader() {}

    static Kernel kernel(Fields fields, Consumer<String> notices) {
        Kernel kernel = read(KERNELS, fields, notices);
        // A density too extreme to integrate shows itself here, while its line is still known.
        fields.build(kernel::quadrature);
        if (kernel instanceof ContinuousKernel continuous && risesSteeplyAtItsCut(continuous) && fields.has("max")) {
            notices.accept(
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

    private static void kernel(String name, String keys, Function<Fields, Kernel> reader) {
        KERNELS.put(name, type(keys, reader));
    }

    static History history(Fields fields, Consumer<String> notices) {
        return read(HISTORIES, fields, notices);
    }

    private static <T> T read(Map<String, Type<T>> types, Fields fields, Consumer<String> notices) {
        if (!fields.has("type")) {
            fields.allow(types.values().stream()
                    .flatMap(type -> type.keys().stream())
                    .distinct()
                    .toArray(String[]::new));
        }
        Type<T> type =
                fields.choice("type", types.entrySet(), Map.Entry::getKey).getValue();
        fields.allow(type.keys().toArray(new String[0]));
        return fields.build(() -> type.reader().apply(fields, notices));
    }

    private static <T> Type<T> type(String keys, Function<Fields, T> reader) {
        return new Type<>(List.of(("type " + keys).split(" ")), (fields, notices) -> reader.apply(fields));
    }

    private static <T> Type<T> tabulated(BiFunction<double[], double[], T> constructor) {
        return new Type<>(List.of("type", "file", "points"), (fields, notices) -> {
            if (fields.has("points")) {
                if (fields.has("file")) {
                    throw fields.error("points", "and file both give the table; keep one");
                }
                double[][] columns = fields.pairs("points");
                return constructor.apply(columns[0], columns[1]);
            }
            Rows rows = CurveFile.read(fields.file("file"), notices);
            return constructor.apply(rows.column(0), rows.column(1));
        });
    }
}
